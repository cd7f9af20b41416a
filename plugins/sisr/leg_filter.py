"""Rules out most insertion positions at once, with vector instructions.

It serves problems whose cost is travel. Each node stands for the leg that leaves it. The way on
from a task to a leg's end would need a gather, so the filter bounds it by the triangle
inequality instead. It only guides: the position that wins is then priced exactly.
"""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from llvmlite import ir
from numba.core import types
from numba.extending import intrinsic

from framework.jit import Record, compiled, inlined, plain_version
from framework.routing import TOLERANCE, Data, Plan, RoutingProblem, table, window

BLOCK = 64
_LEAVE, _ARRIVE_BY, _LENGTH, _ROOM = range(4)
_CLOSED = -1.0

# Single precision and rounded distances must not hide an exact fit.
_TIME_MARGIN = 1 + 5e-7
_TRIANGLE_MARGIN = 0.95


class LegFilter(NamedTuple):
    """Single-precision copies of what an insertion depends on.

    Attributes:
        legs: Four rows with a column for each node: when the leg starts, when it must end, its
            length, and the capacity left on its route. No columns means no filter.
        travel_into: `travel_into[task, node]` is the travel from the node to the task.
        travel_from: The same in the other direction; the same array where they are equal.
        tasks: For each task, its `demand` and its shortest `service`.
        vehicles: For each route, its `capacity`, the `room` left, its `fixed_cost`, and the
            `rate` that it pays for a unit of travel.
        least_rate: The lowest of those rates.
        is_exact: Whether `rough_delta` knows every rule, and not only windows and capacity.
    """

    legs: np.ndarray
    travel_into: np.ndarray
    travel_from: np.ndarray
    tasks: np.ndarray
    vehicles: np.ndarray
    least_rate: float
    is_exact: bool


def costs_only_travel(problem: RoutingProblem) -> bool:
    """Whether a filter is valid for the problem."""
    rules, service = problem.fleet_formulation(), problem.data.service
    if rules is None or rules.has_time_costs or not (rules.travel_weight > 0).all():
        return False
    return problem.identical_routes or bool(
        (np.isinf(service) | (service == service.min(axis=1, keepdims=True))).all()
    )


def new_filter(problem: RoutingProblem) -> LegFilter:
    """A filter with every leg closed, or one of no columns where it would not be valid."""
    rules, travel = problem.fleet_formulation(), problem.data.travel
    nodes = len(travel) if costs_only_travel(problem) else 0
    columns = -(-nodes // BLOCK) * BLOCK
    into, out_of = (np.zeros((problem.size, columns), np.float32) for _ in range(2))
    into[:, :nodes] = travel[:nodes, : problem.size].T
    out_of[:, :nodes] = travel[: problem.size, :nodes]
    out_of = into if np.array_equal(into, out_of) else out_of
    ones = np.ones(len(problem.route_ids))
    capacity, fixed_cost, rate, is_exact = ones * np.inf, ones * problem.fixed_cost, ones, True
    if rules and nodes:
        capacity, rate = rules.capacity + TOLERANCE, rules.travel_weight
        fixed_cost = fixed_cost + rules.fixed_cost
        limited = np.isfinite([rules.max_duration, rules.max_travel]).any()
        is_exact = not limited and problem.data.service.max() < np.inf
    return LegFilter(
        np.full((4, columns), _CLOSED, np.float32),
        into,
        out_of,
        table(demand=problem.demand, service=problem.data.service.min(axis=1)),
        table(capacity=capacity, room=capacity, fixed_cost=fixed_cost, rate=rate),
        float(rate.min()),
        bool(is_exact),
    )


@inlined
def _refresh_leg(plan: Plan, leg_filter: LegFilter, node: int, vehicle: Record) -> None:
    visit, legs = plan.visits[node], leg_filter.legs
    following = plan.visits[visit.next]
    fixed_cost = vehicle.fixed_cost if following.position == 0 else 0.0
    legs[_LEAVE, node], legs[_ARRIVE_BY, node] = visit.leave, following.latest
    # From the step's cost, because a look into the matrix would be a cache miss.
    legs[_LENGTH, node] = (following.step - fixed_cost) / vehicle.rate
    legs[_ROOM, node] = vehicle.room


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
    if leg_filter.legs.shape[1] == 0:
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
            leg_filter.legs[_ROOM, order[0]] = _CLOSED
    for index in range(plan.state.unserved):
        leg_filter.legs[_ROOM, plan.unserved[index]] = _CLOSED


def close_all(leg_filter: LegFilter) -> None:
    """Close every leg."""
    leg_filter.legs[_ROOM] = _CLOSED


@inlined
def passing_legs(data: Data, leg_filter: LegFilter, task: int, first: int, cutoff: float) -> int:
    """A bit for each of BLOCK nodes from `first`: may the task follow it for under the cutoff?"""
    earliest, latest = window(data, task)
    legs, needs = leg_filter.legs, leg_filter.tasks[task]
    vectors = (
        leg_filter.travel_into[task],
        legs[_LEAVE],
        legs[_ARRIVE_BY],
        legs[_LENGTH],
        legs[_ROOM],
    )
    detour = cutoff / leg_filter.least_rate
    scalars = (earliest, latest, needs.service, needs.demand / _TIME_MARGIN, detour)
    return _test_block(vectors, first, scalars)  # type: ignore[call-arg]


@inlined
def rough_delta(data: Data, plan: Plan, leg_filter: LegFilter, task: int, after: int) -> float:
    """`insertion_delta` on a route in use, from the rows that the filter has just read.

    On large instances, a look into the exact matrix is a cache miss.
    """
    head, needs = plan.visits[after], leg_filter.tasks[task]
    vehicle = leg_filter.vehicles[head.route]
    inward, outward = leg_filter.travel_into[task, after], leg_filter.travel_from[task, head.next]
    detour = inward + outward - leg_filter.legs[_LENGTH, after]
    earliest, latest = window(data, task)
    start = max(head.leave + inward, earliest)
    fits = (
        (start <= latest * _TIME_MARGIN)
        & (start + needs.service + outward <= plan.visits[head.next].latest * _TIME_MARGIN)
        & (needs.demand <= vehicle.room)
    )
    return vehicle.rate * detour if fits else np.inf


@intrinsic
def _test_block(typing_context: Any, vectors: Any, first: Any, scalars: Any) -> Any:
    """Written in LLVM's vectors, because Numba cannot turn a loop of tests into a bit mask."""
    lanes = ir.VectorType(ir.FloatType(), BLOCK)

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        def load(index: int) -> Any:
            member = builder.extract_value(arguments[0], index)
            array = context.make_array(vectors[index])(context, builder, member)
            address = builder.bitcast(builder.gep(array.data, [arguments[1]]), lanes.as_pointer())
            return builder.load(address, align=4, typ=lanes)

        def broadcast(index: int) -> Any:
            value = builder.fptrunc(builder.extract_value(arguments[2], index), ir.FloatType())
            one = builder.insert_element(lanes(ir.Undefined), value, ir.IntType(32)(0))
            return builder.shuffle_vector(one, one, ir.VectorType(ir.IntType(32), BLOCK)(None))

        def larger(a: Any, b: Any) -> Any:
            return builder.select(builder.fcmp_ordered(">", a, b), a, b)

        def at_most(a: Any, b: Any) -> Any:
            return builder.fcmp_ordered("<=", a, b)

        add, subtract, multiply, both = builder.fadd, builder.fsub, builder.fmul, builder.and_
        inward, leave, arrive_by, length, room = map(load, range(5))
        earliest, latest, service, demand, cutoff = map(broadcast, range(5))
        margin = lanes([_TIME_MARGIN] * BLOCK)
        excess = subtract(inward, length)
        outward = multiply(larger(excess, builder.fneg(excess)), lanes([_TRIANGLE_MARGIN] * BLOCK))
        start = larger(add(leave, inward), earliest)
        on_time = both(
            at_most(start, multiply(latest, margin)),
            at_most(add(add(start, service), outward), multiply(arrive_by, margin)),
        )
        worthwhile = both(at_most(demand, room), at_most(add(excess, outward), cutoff))
        return builder.bitcast(both(on_time, worthwhile), ir.IntType(BLOCK))

    return types.int64(vectors, types.int64, scalars), generate


@plain_version(_test_block)
def _test_block_in_numpy(vectors: Any, first: int, scalars: Any) -> int:
    inward, leave, arrive_by, length, room = (row[first : first + BLOCK] for row in vectors)
    earliest, latest, service, demand, cutoff = np.array(scalars, np.float32)
    margin, excess = np.float32(_TIME_MARGIN), inward - length
    outward = np.abs(excess) * np.float32(_TRIANGLE_MARGIN)
    start = np.maximum(leave + inward, earliest)
    on_time = (start <= latest * margin) & (start + service + outward <= arrive_by * margin)
    passing = on_time & (demand <= room) & (excess + outward <= cutoff)
    return int(np.packbits(passing, bitorder="little").view("<i8")[0])
