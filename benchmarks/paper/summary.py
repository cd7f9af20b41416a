"""A benchmark's summary: its setup, and each run's objective and primal integral."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any, NamedTuple

import pandas as pd

from framework import Score
from framework.errors import require_format_version
from framework.files import read_json, write_atomic
from framework.records.run_store import RunStore
from framework.report.anytime import primal_integrals
from framework.report.comparison import Comparison, RunRow

FORMAT_VERSION = 1
FOLDER = Path(__file__).with_name("summary")


class Summary(NamedTuple):
    """`runs` has one row per run. A failed or incomplete run has no objective, RPI or gap."""

    setup: dict[str, Any]
    runs: pd.DataFrame


def write(benchmark: Path, path: Path) -> None:
    """Summarise a finished benchmark, with a line for each algorithm and instance."""
    store = RunStore(benchmark)
    comparison = Comparison(store.read_manifest(), store.get)
    manifest, integrals = comparison.manifest, primal_integrals(comparison)
    setup = {
        "problem": manifest.problem,
        "maximise": manifest.maximise,
        "budget": manifest.budget_in_words,
        "seeds": sorted({run.seed for run in comparison.runs}),
        "search_seconds": round(sum(run.runtime_seconds or 0 for run in comparison.runs)),
        "hardware": sorted({run.hardware for run in comparison.runs}),
        "software": sorted(comparison.software),
    }
    instances = [
        [name, facts.group, facts.best_known and facts.best_known.objective]
        for name, facts in manifest.instances.items()
    ]
    runs = [
        [label, name, [*map(_objective, own)], [round(integrals[run.key], 3) for run in own]]
        for label in comparison.algorithms
        for name in comparison.instances
        if (own := comparison.runs_of(label, [name]))
    ]
    algorithms = [[label, manifest.algorithms[label]] for label in comparison.algorithms]
    lists = {"algorithms": algorithms, "instances": instances, "runs": runs}
    parts = [f'"format_version": {FORMAT_VERSION}', f'"setup": {json.dumps(setup)}']
    parts += [
        f'"{key}": [\n' + ",\n".join(map(json.dumps, rows)) + "\n]" for key, rows in lists.items()
    ]
    write_atomic(path, "{\n" + ",\n".join(parts) + "\n}\n")


def read(path: Path) -> Summary:
    """The runs, each with its RPI against the best of them and its gap to the best known."""
    content = read_json(path)
    require_format_version(path, content["format_version"], FORMAT_VERSION)
    setup = content["setup"]
    runs = pd.DataFrame(
        [
            (label, name, *run)
            for label, name, objectives, integrals in content["runs"]
            for run in zip(setup["seeds"], objectives, integrals, strict=True)
        ],
        columns=["algorithm", "instance", "seed", "objective", "primal_integral"],
    ).merge(pd.DataFrame(content["instances"], columns=["instance", "group", "best_known"]))
    maximise = setup["maximise"]
    best = runs.groupby("instance")["objective"].transform("max" if maximise else "min")
    for measure, references in {"rpi": best, "gap": runs["best_known"]}.items():
        pairs = zip(runs["objective"].astype(float), references.astype(float), strict=True)
        runs[measure] = [Score(own).gap_to(Score(other), maximise) for own, other in pairs]
    return Summary(setup, runs)


def _objective(run: RunRow) -> float | None:
    return round(run.score.objective, 7) if run.score and run.feasible else None
