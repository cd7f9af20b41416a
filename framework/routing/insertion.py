"""Where an unserved task fits best."""

from __future__ import annotations

import numpy as np

from framework.jit import compiled, inlined
from framework.routing.contract import Data, can_take, insertion_delta, window
from framework.routing.editing import insert
from framework.routing.plan import Plan

NOWHERE = -1
"""Stands for a node when a task fits in no position."""


@inlined
def best_position(
    data: Data, plan: Plan, task: int, route: int, cutoff: float
) -> tuple[int, float]:
    """Find the cheapest feasible position for a task on one route.

    Args:
        data: The problem's data.
        plan: The plan.
        task: An unserved task.
        route: The route's number.
        cutoff: Only positions that cost less than this count.

    Returns:
        The node that the task should follow and the change in cost, or `NOWHERE` and the cutoff.
    """
    best = NOWHERE
    if not can_take(data, plan, task, route):
        return best, cutoff
    earliest, latest = window(data, task)
    order = plan.order[route]
    for position in range(plan.routes[route].size + 1):
        if plan.visits[order[position + 1]].latest < earliest:
            continue
        after = order[position]
        if plan.visits[after].leave > latest:
            break
        delta = insertion_delta(data, plan, task, after, cutoff)
        if delta < cutoff:
            best, cutoff = after, delta
    return best, cutoff


@compiled
def best_insertion(data: Data, plan: Plan, task: int) -> tuple[int, float]:
    """Find the cheapest feasible position for a task on any route.

    Args:
        data: The problem's data.
        plan: The plan.
        task: An unserved task.

    Returns:
        The node that the task should follow and the change in cost, or `NOWHERE` and infinity.
    """
    best, least = NOWHERE, np.inf
    skip_empty = False
    for route in range(len(plan.routes)):
        if plan.routes[route].size == 0:
            if skip_empty:
                continue
            skip_empty = plan.state.identical_routes
        after, least = best_position(data, plan, task, route, least)
        if after != NOWHERE:
            best = after
    return best, least


@compiled
def insert_greedily(data: Data, plan: Plan, tasks: np.ndarray) -> None:
    """Put each task in turn at its best position. A task that fits nowhere stays unserved.

    Args:
        data: The problem's data.
        plan: The plan.
        tasks: Unserved tasks, in an array that is not a view of the plan's own arrays.
    """
    for index in range(len(tasks)):
        after, _ = best_insertion(data, plan, tasks[index])
        if after != NOWHERE:
            insert(data, plan, tasks[index], after)
