"""Simulated annealing in plain Python, for any problem that can be built from an order."""

from dataclasses import dataclass

import numpy as np

from framework import Algorithm, Run, hookimpl, parameter


@dataclass(frozen=True)
class Annealing(Algorithm):
    """Simulated annealing that moves one item of a permutation at a time."""

    name = "annealing"
    encoding = "permutation"

    heat: float = parameter(
        0.005, "First temperature, as a share of the objective.", low=0, tune=(1e-4, 0.1), log=True
    )

    def solve(self, run: Run) -> None:
        order = run.encoding.random(run.rng)
        cost = run.cost(order)
        first_temperature = self.heat * abs(run.best.objective)
        while run.next_iteration():
            source, target = run.rng.integers(len(order), size=2)
            candidate = np.insert(np.delete(order, source), target, order[source])
            candidate_cost = run.cost(candidate)
            temperature = first_temperature * 0.01**run.progress
            if candidate_cost - cost <= temperature * run.rng.exponential():
                order, cost = candidate, candidate_cost


@hookimpl
def routebench_algorithms() -> list[type[Algorithm]]:
    return [Annealing]
