"""Recreate on a draft: greedy insertion with blinks, in which overload has a price."""

from __future__ import annotations

from numba.cpython.unsafe.numbers import trailing_zeros

from framework.jit import Record, below, compiled, inlined, larger, uniform
from framework.routing import NOWHERE, UNSERVED
from plugins.sisr.draft.network import Network
from plugins.sisr.draft.routes import Draft, insert
from plugins.sisr.lanes import (
    BLOCK,
    FAR,
    MARGIN,
    bound_by_points,
    bound_by_table,
    cheap_legs,
    cheapest_legs,
    legs_below,
    timely_legs,
)
from plugins.sisr.workspace import Workspace

_HOME_BLOCKS = 2
# A block is skipped once a position costs less than this share of the way to it.
_REACH = 0.5


@inlined
def insert_with_blinks(
    network: Network, draft: Draft, work: Workspace, control: Record, task: int, cutoff: float
) -> float:
    """Insert a task at its best position if that costs less than the cutoff.

    Returns the cost, with the fee for a route that it opens, or else the cutoff.
    """
    after, least = _best_in_blocks(network, draft, work, control, task, min(cutoff, FAR))
    after, least = _or_on_empty_route(network, draft, work, task, after, least)
    if after == NOWHERE and work.settings.thorough:
        after, least = _best_anywhere(network, draft, work, task, least)
    if after == NOWHERE:
        return cutoff
    insert(network, draft, task, after)
    return least


@inlined
def price_insertion(
    network: Network, draft: Draft, task: int, after: int, overload_price: float
) -> float:
    """The cost in length and overload of putting a task after a node, or FAR if it is late."""
    head, site = draft.visits[after], network.sites[task]
    inward, outward = network.travel_into[task, after], network.travel[task, head.next]
    lacking = larger(draft.routes[head.route].load + site.demand - network.capacity, 0.0)
    overload = site.demand if site.demand < lacking else lacking
    start = larger(head.leave + inward, site.ready)
    on_time = (start <= site.due) & (start + site.service + outward <= head.arrive_by)
    return inward + outward - head.length + overload_price * overload if on_time else FAR


@inlined
def passing_legs(
    network: Network, draft: Draft, task: int, rank: int, block: int, price: float, cutoff: float
) -> int:
    """A bit for each node of a block: may the task follow it for under the cutoff?"""
    site, legs, bounds = network.sites[task], draft.legs[block], draft.bounds
    if network.inward.shape[1]:
        bound_by_table(bounds, legs, network.inward[task, rank], (site.homeward,))
    else:
        bound_by_points(bounds, legs, (site.x, site.y, network.rounding))
    passing = cheap_legs(bounds, legs, (site.demand / MARGIN, price, cutoff))
    if network.is_timed:
        passing &= timely_legs(bounds, legs, (site.ready, site.due, site.service))
    return passing


@inlined
def _best_in_blocks(
    network: Network, draft: Draft, work: Workspace, control: Record, task: int, least: float
) -> tuple[int, float]:
    """Try the task's near blocks, and the fronts of the routes, or of some where there are many."""
    settings, best, near_blocks = work.settings, NOWHERE, network.near_blocks[task]
    near, rank = len(near_blocks), 0
    home_blocks, first = -(-draft.state.used_below // BLOCK), -(-len(draft.unserved) // BLOCK)
    if home_blocks > _HOME_BLOCKS:
        first += below(control, home_blocks - _HOME_BLOCKS + 1)
    while rank < near + min(home_blocks, _HOME_BLOCKS):
        if rank < near and least < _REACH * near_blocks[rank].gap:
            rank = near
            continue
        block = near_blocks[rank].block if rank < near else first + rank - near
        passing = passing_legs(
            network, draft, task, min(rank, near), block, settings.overload_price, least
        )
        rank += 1
        while passing:
            cheapest = cheapest_legs(draft.bounds, passing)
            lane: int = trailing_zeros(cheapest)  # type: ignore[call-arg]
            after, passing = network.nodes[block, lane], passing ^ (1 << lane)
            delta = price_insertion(network, draft, task, after, settings.overload_price)
            if delta < least and uniform(control) >= settings.blink_rate:
                best, least = after, delta
                passing &= legs_below(draft.bounds, (least,))
    for index in range(draft.state.touched if home_blocks > _HOME_BLOCKS else 0):
        home = len(draft.unserved) + draft.touched[index]
        delta = price_insertion(network, draft, task, home, settings.overload_price)
        if delta < least and draft.visits[home].next != home:
            best, least = home, delta
    return best, least


@inlined
def _or_on_empty_route(
    network: Network, draft: Draft, work: Workspace, task: int, best: int, least: float
) -> tuple[int, float]:
    fee, state = work.settings.fee + network.fixed_cost, draft.state
    if network.sites[task].round_trip + fee >= least:
        return best, least
    while state.empty_from < len(draft.routes):
        if draft.routes[state.empty_from].size == 0 and work.owned[state.empty_from]:
            home = len(draft.unserved) + state.empty_from
            delta = fee + price_insertion(network, draft, task, home, 0.0)
            return (home, delta) if delta < least else (best, least)
        state.empty_from += 1
    return best, least


@compiled
def _best_anywhere(
    network: Network, draft: Draft, work: Workspace, task: int, least: float
) -> tuple[int, float]:
    best = NOWHERE
    for after in range(len(draft.visits)):
        route = draft.visits[after].route
        if route != UNSERVED and work.owned[route] and draft.routes[route].size:
            delta = price_insertion(network, draft, task, after, work.settings.overload_price)
            if delta < least:
                best, least = after, delta
    return best, least
