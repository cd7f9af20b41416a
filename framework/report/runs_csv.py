"""The two long tables: one row per run, and one row per improvement."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from framework.files import write_csv
from framework.report.comparison import Comparison, RunRow

_RUN_COLUMNS = (
    *("algorithm", "instance", "seed", "status", "objective", "feasible", "unserved", "tier"),
    *("gap", "rpi", "runtime_seconds", "iterations", "evaluations"),
    *("group", "convention", "best_known", "hardware", "key", "error"),
)
_TRACE_COLUMNS = (
    *("evaluations", "objective", "instance", "algorithm", "size", "run"),
    *("iterations", "seconds"),
)


def write_runs_csv(comparison: Comparison, folder: Path) -> None:
    """Write runs.csv, failed runs included."""
    rows = (_run_fields(comparison, run) for run in comparison.runs)
    write_csv(folder / "runs.csv", _RUN_COLUMNS, ([*map(row.get, _RUN_COLUMNS)] for row in rows))


def write_traces_csv(comparison: Comparison, folder: Path) -> None:
    """Write traces.csv, with the six columns that IOHanalyzer's custom CSV import asks for."""
    write_csv(folder / "traces.csv", _TRACE_COLUMNS, _trace_rows(comparison))


def _run_fields(comparison: Comparison, run: RunRow) -> dict[str, Any]:
    facts = comparison.manifest.instances[run.instance]
    return {
        **vars(run),
        **vars(facts),
        **(run.score._asdict() if run.score else {}),
        "status": run.status,
        "feasible": run.feasible,
        "best_known": facts.best_known and facts.best_known.objective,
    }


def _trace_rows(comparison: Comparison) -> Iterator[tuple[Any, ...]]:
    """Only complete solutions at the best tier, since the format has one number for quality."""
    for run in comparison.runs:
        if run.instance not in comparison.best:
            continue
        tier = comparison.best[run.instance].tier
        kept = run.trace[(run.trace["unserved"] == 0) & (run.trace["tier"] == tier)]
        points = kept[["evaluations", "objective", "iterations", "seconds"]].tolist()
        if points:
            points.append((run.evaluations, points[-1][1], run.iterations, run.runtime_seconds))
        # One row for each count of evaluations, from 1: the last, which is the best.
        by_count = {max(1, int(point[0])): point for point in points}
        names = run.instance, run.algorithm, comparison.manifest.instances[run.instance].size
        for count, (_, objective, iterations, seconds) in by_count.items():
            yield count, objective, *names, run.seed, int(iterations), round(seconds, 6)
