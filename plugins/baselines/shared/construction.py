"""Greedy randomised construction from a restricted candidate list."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from framework.jit import Record, below, compiled, spend
from framework.routing import NOWHERE, Data, Plan, best_position, insert
from plugins.baselines.shared.search import Search


class Prices(NamedTuple):
    """What each task would add to each route, and the route where it adds least."""

    added: np.ndarray
    cheapest: np.ndarray


class Construction:
    """Builds plans by inserting, at each step, a random one of the tasks that rank highest.

    A task ranks by the cost of its cheapest insertion, most expensive first. So the difficult
    tasks shape the routes while there is room, and the easy ones fill the gaps.
    """

    def __init__(self, search: Search) -> None:
        self._search = search
        tasks, routes = search.problem.size, len(search.plan.routes)
        self._prices = Prices(np.zeros((tasks, routes)), np.zeros(tasks, np.int64))

    def build(self, alpha: float) -> None:
        """Build a new plan. An `alpha` of 0 is greedy, and 1 takes the tasks in random order."""
        self._search.clear()
        self._search.apply(_construct, self._prices, alpha)


@compiled
def _construct(data: Data, plan: Plan, control: Record, prices: Prices, alpha: float) -> None:
    for task in range(len(prices.cheapest)):
        prices.cheapest[task] = 0
        for route in range(len(plan.routes)):
            prices.added[task, route] = np.inf
    for route in range(len(plan.routes)):
        _reprice(data, plan, control, prices, route)
    for _ in range(len(prices.cheapest)):
        task = draw_candidate(plan, control, prices, alpha)
        if task == NOWHERE or not spend(control):
            return
        route = prices.cheapest[task]
        after, _ = best_position(data, plan, task, route, np.inf)
        if after != NOWHERE:
            insert(data, plan, task, after)
        _reprice(data, plan, control, prices, route)


@compiled
def draw_candidate(plan: Plan, control: Record, prices: Prices, alpha: float) -> int:
    """Draw a task from the restricted candidate list, or return NOWHERE if no task fits.

    The list holds the tasks whose price is in the top share `alpha` of the range of prices.
    """
    low, high = np.inf, -np.inf
    for index in range(plan.state.unserved):
        task = plan.unserved[index]
        price = prices.added[task, prices.cheapest[task]]
        if price < np.inf:
            low, high = min(low, price), max(high, price)
    count = 0
    for index in range(plan.state.unserved):
        task = plan.unserved[index]
        price = prices.added[task, prices.cheapest[task]]
        if price < np.inf and high - price <= alpha * (high - low):
            plan.buffer[count] = task
            count += 1
    return plan.buffer[below(control, count)] if count else NOWHERE


@compiled
def _reprice(data: Data, plan: Plan, control: Record, prices: Prices, route: int) -> None:
    for index in range(plan.state.unserved):
        if not spend(control):
            return
        task = plan.unserved[index]
        added, best = prices.added[task], prices.cheapest[task]
        before = added[route]
        added[route] = best_position(data, plan, task, route, np.inf)[1]
        if best == route and added[route] > before:
            for other in range(len(added)):
                if added[other] < added[best]:
                    best = other
        elif added[route] < added[best]:
            best = route
        prices.cheapest[task] = best
