"""Collects the solutions that beat a best-known value."""

from __future__ import annotations

import dataclasses
import json
from collections.abc import Iterable, Sequence
from pathlib import Path

from framework.core.result import Result
from framework.files import write_atomic
from framework.paths import safe_name
from framework.report.comparison import Comparison
from framework.report.table_formats import ReportTable, TableCell

FOLDER = "new_best"


def new_bests_of(comparison: Comparison) -> list[Result]:
    """The best run of each instance, if it beats the best-known value, under its labels."""
    labelled = (
        dataclasses.replace(
            result,
            instance=name,
            algorithm=algorithm,
            best_known=comparison.manifest.instances[name].best_known,
        )
        for name in comparison.instances
        if name in comparison.best_results
        for algorithm, result in [comparison.best_results[name]]
    )
    return [result for result in labelled if result.new_best]


def collect(results: Iterable[Result], folder: Path) -> ReportTable:
    """Write each result to new_best/ in `folder`, and return a table of them.

    A file's name has its score, so an earlier record is never replaced or removed.
    """
    rows = []
    for result in results:
        assert result.best_known is not None
        tier = f"_tier{result.tier}" if result.tier else ""
        name = f"{safe_name(result.instance)}_{result.fingerprint[:6]}{tier}"
        file = f"{FOLDER}/{safe_name(name, 90)}_{result.objective:.10g}.json"
        write_atomic(folder / file, json.dumps(result.to_json(), indent=1, ensure_ascii=False))
        rows.append(
            {
                "instance": TableCell(result.instance),
                "objective": TableCell(result.objective, ".10g"),
                "tier": TableCell(result.tier),
                "previous": TableCell(result.best_known.objective, ".10g"),
                "previous tier": TableCell(result.best_known.tier),
                "gap": TableCell(result.gap, ".3g"),
                "algorithm": TableCell(result.algorithm),
                "seed": TableCell(result.seed),
                "solution": TableCell(file),
            }
        )
    tiered = any(row["previous tier"].value for row in rows)
    header = [name for name in (rows[0] if rows else ()) if tiered or "tier" not in name]
    caption = "The independent evaluator has checked each of these solutions."
    cells = [[row[name] for name in header] for row in rows]
    return ReportTable("new_best", "New best solutions", caption, header, cells)


def announcement(results: Sequence[Result]) -> str:
    """One sentence, or nothing if there is no new best."""
    if not results:
        return ""
    names = ", ".join(result.instance for result in results[:5])
    if len(results) > 5:
        names += f" and {len(results) - 5} more instances"
    return f"A run beat the best-known value on {names}. The solutions are in {FOLDER}/."
