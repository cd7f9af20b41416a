"""One search on a plan, which serves every problem."""

from __future__ import annotations

import numpy as np

from framework.jit import Record, compiled
from framework.routing import (
    NODE,
    UNSERVED,
    Data,
    Plan,
    RoutePool,
    RoutingProblem,
    copy_plan,
    new_plan,
    set_route,
)
from plugins.sisr.absences import absence_search
from plugins.sisr.annealing import anneal, keep_or_undo
from plugins.sisr.leg_filter import close_all, refresh_routes
from plugins.sisr.recreate import insert_with_blinks
from plugins.sisr.ruin import ruin
from plugins.sisr.workspace import Workspace

_reduce_absences = absence_search(ruin, insert_with_blinks, keep_or_undo)


class PlanChain:
    """A `Chain` with its current plan, the copy that undoes a change, and its best plan."""

    def __init__(self, problem: RoutingProblem, work: Workspace) -> None:
        self.work, self._data = work, problem.data
        self.current, self._saved, self.best = (new_plan(problem) for _ in range(3))

    def start(self, source: Plan, owned: np.ndarray) -> None:
        """Continue from a plan, changing only the owned routes."""
        for plan in (self.current, self._saved, self.best):
            copy_plan(source, plan)
        self.work.owned[:] = owned
        self.work.settings["best_at"] = self.current.state["clock"]
        close_all(self.work.leg_filter)
        refresh_routes(self.current, self.work.leg_filter, np.flatnonzero(owned).astype(NODE))

    def adopt(self, other: PlanChain) -> None:
        """Take over the routes that another chain owns."""
        _adopt(self._data, self.current, other.current, np.flatnonzero(other.work.owned))

    def plan(self) -> Plan:
        """The current solution."""
        return self.current

    def anneal(self, pool: RoutePool, control: Record) -> None:
        """Search at one temperature for as long as the control allows."""
        anneal(self._data, self.current, self._saved, self.best, self.work, pool, control)

    def reduce_absences(self, absences: np.ndarray, control: Record) -> None:
        """Search for a complete solution on the owned routes."""
        _reduce_absences(self._data, self.current, self._saved, self.work, absences, control)


@compiled
def _adopt(data: Data, plan: Plan, source: Plan, routes: np.ndarray) -> None:
    for route in routes:
        set_route(data, plan, route, plan.buffer[:0])
    for route in routes:
        count = 0
        for position in range(1, source.routes[route].size + 1):
            # Two chains may each have placed a task that was unserved.
            task = source.order[route, position]
            if plan.visits[task].route == UNSERVED:
                plan.buffer[count] = task
                count += 1
        set_route(data, plan, route, plan.buffer[:count])
