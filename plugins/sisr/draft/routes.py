"""A draft: routes as linked lists, which may be overloaded and are quick to edit and to undo.

Most iterations are undone, so a plan's full schedule would be wasted on them. An edit of a draft
changes only the nodes whose legs or times change. Only good drafts are written to a plan.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from framework.jit import Record, compiled, inlined, larger, record
from framework.routing import NODE, UNSERVED
from plugins.sisr.draft.network import Network
from plugins.sisr.lanes import (
    ARRIVE_BY,
    BLOCK,
    CLOSED,
    END_X,
    END_Y,
    LEAVE,
    LENGTH,
    ROOM,
    START_X,
    START_Y,
    closed_legs,
    new_bounds,
)

_VISIT = np.dtype(
    [
        ("route", np.int32),
        ("previous", NODE),
        ("next", NODE),
        ("position", np.int32),  # in `unserved`
        ("length", np.float64),  # of the leg to the next node
        ("leave", np.float64),
        ("arrive_by", np.float64),  # the latest start of the next node
        ("is_changed", np.bool_),
    ],
    align=True,
)
_ROUTE = np.dtype(
    [
        ("size", np.int64),
        ("load", np.float64),
        ("length", np.float64),
        ("shown_room", np.float64),  # in the legs of its nodes
        ("changed_at", np.int64),
        ("is_touched", np.bool_),
    ],
    align=True,
)


class Saved(NamedTuple):
    """A draft as it was at the last `keep`."""

    visits: np.ndarray
    routes: np.ndarray
    unserved: np.ndarray
    state: Record


class Draft(NamedTuple):
    """Its fields mean the same as those of a plan that have the same names.

    Attributes:
        changed: Its first `state.changed` entries are the nodes changed since the last `keep`.
        history: A ring of the routes whose changes were kept, one for each tick of `state.clock`.
        legs: Blocks of legs for `lanes`, at the places that the network gives.
        bounds: Scratch space for `lanes`.
        state: The counts, and as of the last `keep` the `cost` and how many routes are
            `overloaded`. The routes from `used_below` on are empty, and those before `empty_from`
            are not. `is_late` says that an edit has broken a window, and so must be undone.
    """

    visits: np.ndarray
    routes: np.ndarray
    unserved: np.ndarray
    state: Record
    touched: np.ndarray
    changed: np.ndarray
    history: np.ndarray
    buffer: np.ndarray
    legs: np.ndarray
    bounds: np.ndarray


def new_draft(network: Network) -> tuple[Draft, Saved]:
    """A draft in which every task is unserved, and its saved copy."""
    nodes, tasks = len(network.sites), len(network.inward)
    visits, homes = np.zeros(nodes, _VISIT), np.arange(tasks, nodes)
    visits["route"] = np.r_[np.full(tasks, UNSERVED), homes - tasks]
    visits["previous"] = visits["next"] = visits["position"] = np.arange(nodes)
    visits["leave"], visits["arrive_by"] = network.sites["ready"], network.sites["due"]
    counts = dict.fromkeys(
        ("skipped", "touched", "changed", "clock", "overloaded", "used_below", "empty_from"), 0
    )
    state = record(unserved=tasks, **counts, cost=0.0, is_late=False)
    saved = Saved(visits, np.zeros(len(homes), _ROUTE), np.arange(tasks, dtype=NODE), state)
    draft = Draft(
        **{name: part.copy() for name, part in saved._asdict().items()},
        touched=np.zeros(len(homes) + 1, NODE),
        changed=np.zeros(nodes + 1, NODE),
        history=np.zeros(1 << len(homes).bit_length(), NODE),
        buffer=np.zeros(tasks, NODE),
        legs=closed_legs(len(network.nodes)),
        bounds=new_bounds(),
    )
    starts = network.sites[network.nodes]
    draft.legs[:, START_X], draft.legs[:, START_Y] = starts["x"], starts["y"]
    return draft, saved


@inlined
def overload(network: Network, route: Record) -> float:
    """By how much a route's load is above the capacity."""
    return larger(route.load - network.capacity, 0.0)


@inlined
def list_tail(draft: Draft, head: int, first: int) -> int:
    """Copy the tasks after a node to the buffer from `first` on, and return where they end."""
    end, task = first, draft.visits[head].next
    while task < len(draft.unserved):
        draft.buffer[end], end, task = task, end + 1, draft.visits[task].next
    return end


@inlined
def insert(network: Network, draft: Draft, task: int, after: int) -> None:
    """Put an unserved task right after a node, where it is on time."""
    route, following = draft.visits[after].route, draft.visits[after].next
    _claim(network, draft, task, route)
    _link(network, draft, task, following, network.travel[task, following])
    _link(network, draft, after, task, network.travel_into[task, after])
    _retime(network, draft, after, following)
    _set_leg(network, draft, task, ROOM, draft.routes[route].shown_room)


@inlined
def cut(network: Network, draft: Draft, head: int, count: int) -> None:
    """Make so many tasks after a node unserved."""
    task = draft.visits[head].next
    for _ in range(count):
        _release(network, draft, task)
        task = draft.visits[task].next
    _link(network, draft, head, task, network.travel[head, task])
    _retime(network, draft, head, task)


@compiled
def append(network: Network, draft: Draft, route: int, tasks: np.ndarray, capacity: float) -> None:
    """End a route with those of some tasks that are unserved and fit. It overwrites `tasks`."""
    home, sites = len(draft.unserved) + route, network.sites
    head = here = draft.visits[home].previous
    count, time = 0, draft.visits[head].leave
    for index in range(len(tasks)):
        task, site = tasks[index], sites[tasks[index]]
        if draft.visits[task].route != UNSERVED:
            continue
        if draft.routes[route].load + site.demand > capacity:
            continue
        if network.is_timed:
            start = larger(time + network.travel[here, task], site.ready)
            if start > site.due:
                continue
            time = start + site.service
        _claim(network, draft, task, route)
        _set_leg(network, draft, task, ROOM, draft.routes[route].shown_room)
        tasks[count], here, count = task, task, count + 1
    following = home
    for index in range(count - 1, -2, -1):
        here = tasks[index] if index >= 0 else head
        _link(network, draft, here, following, network.travel[here, following])
        following = here
    _retime(network, draft, head, home)


@inlined
def show_room(network: Network, draft: Draft, route: int) -> None:
    """Tell a route's legs how much room it has. An insertion leaves them looking too roomy."""
    totals = draft.routes[route]
    room = min(larger(network.capacity - totals.load, 0.0), network.most_demand)
    if room != totals.shown_room:
        totals.shown_room, node = room, len(draft.unserved) + route
        for _ in range(totals.size + 1):
            _set_leg(network, draft, node, ROOM, room)
            node = draft.visits[node].next


@inlined
def keep(network: Network, draft: Draft, saved: Saved) -> None:
    """Keep the edits since the last `keep` or `undo`."""
    state = draft.state
    for index in range(state.changed):
        node = draft.changed[index]
        draft.visits[node].is_changed = False
        saved.visits[node] = draft.visits[node]
    for index in range(state.touched):
        route = draft.touched[index]
        new, old = draft.routes[route], saved.routes[route]
        opened = int(new.size > 0) - int(old.size > 0)
        state.cost += new.length - old.length + network.fixed_cost * opened
        state.overloaded += int(new.load > network.capacity) - int(old.load > network.capacity)
        draft.history[state.clock & (len(draft.history) - 1)] = route
        state.clock += 1
        new.changed_at, new.is_touched = state.clock, False
        show_room(network, draft, route)
        saved.routes[route] = new
    while state.used_below and draft.routes[state.used_below - 1].size == 0:
        state.used_below -= 1
    for index in range(state.unserved):
        saved.unserved[index] = draft.unserved[index]
    saved.state.unserved = state.unserved
    state.changed, state.touched, state.is_late = 0, 0, False


@inlined
def undo(network: Network, draft: Draft, saved: Saved) -> None:
    """Undo the edits since the last `keep` or `undo`."""
    state = draft.state
    for index in range(state.changed):
        node = draft.changed[index]
        visit, route = saved.visits[node], draft.visits[node].route
        draft.visits[node] = visit
        show_leg(network, draft, node)
        if visit.route != route and visit.route != UNSERVED:
            _set_leg(network, draft, node, ROOM, draft.routes[visit.route].shown_room)
    for index in range(state.touched):
        route = draft.touched[index]
        shown_room = draft.routes[route].shown_room
        draft.routes[route] = saved.routes[route]
        draft.routes[route].shown_room = shown_room
        show_room(network, draft, route)
        if saved.routes[route].size == 0:
            state.empty_from = min(state.empty_from, route)
    state.unserved = saved.state.unserved
    for index in range(state.unserved):
        draft.unserved[index] = saved.unserved[index]
    state.changed, state.touched, state.is_late = 0, 0, False


@inlined
def show_leg(network: Network, draft: Draft, node: int) -> None:
    """Copy the leg that leaves a node, or close it if there is none."""
    visit = draft.visits[node]
    is_open = (visit.route != UNSERVED) & (visit.next != node)
    _set_leg(network, draft, node, LENGTH, visit.length if is_open else CLOSED)
    _set_leg(network, draft, node, END_X, network.sites[visit.next].x)
    _set_leg(network, draft, node, END_Y, network.sites[visit.next].y)
    if network.is_timed:
        _set_leg(network, draft, node, LEAVE, visit.leave)
        _set_leg(network, draft, node, ARRIVE_BY, visit.arrive_by)


@inlined
def _set_leg(network: Network, draft: Draft, node: int, row: int, value: float) -> None:
    place = network.places[node]
    draft.legs[place // BLOCK, row, place % BLOCK] = value


@inlined
def _to_change(draft: Draft, node: int) -> Record:
    """A node's visit, noted as changed."""
    visit, state = draft.visits[node], draft.state
    # Written always and counted only once, because a branch here would often be mispredicted.
    draft.changed[state.changed] = node
    state.changed += int(not visit.is_changed)
    visit.is_changed = True
    return visit


@inlined
def _touch(draft: Draft, route: int) -> Record:
    """A route's totals, noted as changed."""
    totals, state = draft.routes[route], draft.state
    draft.touched[state.touched] = route
    state.touched += int(not totals.is_touched)
    totals.is_touched = True
    return totals


@inlined
def _claim(network: Network, draft: Draft, task: int, route: int) -> None:
    visit, totals, state = _to_change(draft, task), _touch(draft, route), draft.state
    state.unserved -= 1
    last = draft.unserved[state.unserved]
    draft.unserved[visit.position] = last
    _to_change(draft, last).position = visit.position
    visit.route, visit.length = route, 0.0
    totals.size += 1
    totals.load += network.sites[task].demand
    state.used_below = max(state.used_below, route + 1)


@inlined
def _release(network: Network, draft: Draft, task: int) -> None:
    visit, state = _to_change(draft, task), draft.state
    totals = _touch(draft, visit.route)
    totals.size -= 1
    totals.load -= network.sites[task].demand
    totals.length -= visit.length
    if totals.size == 0:
        state.empty_from = min(state.empty_from, visit.route)
    visit.route, visit.position = UNSERVED, state.unserved
    draft.unserved[state.unserved] = task
    state.unserved += 1
    _set_leg(network, draft, task, LENGTH, CLOSED)


@inlined
def _link(network: Network, draft: Draft, node: int, following: int, length: float) -> None:
    """Make one node follow another. The rest of the route must already be linked."""
    visit = _to_change(draft, node)
    totals = _touch(draft, visit.route)
    _to_change(draft, following).previous = node
    totals.length += length - visit.length
    visit.next, visit.length = following, length
    if node == following:  # An empty route takes no step, and keeps no rounding errors.
        visit.length = totals.length = totals.load = 0.0
    if network.is_timed:
        visit.arrive_by = _latest_start(network, draft, following)
    show_leg(network, draft, node)


@inlined
def _latest_start(network: Network, draft: Draft, node: int) -> float:
    visit, site = draft.visits[node], network.sites[node]
    latest = visit.arrive_by - (visit.length + site.service)
    return latest if (latest < site.due) & (node < len(draft.unserved)) else site.due


@inlined
def _retime(network: Network, draft: Draft, head: int, tail: int) -> None:
    """Pass on new legs from `head` to `tail` in both directions, until they make no difference."""
    if not network.is_timed:
        return
    visits, tasks, node = draft.visits, len(draft.unserved), head
    while node < tasks:
        latest, node = _latest_start(network, draft, node), visits[node].previous
        if latest == visits[node].arrive_by:
            break
        _to_change(draft, node).arrive_by = latest
        _set_leg(network, draft, node, ARRIVE_BY, latest)
    visit, is_past_tail = visits[head], False
    while True:
        node, site = visit.next, network.sites[visit.next]
        start = larger(visit.leave + visit.length, site.ready)
        draft.state.is_late |= start > site.due
        is_past_tail |= node == tail
        if node >= tasks or (is_past_tail and start + site.service == visits[node].leave):
            break
        visit = _to_change(draft, node)
        visit.leave = start + site.service
        _set_leg(network, draft, node, LEAVE, visit.leave)
