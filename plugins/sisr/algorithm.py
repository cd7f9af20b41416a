"""The parameters of sisr, and the start of a run."""

from __future__ import annotations

import importlib
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

import numpy as np

from framework import Algorithm, Run, parameter
from framework.routing import ADDITIONS, Plan, RoutingProblem, first_plan, offer_plan
from plugins.sisr.chains import Chain, ParallelChains
from plugins.sisr.draft.chain import DraftChain, UnstatedRuleError
from plugins.sisr.draft.network import is_timed, new_network, suits_a_draft
from plugins.sisr.draft.savings import savings_plan
from plugins.sisr.plan_chain import PlanChain
from plugins.sisr.strategy import SearchStrategy
from plugins.sisr.workspace import (
    adjacent_tasks,
    for_another_thread,
    linked_share,
    new_settings,
    new_workspace,
)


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
    needs_tables = False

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
        0.015, "In units of the instance's scale.", low=1e-6, high=1e3, tune=(0.003, 0.2), log=True
    )
    threads: int = parameter(1, "Cooperating searches. Keep 1 in comparisons.", low=1, high=256)
    vehicle_rate: float = parameter(
        0.1, "The chance that a route changes its vehicle or worker.", low=0, high=1, tune=(0, 0.3)
    )

    def prepare(self) -> None:
        importlib.import_module("highspy")

    def solve(self, run: Run) -> None:
        problem, on_draft = run.problem, suits_a_draft(run.problem)
        adjacent = None
        if on_draft and run.initial is None and not is_timed(problem):
            adjacent = adjacent_tasks(problem)
            best = savings_plan(problem, adjacent)
        else:
            best = first_plan(run)
        offer_plan(run, best)
        if run.should_stop():
            return
        adjacent = adjacent_tasks(problem) if adjacent is None else adjacent
        try:
            self._improve(run, best, adjacent, on_draft)
        except UnstatedRuleError:
            self._improve(run, best, adjacent, on_draft=False)

    def _improve(self, run: Run, best: Plan, adjacent: np.ndarray, on_draft: bool) -> None:
        problem = run.problem
        # A removed task takes its partner with it.
        removed = self.mean_removed / (1 + linked_share(problem))
        settings = new_settings(
            removed, self.max_string, self.blink_rate, self.tail_rate, self.vehicle_rate
        )
        work = new_workspace(problem, settings, adjacent, on_draft)
        works = [for_another_thread(work) for _ in range(self.threads)]
        chains: list[Chain]
        if on_draft:
            network = new_network(problem, adjacent)
            chains = [DraftChain(problem, network, own) for own in works]
        else:
            chains = [PlanChain(problem, own) for own in works]
        with ThreadPoolExecutor(self.threads) as executor:
            parallel = ParallelChains(run, chains, on_draft, executor)
            SearchStrategy(
                run, parallel, best, self.start_temperature, self.end_temperature
            ).search()
