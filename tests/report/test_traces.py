"""What IOHprofiler's tools read from a report."""

import zipfile

import numpy as np
import pandas as pd
import pytest

from framework import Score
from framework.report.traces import write_traces


@pytest.fixture(params=[False, True], ids=["minimise", "maximise"])
def written(request, compare, tmp_path):
    """12 runs that improve 100 times, each at its own counts, and the final value of each."""
    rng, sign = np.random.default_rng(1), -1 if request.param else 1

    def trace():
        values = 500 + sign * np.sort(rng.uniform(0, 99, 100))[::-1]
        steps = zip(np.sort(rng.uniform(0.2, 9, 100)).tolist(), values.tolist(), strict=True)
        return {0.01: Score(1, unserved=1), **dict(steps)}

    values = {a: {i: [trace() for _ in range(3)] for i in ("x", "../y")} for a in ("a", "b/é")}
    comparison = compare(values, maximise=request.param)
    write_traces(comparison, tmp_path)
    return comparison, {
        (r.algorithm, r.instance, r.seed): r.score.objective for r in comparison.runs
    }


def test_iohinspector_reads_every_runs_final_value(written, tmp_path):
    iohinspector = pytest.importorskip("iohinspector")
    zipfile.ZipFile(tmp_path / "iohprofiler.zip").extractall(tmp_path / "ioh")
    manager = iohinspector.DataManager()
    manager.add_folder(str(tmp_path / "ioh"))
    rows = manager.load(monotonic=True, include_meta_data=True).sort("evaluations").to_dicts()
    last = {(row["algorithm_name"], row["function_name"], row["run_id"]): row for row in rows}
    assert {run: row["raw_y"] for run, row in last.items()} == pytest.approx(written[1])
    assert {run: row["best_y"] for run, row in last.items()} == pytest.approx(written[1])


def test_the_csv_survives_iohanalyzers_pivot(written, tmp_path):
    """It makes a column of each run, and takes a running best that ends at the first hole."""
    comparison, finals = written
    table = pd.read_csv(tmp_path / "traces.csv")
    found = {}
    for (algorithm, instance), own in table.groupby(["algorithm", "instance"]):
        wide = own.pivot(index="evaluations", columns="run", values="objective")
        assert not wide.isna().any(axis=None)
        found |= {(algorithm, instance, seed): value for seed, value in wide.iloc[-1].items()}
        for run in comparison.runs_of(algorithm, [instance]):
            for count, value in wide[run.seed].items():
                so_far = run.trace["objective"][run.trace["evaluations"] <= count]
                assert value == pytest.approx(so_far[-1])
    assert found == pytest.approx(finals)
