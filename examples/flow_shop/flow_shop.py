"""The permutation flow shop. It has no routes, so it is solved by algorithms on an encoding."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Self

import numpy as np

from framework import (
    Evaluation,
    InputError,
    Parameters,
    Problem,
    Score,
    SequencingProblem,
    hookimpl,
    parameter,
)
from framework.files import digest

SEEDS = {f"shop-{seed}": seed for seed in range(1, 11)}


@dataclass(frozen=True)
class ShopOptions(Parameters):
    """The size of a generated instance."""

    jobs: int = parameter(20, "Jobs to put in order.", low=1, high=1000)
    machines: int = parameter(5, "Machines that each job passes.", low=1, high=100)


class FlowShop(SequencingProblem[list[int]]):
    """Permutation flow shop: one order of the jobs for all machines, with the least makespan."""

    name = "flow_shop"
    default_instance = "shop-1"
    Options = ShopOptions

    def __init__(self, instance: str, options: ShopOptions) -> None:
        super().__init__(instance, options, options.jobs)
        rng = np.random.default_rng(SEEDS[instance])
        self.times = rng.integers(1, 100, (options.jobs, options.machines))

    @classmethod
    def load(cls, instance: str, options: ShopOptions, data_dir: Path | None = None) -> Self:
        if instance.lower() not in SEEDS:
            raise InputError.unknown("instance", instance, SEEDS)
        return cls(instance.lower(), options)

    @classmethod
    def instance_sets(cls) -> Mapping[str, Sequence[str]]:
        return {"generated": list(SEEDS)}

    def fingerprint(self) -> str:
        return digest(self.name, self.times)

    def from_order(self, order: np.ndarray) -> list[int]:
        return order.tolist()

    def evaluate(self, solution: list[int]) -> Evaluation:
        if sorted(solution) != list(range(self.size)):
            return Evaluation(Score(np.inf), violations=["each job must appear once in the order"])
        free_at = [0] * self.times.shape[1]
        for job in solution:
            done = 0
            for machine, time in enumerate(self.times[job].tolist()):
                done = free_at[machine] = max(done, free_at[machine]) + time
        return Evaluation(Score(free_at[-1]))


@hookimpl
def routebench_problems() -> list[type[Problem]]:
    return [FlowShop]
