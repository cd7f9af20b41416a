"""Unserved tasks: how much they count, and which served ones are not worth their cost."""

from __future__ import annotations

from typing import Any

import numpy as np

from framework.jit.functions import Stub, inlined
from framework.routing.contract import Data
from framework.routing.editing import remove, set_route
from framework.routing.links.graph import Links
from framework.routing.plan import MIN_GAIN, UNSERVED, Plan
from framework.routing.pricing import splice_cost
from framework.routing.prizes import Prizes


@inlined
def shortfall(plan: Plan) -> float:
    """Measure what a plan fails to serve. A lower shortfall always beats a lower cost.

    Args:
        plan: The plan.

    Returns:
        The number of unserved tasks, where optional ones count for nothing, and one of a higher
        priority counts for more than all lower ones together.
    """
    return _shortfall(plan.prizes, plan)


@inlined
def absence_cost(plan: Plan, task: int, penalty: float) -> float:
    """Price leaving one task out, for a search that charges for the shortfall.

    Args:
        plan: The plan.
        task: Any task.
        penalty: What one unit of `shortfall` costs.

    Returns:
        The prize of an optional task, or else the penalty times the task's part in the shortfall.
    """
    return _absence_cost(plan.prizes, task, penalty)


@inlined
def insertion_gain(plan: Plan, task: int, penalty: float) -> float:
    """Add up the `absence_cost` of a task and of the unserved tasks that `insert` brings along.

    Args:
        plan: The plan.
        task: An unserved task.
        penalty: What one unit of `shortfall` costs.

    Returns:
        The sum, which is what the insertion wins back.
    """
    return _insertion_gain(plan.scheduler, plan, task, penalty)


@inlined
def drop_unprofitable(data: Data, plan: Plan) -> None:
    """Make optional tasks and whole routes unserved where they cost more than their prizes.

    It looks at the routes in `plan.touched`. It does nothing without prizes, or with links.

    Args:
        data: The problem's data.
        plan: The plan.
    """
    _drop_unprofitable(plan.prizes, data, plan)


@Stub
def worth(prizes: Any, /, task: int, opens_route: bool) -> float:
    """The most that inserting a task may cost."""
    return np.inf


@worth.implement(Prizes)
def _priced_worth(prizes: Prizes, task: int, opens_route: bool) -> float:
    # No single prize may pay for a route. If the tasks that join do not either, it is dropped.
    return np.inf if opens_route and prizes.droppable else prizes.tasks[task].worth - MIN_GAIN


@Stub
def _shortfall(prizes: Any, /, plan: Plan) -> float:
    return float(plan.state.unserved)


@_shortfall.implement(Prizes)
def _weighted_shortfall(prizes: Prizes, plan: Plan) -> float:
    total = 0.0
    if plan.state.unserved > plan.state.skipped:
        for index in range(plan.state.unserved):
            total += prizes.tasks[plan.unserved[index]].weight
    return total


@Stub
def _absence_cost(prizes: Any, /, task: int, penalty: float) -> float:
    return penalty


@_absence_cost.implement(Prizes)
def _priced_absence_cost(prizes: Prizes, task: int, penalty: float) -> float:
    price = prizes.tasks[task]
    return penalty * price.weight if price.weight else price.prize


@Stub
def _insertion_gain(scheduler: Any, /, plan: Plan, task: int, penalty: float) -> float:
    return _absence_cost(plan.prizes, task, penalty)


@_insertion_gain.implement(Links)
def _linked_insertion_gain(links: Links, plan: Plan, task: int, penalty: float) -> float:
    gain = _absence_cost(plan.prizes, task, penalty)
    for index in range(links.nodes[task].first_needed, links.nodes[task].last_needed):
        if plan.visits[links.needed[index]].route == UNSERVED:
            gain += _absence_cost(plan.prizes, links.needed[index], penalty)
    return gain


@Stub
def _drop_unprofitable(prizes: Any, /, data: Data, plan: Plan) -> None:
    pass


@_drop_unprofitable.implement(Prizes)
def _drop_by_prizes(prizes: Prizes, data: Data, plan: Plan) -> None:
    for index in range(plan.state.touched if prizes.droppable else 0):
        route = plan.touched[index]
        order, totals = plan.order[route], plan.routes[route]
        position, collected = 1, 0.0
        while position <= totals.size:
            task = order[position]
            prize, visit = prizes.tasks[task].worth, plan.visits[task]
            limit = totals.cost - prize - MIN_GAIN
            if limit > 0 and (
                splice_cost(data, plan, visit.previous, plan.buffer[:0], visit.next, limit) < limit
            ):
                remove(data, plan, task, 1)
            else:
                position, collected = position + 1, collected + prize
        if totals.cost > collected + MIN_GAIN:
            set_route(data, plan, route, plan.buffer[:0])
