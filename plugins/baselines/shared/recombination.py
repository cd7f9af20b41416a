"""Moving whole routes from stored solutions into the plan.

Where routes differ, as workers do, a route keeps its worker: it is good because of who drives it.
"""

from __future__ import annotations

import numpy as np

from framework.jit import compiled
from framework.routing import UNSERVED, Data, Plan, begin_edits, end_edits, set_route
from plugins.baselines.shared.repair import remove_tasks


@compiled
def has_route(plan: Plan, tasks: np.ndarray, route: int) -> bool:
    """Whether the plan shares this route, which is not empty, with another solution."""
    if plan.state.identical_routes:
        route = plan.visits[tasks[0]].route
    same = route != UNSERVED and plan.routes[route].size == len(tasks)
    for index in range(len(tasks)):
        same = same and plan.order[route, index + 1] == tasks[index]
    return same


@compiled
def copy_route(data: Data, plan: Plan, tasks: np.ndarray, route: int) -> None:
    """Give the plan another solution's route. Tasks of the replaced route become unserved."""
    if not has_route(plan, tasks, route):
        if plan.state.identical_routes:
            route = _most_alike(plan, tasks)
        begin_edits(plan)
        remove_tasks(data, plan, tasks)
        set_route(data, plan, route, tasks)
        end_edits(data, plan)


@compiled
def assemble(data: Data, plan: Plan, memory: np.ndarray, picks: np.ndarray, trim: bool) -> None:
    """Fill an empty plan with stored routes, each in turn if there is a free route for it.

    `memory` has a packed solution in each row, and a pick is `row * routes + route`. A route
    with tasks that the plan already serves is skipped, unless `trim` lets it drop them and
    more than half of it is left.
    """
    routes, adopted = len(plan.routes), 0
    begin_edits(plan)
    for index in range(len(picks)):
        packed, route = memory[picks[index] // routes], picks[index] % routes
        tasks = packed[packed[route] : packed[route + 1]]
        if plan.state.identical_routes:
            route = adopted
        if route == routes or plan.routes[route].size:
            continue
        count = 0
        for position in range(len(tasks)):
            if plan.visits[tasks[position]].route == UNSERVED:
                plan.buffer[count] = tasks[position]
                count += 1
        if count == len(tasks) or (trim and 2 * count > len(tasks)):
            set_route(data, plan, route, plan.buffer[:count])
            if plan.routes[route].size:
                adopted += 1
    end_edits(data, plan)


@compiled
def _most_alike(plan: Plan, tasks: np.ndarray) -> int:
    """The route with the highest count of these tasks minus its count of other tasks."""
    best, most = 0, -len(plan.visits)
    for route in range(len(plan.routes)):
        likeness = -plan.routes[route].size
        for index in range(len(tasks)):
            if plan.visits[tasks[index]].route == route:
                likeness += 2
        if likeness > most:
            best, most = route, likeness
    return best
