import csv
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from framework.cli.main import main

RELEASE = Path(__file__).parents[1] / "stored" / "0.2.0"


@pytest.fixture
def old_store(toy, tmp_path, monkeypatch):
    """The current folder, with a store of release 0.2.0 that has five runs with results."""
    folder = tmp_path / "old"
    shutil.copytree(RELEASE / "mlflow-artifacts", folder / "mlflow-artifacts")
    dump = (RELEASE / "mlflow.sql").read_text().replace("@FOLDER@", folder.as_posix())
    with closing(sqlite3.connect(folder / "mlflow.db")) as connection:
        connection.executescript(f"PRAGMA synchronous=OFF; {dump}")
    monkeypatch.chdir(folder)
    return folder


@pytest.fixture
def solve(toy):
    def solve(*options):
        usual = "algo=swaps", "problem=sorting", "budget.iterations=5", "plots=off"
        assert main([*usual, *options]) == 0

    return solve


@pytest.fixture
def reported(monkeypatch, tmp_path_factory):
    """Runs `report` on a store, and returns the algorithm and the seed of each run in it."""
    monkeypatch.setattr("framework.report.build.write_figures", lambda *_, **__: {})

    def reported(*options):
        folder = tmp_path_factory.mktemp("report")
        assert main(["report", f"output_dir={folder}", *options]) == 0
        texts = [table.read_text("utf-8-sig") for table in folder.rglob("runs.csv")]
        rows = [row for text in texts for row in csv.DictReader(text.splitlines())]
        return {(row["algorithm"], row["seed"]) for row in rows}

    return reported
