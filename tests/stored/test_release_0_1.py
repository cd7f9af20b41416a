"""The files in 0.1.0/ were written by that release. They must never be written again."""

import csv
import json
import shutil
from pathlib import Path

import pytest

import framework
from framework import Result
from framework.cli.main import main
from framework.experiment.inputs.variant_files import resolve_algorithm

STORED = Path(__file__).with_name("0.1.0")


def test_a_result_opens_whole_and_is_a_warm_start(tmp_path):
    content = json.loads((STORED / "result.json").read_text())
    assert Result.from_json(content).to_json() == content
    continued = framework.solve(
        "hfoa",
        "fssp",
        "PR01",
        initial=STORED / "result.json",
        budget={"evaluations": 1},
        output_dir=tmp_path,
        plots=False,
        tracking=False,
    )
    assert continued.fingerprint == content["fingerprint"]
    assert continued.trace[0].objective == pytest.approx(content["objective"])


def test_a_benchmark_gives_the_same_table(tmp_path, monkeypatch):
    monkeypatch.setattr("framework.report.build.write_figures", lambda verdict, folder: {})
    folder = shutil.copytree(STORED / "bench", tmp_path / "bench")
    before = [*csv.reader((folder / "runs.csv").read_text().splitlines())]
    (folder / "runs.csv").unlink()
    assert main(["report", str(folder)]) == 0
    # Later releases may add columns, but only at the end.
    after = csv.reader((folder / "runs.csv").read_text().splitlines())
    assert [row[: len(before[0])] for row in after] == before


def test_a_variant_keeps_its_values():
    hfoa = resolve_algorithm(STORED / "hfoa.yaml")
    assert (hfoa.population, hfoa.omega1, hfoa.tolerance, hfoa.restarts) == (4, 0.6, 0.4, True)
