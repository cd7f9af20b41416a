"""Ruin: remove strings of tasks from routes that run close together."""

from __future__ import annotations

from framework.jit import Record, below, compiled, inlined, uniform
from framework.routing import (
    NOWHERE,
    TWO_OPT_STAR,
    UNSERVED,
    Data,
    Plan,
    apply_move,
    begin_edits,
    end_edits,
    replace,
    set_route,
)
from plugins.sisr.leg_filter import refresh_routes
from plugins.sisr.strings import ANY_ROUTE_RATE, draw_ruin, draw_string
from plugins.sisr.workspace import Workspace, empty_route

_NEIGHBOURS_VEHICLE_RATE = 0.2
_MERGE_RATE, _MOST_MERGED = 0.3, 30


@compiled
def ruin(data: Data, plan: Plan, work: Workspace, control: Record) -> None:
    """Remove one string from each of a few routes around a task, and perhaps rejoin the rest."""
    settings = work.settings
    seed, strings, longest = draw_ruin(plan, work, control)
    begin_edits(plan)
    gap = other_gap = NOWHERE
    for rank in range(-1, work.adjacent.shape[1]):
        task = seed if rank < 0 else work.adjacent[seed, rank]
        route = plan.visits[task].route
        if route == UNSERVED or not work.owned[route]:
            continue
        if plan.routes[route].changed_at <= plan.state.synced_at:
            gap, other_gap = _remove_string(data, plan, control, task, longest), gap
            strings -= 1
            if strings == 0:
                break
    if gap != NOWHERE and len(work.kinds) > 1 and uniform(control) < settings.vehicle_rate:
        _change_vehicle(data, plan, work, control, gap, other_gap)
    elif gap != NOWHERE and uniform(control) < settings.tail_rate:
        if other_gap == NOWHERE or uniform(control) < ANY_ROUTE_RATE:
            other_gap = _node_at_same_time(plan, below(control, len(plan.routes)), gap)
        if work.owned[plan.visits[other_gap].route]:
            _exchange_tails(data, plan, gap, other_gap)
    end_edits(data, plan)
    refresh_routes(plan, work.leg_filter, plan.touched[: plan.state.touched])


@inlined
def _remove_string(data: Data, plan: Plan, control: Record, task: int, longest: float) -> int:
    """Remove a string around the task, perhaps keeping its middle. Return the node before it."""
    route, position = plan.visits[task].route, plan.visits[task].position
    size = plan.routes[route].size
    length, spared = draw_string(control, size, longest)
    span = length + spared
    lowest, highest = max(1, position - span + 1), min(position, size - span + 1)
    first = lowest + below(control, highest - lowest + 1)
    first_spared = first + 1 + below(control, length - 1)
    for index in range(spared):
        plan.buffer[index] = plan.order[route, first_spared + index]
    replace(data, plan, route, first, first + span, plan.buffer[:spared])
    return plan.order[route, min(first - 1, plan.routes[route].size)]


@inlined
def _change_vehicle(
    data: Data, plan: Plan, work: Workspace, control: Record, gap: int, other_gap: int
) -> None:
    """Give a ruined route to a vehicle of another kind, in exchange for that vehicle's route."""
    route = plan.visits[gap].route
    neighbour = route if other_gap == NOWHERE else plan.visits[other_gap].route
    kind = below(control, len(work.kinds))
    other = empty_route(plan, work, kind)
    if other == NOWHERE:
        routes = work.kinds[kind]
        other = work.routes_by_kind[routes.first + below(control, routes.last - routes.first)]
    if neighbour != route:
        draw = uniform(control)
        if draw < _NEIGHBOURS_VEHICLE_RATE:
            other = neighbour
        elif draw > 1 - _MERGE_RATE and plan.routes[neighbour].size <= _MOST_MERGED:
            # A larger vehicle may pay only if it takes over a whole route.
            set_route(data, plan, neighbour, plan.buffer[:0])
    if work.owned[other] and plan.routes[other].kind != plan.routes[route].kind:
        _exchange_tails(data, plan, plan.order[route, 0], plan.order[other, 0])


@inlined
def _node_at_same_time(plan: Plan, route: int, node: int) -> int:
    """The last node of the route that is left no later than the given one."""
    position = plan.routes[route].size
    while position and plan.visits[plan.order[route, position]].leave > plan.visits[node].leave:
        position -= 1
    return plan.order[route, position]


@compiled
def _exchange_tails(data: Data, plan: Plan, head: int, other_head: int) -> None:
    """Exchange what follows two nodes. Tasks that no longer fit join the removed ones."""
    tasks = len(plan.unserved)
    if plan.visits[head].next >= tasks:
        head, other_head = other_head, head
    tail = plan.visits[head].next
    if tail < tasks and plan.visits[head].route != plan.visits[other_head].route:
        apply_move(data, plan, TWO_OPT_STAR, tail, other_head)
