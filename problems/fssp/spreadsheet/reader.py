"""Puts a day together from a planner's sheets."""

from __future__ import annotations

import math
import re
from pathlib import Path
from typing import Any

import numpy as np

from framework.files import FileCheck, read_sheets
from problems.fssp.day import Day
from problems.fssp.rules import as_text, check_shift, check_window, read_id
from problems.fssp.spreadsheet.headings import TASKS, WORKERS
from problems.fssp.spreadsheet.places import read_travel
from problems.fssp.spreadsheet.skills import read_proficiencies
from problems.fssp.spreadsheet.tables import Records, find_records
from problems.fssp.spreadsheet.times import Times, duration

DETAILS = ("skill", "site", "customer", "address", "phone", "note")

Cell = tuple[str, Any]
Span = tuple[Cell, Cell]


def read_day(path: Path) -> Day:
    """Read a planner's day.

    Args:
        path: A workbook, or a folder of CSV files.

    Returns:
        The day.

    Raises:
        InputError: The tables have faults. The message lists them all.
    """
    sheets, whole = read_sheets(path), FileCheck(str(path))
    workers, tasks = (find_records(sheets, layout, whole) for layout in (WORKERS, TASKS))
    if not workers or not tasks:
        whole.finish()
    assert workers and tasks
    shifts, windows = _shift_cells(workers), _span_cells(tasks, "expected_start", "latest_start")
    times = Times(value for span in (*shifts, *windows) for _, value in span)
    used = workers.check.source, tasks.check.source
    day = Day(
        worker_ids=_ids(workers, "worker"),
        shifts=_spans(workers, shifts, ("shift_start", "shift_end"), times, check_shift),
        max_overtime=_durations(workers, "max_overtime", blank=math.inf),
        task_ids=_ids(tasks, "task"),
        service=_durations(tasks, "duration") if tasks.require("duration") else np.zeros(0),
        windows=_spans(tasks, windows, ("expected_start", "latest_start"), times, check_window),
        proficiency=read_proficiencies(workers, tasks),
        travel=read_travel([s for s in sheets if s.source not in used], (tasks, workers), whole),
        from_planner=True,
        clock=times.clock,
        details={c: [as_text(v) for _, v in tasks.column(c)] for c in DETAILS if tasks.filled(c)},
    )
    whole.finish()
    if not day.clock and day.shifts.max() <= 24 and day.service.mean() > np.ptp(day.shifts):
        workers.header_fault("the shifts seem to be in hours or days: write 8:30, or 510 minutes")
    whole.finish()
    return day


def _ids(table: Records, kind: str) -> list[str]:
    cells = table.column("id") if table.require("id") else ()
    return [read_id(table.check, place, kind, value) for place, value in cells]


def _durations(table: Records, column: str, blank: float | None = None) -> np.ndarray:
    unit = table.unit(column)
    return np.array(
        [
            blank if blank and value == "" else duration(table.check, place, value, unit)
            for place, value in table.column(column)
        ]
    )


def _span_cells(table: Records, first: str, last: str) -> list[Span]:
    both = zip(table.column(first), table.column(last), strict=True)
    return list(both) if table.require(first, last) else []


def _shift_cells(workers: Records) -> list[Span]:
    """From two columns, or from one with cells such as 8:00-16:30."""
    if workers.has("shift_start") or not workers.has("shift"):
        return _span_cells(workers, "shift_start", "shift_end")
    spans = []
    for place, value in workers.column("shift"):
        start, *end = re.split(r"\s*(?:[-\u2013\u2014]|\bto\b)\s*", as_text(value), maxsplit=1)
        spans.append(((place, start), (place, "".join(end))))
    return spans


def _spans(
    table: Records, spans: list[Span], columns: tuple[str, str], times: Times, rule: Any
) -> np.ndarray:
    units = [table.unit(column if table.has(column) else "shift") for column in columns]
    rows = []
    for first, last in spans:
        start = times.moment(table.check, *first, units[0])
        end = times.moment(table.check, *last, units[1])
        rule(table.check, last[0], start, end, times.show)
        rows.append((start, end))
    return np.array(rows)
