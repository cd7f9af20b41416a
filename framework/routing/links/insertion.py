"""Trials that insert a task together with the unserved tasks that it needs."""

from __future__ import annotations

import numpy as np

from framework.jit import compiled, inlined
from framework.routing.contract import Data, can_take, extend, extend_waiting, load_at
from framework.routing.links.graph import SAME_ROUTE, SHORTLIST, Links
from framework.routing.links.propagation import (
    begin_trial,
    enqueue,
    is_allowed,
    linked_start,
    log_visit,
    propagate,
    put_after,
    trial_delta,
    undo_trial,
)
from framework.routing.plan import NOWHERE, UNSERVED, Plan


@inlined
def first_missing(plan: Plan, links: Links, task: int) -> int:
    """The first unserved task that this one needs, or NOWHERE."""
    for index in range(links.nodes[task].first_needed, links.nodes[task].last_needed):
        if plan.visits[links.needed[index]].route == UNSERVED:
            return links.needed[index]
    return NOWHERE


@inlined
def group_delta(
    data: Data, plan: Plan, links: Links, task: int, after: int, cutoff: float
) -> float:
    """`insertion_delta`: the task follows the node, and those it needs go where they fit best."""
    route = plan.visits[after].route
    if plan.visits[task].route != UNSERVED or not is_allowed(plan, links, task, route):
        return np.inf
    partner = first_missing(plan, links, task)
    if not _is_paired(links, task, partner):
        not_before, _ = linked_start(data, plan, links, task, route)
        if _least_delta(data, plan, links, task, after, not_before) >= cutoff:
            return np.inf
    checkpoint = begin_trial(plan, links)
    if partner == NOWHERE:
        delta = _insert_one(data, plan, links, task, after, NOWHERE, cutoff)
    else:
        delta = insert_group(data, plan, links, task, after, cutoff)
    undo_trial(plan, links, checkpoint)
    return delta


@compiled
def insert_group(
    data: Data, plan: Plan, links: Links, task: int, after: int, cutoff: float
) -> float:
    """Insert a task and those that it needs within the open trial, and return the delta."""
    unscheduled, delta = NOWHERE, 0.0
    if _is_paired(links, task, first_missing(plan, links, task)):
        # A pickup may fit only with its delivery, so the two are scheduled at once.
        _link_in(plan, links, task, after)
        unscheduled = task
    else:
        delta = _insert_one(data, plan, links, task, after, NOWHERE, _loose(links, cutoff))
    while delta < _loose(links, cutoff):
        member = first_missing(plan, links, task)
        if member == NOWHERE:
            return delta
        left = _loose(links, cutoff) - delta
        if _shortlist(data, plan, links, member, unscheduled, 1, left) == 0:
            break
        begin_trial(plan, links)
        place = links.shortlist[0].after
        delta += _insert_one(data, plan, links, member, place, unscheduled, np.inf)
        unscheduled = NOWHERE
    return np.inf


@compiled
def best_of_shortlist(
    data: Data, plan: Plan, links: Links, task: int, cutoff: float
) -> tuple[int, float]:
    """The best position of a task with unserved partners, among its cheapest ones without them."""
    count = _shortlist(data, plan, links, task, NOWHERE, SHORTLIST, _loose(links, cutoff))
    best = NOWHERE
    for rank in range(count):
        # Each trial overwrites the first entry, which has been read by then.
        after, alone = links.shortlist[rank].after, links.shortlist[rank].delta
        if alone < _loose(links, cutoff):
            checkpoint = begin_trial(plan, links)
            delta = insert_group(data, plan, links, task, after, cutoff)
            undo_trial(plan, links, checkpoint)
            if delta < cutoff:
                best, cutoff = after, delta
    return best, cutoff


@inlined
def suits_shortlist(plan: Plan, links: Links, task: int) -> bool:
    """Whether the task has unserved partners, and can be priced without them."""
    partner = first_missing(plan, links, task)
    return partner != NOWHERE and not _is_paired(links, task, partner)


@compiled
def _shortlist(
    data: Data, plan: Plan, links: Links, task: int, unscheduled: int, size: int, cutoff: float
) -> int:
    """List up to `size` of the cheapest positions of one task, cheapest first, and count them."""
    visits, shortlist, count = plan.visits, links.shortlist, 0
    for route in range(len(plan.routes)):
        if not can_take(data, plan, task, route) or not is_allowed(plan, links, task, route):
            continue
        not_before, _ = linked_start(data, plan, links, task, route)
        # During a trial, only the visits tell the order.
        after = home = plan.order[route, 0]
        while True:
            following = visits[after].next
            if (
                unscheduled != NOWHERE
                or _least_delta(data, plan, links, task, after, not_before) < cutoff
            ):
                checkpoint = begin_trial(plan, links)
                delta = _insert_one(data, plan, links, task, after, unscheduled, cutoff)
                undo_trial(plan, links, checkpoint)
                if delta < cutoff:
                    count = min(count + 1, size)
                    _rank(shortlist[:count], after, delta)
                    if count == size:
                        cutoff = shortlist[count - 1].delta
            if following == home:
                break
            after = following
    return count


@inlined
def _rank(shortlist: np.ndarray, after: int, delta: float) -> None:
    """Put a position in its place on a sorted list, at the expense of the last entry."""
    rank = len(shortlist) - 1
    while rank > 0 and shortlist[rank - 1].delta > delta:
        shortlist[rank] = shortlist[rank - 1]
        rank -= 1
    shortlist[rank].after, shortlist[rank].delta = after, delta


@inlined
def _least_delta(
    data: Data, plan: Plan, links: Links, task: int, after: int, not_before: float
) -> float:
    """A lower bound on an insertion, from the task's own step and the next one."""
    head = plan.visits[after]
    route, following = head.route, plan.visits[head.next]
    if _is_shortcut(data, plan, task, after):
        return -np.inf
    load = load_at(data, plan, after)
    _, leave, load, own = extend_waiting(data, route, after, task, head.leave, load, not_before)
    if own == np.inf:
        return np.inf
    step = extend(data, route, task, head.next, leave, load)[3]
    if step < np.inf and links.state.delay_can_pay:
        return -np.inf
    return own + step - following.step


@inlined
def _is_shortcut(data: Data, plan: Plan, task: int, after: int) -> bool:
    """Whether the way through the task is quicker than the direct leg."""
    head, travel = plan.visits[after], data.travel
    through = travel[after, task] + data.service[task, head.route] + travel[task, head.next]
    return through < travel[after, head.next]


@inlined
def _insert_one(
    data: Data, plan: Plan, links: Links, task: int, after: int, unscheduled: int, cutoff: float
) -> float:
    state = links.state
    start = state.logged, state.change, plan.state.bottleneck, plan.state.bottleneck_task
    may_fall = unscheduled != NOWHERE or _is_shortcut(data, plan, task, after)
    _link_in(plan, links, task, after)
    enqueue(links, task)
    if unscheduled != NOWHERE:
        enqueue(links, unscheduled)
    if propagate(data, plan, links, start, may_fall, cutoff) != NOWHERE:
        return np.inf
    return trial_delta(plan, links, start)


@inlined
def _link_in(plan: Plan, links: Links, task: int, after: int) -> None:
    visit, following = plan.visits[task], plan.visits[after].next
    log_visit(plan, links, after)
    log_visit(plan, links, task)
    log_visit(plan, links, following)
    put_after(plan, task, after)
    visit.next, plan.visits[following].previous = following, task
    visit.step, visit.held = 0.0, False


@inlined
def _is_paired(links: Links, task: int, partner: int) -> bool:
    """Whether a link keeps the two tasks on one route."""
    for index in range(links.nodes[task].first_arc, links.nodes[task].last_arc):
        if links.arcs[index].other == partner and links.arcs[index].relation == SAME_ROUTE:
            return True
    return False


@inlined
def _loose(links: Links, cutoff: float) -> float:
    """The cutoff for a part of a group: none where the rest may win cost back."""
    return np.inf if links.state.delay_can_pay else cutoff
