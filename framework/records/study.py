"""The result of a tuning study."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from framework.core.algorithm import Algorithm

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
    """

    winner: Algorithm
    test: HeldOutTest | None
    verdict: str
    trials: list[FrozenTrial]
    variant: Path
    storage: str

    @property
    def better(self) -> bool:
        """Whether the held-out test says to prefer the winner to the defaults."""
        return self.test is not None and self.test.better

    @property
    def solver_seconds(self) -> float:
        """The search time of all trials together."""
        return sum(trial.user_attrs["solver_seconds"] for trial in self.trials)
