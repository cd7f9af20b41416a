"""The only functions that change a route. Each leaves the plan feasible and scheduled."""

from __future__ import annotations

import numpy as np

from framework.jit import compiled, inlined
from framework.routing.contract import Data, departure, extend, latest_start, window
from framework.routing.plan import Plan, claim, release, touch


@compiled
def replace(data: Data, plan: Plan, route: int, first: int, last: int, tasks: np.ndarray) -> None:
    """Put other tasks in place of a slice of a route.

    The tasks that were there become unserved, and so does any task that the change makes
    infeasible. Even a removal can do that, where travel breaks the triangle inequality.

    Args:
        data: The problem's data.
        plan: The plan.
        route: The route's number.
        first: The first position to replace. The route's first task is at position 1.
        last: The position after the last one to replace.
        tasks: The new tasks, as an array of `NODE` that is not a view of this route's order. A task
            may come from another route only if that route is rewritten next.
    """
    order, end = plan.order[route], plan.routes[route].size + 2
    for position in range(first, last):
        if plan.visits[order[position]].route == route:
            release(plan, order[position])
    shift = len(tasks) - (last - first)
    if shift > 0:
        for position in range(end - 1, last - 1, -1):
            order[position + shift] = order[position]
    elif shift < 0:
        for position in range(last, end):
            order[position + shift] = order[position]
    for index in range(len(tasks)):
        order[first + index] = tasks[index]
        claim(plan, tasks[index], route)
    plan.routes[route].size += shift
    _schedule_forward(data, plan, route, first)
    _schedule_backward(data, plan, route, first)
    touch(plan, route)


@inlined
def insert(data: Data, plan: Plan, task: int, after: int) -> None:
    """Put an unserved task right after a node of some route.

    Args:
        data: The problem's data.
        plan: The plan.
        task: An unserved task.
        after: A task on some route, or a home for the front of that route.
    """
    position = plan.visits[after].position + 1
    plan.buffer[0] = task
    replace(data, plan, plan.visits[after].route, position, position, plan.buffer[:1])


@inlined
def remove(data: Data, plan: Plan, task: int, count: int) -> None:
    """Take a string of tasks off its route.

    Args:
        data: The problem's data.
        plan: The plan.
        task: The first task of the string.
        count: The number of tasks in the string.
    """
    visit = plan.visits[task]
    replace(data, plan, visit.route, visit.position, visit.position + count, plan.buffer[:0])


@inlined
def set_route(data: Data, plan: Plan, route: int, tasks: np.ndarray) -> None:
    """Give a route new tasks in place of all that it has; see `replace`.

    Args:
        data: The problem's data.
        plan: The plan.
        route: The route's number.
        tasks: The tasks in order, as an array of `NODE`.
    """
    replace(data, plan, route, 1, plan.routes[route].size + 1, tasks)


@compiled
def clear(data: Data, plan: Plan) -> None:
    """Make every task unserved.

    Args:
        data: The problem's data.
        plan: The plan.
    """
    for route in range(len(plan.routes)):
        home = plan.order[route, 0]
        plan.visits[home].leave = departure(data, route)
        plan.visits[home].latest = window(data, home)[1]
        set_route(data, plan, route, plan.buffer[:0])


@inlined
def _schedule_forward(data: Data, plan: Plan, route: int, first: int) -> None:
    order, visits = plan.order[route], plan.visits
    size, here = first - 1, order[first - 1]
    time, load, cost = visits[here].leave, visits[here].load, visits[here].cost
    for position in range(first, plan.routes[route].size + 1):
        task = order[position]
        start, leave, new_load, step = extend(data, route, here, task, time, load)
        if step == np.inf:
            release(plan, task)
            continue
        size, time, load, cost = size + 1, leave, new_load, cost + step
        order[size] = visits[here].next = task
        visit = visits[task]
        visit.position, visit.previous = size, here
        visit.start, visit.leave, visit.load, visit.cost, visit.step = start, time, load, cost, step
        here = task
    _return_home(data, plan, route, size)


@inlined
def _return_home(data: Data, plan: Plan, route: int, size: int) -> None:
    order, visits = plan.order[route], plan.visits
    home = order[0]
    back, step = visits[home].leave, 0.0
    while size > 0:
        last = visits[order[size]]
        arrival, _, _, cost = extend(data, route, order[size], home, last.leave, last.load)
        if cost < np.inf:
            back, step = arrival, cost
            break
        release(plan, order[size])
        size -= 1
    last, totals = visits[order[size]], plan.routes[route]
    order[size + 1] = last.next = home
    visits[home].previous, visits[home].start, visits[home].step = order[size], back, step
    totals.size, totals.cost, totals.load = size, last.cost + step, last.load


@inlined
def _schedule_backward(data: Data, plan: Plan, route: int, first: int) -> None:
    order, visits = plan.order[route], plan.visits
    following = order[0]
    latest = visits[following].latest
    for position in range(plan.routes[route].size, 0, -1):
        task = order[position]
        latest = latest_start(data, route, task, following, latest)
        if position < first and latest == visits[task].latest:
            break
        visits[task].latest = latest
        following = task
