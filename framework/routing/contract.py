"""The compiled side of the routing contract: the stubs that a problem implements.

Only `extend` is required. The others have defaults built on it, which a problem replaces for
speed, as in `@tail_cost.implement(MyData)`. A replacement must give the same answers.

Costs are never negative, and infinity means infeasible. A function that takes a `cutoff` may
return any value at or above the cutoff as soon as it knows that the answer is.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from framework.jit.functions import Stub, inlined
from framework.routing.plan import Plan

Data = Any
"""A problem's NamedTuple; see `RoutingProblem.build_data`."""


@Stub
def extend(
    data: Data, route: int, here: int, there: int, time: float, load: float
) -> tuple[float, float, float, float]:
    """Take one step along a route. This is the only function that a problem must implement.

    The last step of a route goes to its home. An empty route takes no step.

    Args:
        data: The problem's data.
        route: The route's number.
        here: The node that the route leaves.
        there: The next node: a task, or the route's home.
        time: When it leaves that node.
        load: What it carries when it leaves.

    Returns:
        The start of service, the time of leaving, the new load and the cost of the step. The cost
        is infinite if the step breaks a rule.
    """
    if route >= 0:
        raise NotImplementedError("the problem must implement framework.routing.extend")
    return time, time, load, np.inf


@Stub
def departure(data: Data, route: int) -> float:
    """Say when a route leaves its home.

    Args:
        data: The problem's data.
        route: The route's number.

    Returns:
        The time of departure, 0 by default.
    """
    return 0.0


@Stub
def window(data: Data, node: int) -> tuple[float, float]:
    """Bound the start of service at a node, so that searches can skip positions.

    Args:
        data: The problem's data.
        node: A task, or a home for the time of the return.

    Returns:
        The earliest and the latest possible start. By default there are no bounds.
    """
    return -np.inf, np.inf


@Stub
def latest_start(data: Data, route: int, task: int, following: int, following_by: float) -> float:
    """Work out the latest start of a task from that of the next node.

    Its distance from the actual start is the forward slack of Wu et al.'s Property 1.

    Args:
        data: The problem's data.
        route: The route's number.
        task: A task on the route.
        following: The node after it.
        following_by: The latest start of that node.

    Returns:
        The latest start that keeps the rest of the route feasible, infinity by default.
    """
    return np.inf


@Stub
def can_take(data: Data, plan: Plan, task: int, route: int) -> bool:
    """Test quickly whether a route is worth trying for a task.

    Args:
        data: The problem's data.
        plan: The plan.
        task: An unserved task.
        route: The route's number.

    Returns:
        False if the task is sure to fit nowhere on the route. By default that is where its service
        time is infinite.
    """
    return data.service[task, route] < np.inf


@Stub
def tail_cost(
    data: Data,
    plan: Plan,
    route: int,
    here: int,
    time: float,
    load: float,
    tail: int,
    cutoff: float,
) -> float:
    """Price the end of a route: a node, and all that follows it on its present route.

    The default is `walk_tail`. A problem replaces it where it can answer faster.

    Args:
        data: The problem's data.
        plan: The plan.
        route: The route's number.
        here: The node that the route leaves.
        time: When it leaves that node.
        load: What it carries when it leaves.
        tail: The first node of the tail, on this route or another. A home means going straight
            home.
        cutoff: Any answer at or above this value only says that the true one is not below it.

    Returns:
        The cost of all steps from `here` on, or infinity if one of them is infeasible.
    """
    return walk_tail(data, plan, route, here, time, load, tail, cutoff)


@Stub
def insertion_delta(data: Data, plan: Plan, task: int, after: int, cutoff: float) -> float:
    """Price putting a task right after a node. The default uses `extend` and `tail_cost`.

    Args:
        data: The problem's data.
        plan: The plan.
        task: An unserved task.
        after: A task on some route, or a home for the front of that route.
        cutoff: Any answer at or above this value only says that the true one is not below it.

    Returns:
        The change in cost, or infinity if the insertion is infeasible.
    """
    head = plan.visits[after]
    _, leave, load, step = extend(data, head.route, after, task, head.leave, head.load)
    if step == np.inf:
        return np.inf
    change = step - (plan.routes[head.route].cost - head.cost)
    return change + tail_cost(data, plan, head.route, task, leave, load, head.next, cutoff - change)


@inlined
def walk_tail(
    data: Data,
    plan: Plan,
    route: int,
    here: int,
    time: float,
    load: float,
    tail: int,
    cutoff: float,
) -> float:
    """Work out `tail_cost` by calling `extend` for each step.

    Args:
        data: The problem's data.
        plan: The plan.
        route: The route's number.
        here: The node that the route leaves.
        time: When it leaves that node.
        load: What it carries when it leaves.
        tail: The first node of the tail, on this route or another. A home means going straight
            home.
        cutoff: Any answer at or above this value only says that the true one is not below it.

    Returns:
        The cost of all steps from `here` on, or infinity if one of them is infeasible.
    """
    tasks = len(plan.unserved)
    cost = 0.0
    while tail < tasks:
        _, time, load, step = extend(data, route, here, tail, time, load)
        cost += step
        if cost >= cutoff:
            return np.inf
        here, tail = tail, plan.visits[tail].next
    return cost + extend(data, route, here, tasks + route, time, load)[3]
