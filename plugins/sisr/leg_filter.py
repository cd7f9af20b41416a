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

from framework.jit import compiled, inlined
from framework.routing import TOLERANCE, Data, Plan, RoutingProblem, window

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
    """

    legs: np.ndarray
    travel_into: np.ndarray
    travel_from: np.ndarray
    demand: np.ndarray
    capacity: float
    fixed_cost: float


def costs_only_travel(problem: RoutingProblem) -> bool:
    """Whether a filter is valid for the problem."""
    rules = problem.formulation()
    return rules is not None and rules.costs_only_travel and problem.identical_routes


def new_filter(problem: RoutingProblem) -> LegFilter:
    """A filter with every leg closed, or one of no columns where it would not be valid."""
    rules, travel = problem.formulation(), problem.data.travel
    nodes = len(travel) if costs_only_travel(problem) else 0
    columns = -(-nodes // BLOCK) * BLOCK
    into, out_of = (np.zeros((problem.size, columns), np.float32) for _ in range(2))
    into[:, :nodes] = travel[:nodes, : problem.size].T
    out_of[:, :nodes] = travel[: problem.size, :nodes]
    out_of = into if np.array_equal(into, out_of) else out_of
    legs = np.full((4, columns), _CLOSED, np.float32)
    capacity = float(rules.capacity) if rules else np.inf
    demand = np.array(problem.demand, np.float64)
    return LegFilter(legs, into, out_of, demand, capacity + TOLERANCE, float(problem.fixed_cost))


@inlined
def refresh_leg(plan: Plan, leg_filter: LegFilter, node: int) -> None:
    """Copy the leg that leaves a node."""
    visit = plan.visits[node]
    following = plan.visits[visit.next]
    leg_filter.legs[_LEAVE, node] = visit.leave
    leg_filter.legs[_ARRIVE_BY, node] = following.latest
    fixed_cost = leg_filter.fixed_cost if following.position == 0 else 0.0
    leg_filter.legs[_LENGTH, node] = following.step - fixed_cost
    leg_filter.legs[_ROOM, node] = leg_filter.capacity - plan.routes[visit.route].load


@compiled
def refresh_routes(plan: Plan, leg_filter: LegFilter, routes: np.ndarray) -> None:
    """Copy the legs of these routes, and close those of unserved tasks and empty routes."""
    if leg_filter.legs.shape[1] == 0:
        return
    for index in range(len(routes)):
        order, size = plan.order[routes[index]], plan.routes[routes[index]].size
        for position in range(size + 1):
            refresh_leg(plan, leg_filter, order[position])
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
    legs = leg_filter.legs
    vectors = (
        leg_filter.travel_into[task],
        legs[_LEAVE],
        legs[_ARRIVE_BY],
        legs[_LENGTH],
        legs[_ROOM],
    )
    scalars = (
        earliest,
        latest,
        data.service[task, 0],
        leg_filter.demand[task] / _TIME_MARGIN,
        cutoff,
    )
    return _test_block(vectors, first, scalars)  # type: ignore[call-arg]


@inlined
def rough_delta(data: Data, plan: Plan, leg_filter: LegFilter, task: int, after: int) -> float:
    """`insertion_delta` on a route in use, from the rows that the filter has just read.

    On large instances, a look into the exact matrix is a cache miss.
    """
    head = plan.visits[after]
    inward, outward = leg_filter.travel_into[task, after], leg_filter.travel_from[task, head.next]
    delta = inward + outward - leg_filter.legs[_LENGTH, after]
    earliest, latest = window(data, task)
    start = max(head.leave + inward, earliest)
    arrival = start + data.service[task, 0] + outward
    fits = (
        (start <= latest * _TIME_MARGIN)
        & (arrival <= plan.visits[head.next].latest * _TIME_MARGIN)
        & (plan.routes[head.route].load + leg_filter.demand[task] <= leg_filter.capacity)
    )
    return delta if fits else np.inf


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
