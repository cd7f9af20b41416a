"""Ruin on a draft: string removals and exchanges of tails."""

from __future__ import annotations

import numpy as np

from framework.jit import Record, below, compiled, inlined, uniform
from framework.routing import NOWHERE, UNSERVED
from plugins.sisr.draft.network import Network
from plugins.sisr.draft.routes import Draft, append, cut, list_tail, show_room
from plugins.sisr.strings import ANY_ROUTE_RATE, draw_ruin, draw_string
from plugins.sisr.workspace import Workspace

# A long route passes near itself, and one string from it could not mend that.
_SAME_ROUTE_RATE = 0.15
_TURN_RATE = 0.5


@inlined
def ruin(network: Network, draft: Draft, work: Workspace, control: Record) -> None:
    """Remove one string from each of a few routes around a task, and perhaps rejoin the rest."""
    seed, strings, longest = draw_ruin(draft, work, control)
    gap = other_gap = NOWHERE
    may_repeat = uniform(control) < _SAME_ROUTE_RATE
    for rank in range(-1, work.adjacent.shape[1]):
        task = seed if rank < 0 else work.adjacent[seed, rank]
        route = draft.visits[task].route
        if route == UNSERVED or not work.owned[route]:
            continue
        if may_repeat or not draft.routes[route].is_touched:
            gap, other_gap = _remove_string(network, draft, control, task, longest), gap
            strings -= 1
            if strings == 0:
                break
    if gap != NOWHERE and not may_repeat and uniform(control) < work.settings.tail_rate:
        if other_gap == NOWHERE or uniform(control) < ANY_ROUTE_RATE:
            routes = min(len(draft.routes), draft.state.used_below + 1)
            other_gap = _node_at_same_time(draft, below(control, routes), gap)
        other_route = draft.visits[other_gap].route
        if work.owned[other_route] and other_route != draft.visits[gap].route:
            turned = not network.is_timed and uniform(control) < _TURN_RATE
            _exchange_tails(network, draft, gap, other_gap, turned)
    for index in range(draft.state.touched):
        show_room(network, draft, draft.touched[index])


@inlined
def _remove_string(
    network: Network, draft: Draft, control: Record, task: int, longest: float
) -> int:
    """Remove a string around the task, perhaps keeping its middle. Return the node before it."""
    visits, tasks = draft.visits, len(draft.unserved)
    length, spared = draw_string(control, draft.routes[visits[task].route].size, longest)
    span, last = length + spared, task
    for _ in range(below(control, span)):
        last = visits[last].next if visits[last].next < tasks else last
    head = last
    for _ in range(span):
        head = visits[head].previous if head < tasks else head
    ahead = 1 + below(control, length - 1) if spared else length
    before = head
    for count in (ahead, length - ahead):
        if count:
            cut(network, draft, before, count)
            for _ in range(spared):
                before = visits[before].next
    return head


@inlined
def _node_at_same_time(draft: Draft, route: int, node: int) -> int:
    """The last node of the route that is left no later than the given one."""
    tasks = len(draft.unserved)
    found = draft.visits[tasks + route].previous
    while found < tasks and draft.visits[found].leave > draft.visits[node].leave:
        found = draft.visits[found].previous
    return found


@inlined
def _exchange_tails(
    network: Network, draft: Draft, head: int, other_head: int, turned: bool
) -> None:
    """Exchange what follows two nodes. Tasks that no longer fit join the removed ones.

    If `turned`, the other route is first turned round, so that head meets head and tail meets tail.
    """
    route, other_route = draft.visits[head].route, draft.visits[other_head].route
    buffer, capacity = draft.buffer, network.capacity
    given = _cut_tail(network, draft, head, 0)
    both = _cut_tail(network, draft, other_head, given)
    if not turned:
        append(network, draft, route, buffer[given:both], capacity)
        append(network, draft, other_route, buffer[:given], capacity)
        return
    end = _cut_tail(network, draft, len(draft.unserved) + other_route, both)
    _reverse(buffer[given:both])
    _reverse(buffer[both:end])
    append(network, draft, route, buffer[both:end], capacity)
    append(network, draft, other_route, buffer[given:both], capacity)
    append(network, draft, other_route, buffer[:given], capacity)


@compiled
def _cut_tail(network: Network, draft: Draft, head: int, first: int) -> int:
    """Move the tasks after a node to the buffer from `first` on, and return where they end."""
    end = list_tail(draft, head, first)
    cut(network, draft, head, end - first)
    return end


@inlined
def _reverse(tasks: np.ndarray) -> None:
    for index in range(len(tasks) // 2):
        tasks[index], tasks[-1 - index] = tasks[-1 - index], tasks[index]
