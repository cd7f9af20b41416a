"""Solutions packed into one small array each, and a memory of the best of them."""

from __future__ import annotations

import bisect
from dataclasses import dataclass, field

import numpy as np

from framework.jit import compiled
from framework.routing import (
    Data,
    Plan,
    begin_edits,
    clear,
    end_edits,
    set_route,
    shortfall,
    total_cost,
)


@dataclass(frozen=True, order=True)
class Solution:
    """A stored copy of a plan. Solutions sort best first, and equally good ones count as equal.

    `unserved` is the plan's shortfall.
    With m routes, `packed` holds m + 1 offsets into itself, then the tasks route by route.
    """

    unserved: float
    cost: float
    packed: np.ndarray = field(compare=False, repr=False)

    @property
    def sizes(self) -> np.ndarray:
        """The number of tasks on each route."""
        return np.diff(self.packed[: self.packed[0]].astype(np.int64))

    @property
    def tasks(self) -> np.ndarray:
        """The served tasks, route by route."""
        return self.packed[self.packed[0] : self.packed[self.packed[0] - 1]]

    def route(self, route: int) -> np.ndarray:
        """The tasks of one route."""
        return self.packed[self.packed[route] : self.packed[route + 1]]

    def routes_by(self, distance: np.ndarray) -> list[int]:
        """The used routes, by the least `distance[task]` among their tasks."""
        sizes = self.sizes
        owners = np.repeat(np.arange(len(sizes)), sizes)
        return list(dict.fromkeys(owners[np.argsort(distance[self.tasks], kind="stable")].tolist()))

    def successors(self) -> np.ndarray:
        """The node that follows each node. An unserved task or an unused home follows itself."""
        sizes, tasks = self.sizes, self.tasks
        following = np.arange(len(self.packed) - 1)
        used = np.flatnonzero(sizes)
        homes, ends = len(following) - len(sizes) + used, np.cumsum(sizes)[used]
        following[tasks[:-1]] = tasks[1:]
        following[homes], following[tasks[ends - 1]] = tasks[ends - sizes[used]], homes
        return following


class Elite(list[Solution]):
    """The best distinct solutions seen, best first.

    Attributes:
        stalled: How many solutions it was offered since the last that became its best.
    """

    def __init__(self, capacity: int) -> None:
        super().__init__()
        self.capacity, self.stalled = capacity, 0

    def add(self, solution: Solution) -> bool:
        """Add the solution, unless it is too poor or has an equal here. Return whether it is in."""
        rank = bisect.bisect_left(self, solution)
        admitted = rank < self.capacity and solution not in self[rank : rank + 1]
        self.stalled = 0 if admitted and rank == 0 else self.stalled + 1
        if admitted:
            self.insert(rank, solution)
            del self[self.capacity :]
        return admitted


@compiled
def pack(plan: Plan, packed: np.ndarray) -> tuple[float, float]:
    """Write the plan's routes, and return its shortfall and its cost."""
    end = len(plan.routes) + 1
    for route in range(len(plan.routes)):
        packed[route] = end
        for position in range(1, plan.routes[route].size + 1):
            packed[end] = plan.order[route, position]
            end += 1
    packed[len(plan.routes)] = end
    return shortfall(plan), total_cost(plan)


@compiled
def unpack(data: Data, plan: Plan, packed: np.ndarray) -> None:
    """Give the plan these routes, without any task that is infeasible there."""
    begin_edits(plan)
    clear(data, plan)
    for route in range(len(plan.routes)):
        if packed[route] < packed[route + 1]:
            set_route(data, plan, route, packed[packed[route] : packed[route + 1]])
    end_edits(data, plan)
