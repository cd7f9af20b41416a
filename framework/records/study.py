"""The result of a tuning study."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from framework.core.algorithm import Algorithm
from framework.core.result import Result

if TYPE_CHECKING:
    from optuna.trial import FrozenTrial

    from framework.records.held_out import HeldOutTest


@dataclass(frozen=True)
class Tuned:
    """What a study found.

    Attributes:
        winner: The algorithm of the best trial, whether or not it passed the test.
        test: The winner against the defaults; None if the defaults won the training.
        verdict: The outcome, in words.
        variant: The winner's YAML file.
        trials: Optuna's record of every trial, in order.
        storage: The URL of the study's database.
        gaps_to_best_known: The winner's mean gap on each held-out instance that has a best-known
            value. It is empty if there was no test.
        new_bests: The best run on each instance where any run beat the best-known value.
    """

    winner: Algorithm
    test: HeldOutTest | None
    verdict: str
    trials: list[FrozenTrial]
    variant: Path
    storage: str
    gaps_to_best_known: Mapping[str, float] = field(default_factory=dict)
    new_bests: Sequence[Result] = field(default=(), repr=False)

    @property
    def better(self) -> bool:
        """Whether the held-out test says to prefer the winner to the defaults."""
        return self.test is not None and self.test.better

    @property
    def solver_seconds(self) -> float:
        """The search time of all trials together."""
        return sum(trial.user_attrs["solver_seconds"] for trial in self.trials)
