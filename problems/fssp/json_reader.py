"""Days stored as JSON. docs/problems.md describes the format."""

from __future__ import annotations

import math
import re
from dataclasses import replace
from typing import Any

import numpy as np

from framework import InputError
from framework.files import (
    MAX_MATRIX_SITES,
    MAX_TASKS,
    MAX_WORKERS,
    FileCheck,
    parse_json,
    require_at_most,
)
from problems.fssp.day import Day, Travel
from problems.fssp.fields import (
    as_text,
    check_shift,
    check_window,
    close_windows,
    read_id,
    read_proficiency,
)

FORMAT_VERSION = 1
MATRIX_KEYS = ("travel", "travel_time", "travel_times", "travel_matrix", "matrix")
_DESCRIPTIONS = ("name", "comment", "description", "source")
_NODE_FIELDS = {
    "tasks": {"id", "service", "expected_start", "latest_start"},
    "workers": {"id", "name", "shift_start", "shift_end", "max_overtime"},
}

Records = list[tuple[str, dict[str, Any]]]


def parse_day(text: str, source: str) -> Day:
    """Read a JSON instance.

    Args:
        text: The file's content.
        source: The file's name in messages.

    Returns:
        The day.

    Raises:
        InputError: The file has faults. The message lists them all.
    """
    # Counted in the text, because parsing is what would take the memory.
    require_at_most(source, text.count("{"), 5 * MAX_TASKS, "objects")
    require_at_most(source, text.count("["), 5 * MAX_TASKS, "lists")
    require_at_most(source, text.count(","), MAX_MATRIX_SITES**2, "values")
    fields = _folded(parse_json(text, source))
    if not all(isinstance(fields.get(key), list) and fields[key] for key in ("workers", "tasks")):
        raise InputError(f"{source}: it needs `workers` and `tasks`, each a list of one or more.")
    if fields.get("format_version", FORMAT_VERSION) not in (FORMAT_VERSION, str(FORMAT_VERSION)):
        raise InputError(f"{source}: its format_version is not {FORMAT_VERSION}.")
    require_at_most(source, len(fields["tasks"]), MAX_TASKS, "tasks")
    require_at_most(source, len(fields["workers"]), MAX_WORKERS, "workers")
    check = FileCheck(source)
    tasks, workers = (
        [(f"{key} row {row}", _folded(record)) for row, record in enumerate(fields[key], start=1)]
        for key in ("tasks", "workers")
    )
    shifts, windows = _numbers(check, workers, "shift_start", "shift_end"), _windows(check, tasks)
    names = [as_text(record.get("name")) for _, record in workers]
    day = Day(
        task_ids=[read_id(check, f"{at}, field id", "task", r.get("id")) for at, r in tasks],
        worker_ids=[read_id(check, f"{at}, field id", "worker", r.get("id")) for at, r in workers],
        travel=_travel(check, fields, tasks + workers),
        service=_numbers(check, tasks, "service")[:, 0],
        windows=close_windows(windows, shifts),
        open_ends=np.isinf(windows) if np.isinf(windows).any() else None,
        shifts=shifts,
        worker_names=names if any(names) else (),
        max_overtime=np.array([_overtime(check, *worker) for worker in workers]),
        proficiency=_proficiency(check, fields.get("proficiency"), len(workers), len(tasks)),
    )
    for (place, _), window in zip(tasks, day.windows.tolist(), strict=True):
        check_window(check, f"{place}, field latest_start", *window)
    for (place, _), shift in zip(workers, day.shifts.tolist(), strict=True):
        check_shift(check, f"{place}, field shift_end", *shift)
    check.finish()
    check.note_read(f"{len(workers)} workers and {len(tasks)} tasks")
    _report_unused(check, fields, {"workers": workers, "tasks": tasks}, day)
    return replace(day, report=check.report())


def _report_unused(
    check: FileCheck, fields: dict[str, Any], tables: dict[str, Records], day: Day
) -> None:
    matrix = [key for key in MATRIX_KEYS if fields.get(key) is not None][:1]
    for key, value in fields.items():
        if key not in ("format_version", "proficiency", *tables, *matrix) and value is not None:
            check.note_unused(f"field {key}", quiet=key in _DESCRIPTIONS)
    coordinates = set() if day.travel.points is None else {"x", "y"}
    for table, records in tables.items():
        keys = (key for _, record in records for key, value in record.items() if value is not None)
        for key in dict.fromkeys(keys):
            if key not in _NODE_FIELDS[table] | coordinates:
                check.note_unused(f"field {key} of the {table}")


def _windows(check: FileCheck, tasks: Records) -> np.ndarray:
    """An end that is null is open. So is one that is absent, unless it may be misspelled."""
    rows = []
    for place, task in tasks:
        others = " ".join(
            task.keys() - _NODE_FIELDS["tasks"] - {"expected_start_2", "latest_start_2"}
        )
        may_be_absent = not re.search(r"window|\btw|start|earl|late|due|dead|ready", others)
        row = []
        for key, open_end in (("expected_start", -math.inf), ("latest_start", math.inf)):
            is_open = task.get(key) is None and (key in task or may_be_absent)
            row.append(
                open_end if is_open else check.number(f"{place}, field {key}", task.get(key), 0)
            )
        rows.append(row)
    return np.array(rows)


def _folded(record: Any) -> dict[str, Any]:
    """An object with its keys in our spelling, whatever their case and spaces."""
    if not isinstance(record, dict):
        return {}
    return {
        key if key.isidentifier() and key.islower() else _snake(key): record[key] for key in record
    }


def _snake(key: str) -> str:
    return re.sub(r"[\s-]+|(?<=[a-z])(?=[A-Z])", "_", key.strip()).lower()


def _numbers(check: FileCheck, records: Records, *keys: str, low: float = 0) -> np.ndarray:
    return np.array(
        [[check.number(f"{at}, field {k}", r.get(k), low) for k in keys] for at, r in records]
    )


def _overtime(check: FileCheck, place: str, worker: dict[str, Any]) -> float:
    cap = worker.get("max_overtime")
    return math.inf if cap is None else check.number(f"{place}, field max_overtime", cap, 0)


def _travel(check: FileCheck, fields: dict[str, Any], nodes: Records) -> Travel:
    key = next((key for key in MATRIX_KEYS if fields.get(key) is not None), None)
    placed = key is None or all("x" in record for _, record in nodes)
    points = _numbers(check, nodes, "x", "y", low=-math.inf) if placed else None
    if key is None:
        for other, rows in fields.items():
            if other != "proficiency" and isinstance(rows, list) and list in map(type, rows):
                check.fault(other, "this matrix is not known; travel times are called travel")
        return Travel(points)
    size, rows = len(nodes), fields[key]
    require_at_most(check.source, size, MAX_MATRIX_SITES, "sites in a matrix")
    if not _has_shape(check, key, rows, size, size, "the workers' homes, then the tasks"):
        return Travel(points)
    matrix = np.array([_with_gaps(check, f"{key} row {r + 1}", row) for r, row in enumerate(rows)])
    return Travel(points, matrix=matrix, sites=np.roll(np.arange(size), -len(fields["workers"])))


def _proficiency(check: FileCheck, rows: Any, workers: int, tasks: int) -> np.ndarray:
    meaning = "a row for each worker, a column for each task"
    if not _has_shape(check, "proficiency", rows, workers, tasks, meaning):
        return np.ones((workers, tasks))
    return np.array(
        [_factors(check, f"proficiency row {r + 1}", row) for r, row in enumerate(rows)]
    )


def _factors(check: FileCheck, place: str, row: list[Any]) -> np.ndarray:
    factors = _with_gaps(check, place, row)
    for column in np.flatnonzero(factors == 0):
        read_proficiency(check, f"{place}, column {column + 1}", row[column])
    return factors


def _with_gaps(check: FileCheck, place: str, row: list[Any]) -> np.ndarray:
    """A row of numbers, with infinity for null: a skill that is lacking, or a closed leg."""
    if None not in row:
        return check.distances(place, row)
    numbers = check.distances(place, [1 if value is None else value for value in row])
    numbers[[value is None for value in row]] = np.inf
    return numbers


def _has_shape(check: FileCheck, key: str, rows: Any, height: int, width: int, why: str) -> bool:
    if not isinstance(rows, list) or len(rows) != height:
        found = len(rows) if isinstance(rows, list) else "no"
        check.fault(key, f"it has {found} rows and needs {height} ({why})")
        return False
    lengths = [len(row) if isinstance(row, list) else 0 for row in rows]
    for row, length in enumerate(lengths, start=1):
        if length != width:
            check.fault(f"{key} row {row}", f"it has {length} values and needs {width} ({why})")
    return set(lengths) == {width}
