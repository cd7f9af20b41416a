"""Recreate: greedy insertion that now and then blinks at the best position."""

from __future__ import annotations

from numba.cpython.unsafe.numbers import trailing_zeros

from framework.jit import Record, below, compiled, inlined, uniform
from framework.routing import (
    NOWHERE,
    UNSERVED,
    Data,
    Plan,
    best_insertion,
    best_position,
    insert,
    insertion_delta,
)
from plugins.sisr.leg_filter import BLOCK, passing_legs, refresh_leg, rough_delta
from plugins.sisr.workspace import Workspace

_MAX_RETRIED = 20


@compiled
def sort_unserved(plan: Plan, work: Workspace, control: Record, waiting: int) -> int:
    """Sort unserved tasks into `pending`, in an order drawn at random, and return their count.

    Of the `waiting` tasks that were unserved before the ruin, only a few get their turn.
    """
    work.settings.has_empty = True
    pending, keys = work.pending, work.keys[below(control, len(work.keys))]
    retried = min(waiting, _MAX_RETRIED)
    offset = below(control, waiting)
    count = plan.state.unserved - waiting + retried
    for index in range(count):
        listed = (offset + index) % waiting if index < retried else index - retried + waiting
        task = plan.unserved[listed]
        key = keys[task] + uniform(control)
        while index > 0 and pending[index - 1].key > key:
            pending[index] = pending[index - 1]
            index -= 1
        pending[index].task, pending[index].key = task, key
    return count


@compiled
def insert_with_blinks(
    data: Data, plan: Plan, work: Workspace, control: Record, task: int, cutoff: float
) -> float:
    """Insert a task at its best position if that costs less than the cutoff.

    Returns the cost, with the fee for a route that it opens, or else the cutoff.
    """
    filtered = work.leg_filter.legs.shape[1] > 0
    if filtered:
        after, least = _best_filtered_position(data, plan, work, control, task, cutoff)
        after, least = _or_on_empty_route(data, plan, work, task, after, least)
    else:
        after, least = _best_on_candidate_routes(data, plan, work, control, task, cutoff)
    if after == NOWHERE and work.settings.thorough:
        anywhere, delta = best_insertion(data, plan, task)
        if delta < cutoff and work.owned[plan.visits[anywhere].route]:
            after, least = anywhere, delta
    if after == NOWHERE:
        return cutoff
    insert(data, plan, task, after)
    if filtered and plan.visits[task].route != UNSERVED:
        # The route's other legs now look roomier than they are, which hides nothing.
        refresh_leg(plan, work.leg_filter, after)
        refresh_leg(plan, work.leg_filter, task)
    return least


@inlined
def _best_filtered_position(
    data: Data, plan: Plan, work: Workspace, control: Record, task: int, cutoff: float
) -> tuple[int, float]:
    best, least, blink_rate = NOWHERE, cutoff, work.settings.blink_rate
    for first in range(0, work.leg_filter.legs.shape[1], BLOCK):
        passing = passing_legs(data, work.leg_filter, task, first, least)
        while passing:
            after = first + trailing_zeros(passing)  # type: ignore[call-arg]
            passing &= passing - 1
            delta = rough_delta(data, plan, work.leg_filter, task, after)
            if delta < least and uniform(control) >= blink_rate:
                best, least = after, delta
    if best != NOWHERE:
        least = insertion_delta(data, plan, task, best, cutoff)
    return (best, least) if least < cutoff else (NOWHERE, cutoff)


@inlined
def _or_on_empty_route(
    data: Data, plan: Plan, work: Workspace, task: int, best: int, least: float
) -> tuple[int, float]:
    """Try one empty route, which stands for all where routes are alike."""
    settings = work.settings
    for _ in range(len(plan.routes) if settings.has_empty else 0):
        route = settings.empty_route
        if work.owned[route] and plan.routes[route].size == 0:
            home, leg_filter = plan.order[route, 0], work.leg_filter
            round_trip = leg_filter.travel_into[task, home] + leg_filter.travel_from[task, home]
            if round_trip + leg_filter.fixed_cost + settings.fee >= least:
                return best, least
            delta = settings.fee + insertion_delta(data, plan, task, home, least - settings.fee)
            return (home, delta) if delta < least else (best, least)
        settings.empty_route = route + 1 if route + 1 < len(plan.routes) else 0
    settings.has_empty = False
    return best, least


@inlined
def _best_on_candidate_routes(
    data: Data, plan: Plan, work: Workspace, control: Record, task: int, least: float
) -> tuple[int, float]:
    best = NOWHERE
    for rank in range(work.workers.shape[1]):
        route = work.workers[task, rank]
        if work.owned[route]:
            fee = work.settings.fee if plan.routes[route].size == 0 else 0.0
            after, delta = best_position(data, plan, task, route, least - fee)
            if after != NOWHERE and uniform(control) >= work.settings.blink_rate:
                best, least = after, delta + fee
    return best, least
