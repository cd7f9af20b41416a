"""The field service scheduling problem, as the framework sees it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import Any, Self

import numpy as np

from framework import Evaluation, PublicFile, Score
from framework.files import Table, Tour, digest
from framework.routing import Formulation, Routes, RoutingProblem
from problems.fssp import best_known, catalogue
from problems.fssp.day import TOLERANCE, Day
from problems.fssp.options import FieldServiceOptions
from problems.fssp.samples import sample_days
from problems.fssp.schedule import Schedule, why_unserved
from problems.fssp.spreadsheet.template import TEMPLATE


class FieldService(RoutingProblem):
    """Field service scheduling: satisfy the customers and leave the workers time to spare.

    The model is that of Wu, Jiang, Wang and Dong (Complexity, 2021), as docs/problems.md reads it.

    Args:
        instance: The instance's name or path.
        options: How schedules are scored.
        day: The workers, the tasks and the travel times.
    """

    name = "fssp"
    default_instance = "PR01"
    maximise = True
    Options = FieldServiceOptions
    options: FieldServiceOptions

    def __init__(self, instance: str, options: FieldServiceOptions, day: Day) -> None:
        super().__init__(instance, options, day.task_ids, day.worker_ids)
        self.day = day
        self.input_report = day.report
        self._digest = day.digest()

    @classmethod
    def load(cls, instance: str, options: Any, data_dir: Path | None = None) -> Self:
        name, day = catalogue.load_day(instance, options, data_dir)
        return cls(name, options, day)

    @classmethod
    def recognises(cls, path: Path) -> bool:
        return catalogue.is_a_day(path)

    @classmethod
    def instance_sets(cls) -> Mapping[str, Sequence[str]]:
        return catalogue.SETS

    @classmethod
    def public_files(cls) -> Sequence[PublicFile]:
        return catalogue.public_files()

    @classmethod
    def template(cls) -> Sequence[Table]:
        return TEMPLATE

    @classmethod
    def samples(cls) -> Mapping[str, Self]:
        return {name: cls(name, FieldServiceOptions(), day) for name, day in sample_days().items()}

    def fingerprint(self) -> str:
        return digest(self.name, self._digest, self.options.scoring)

    def best_known(self) -> Score | None:
        name = best_known.published_name(self._digest)
        if name is None or self.options.scoring != FieldServiceOptions().scoring:
            return None
        return Score(best_known.records()[name]["objective"])

    @property
    def convention(self) -> str:
        return self.options.satisfaction

    @property
    def group(self) -> str:
        if name := best_known.published_name(self._digest):
            return "narrow windows" if int(name[-2:]) <= 10 else "wide windows"
        return "generated" if catalogue.GENERATED.fullmatch(self.instance) else "other"

    @property
    def windows(self) -> np.ndarray:
        return self.day.windows

    def build_data(self) -> Any:
        from problems.fssp.kernel import kernel_data

        day, curve = self.day, self.options.curve
        workers = range(len(day.worker_ids))
        nodes = np.arange(self.size + len(workers))
        # Row by row, so that no temporary array is as large as the result.
        travel = np.empty((len(nodes), len(nodes)))
        for origin in range(len(nodes)):
            travel[origin] = day.travel.times(origin, nodes)
        if self._closed_leg < np.inf:
            travel[np.isinf(travel)] = self._closed_leg
        service = np.empty((self.size, len(workers)))
        for worker in workers:
            service[:, worker] = day.durations(worker, nodes[: self.size])
        return kernel_data(
            travel=travel,
            service=service,
            windows=day.windows,
            has_lateness=day.has_lateness,
            shifts=day.shifts,
            latest_return=self._latest_return,
            satisfaction_weight=self.options.satisfaction_weight * curve.height,
            remaining_weight=self.options.remaining_weight,
            onset=curve.onset,
            exponent=curve.exponent,
        )

    def score_of(self, cost: float, unserved: int, routes_used: int) -> Score:
        served = (self.size - unserved) / self.size
        ideal = self.options.satisfaction_weight * served + self.options.remaining_weight
        return Score(ideal - cost, unserved)

    def formulation(self) -> Formulation | None:
        starts, ends = self.day.shifts.T
        curve = self.options.curve
        if not self.day.has_lateness.any():
            curve = replace(curve, height=0.0)
        elif curve.height and not self.day.has_lateness.all():
            return None
        return Formulation(
            departure=starts.copy(),
            latest_return=self._latest_return,
            duration_weight=self.options.remaining_weight / len(starts) / (ends - starts),
            lateness_weight=self.options.satisfaction_weight * curve.height / self.size,
            lateness=curve if curve.height else None,
        )

    def tours(self, solution: Routes) -> list[Tour]:
        """Compute the times of a solution.

        Args:
            solution: The tasks of each worker, in order.

        Returns:
            One tour for every worker, including those who have no task.
        """
        idle: Routes = [[] for _ in self.route_ids[len(solution) :]]
        return [self.day.tour(worker, tasks) for worker, tasks in enumerate([*solution, *idle])]

    def evaluate(self, solution: Routes) -> Evaluation:
        unserved, faults = self.coverage(solution)
        faults = faults or [*self._missing_skills(solution), *self._closed_legs(solution)]
        if faults:
            return Evaluation(Score(0.0, unserved), violations=faults)
        day, curve, tours = self.day, self.options.curve, self.tours(solution)
        stops = [stop for tour in tours for stop in tour.stops]
        satisfaction = sum(1 - curve(day.delay(s.task, s.start)) for s in stops) / self.size
        starts, ends = day.shifts.T
        time_left = ends - [tour.back for tour in tours]
        remaining = float(np.mean(time_left / (ends - starts)))
        objective = (
            self.options.satisfaction_weight * satisfaction
            + self.options.remaining_weight * remaining
        )
        parts = {
            "satisfaction": satisfaction,
            "remaining_time": remaining,
            "travel_time": sum(tour.travel for tour in tours),
            "overtime": float(np.maximum(0.0, -time_left).sum()),
            "workers_used": sum(bool(tour.stops) for tour in tours),
        }
        return Evaluation(Score(objective, unserved), parts, list(self._lateness(tours)))

    def to_fields(self, solution: Routes) -> dict[str, Any]:
        """The routes as fields of result.json, with `unserved_reasons` by task id."""
        fields = super().to_fields(solution)
        left_out = set(fields["unserved_tasks"])
        tasks = ((task, id_) for task, id_ in enumerate(self.task_ids) if id_ in left_out)
        reasons = {id_: why_unserved(self.day, task) for task, id_ in tasks}
        return {**fields, "unserved_reasons": reasons} if reasons else fields

    def write_files(self, solution: Routes, folder: Path) -> None:
        self._schedule(solution).write_tables(folder)

    def write_plots(self, solution: Routes, folder: Path) -> None:
        self._schedule(solution).write_pictures(folder)

    def _schedule(self, solution: Routes) -> Schedule:
        name = (
            self.instance
            if self.instance in catalogue.SETS["cordeau"]
            else Path(self.instance).resolve().name
        )
        return Schedule(name, self.day, self.options.curve, self.tours(solution), self.input_report)

    @cached_property
    def _closed_leg(self) -> float:
        """A finite time for closed legs that no valid route can take. Infinite without them."""
        day, matrix = self.day, self.day.travel.matrix
        if matrix is None or np.isfinite(matrix).all():
            return np.inf
        slowest = day.proficiency[np.isfinite(day.proficiency)].max(initial=1.0)
        last_task = day.windows.max() + slowest * day.service.max()
        return 2 * float(max(last_task + matrix[np.isfinite(matrix)].max(), day.shifts.max()) + 1)

    @property
    def _latest_return(self) -> np.ndarray:
        return np.minimum(self.day.latest_return, self._closed_leg / 2)

    def _closed_legs(self, solution: Routes) -> Iterator[str]:
        for worker, tasks in enumerate(solution if self._closed_leg < np.inf else ()):
            if self.day.tour(worker, tasks).travel == np.inf:
                yield f"the route of {self.route_ids[worker]} takes a closed leg"

    def _missing_skills(self, solution: Routes) -> Iterator[str]:
        for worker, tasks in enumerate(solution):
            for task in tasks:
                if self.day.proficiency[worker, task] == np.inf:
                    yield f"{self.route_ids[worker]} lacks the skill for {self.task_ids[task]}"

    def _lateness(self, tours: list[Tour]) -> Iterator[str]:
        for worker, tour, limit in zip(self.route_ids, tours, self.day.latest_return, strict=True):
            for stop in tour.stops:
                if stop.start > (latest := self.day.windows[stop.task, 1]) + TOLERANCE:
                    yield f"{self.task_ids[stop.task]} starts at {stop.start:g}, after {latest:g}"
            if tour.back > limit + TOLERANCE:
                yield f"{worker} is back at {tour.back:g}, after the overtime cap at {limit:g}"
