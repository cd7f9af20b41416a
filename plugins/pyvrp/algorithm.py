"""Runs PyVRP's own `solve`, with its defaults, on the run's clock."""

from __future__ import annotations

import importlib
import importlib.util
import warnings
from dataclasses import dataclass
from typing import Any

import numpy as np

from framework import Algorithm, Problem, Run, Score
from framework.routing import Routes, RoutingProblem


@dataclass(frozen=True)
class PyVrp(Algorithm):
    """The PyVRP package's iterated local search, with its defaults (an optional extra).

    Each iteration perturbs the current solution and improves it by local search in a granular
    neighbourhood. Late arrivals and excess load are allowed during the search, at a penalty that
    adapts. Source: Wouda, Lan and Kool, "PyVRP: a high-performance VRP solver package", INFORMS
    Journal on Computing 36(4), 2024.
    """

    name = "pyvrp"
    requires = RoutingProblem
    warm_starts = True

    def declines(self, problem: Problem) -> str | None:
        assert isinstance(problem, RoutingProblem)
        rules = problem.formulation()
        if rules is None or not rules.costs_only_travel or not problem.identical_routes:
            return (
                "PyVRP minimises the travel of identical vehicles. It does not support service "
                "times that depend on the worker, or a cost for lateness inside a window"
            )
        if importlib.util.find_spec("pyvrp") is None:
            return "PyVRP is not installed; install routebench with its `pyvrp` extra"
        return None

    def prepare(self) -> None:
        importlib.import_module("plugins.pyvrp.model")

    def solve(self, run: Run) -> None:
        import pyvrp

        from plugins.pyvrp.model import problem_data, routes_of

        problem = run.problem
        data = problem_data(problem)
        run.offer([[] for _ in problem.route_ids])

        def offer(solution: Any) -> None:
            routes = routes_of(solution, len(problem.route_ids))
            if solution.is_feasible():
                run.offer(routes, _score(problem, routes))
            else:
                run.offer(_valid_routes(problem, routes))

        class OfferEachBest(pyvrp.IteratedLocalSearchCallbacks):
            def on_best(self, best: Any) -> None:
                offer(best)

            def on_start(self, search: Any) -> None:
                offer(search.initial_solution)

        def should_stop(best_cost: int) -> bool:
            if not run.next_iteration():
                return True
            # PyVRP does not count the moves that it tries.
            run.count_evaluations()
            return False

        initial = None
        if run.initial is not None:
            initial = pyvrp.Solution(data, [route for route in run.initial if route])
        params = pyvrp.SolveParams(ils=pyvrp.IteratedLocalSearchParams(callbacks=OfferEachBest()))
        seed = int(run.rng.integers(2**32))
        with warnings.catch_warnings():
            # Its advice for instances that it cannot complete is about its own parameters.
            warnings.simplefilter("ignore", pyvrp.exceptions.PenaltyBoundWarning)
            pyvrp.solve(
                data,
                should_stop,
                seed,
                collect_stats=False,
                params=params,
                initial_solution=initial,
            )


def _score(problem: RoutingProblem, routes: Routes) -> Score:
    """Score routes on the unrounded matrix. The evaluator would use up PyVRP's search time."""
    used = [route for route in routes if route]
    tour = np.array([problem.size, *(node for route in used for node in (*route, problem.size))])
    cost = problem.data.travel[tour[:-1], tour[1:]].sum() + problem.fixed_cost * len(used)
    return problem.score_of(cost, problem.size - sum(map(len, used)), len(used))


def _valid_routes(problem: RoutingProblem, routes: Routes) -> Routes:
    """The feasible routes of an infeasible solution, so that a partial one can be reported."""
    return [[] if problem.evaluate([route]).violations else route for route in routes]
