"""A solution in the planner's terms: their ids, their clock, and why a task is left out."""

from __future__ import annotations

import base64
import datetime
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np

from framework.files import (
    Charts,
    InputReport,
    Stop,
    Table,
    Tour,
    clock_time,
    write_atomic,
    write_csv,
    write_workbook,
)
from problems.fssp.day import TOLERANCE, Day
from problems.fssp.doubts import likely_cause_of_unreachable
from problems.fssp.options import Curve

TIMES = ("travel", "arrival", "wait", "start", "end", "expected_start", "latest_start", "late")


def why_unserved(day: Day, task: int) -> str:
    """Explain why a task is in no route, by trying a trip to that task alone.

    Args:
        day: The day.
        task: The task's index.

    Returns:
        The reason, in the planner's words.
    """
    workers = np.arange(len(day.worker_ids))
    homes, durations = len(day.task_ids) + workers, day.durations(workers, task)
    expected, latest = day.windows[task]
    starts = np.maximum(expected, day.shifts[:, 0] + day.travel.times(homes, task))
    in_time = np.isfinite(durations) & (starts <= latest + TOLERANCE)
    back = starts + durations + day.travel.times(task, homes)
    if not np.isfinite(durations).any():
        return "nobody has the skill"
    cause = likely_cause_of_unreachable(day, task)
    cause = f": {cause}" if cause else ""
    if not np.isfinite(back).any():
        return "the legs between it and the workers' homes are closed"
    if not in_time.any():
        return f"nobody can reach it in time{cause}"
    if not (in_time & (back <= day.latest_return + TOLERANCE)).any():
        return f"nobody can reach it in time to be home within the overtime cap{cause}"
    return "the day is full"


@dataclass(frozen=True)
class Schedule:
    """The planned day, ready to be written as tables and pictures.

    Attributes:
        name: The day's name in titles.
        day: The day's data.
        curve: The dissatisfaction curve.
        tours: One tour for every worker.
        report: What was read from the planner's file, for the page.
    """

    name: str
    day: Day
    curve: Curve
    tours: Sequence[Tour]
    report: InputReport

    @cached_property
    def unserved(self) -> dict[int, str]:
        """The reason for each task that is left out."""
        served = {stop.task for tour in self.tours for stop in tour.stops}
        tasks = (task for task in range(len(self.day.task_ids)) if task not in served)
        return {task: why_unserved(self.day, task) for task in tasks}

    def write_tables(self, folder: Path) -> None:
        """Write schedule.csv, and for a spreadsheet's day also schedule.xlsx, into `folder`."""
        whole = self._whole_table()
        write_csv(folder / "schedule.csv", whole.header, _as_text(whole).rows)
        if self.day.from_planner:
            tables = [whole, self._unserved_table()] if self.unserved else [whole]
            write_workbook(folder / "schedule.xlsx", tables + self._worker_tables())

    def write_pictures(self, folder: Path) -> None:
        """Draw the map and the Gantt chart, and for a spreadsheet's day also schedule.html."""
        day, size = self.day, len(self.day.task_ids)
        busy = [worker for worker, tour in enumerate(self.tours) if tour.stops]
        points = day.travel.points
        charts = Charts(
            title=f"{self.name}: {self._outcome()}",
            task_ids=day.task_ids,
            tours={self._worker(worker): self.tours[worker] for worker in busy},
            points=None if points is None else points[:size],
            homes=None if points is None else points[size:][busy],
            expected=np.where(day.has_lateness, np.maximum(day.windows[:, 0], 0), np.inf),
            geographic=day.travel.geographic,
            clock=day.clock,
        )
        charts.write(folder)
        if day.from_planner:
            write_atomic(folder / "schedule.html", self._page(charts))

    def _outcome(self) -> str:
        size, busy = len(self.day.task_ids), sum(bool(tour.stops) for tour in self.tours)
        served = size - len(self.unserved)
        return f"{served} of {size} tasks served by {busy} of {len(self.tours)} workers"

    def _page(self, charts: Charts) -> str:
        import jinja2

        source = Path(__file__).with_name("schedule.html.jinja").read_text(encoding="utf-8")
        pictures = charts.render("svg")
        return jinja2.Template(source, autoescape=True, trim_blocks=True).render(
            name=self.name,
            outcome=self._outcome(),
            date=self.day.date,
            report=self.report,
            pictures={name: base64.b64encode(svg).decode() for name, svg in pictures.items()},
            unserved=_as_text(self._unserved_table()),
            workers=[_as_text(table) for table in self._worker_tables()],
            figures=[_words(column) for column in ("stop", *TIMES)],
        )

    def _whole_table(self) -> Table:
        """A row for every task. One that is left out has no worker, and has a reason."""
        day = self.day
        rows = [
            [
                worker,
                *self._visit(order, stop),
                self._satisfaction(stop),
                *self._details(stop.task),
                None,
            ]
            for worker, tour in zip(day.worker_ids, self.tours, strict=True)
            for order, stop in enumerate(tour.stops, start=1)
        ]
        for task, reason in self.unserved.items():
            times = [*[None] * 5, *self._window(task), None]
            rows.append([None, None, day.task_ids[task], *times, 0, *self._details(task), reason])
        header = ("worker", "stop", "task", *TIMES, "satisfaction", *day.details, "unserved_reason")
        if day.worker_names:
            names: dict[Any, str] = dict(zip(day.worker_ids, day.worker_names, strict=True))
            header, rows = (*header, "worker_name"), [[*row, names.get(row[0])] for row in rows]
        return Table("All tasks", header, rows)

    def _unserved_table(self) -> Table:
        header = ("task", "reason", "expected start", "latest start", *self.day.details)
        rows = [
            [self.day.task_ids[task], reason, *self._window(task), *self._details(task)]
            for task, reason in self.unserved.items()
        ]
        return Table("Unserved", header, rows)

    def _worker_tables(self) -> list[Table]:
        header = [_words(column) for column in ("stop", "task", *TIMES, *self.day.details)]
        tables = []
        for worker, (name, tour) in enumerate(zip(self.day.worker_ids, self.tours, strict=True)):
            stops = enumerate(tour.stops, start=1)
            rows = [[*self._visit(order, stop), *self._details(stop.task)] for order, stop in stops]
            tables.append(
                Table(name, header, rows, f"{self._worker(worker)}: {self._working_day(worker)}")
            )
        return tables

    def _worker(self, worker: int) -> str:
        """A worker's id, with the name if there is one."""
        own_id, name = (
            self.day.worker_ids[worker],
            "".join(self.day.worker_names[worker : worker + 1]),
        )
        return f"{name} ({own_id})" if name and name != own_id else own_id

    def _working_day(self, worker: int) -> str:
        tour = self.tours[worker]
        if not tour.stops:
            return "no tasks"
        leaves, back = (_shown(self._moment(time)) for time in (tour.departure, tour.back))
        overtime = self._length(tour.back - self.day.shifts[worker, 1])
        extra = f", with {overtime} min of overtime" if overtime > 0 else ""
        return f"leaves at {leaves}, home at {back}{extra}"

    def _visit(self, order: int, stop: Stop) -> list[Any]:
        arrival, start, end = map(self._moment, (stop.arrival, stop.start, stop.end))
        travel, wait = self._length(stop.travel), self._length(stop.start - stop.arrival)
        late = self._length(stop.start - self.day.windows[stop.task, 0])
        window = self._window(stop.task)
        return [
            order,
            self.day.task_ids[stop.task],
            travel,
            arrival,
            wait,
            start,
            end,
            *window,
            late if self.day.has_lateness[stop.task] else None,
        ]

    def _satisfaction(self, stop: Stop) -> float:
        return round(1 - self.curve(self.day.delay(stop.task, stop.start)), 3)

    def _details(self, task: int) -> list[str | None]:
        return [column[task] or None for column in self.day.details.values()]

    def _window(self, task: int) -> list[Any]:
        """An open end is empty, and so is a start on an earlier day."""
        is_open = (False, False) if self.day.open_ends is None else self.day.open_ends[task]
        ends = zip(self.day.windows[task], is_open, strict=True)
        return [None if empty or time < 0 else self._moment(time) for time, empty in ends]

    def _moment(self, minutes: float) -> float | datetime.time | datetime.timedelta:
        if not self.day.clock:
            return self._length(minutes)
        hour, minute = divmod(int(minutes + 0.5), 60)
        if hour < 24:
            return datetime.time(hour, minute)
        return datetime.timedelta(hours=hour, minutes=minute)

    def _length(self, minutes: float) -> float:
        rounded = int(minutes + 0.5) if self.day.clock else round(float(minutes), 2)
        return int(rounded) if rounded % 1 == 0 else rounded


def _words(column: str) -> str:
    return column.replace("_", " ")


def _as_text(table: Table) -> Table:
    return table._replace(rows=[[_shown(cell) for cell in row] for row in table.rows])


def _shown(cell: Any) -> Any:
    if isinstance(cell, datetime.time):
        return f"{cell:%H:%M}"
    if isinstance(cell, datetime.timedelta):
        return clock_time(cell.total_seconds() / 60)
    return "" if cell is None else cell
