"""The standard fruit fly optimisation algorithm."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from framework import Algorithm, Run, parameter


@dataclass(frozen=True)
class Foa(Algorithm):
    """Fruit fly optimisation on random keys: smell around the swarm, then fly to the best.

    Each fly tries a random location near the centre of the swarm (smell). The centre then moves
    to the best of these locations, unless that is worse (vision).

    Source: Pan's algorithm, by the steps in section 5.1 of Wu et al. (2021).
    """

    name = "foa"
    encoding = "random_keys"

    population: int = parameter(10, "Flies in the swarm.", low=1, high=10_000, tune=(2, 50))
    radius: float = parameter(
        0.5,
        "Largest change that a fly makes to a key.",
        low=1e-6,
        high=10,
        tune=(0.02, 1),
        log=True,
    )
    keys_moved: int = parameter(
        3, "Keys that a fly moves, drawn at random.", low=1, tune=(1, 30), log=True
    )

    def solve(self, run: Run) -> None:
        centre = run.encoding.random(run.rng)
        least = run.cost(centre)
        while run.next_iteration():
            flies = self.smell(centre, run.rng)
            costs = [run.cost(fly) for fly in flies if not run.exhausted()]
            # Many keys give the same solution, so the swarm also accepts an equal cost.
            if costs and min(costs) <= least:
                centre, least = flies[np.argmin(costs)], min(costs)

    def smell(self, centre: np.ndarray, rng: np.random.Generator) -> np.ndarray:
        """A random location near the centre for each fly, within the unit cube."""
        flies = np.tile(centre, (self.population, 1))
        for fly in flies:
            keys = rng.permutation(len(centre))[: self.keys_moved]
            fly[keys] += rng.uniform(-self.radius, self.radius, len(keys))
        # Reflected at the walls: clipping would pile up equal keys there.
        return 1 - np.abs(1 - np.abs(flies) % 2)
