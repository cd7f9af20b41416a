"""Keeps a plan's legs in the form that `lanes` tests, for problems whose cost is travel.

Each node stands for the leg that leaves it.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from framework.jit import Record, compiled, inlined
from framework.routing import TOLERANCE, Data, Plan, RoutingProblem, table, window
from plugins.sisr.batches import row_batches
from plugins.sisr.lanes import (
    ARRIVE_BY,
    BLOCK,
    CLOSED,
    FAR,
    HOMEWARD,
    LEAVE,
    LENGTH,
    MARGIN,
    PROHIBITIVE,
    ROOM,
    bound_by_table,
    cheap_legs,
    closed_legs,
    new_bounds,
    timely_legs,
)


class LegFilter(NamedTuple):
    """Single-precision copies of what an insertion depends on.

    Attributes:
        legs: Blocks of legs, in the order of the nodes. No blocks means no filter.
        bounds: Scratch space for `lanes`.
        travel_into: `travel_into[task, node]` is the travel from the node to the task.
        travel_from: The same in the other direction; the same array where they are equal.
        homeward: The way from each node to the nearest home.
        tasks: For each task, its `demand` and its shortest `service`.
        vehicles: For each route, its `capacity`, the `room` left, its `fixed_cost`, and the
            `rate` that it pays for a unit of travel.
        least_rate: The lowest of those rates.
        is_exact: Whether `rough_delta` knows every rule, and not only windows and capacity.
    """

    legs: np.ndarray
    bounds: np.ndarray
    travel_into: np.ndarray
    travel_from: np.ndarray
    homeward: np.ndarray
    tasks: np.ndarray
    vehicles: np.ndarray
    least_rate: float
    is_exact: bool


def suits_a_filter(problem: RoutingProblem) -> bool:
    """Whether a filter is valid for the problem."""
    rules, service = problem.fleet_formulation(), problem.data.service
    if rules is None or rules.has_time_costs or not (rules.travel_weight > 0).all():
        return False
    return problem.identical_routes or bool(
        (np.isinf(service) | (service == service.min(axis=1, keepdims=True))).all()
    )


def way_home(problem: RoutingProblem) -> np.ndarray:
    """The travel from each task to the nearest home."""
    size, homes = problem.size, 1 if problem.identical_routes else len(problem.route_ids)
    travel = problem.data.travel
    return np.concatenate(
        [travel[rows, size : size + homes].min(axis=1) for rows in row_batches(size)]
    )


def new_filter(problem: RoutingProblem) -> LegFilter:
    """A filter with every leg closed, for a problem that `suits_a_filter`."""
    rules, travel, size = problem.fleet_formulation(), problem.data.travel, problem.size
    assert rules is not None
    nodes = size + len(problem.route_ids)
    blocks = -(-nodes // BLOCK)
    into, out_of = (np.zeros((size, blocks * BLOCK), np.float32) for _ in range(2))
    into[:, :nodes] = travel[:nodes, :size].T
    out_of[:, :nodes] = travel[:size, :nodes]
    capacity, fixed_cost = rules.capacity + TOLERANCE, rules.fixed_cost + problem.fixed_cost
    limited = np.isfinite([rules.max_duration, rules.max_travel]).any()
    return LegFilter(
        closed_legs(blocks),
        new_bounds(),
        into,
        into if np.array_equal(into, out_of) else out_of,
        np.r_[way_home(problem), np.zeros(nodes - size)],
        table(demand=problem.demand, service=problem.data.service.min(axis=1)),
        table(capacity=capacity, room=capacity, fixed_cost=fixed_cost, rate=rules.travel_weight),
        float(rules.travel_weight.min()),
        bool(not limited and problem.data.service.max() < np.inf),
    )


def no_filter() -> LegFilter:
    """A filter of no blocks, with the types of any other."""
    rows, column = np.zeros((0, 0), np.float32), np.zeros(1)
    tasks = table(demand=column, service=column)
    vehicles = table(capacity=column, room=column, fixed_cost=column, rate=column + 1)
    return LegFilter(closed_legs(0), new_bounds(), rows, rows, column, tasks, vehicles, 1.0, True)


@inlined
def _refresh_leg(plan: Plan, leg_filter: LegFilter, node: int, vehicle: Record) -> None:
    visit, legs, lane = plan.visits[node], leg_filter.legs[node // BLOCK], node % BLOCK
    following = plan.visits[visit.next]
    fixed_cost = vehicle.fixed_cost if following.position == 0 else 0.0
    legs[LEAVE, lane], legs[ARRIVE_BY, lane] = visit.leave, following.latest
    # From the step's cost, because a look into the matrix would be a cache miss.
    legs[LENGTH, lane] = (following.step - fixed_cost) / vehicle.rate
    legs[ROOM, lane], legs[HOMEWARD, lane] = vehicle.room, leg_filter.homeward[visit.next]


@inlined
def _close_leg(leg_filter: LegFilter, node: int) -> None:
    leg_filter.legs[node // BLOCK, LENGTH, node % BLOCK] = CLOSED


@inlined
def note_insertion(plan: Plan, leg_filter: LegFilter, task: int) -> None:
    """Copy a new task's two legs. The route's others now look too roomy, which hides nothing."""
    vehicle = leg_filter.vehicles[plan.visits[task].route]
    vehicle.room -= leg_filter.tasks[task].demand
    _refresh_leg(plan, leg_filter, plan.visits[task].previous, vehicle)
    _refresh_leg(plan, leg_filter, task, vehicle)


@compiled
def refresh_routes(plan: Plan, leg_filter: LegFilter, routes: np.ndarray) -> None:
    """Copy the legs of these routes, and close those of unserved tasks and empty routes."""
    if len(leg_filter.legs) == 0:
        return
    for index in range(len(routes)):
        order, size = plan.order[routes[index]], plan.routes[routes[index]].size
        vehicle, load = leg_filter.vehicles[routes[index]], 0.0
        for position in range(1, size + 1):
            load += leg_filter.tasks[order[position]].demand
        vehicle.room = vehicle.capacity - load
        for position in range(size + 1):
            _refresh_leg(plan, leg_filter, order[position], vehicle)
        if size == 0:
            _close_leg(leg_filter, order[0])
    for index in range(plan.state.unserved):
        _close_leg(leg_filter, plan.unserved[index])


def close_all(leg_filter: LegFilter) -> None:
    """Close every leg."""
    leg_filter.legs[:, LENGTH] = CLOSED


@inlined
def passing_legs(data: Data, leg_filter: LegFilter, task: int, block: int, cutoff: float) -> int:
    """A bit for each node of a block: may the task follow it for under the cutoff?"""
    earliest, latest = window(data, task)
    legs, needs = leg_filter.legs[block], leg_filter.tasks[task]
    inward = leg_filter.travel_into[task, block * BLOCK : (block + 1) * BLOCK]
    bounds, detour = leg_filter.bounds, min(cutoff / leg_filter.least_rate, FAR)
    bound_by_table(bounds, legs, inward, (leg_filter.homeward[task],))
    cheap = cheap_legs(bounds, legs, (needs.demand / MARGIN, PROHIBITIVE, detour))
    return cheap & timely_legs(bounds, legs, (earliest, latest, needs.service))


@inlined
def rough_delta(data: Data, plan: Plan, leg_filter: LegFilter, task: int, after: int) -> float:
    """`insertion_delta` on a route in use, from the rows that the filter has just read.

    On large instances, a look into the exact matrix is a cache miss.
    """
    head, needs = plan.visits[after], leg_filter.tasks[task]
    vehicle = leg_filter.vehicles[head.route]
    inward, outward = leg_filter.travel_into[task, after], leg_filter.travel_from[task, head.next]
    detour = inward + outward - leg_filter.legs[after // BLOCK, LENGTH, after % BLOCK]
    earliest, latest = window(data, task)
    start = max(head.leave + inward, earliest)
    fits = (
        (start <= latest * MARGIN)
        & (start + needs.service + outward <= plan.visits[head.next].latest * MARGIN)
        & (needs.demand <= vehicle.room)
    )
    return vehicle.rate * detour if fits else np.inf
