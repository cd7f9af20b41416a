"""A run with a clock and a record of offers that its algorithm cannot change."""

from __future__ import annotations

import math
import pickle
from typing import Any

from framework.core.clock import Clock
from framework.core.offers import OfferLog
from framework.core.problem import Score
from framework.core.run import Run


class StrictRun(Run):
    """The run that the framework gives to an algorithm."""

    def __init__(self, *args: Any) -> None:
        super().__init__(*args)
        self._clock = Clock(self.control, self.budget.seconds)
        self._offers = OfferLog((self.budget.seconds or math.inf) + self.budget.grace_seconds)

    @property
    def elapsed(self) -> float:
        return self._clock.elapsed

    def offer(self, solution: Any, score: Score | None = None) -> bool:
        if not super().offer(solution, score):
            return False
        assert self.best is not None
        pickled = pickle.dumps(self.best_solution)
        self._clock.cancel_stop()  # If it was stopped, something has searched all the same.
        self._offers.add(self.trace[-1]._replace(seconds=self.elapsed), self.best, pickled)
        return True

    def _paused(self) -> Any:
        return self._clock.stopped("observers")
