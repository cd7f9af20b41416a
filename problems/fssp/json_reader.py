"""Days stored as JSON. docs/problems.md describes the format."""

from __future__ import annotations

import math
import re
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
from problems.fssp.rules import check_shift, check_window, read_id, read_proficiency

FORMAT_VERSION = 1
MATRIX_KEYS = ("travel", "travel_time", "travel_times", "travel_matrix", "matrix")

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
    day = Day(
        task_ids=[read_id(check, f"{at}, field id", "task", r.get("id")) for at, r in tasks],
        worker_ids=[read_id(check, f"{at}, field id", "worker", r.get("id")) for at, r in workers],
        travel=_travel(check, fields, tasks + workers),
        service=_numbers(check, tasks, "service")[:, 0],
        windows=_numbers(check, tasks, "expected_start", "latest_start"),
        shifts=_numbers(check, workers, "shift_start", "shift_end"),
        max_overtime=np.array([_overtime(check, *worker) for worker in workers]),
        proficiency=_proficiency(check, fields.get("proficiency"), len(workers), len(tasks)),
    )
    for (place, _), window in zip(tasks, day.windows.tolist(), strict=True):
        check_window(check, f"{place}, field latest_start", *window)
    for (place, _), shift in zip(workers, day.shifts.tolist(), strict=True):
        check_shift(check, f"{place}, field shift_end", *shift)
    check.finish()
    return day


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
    matrix = np.array([check.distances(f"{key} row {r + 1}", row) for r, row in enumerate(rows)])
    return Travel(points, matrix=matrix, sites=np.roll(np.arange(size), -len(fields["workers"])))


def _proficiency(check: FileCheck, rows: Any, workers: int, tasks: int) -> np.ndarray:
    meaning = "a row for each worker, a column for each task"
    if not _has_shape(check, "proficiency", rows, workers, tasks, meaning):
        return np.ones((workers, tasks))
    return np.array(
        [_factors(check, f"proficiency row {r + 1}", row) for r, row in enumerate(rows)]
    )


def _factors(check: FileCheck, place: str, row: list[Any]) -> np.ndarray:
    factors = check.distances(place, [1 if factor is None else factor for factor in row])
    for column in np.flatnonzero(factors == 0):
        read_proficiency(check, f"{place}, column {column + 1}", row[column])
    factors[[factor is None for factor in row]] = np.inf
    return factors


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
