"""Runs a study's trials, and cuts short those that fall behind the best."""

from __future__ import annotations

import itertools
import math
import random
import warnings
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from datetime import datetime
from statistics import fmean

import optuna
from optuna.trial import FrozenTrial, TrialState, create_trial

from framework.experiment.executors import Executor, Job
from framework.experiment.tuning.history import History
from framework.experiment.tuning.plan import StudyPlan
from framework.experiment.tuning.sampling import propose, trial_of
from framework.experiment.tuning.space import Values
from framework.records.outcome import Outcome
from framework.records.run_store import RunStore
from framework.stats.gap import gap

PRUNING_P_VALUE = 0.2
"""Lax on purpose: a trial that is cut by chance is seldom far ahead of the best."""
TRIALS_AT_ONCE = 4
"""More workers than this share trials: a sampler cannot learn from those that have not ended."""


@dataclass(eq=False)
class _Entrant:
    """A trial under way. A step is the index of a training case, the same in every trial."""

    draw: int
    values: Values
    waiting: list[int]
    in_flight: int = 0
    gaps: dict[int, float] = field(default_factory=dict)
    seconds: float = 0.0
    incomplete: int = 0
    error: str = ""
    started: datetime = field(default_factory=datetime.now)


class Race:
    """Keeps the executor's workers busy until the study has its trials."""

    def __init__(
        self,
        plan: StudyPlan,
        history: History,
        runs: RunStore,
        executor: Executor,
        on_run: Callable[[], None],
    ) -> None:
        self._plan, self._history, self._runs, self._executor = plan, history, runs, executor
        self._on_run = on_run
        self._entrants: list[_Entrant] = []
        self._submitted: dict[Job, tuple[_Entrant, int, str]] = {}
        taken = {trial.user_attrs.get("draw") for trial in history.trials}
        self._draws = (draw for draw in itertools.count() if draw not in taken)
        with warnings.catch_warnings(action="ignore"):  # Optuna calls it experimental.
            self._pruner = optuna.pruners.WilcoxonPruner(p_threshold=PRUNING_P_VALUE)

    def trials(self) -> Iterator[FrozenTrial]:
        """Run the missing trials, and give each once it is stored."""
        while len(self._history.trials) < self._plan.trials:
            slots = self._executor.slots
            if len(self._submitted) < slots and (entrant := self._next_entrant(slots)):
                self._start_run(entrant)
            else:
                job, outcome = self._executor.next_outcome()
                entrant, step, key = self._submitted.pop(job)
                self._runs.put(key, outcome)
                entrant.in_flight -= 1
                self._record(entrant, step, outcome)
            if not entrant.waiting and not entrant.in_flight:
                self._entrants.remove(entrant)
                self._history.add(self._ended(entrant))
                yield self._history.trials[-1]

    def _next_entrant(self, slots: int) -> _Entrant | None:
        """The trial that gets a free worker. One run at a time in each wastes least on pruning."""
        plan, ended = self._plan, self._history.trials
        room = max(min(slots, TRIALS_AT_ONCE), math.ceil(slots / len(plan.train)))
        # The defaults run alone, since every other trial is measured against them.
        if len(self._entrants) < min(room if ended else 1, plan.trials - len(ended)):
            draw = next(self._draws)
            values = propose(plan, draw, ended, [other.values for other in self._entrants])
            self._entrants.append(_Entrant(draw, values, self._order(draw)))
        ready = [entrant for entrant in self._entrants if entrant.waiting]
        return min(ready, key=lambda entrant: entrant.in_flight, default=None)

    def _order(self, draw: int) -> list[int]:
        """Shuffled for each trial, with every instance once before any comes again."""
        cases, rng = self._plan.train, random.Random(f"{self._plan.seed} {draw}")
        return sorted(range(len(cases)), key=lambda step: (cases[step].seed, rng.random()))

    def _start_run(self, entrant: _Entrant) -> None:
        step = entrant.waiting.pop(0)
        try:
            algorithm = self._plan.space.algorithm(entrant.values)
        except Exception as error:  # The plugin's own check of values that do not go together.
            self._record(entrant, step, Outcome(error=str(error) or type(error).__name__))
            return
        key, job = self._plan.job(algorithm, self._plan.train[step])
        if (stored := self._runs.get(key)) and stored.result:
            self._record(entrant, step, stored)
        else:
            self._executor.submit(job)
            self._submitted[job] = entrant, step, key
            entrant.in_flight += 1

    def _record(self, entrant: _Entrant, step: int, outcome: Outcome) -> None:
        if result := outcome.result:
            reference = self._history.reference(step, result.score)
            entrant.gaps[step] = gap(result.score, reference, result.maximise)
            entrant.seconds += result.runtime_seconds
            entrant.incomplete += not result.feasible
        else:
            entrant.error = entrant.error or f"{self._plan.train[step]}: {outcome.error}"
        if entrant.error or (entrant.waiting and self._is_hopeless(entrant)):
            entrant.waiting.clear()
        self._on_run()

    def _is_hopeless(self, entrant: _Entrant) -> bool:
        best = self._history.best
        if not self._plan.pruning or best is None:
            return False
        # Zeros are left out and ties broken: with either, SciPy takes seconds to permute.
        behind = {s: d + 1e-9 * s for s, d in _behind(entrant, best).items() if d}
        # As differences, because the pruner spares a trial whose mean so far beats the best
        # trial's mean over all cases, which says more about the cases than about the trial.
        study = optuna.create_study()
        study.add_trial(create_trial(value=0, intermediate_values=dict.fromkeys(behind, 0)))
        so_far = create_trial(state=TrialState.RUNNING, intermediate_values=behind)
        return self._pruner.prune(study, so_far)

    def _ended(self, entrant: _Entrant) -> FrozenTrial:
        trial = trial_of(self._plan.space, entrant.values, TrialState.FAIL)
        trial.datetime_start, trial.intermediate_values = entrant.started, entrant.gaps
        trial.user_attrs = {
            "draw": entrant.draw,
            "solver_seconds": entrant.seconds,
            "incomplete_runs": entrant.incomplete,
        }
        best = self._history.best
        if entrant.error:
            trial.user_attrs["error"] = entrant.error
        elif best is None or len(entrant.gaps) == len(self._plan.train):
            trial.state, trial.value = TrialState.COMPLETE, fmean(entrant.gaps.values())
        else:
            # A plain mean would reward a trial for the easy cases that it happened to draw.
            estimate = best.values[0] + fmean(_behind(entrant, best).values())
            trial.state, trial.value = TrialState.PRUNED, estimate
        return trial


def _behind(entrant: _Entrant, best: FrozenTrial) -> dict[int, float]:
    """The difference from the best trial on each case that both have run."""
    return {step: value - best.intermediate_values[step] for step, value in entrant.gaps.items()}
