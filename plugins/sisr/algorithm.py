"""The parameters of sisr, and the start of a run."""

from __future__ import annotations

import importlib
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

from framework import Algorithm, Run, parameter
from framework.routing import ADDITIONS, RoutingProblem, first_plan, offer_plan
from plugins.sisr.chains import ParallelChains
from plugins.sisr.strategy import SearchStrategy
from plugins.sisr.workspace import new_settings, new_workspace


@dataclass(frozen=True)
class Sisr(Algorithm):
    """String removal and greedy insertion under annealing: the strongest solver here.

    It follows slack induction by string removals (Christiaens and Vanden Berghe, 2020). Each
    iteration removes strings of tasks from routes that run close together, inserts them again
    greedily, and accepts the result by simulated annealing. docs/sisr.md lists what we added.
    """

    name = "sisr"
    requires = RoutingProblem
    warm_starts = True
    handles = ADDITIONS

    mean_removed: float = parameter(
        10.0, "Tasks removed per iteration, on average.", low=1, high=200, tune=(4, 20)
    )
    max_string: int = parameter(
        10, "The longest string removed from one route.", low=1, high=200, tune=(3, 30)
    )
    blink_rate: float = parameter(
        0.01, "The chance of overlooking a better position.", low=0, high=0.9, tune=(0, 0.1)
    )
    tail_rate: float = parameter(
        0.2, "The chance that two routes exchange tails.", low=0, high=1, tune=(0, 0.5)
    )
    start_temperature: float = parameter(
        1.5, "In units of the instance's scale.", low=1e-6, high=1e3, tune=(0.3, 6), log=True
    )
    end_temperature: float = parameter(
        0.025, "In units of the instance's scale.", low=1e-6, high=1e3, tune=(0.005, 0.2), log=True
    )
    threads: int = parameter(1, "Cooperating searches. Keep 1 in comparisons.", low=1, high=256)
    vehicle_rate: float = parameter(
        0.1, "The chance that a route changes its vehicle or worker.", low=0, high=1, tune=(0, 0.3)
    )

    def prepare(self) -> None:
        importlib.import_module("highspy")

    def solve(self, run: Run) -> None:
        best = first_plan(run)
        offer_plan(run, best)
        if run.should_stop():
            return
        settings = new_settings(
            self.mean_removed, self.max_string, self.blink_rate, self.tail_rate, self.vehicle_rate
        )
        with ThreadPoolExecutor(self.threads) as executor:
            parallel = ParallelChains(
                run, new_workspace(run.problem, settings), self.threads, executor
            )
            SearchStrategy(
                run, parallel, best, self.start_temperature, self.end_temperature
            ).search()
