"""The working plan of a run, with the steps that the baselines have in common."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from framework import Algorithm, Run, parameter, routing
from framework.routing import ALL_MOVES, NODE, RoutingProblem
from plugins.baselines.shared.moves import shake
from plugins.baselines.shared.repair import eject, reinsert
from plugins.baselines.shared.solution import Elite, Solution, pack, unpack

COST_DIGITS = 9
"""Costs are rounded, so that the order of a sum cannot make a clone look new."""

STALLED_TURNOVERS = 15
"""An elite has converged after this many times its capacity of offers without a new best."""

EJECTION_DOC = "Let the local search make room for unserved tasks by ejecting others."
RENEWAL_DOC = "Extension: replace a converged population by new solutions, but keep its best."


@dataclass(frozen=True)
class NeighbourhoodAlgorithm(Algorithm):
    """Base of the baselines whose moves pair each task with its nearest."""

    requires = RoutingProblem
    handles = routing.ADDITIONS

    neighbours: int = parameter(
        15, "Nearest tasks that moves pair a task with.", low=1, high=200, tune=(8, 40)
    )


@dataclass(frozen=True)
class LocalSearchAlgorithm(NeighbourhoodAlgorithm):
    """Base of the baselines that improve their solutions by the shared local search."""

    ejection: bool = parameter(True, EJECTION_DOC)

    def new_search(self, run: Run) -> Search:
        """The working plan of a run, with this algorithm's local search."""
        return Search(run, self.neighbours, self.ejection)


class Search:
    """One plan that every operator works on.

    Making a search offers a first solution, so a run has one under any budget. Every later step
    ends early when the budget does, and leaves a feasible plan.

    Attributes:
        first: The run's initial solution, completed greedily; without one, a greedy solution.
        best: The best solution kept so far.
    """

    def __init__(self, run: Run, neighbours: int = 0, ejection: bool = True) -> None:
        self.run, self.problem, self.rng = run, run.problem, run.rng
        self.data, self.control = run.problem.data, run.control
        self.plan = routing.first_plan(run)
        self.scratch = np.zeros(run.problem.size, NODE)
        self._neighbours, self._ejection = neighbours, ejection
        self.best = Solution(np.inf, 0.0, self.scratch)
        self.first = self.keep()

    @cached_property
    def neighbourhood(self) -> routing.Neighbourhood:
        """The pairs of tasks that moves try."""
        return routing.new_neighbourhood(self.problem, self._neighbours)

    @property
    def clock(self) -> int:
        """The plan's clock, for `improve(since=...)`."""
        return int(self.plan.state["clock"])

    def apply(self, operator: Callable[..., Any], *arguments: Any) -> Any:
        """Call a compiled `operator(data, plan, control, *arguments)`."""
        return operator(self.data, self.plan, self.control, *arguments)

    def keep(self) -> Solution:
        """Pack the plan, charge one evaluation, and offer the plan if it is the best so far."""
        packed = np.zeros(len(self.plan.visits) + 1, NODE)
        unserved, cost = pack(self.plan, packed)
        solution = Solution(unserved, round(cost, COST_DIGITS), packed)
        if self.control["evaluations"] < self.control["max_evaluations"]:
            self.run.count_evaluations()
        if solution < self.best:
            self.best = solution
            routing.offer_plan(self.run, self.plan)
        return solution

    def load(self, solution: Solution) -> int:
        """Make the plan equal to a solution, and return the plan's clock."""
        unpack(self.data, self.plan, solution.packed)
        return self.clock

    def clear(self) -> None:
        """Make every task unserved."""
        routing.clear(self.data, self.plan)

    def empty_routes(self, routes: Iterable[int]) -> None:
        """Make the tasks of these routes unserved."""
        for route in routes:
            routing.set_route(self.data, self.plan, route, self.scratch[:0])

    def complete(self) -> None:
        """Insert the unserved tasks, in random order, each at its best position."""
        self.apply(reinsert, self.scratch)

    def restart(self) -> None:
        """Build a new plan by `complete`."""
        self.clear()
        self.complete()

    def shake(self, moves: int) -> None:
        """Make random feasible moves, whatever they cost."""
        self.apply(shake, self.neighbourhood.nearest, moves)

    def descend(self, moves: int, since: int) -> None:
        """Make improving moves of these kinds until none is left."""
        routing.local_search(self.data, self.plan, self.neighbourhood, self.control, moves, since)

    def improve(self, since: int = 0, moves: int = ALL_MOVES) -> Solution:
        """Descend to a local optimum and keep it. With `ejection`, make room for unserved tasks.

        Routes that have not changed since the clock read `since` count as locally optimal.
        """
        self.descend(moves, since)
        solution = self.keep()
        if not (self._ejection and solution.unserved) or self.run.exhausted():
            return solution
        since = self.clock
        self.apply(eject, self.neighbourhood.nearest, self.scratch)
        self.descend(moves, since)
        if (repaired := self.keep()) < solution:
            return repaired
        self.load(solution)
        return solution

    def new_elite(self, capacity: int) -> Elite:
        """The plan's own local optimum, and new ones up to the capacity."""
        elite = Elite(capacity)
        elite.add(self.improve())
        self._fill(elite)
        return elite

    def renew(self, elite: Elite) -> None:
        """If the elite has converged, replace all but its best by new local optima."""
        if elite.stalled >= STALLED_TURNOVERS * elite.capacity:
            del elite[1:]
            self._fill(elite)
            elite.stalled = 0

    def routes_around(self, solution: Solution) -> list[int]:
        """The solution's used routes, nearest first to a random task."""
        return solution.routes_by(self.data.travel[self.rng.integers(self.problem.size)])

    def running_cost(self, solution: Solution) -> float:
        """`routing.running_cost` of a solution."""
        return routing.running_cost(self.problem, solution.cost, solution.sizes)

    def _fill(self, elite: Elite) -> None:
        for _ in range(elite.capacity - 1):
            if not self.run.exhausted():
                self.restart()
                elite.add(self.improve())
