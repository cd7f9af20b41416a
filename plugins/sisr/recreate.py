"""Recreate: greedy insertion that now and then blinks at the best position."""

from __future__ import annotations

from typing import Any

import numpy as np
from numba.cpython.unsafe.numbers import trailing_zeros

from framework.jit import Record, below, compiled, inlined, uniform
from framework.routing import (
    NOWHERE,
    UNSERVED,
    Data,
    Plan,
    best_insertion,
    best_insertion_below,
    best_position,
    insert,
    insertion_delta,
)
from plugins.sisr.lanes import BLOCK
from plugins.sisr.leg_filter import note_insertion, passing_legs, rough_delta
from plugins.sisr.shortlist import draw_routes
from plugins.sisr.workspace import Workspace, empty_route

_MAX_RETRIED = 20


@inlined
def sort_unserved(plan: Any, saved: Any, work: Workspace, control: Record) -> int:
    """Sort a plan's or a draft's unserved tasks into `pending`, in some order, and count them.

    Of the tasks that were unserved before the ruin, only a few get their turn.
    """
    pending, keys = work.pending, work.keys[below(control, len(work.keys))]
    waiting = saved.state.unserved
    offset = below(control, waiting)
    if saved.state.skipped <= _MAX_RETRIED:
        count = min(waiting, _MAX_RETRIED)
        for index in range(count):
            pending[index].task = plan.unserved[(offset + index) % waiting]
    else:
        count = _list_near_ruin(saved, work)
    for listed in range(waiting, plan.state.unserved):
        pending[count].task = plan.unserved[listed]
        count += 1
    for index in range(count):
        task = pending[index].task
        key = keys[task] + uniform(control)
        while index > 0 and pending[index - 1].key > key:
            pending[index] = pending[index - 1]
            index -= 1
        pending[index].task, pending[index].key = task, key
    return count


@inlined
def _list_near_ruin(saved: Plan, work: Workspace) -> int:
    """Where many optional tasks are left out, only those near the ruin can have a new chance."""
    seed, count = work.settings.seed, 0
    for rank in range(-1, work.adjacent.shape[1]):
        task = seed if rank < 0 else work.adjacent[seed, rank]
        if saved.visits[task].route == UNSERVED and count < _MAX_RETRIED:
            work.pending[count].task = task
            count += 1
    return count


@compiled
def insert_with_blinks(
    data: Data, plan: Plan, work: Workspace, control: Record, task: int, cutoff: float
) -> float:
    """Insert a task at its best position if that costs less than the cutoff.

    Returns the cost, with the fee for a route that it opens, or else the cutoff.
    """
    if len(work.leg_filter.legs):
        after, least = _best_filtered_position(data, plan, work, control, task, cutoff)
        after, least = _or_on_empty_route(data, plan, work, task, after, least)
    else:
        wide = work.settings.thorough
        count = draw_routes(plan, work.shortlist, work.adjacent, control, task, wide)
        routes = work.shortlist.routes[:count]
        if work.settings.has_links:
            after, least = best_insertion_below(data, plan, task, routes, cutoff)
        else:
            after, least = _best_on_routes(data, plan, work, control, task, routes, cutoff)
    if after == NOWHERE and work.settings.thorough:
        anywhere, delta = best_insertion(data, plan, task)
        if delta < cutoff and work.owned[plan.visits[anywhere].route]:
            after, least = anywhere, delta
    if after == NOWHERE:
        return cutoff
    _insert(data, plan, work, task, after)
    return least


@inlined
def open_route(data: Data, plan: Plan, work: Workspace, control: Record) -> float:
    """Put the task at the centre of the ruin on an empty route, and return the cost."""
    task, route = work.settings.seed, empty_route(plan, work, below(control, len(work.kinds)))
    if route == NOWHERE or plan.visits[task].route != UNSERVED:
        return 0.0
    delta = insertion_delta(data, plan, task, plan.order[route, 0], np.inf)
    if delta == np.inf:
        return 0.0
    _insert(data, plan, work, task, plan.order[route, 0])
    return delta + work.settings.fee


@inlined
def _insert(data: Data, plan: Plan, work: Workspace, task: int, after: int) -> None:
    insert(data, plan, task, after)
    if len(work.leg_filter.legs) and plan.visits[task].route != UNSERVED:
        note_insertion(plan, work.leg_filter, task)


@inlined
def _best_filtered_position(
    data: Data, plan: Plan, work: Workspace, control: Record, task: int, cutoff: float
) -> tuple[int, float]:
    best, least, blink_rate = NOWHERE, cutoff, work.settings.blink_rate
    for block in range(len(work.leg_filter.legs)):
        passing = passing_legs(data, work.leg_filter, task, block, least)
        while passing:
            after = block * BLOCK + trailing_zeros(passing)  # type: ignore[call-arg]
            passing &= passing - 1
            delta = rough_delta(data, plan, work.leg_filter, task, after)
            if delta < least and not work.leg_filter.is_exact:
                delta = insertion_delta(data, plan, task, after, least)
            if delta < least and uniform(control) >= blink_rate:
                best, least = after, delta
    if best != NOWHERE:
        least = insertion_delta(data, plan, task, best, cutoff)
    return (best, least) if least < cutoff else (NOWHERE, cutoff)


@inlined
def _or_on_empty_route(
    data: Data, plan: Plan, work: Workspace, task: int, best: int, least: float
) -> tuple[int, float]:
    """Try one empty route of each kind, which stands for the others."""
    leg_filter, fee = work.leg_filter, work.settings.fee
    for kind in range(len(work.kinds)):
        route = work.routes_by_kind[work.kinds[kind].first]
        home, vehicle = plan.order[route, 0], leg_filter.vehicles[route]
        round_trip = leg_filter.travel_into[task, home] + leg_filter.travel_from[task, home]
        if vehicle.rate * round_trip + vehicle.fixed_cost + fee < least:
            route = empty_route(plan, work, kind)
            if route != NOWHERE:
                delta = fee + insertion_delta(data, plan, task, plan.order[route, 0], least - fee)
                if delta < least:
                    best, least = plan.order[route, 0], delta
    return best, least


@inlined
def _best_on_routes(
    data: Data,
    plan: Plan,
    work: Workspace,
    control: Record,
    task: int,
    routes: np.ndarray,
    least: float,
) -> tuple[int, float]:
    best = NOWHERE
    for route in routes:
        if work.owned[route]:
            fee = work.settings.fee if plan.routes[route].size == 0 else 0.0
            after, delta = best_position(data, plan, task, route, least - fee)
            if after != NOWHERE and uniform(control) >= work.settings.blink_rate:
                best, least = after, delta + fee
    return best, least
