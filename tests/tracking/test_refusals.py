"""What is refused leaves every store as it was."""

from pathlib import Path

import optuna
import pytest

from framework import InputError
from framework.cli.main import main
from framework.tracking.databases import owner_of, require_separate_databases
from framework.tracking.settings import Tracking

TUNE = ["tune", "algo=nih", "trials=2", "train=[PR01]", "holdout=[PR02]", "output_dir=out"]


@pytest.mark.parametrize("command", [["report"], ["ui", "browser=off", "port=0"]])
def test_a_mistyped_experiment_is_not_created(old_store, command, capsys):
    before = Path("mlflow.db").read_bytes()
    assert main([*command, "tracking.experiment=routebnech"]) == 2
    assert "'routebnech'. Did you mean routebench?" in capsys.readouterr().err
    assert Path("mlflow.db").read_bytes() == before


@pytest.mark.parametrize("command", [["report"], ["ui", "browser=off", "port=0"]])
@pytest.mark.parametrize("uri", ["typo.db", "typo", "."])
def test_a_mistyped_store_is_not_created(toy, command, uri, capsys):
    assert main([*command, f"tracking.uri={uri}"]) == 2
    assert "There is no MLflow store" in capsys.readouterr().err
    assert not any(Path().iterdir())


@pytest.mark.parametrize("option", ["storage=sqlite:///./mlflow.db", "tracking.uri=out/study.db"])
def test_one_new_database_for_optuna_and_mlflow(toy, option, capsys):
    assert main([*TUNE, option]) == 2
    assert "cannot share a database" in capsys.readouterr().err
    assert not any(Path().iterdir())


def test_a_study_in_an_mlflow_store(old_store, capsys):
    before = Path("mlflow.db").read_bytes()
    assert main([*TUNE, "storage=sqlite:///mlflow.db", "tracking=off"]) == 2
    assert "is an MLflow store" in capsys.readouterr().err
    assert Path("mlflow.db").read_bytes() == before


def test_tracking_in_the_database_of_a_study(solve, capsys):
    optuna.create_study(storage="sqlite:///studies.db")
    before = Path("studies.db").read_bytes()
    assert main([*TUNE, "tracking.uri=studies.db"]) == 2
    assert "holds Optuna studies" in capsys.readouterr().err
    solve("tracking.uri=studies.db")
    assert "holds Optuna studies" in capsys.readouterr().err
    assert Path("studies.db").read_bytes() == before


def test_a_store_with_tables_that_optuna_left_behind_still_opens(old_store, reported):
    """Release 0.2.0 let Optuna add its tables before it failed."""
    before = reported()
    with pytest.raises(RuntimeError, match="no longer compatible"):
        optuna.create_study(storage="sqlite:///mlflow.db")
    assert owner_of("sqlite:///mlflow.db") == "MLflow"
    assert reported() == before


def test_two_spellings_of_one_server_database_are_the_same(monkeypatch):
    monkeypatch.setattr("framework.tracking.databases.owner_of", lambda url: None)
    tracking = Tracking(uri="postgresql://me:secret@localhost/lab")
    require_separate_databases("postgresql://me:secret@localhost/studies", tracking)
    with pytest.raises(InputError, match="both name postgresql://localhost/lab"):
        require_separate_databases("postgresql+psycopg://you@127.0.0.1:5432/lab", tracking)
