"""A run as its algorithm sees it. The framework owns the clock, the seed and the incumbent."""

from __future__ import annotations

import math
import pickle
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

import numpy as np

from framework.core.budget import Budget
from framework.core.control import NEVER, new_control
from framework.core.problem import Score
from framework.errors import RunError

SLICE_NS = 10_000_000
REPORT_EVERY_NS = 100_000_000


class TracePoint(NamedTuple):
    """One improvement of the best solution."""

    seconds: float
    iterations: int
    evaluations: int
    objective: float
    unserved: int
    tier: int


class Run:
    """One algorithm's search on one instance.

    Attributes:
        problem: The instance.
        encoding: The encoding that the algorithm asked for, made for this instance.
        initial: A solution to continue from, or None.
        rng: The one source of randomness in Python.
        control: The budget and the random stream for compiled code; see `framework.jit`.
        best: The score of the best solution so far, or None.
        details: Numbers for the result to record, such as a bound.
        compiling: Whether Numba is compiling right now.
    """

    def __init__(
        self,
        problem: Any,
        budget: Budget,
        seed: int,
        encoding: Any = None,
        initial: Any = None,
        on_progress: Callable[[Run], None] = lambda run: None,
    ) -> None:
        self.problem = problem
        self.budget = budget
        self.seed = seed
        self.encoding = encoding
        self.initial = initial
        self.rng = np.random.default_rng(seed)
        self.control = new_control(budget, self.rng)
        self.best: Score | None = None
        self.best_solution: Any = None
        self.trace: list[TracePoint] = []
        self.details: dict[str, float] = {}
        self.compiling = False
        self._on_progress = on_progress
        self._least_cost = math.inf
        self._paused_at: int | None = None
        self._reported_at = self.control["started"] = time.perf_counter_ns()
        if budget.seconds is not None:
            self.control["deadline"] = self._reported_at + round(budget.seconds * 1e9)

    @property
    def elapsed(self) -> float:
        """Seconds on the budget's clock."""
        return ((self._paused_at or time.perf_counter_ns()) - int(self.control["started"])) / 1e9

    @property
    def iterations(self) -> int:
        """Iterations begun so far."""
        return int(self.control["iterations"])

    @property
    def evaluations(self) -> int:
        """Candidates scored so far."""
        return int(self.control["evaluations"])

    @property
    def progress(self) -> float:
        """The share of the budget that is spent, from 0 to 1."""
        spent = (
            (self.elapsed, self.budget.seconds),
            (self.iterations, self.budget.iterations),
            (self.evaluations, self.budget.evaluations),
        )
        return min(1.0, max(used / limit for used, limit in spent if limit))

    def should_stop(self) -> bool:
        """Whether the budget is spent, the target is reached or the user has interrupted.

        Each call also grants compiled loops a new slice of time; see `jit.next_iteration`.
        """
        return self.exhausted() or self.iterations >= self.control["max_iterations"]

    def exhausted(self) -> bool:
        """Like `should_stop`, for use inside an iteration: the last one may still finish."""
        control = self.control
        if time.perf_counter_ns() - self._reported_at >= REPORT_EVERY_NS:
            self._report_progress()
        now = time.perf_counter_ns()
        control["slice_end"] = now + SLICE_NS
        return bool(
            control["stopped"]
            or now >= control["deadline"]
            or control["evaluations"] >= control["max_evaluations"]
        )

    def next_iteration(self) -> bool:
        """Begin an iteration if the budget allows: `while run.next_iteration(): ...`."""
        if self.should_stop():
            return False
        self.control["iterations"] += 1
        return True

    def count_evaluations(self, count: int = 1) -> None:
        """Charge the budget for candidates that the algorithm has scored."""
        self.control["evaluations"] += count

    def cost(self, genes: np.ndarray) -> float:
        """Score genes with the encoding, charge one evaluation, and keep them if they are best."""
        cost = self.encoding.cost(genes)
        self.count_evaluations()
        if cost < self._least_cost:
            self._least_cost = cost
            self.offer(self.encoding.decode(genes))
        return cost

    def improves(self, score: Score) -> bool:
        """Whether a solution with this score would be the new best."""
        maximise = self.problem.maximise
        return self.best is None or score.rank(maximise) < self.best.rank(maximise)

    def offer(self, solution: Any, score: Score | None = None) -> bool:
        """Keep a copy of the solution if it is the best so far, and say whether it is.

        Give the score if you know it: that saves an evaluation, and it is checked at the end.
        """
        if score is None:
            evaluation = self.problem.evaluate(solution)
            if evaluation.violations:
                raise RunError("invalid solution: " + "; ".join(evaluation.violations[:5]))
            score = evaluation.score
        if not self.improves(score):
            return False
        score = Score(float(score.objective), int(score.unserved), int(score.tier))
        # A copy through pickle is many times faster than copy.deepcopy.
        self.best, self.best_solution = score, pickle.loads(pickle.dumps(solution))
        self.trace.append(TracePoint(self.elapsed, self.iterations, self.evaluations, *score))
        if self._reaches_target(score):
            self.stop()
        return True

    @contextmanager
    def share(self, threads: int, iterations: int) -> Iterator[list[np.void]]:
        """Lend a control to each of several threads, and charge the run for what they use.

        Each has its own random stream, and room for `iterations` if the budget has. It has no
        slices of time, so keep the count small enough for Ctrl-C to be seen.
        """
        controls = [new_control(self.budget, self.rng) for _ in range(threads)]
        for thread, control in enumerate(controls):
            control["started"] = self.control["started"]
            control["deadline"] = self.control["deadline"]
            for count in ("iterations", "evaluations"):
                left = max(0, self.control[f"max_{count}"] - self.control[count])
                control[f"max_{count}"] = left // threads + (thread < left % threads)
            control["max_iterations"] = min(iterations, control["max_iterations"])
        try:
            yield controls
        finally:
            for count in ("iterations", "evaluations"):
                self.control[count] += sum(control[count] for control in controls)

    def stop(self) -> None:
        """End the search at its next look at the budget."""
        self.control["stopped"] = 1

    @contextmanager
    def _paused(self) -> Iterator[None]:
        if self._paused_at is not None:
            yield
            return
        self._paused_at = time.perf_counter_ns()
        try:
            yield
        finally:
            pause = time.perf_counter_ns() - self._paused_at
            self._paused_at = None
            for moment in ("started", "deadline", "slice_end"):
                if self.control[moment] != NEVER:
                    self.control[moment] += pause

    def _report_progress(self) -> None:
        with self._paused():
            self._on_progress(self)
        self._reported_at = time.perf_counter_ns()

    def _reaches_target(self, score: Score) -> bool:
        target = self.budget.target
        if target is None or score.unserved:
            return False
        behind = (score.objective - target) * (-1 if self.problem.maximise else 1)
        return behind <= 1e-9 * abs(target)
