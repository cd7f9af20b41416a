"""The runs of one comparison, measured against the best of them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from statistics import fmean
from typing import NamedTuple

import numpy as np

from framework.core.problem import Score
from framework.core.run import TracePoint
from framework.records.manifest import Cell, Manifest
from framework.records.outcome import Outcome

TRACE = np.dtype([(name, float) for name in TracePoint._fields])


@dataclass
class RunRow:
    """What a report keeps of a run. A failed one has an `error` and no `score`."""

    algorithm: str
    instance: str
    seed: int
    key: str
    error: str = ""
    score: Score | None = None
    runtime_seconds: float | None = None
    iterations: int | None = None
    evaluations: int | None = None
    threads: int = 1
    hardware: str = ""
    trace: np.ndarray = field(default_factory=lambda: np.empty(0, TRACE), repr=False)
    gap: float | None = None
    rpi: float | None = None

    @classmethod
    def of(cls, cell: Cell, outcome: Outcome) -> RunRow:
        """The row of a stored run, without the measures that need the other runs."""
        result = outcome.result
        if result is None:
            return cls(*cell, error=outcome.error)
        return cls(
            *cell,
            score=result.score,
            runtime_seconds=result.runtime_seconds,
            iterations=result.iterations,
            evaluations=result.evaluations,
            threads=result.threads,
            hardware="{cpu}, {cores} cores, {system}".format_map(result.hardware),
            trace=np.array(result.trace, TRACE),
        )

    @property
    def feasible(self) -> bool:
        """Whether it found a complete solution."""
        return self.score is not None and self.score.unserved == 0

    @property
    def status(self) -> str:
        """`ok`, `infeasible` or `failed`."""
        if self.score is None:
            return "failed"
        return "ok" if self.feasible else "infeasible"


class Mean(NamedTuple):
    """A mean, and how many of the runs behind it had a value."""

    value: float | None
    counted: int
    runs: int


Measure = Callable[[RunRow], float | None]


class Comparison:
    """Algorithms x instances x seeds under one budget.

    Attributes:
        runs: The finished runs, by algorithm, instance and seed.
        unfinished: How many runs of the plan have no outcome yet.
        algorithms, instances: The labels of those that have runs.
        shared_instances: The instances on which every algorithm has runs.
        software: Each set of versions that a run was made with.
        best: The best complete score on each instance that has one.
    """

    def __init__(self, manifest: Manifest, outcome_of: Callable[[str], Outcome | None]) -> None:
        self.manifest = manifest
        self.software: set[str] = set()
        self._runs: dict[tuple[str, str], list[RunRow]] = defaultdict(list)
        for cell in sorted(manifest.cells, key=lambda cell: cell.seed):
            if outcome := outcome_of(cell.key):
                self._runs[cell.algorithm, cell.instance].append(RunRow.of(cell, outcome))
                if outcome.result is not None:
                    self.software.add(", ".join(map(" ".join, outcome.result.versions.items())))
        self.runs = [run for name in manifest.algorithms for run in self.runs_of(name)]
        self.unfinished = len(manifest.cells) - len(self.runs)
        self.algorithms = list(dict.fromkeys(run.algorithm for run in self.runs))
        with_runs = {run.instance for run in self.runs}
        self.instances = [name for name in manifest.instances if name in with_runs]
        self.shared_instances = [
            name for name in self.instances if all((a, name) in self._runs for a in self.algorithms)
        ]
        self.best: dict[str, Score] = {}
        self._measure_runs()

    @property
    def overall_instances(self) -> list[str]:
        """The instances behind overall figures: the shared ones, if there are any."""
        return self.shared_instances or self.instances

    def runs_of(self, algorithm: str, instances: Iterable[str] | None = None) -> list[RunRow]:
        """An algorithm's runs on some instances, or on all."""
        names = self.manifest.instances if instances is None else instances
        return [run for name in names for run in self._runs.get((algorithm, name), ())]

    def mean(self, measure: Measure, algorithm: str, instances: Sequence[str]) -> Mean:
        """The mean over instances of the mean over seeds, so that instances weigh the same."""
        means, counted, total = [], 0, 0
        for name in instances:
            runs = self.runs_of(algorithm, [name])
            values = [value for value in map(measure, runs) if value is not None]
            if values:
                means.append(fmean(values))
            counted, total = counted + len(values), total + len(runs)
        return Mean(fmean(means) if means else None, counted, total)

    def _measure_runs(self) -> None:
        maximise = self.manifest.maximise
        scored = [(run, run.score) for run in self.runs if run.score is not None]
        for run, score in sorted(scored, key=lambda pair: pair[1].rank(maximise)):
            if run.feasible:
                self.best.setdefault(run.instance, score)
            run.gap = score.gap_to(self.manifest.instances[run.instance].best_known, maximise)
            run.rpi = score.gap_to(self.best.get(run.instance), maximise)
