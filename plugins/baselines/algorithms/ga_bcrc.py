"""A genetic algorithm with best-cost route crossover, and no local search."""

from __future__ import annotations

from dataclasses import dataclass

from framework import Algorithm, Run, parameter
from framework.routing import ADDITIONS, RoutingProblem
from plugins.baselines.shared.evolution import next_generation
from plugins.baselines.shared.search import Search


@dataclass(frozen=True)
class GaBcrc(Algorithm):
    """Route-based genetic algorithm with best-cost route crossover, without local search.

    The crossover removes the tasks of one of the father's routes from the mother, and inserts
    each at its cheapest position. Children replace their parents, except for the best parent.

    Source: our choice. It stands for the genetic algorithm in section 6.4 of Wu et al. (2021),
    which we could not identify.
    """

    name = "ga_bcrc"
    requires = RoutingProblem
    handles = ADDITIONS
    warm_starts = True

    population: int = parameter(
        100, "Solutions in a generation.", low=2, high=10_000, tune=(20, 400), log=True
    )
    tournament: int = parameter(
        2, "Size of the tournament for a parent.", low=1, high=100, tune=(1, 6)
    )
    mutation_rate: float = parameter(
        0.1, "Chance that a child has a short string reversed.", low=0, high=1, tune=True
    )
    crossover: bool = parameter(True, "Use the crossover. Without it, a child copies its mother.")

    def solve(self, run: Run) -> None:
        search = Search(run)
        population = [search.first]
        while len(population) < self.population and not run.exhausted():
            search.restart()
            population.append(search.keep())
        population.sort()
        while run.next_iteration():
            population = next_generation(
                search, population, self.tournament, self.mutation_rate, self.crossover
            )
