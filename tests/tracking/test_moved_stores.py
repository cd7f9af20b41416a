"""A store keeps its artifacts when people move, rename or copy it."""

import shutil
from pathlib import Path

import pytest
from mlflow import MlflowClient

from framework.cli.main import main
from framework.tracking.relocation import EXPERIMENT_TAGS
from framework.tracking.settings import Tracking
from framework.tracking.store import Store

NEW_RUN = ("swaps", "7")


def results_in(folder):
    return sorted(Path(folder).rglob("artifacts/result.json"))


@pytest.mark.parametrize("how", [shutil.move, shutil.copytree])
def test_a_store_of_release_0_2_is_whole_in_its_new_place(
    old_store, how, solve, reported, monkeypatch, capsys
):
    before, count = reported(), len(results_in(old_store))
    new = how(old_store, old_store.with_name("é 100%25 (a)?#"))
    monkeypatch.chdir(new)
    solve("seed=7")
    assert reported() == before | {NEW_RUN}
    assert len(results_in(new)) == count + 1
    assert len(results_in(old_store)) == count if how is shutil.copytree else not old_store.exists()
    store = Store(Tracking())
    for run in store.client.search_runs([store.experiment_id]):
        assert run.info.artifact_uri.startswith(new.as_uri())
    assert "missing" not in capsys.readouterr().err


@pytest.mark.parametrize("with_artifacts", [False, True])
def test_the_database_may_be_renamed_too(old_store, with_artifacts, reported, monkeypatch):
    before = reported()
    monkeypatch.chdir(old_store.rename(old_store.with_name("new")))
    Path("mlflow.db").rename("paper.db")
    if with_artifacts:
        Path("mlflow-artifacts").rename("paper-artifacts")
    assert reported("tracking.uri=paper.db") == before


def test_artifacts_that_stay_behind_are_used_and_can_follow_later(old_store, solve, reported):
    before, elsewhere = reported(), old_store.with_name("elsewhere")
    elsewhere.mkdir()
    option = f"tracking.uri={shutil.move('mlflow.db', elsewhere)}"
    solve("seed=7", option)
    assert reported(option) == before | {NEW_RUN}
    shutil.move("mlflow-artifacts", elsewhere)
    assert reported(option) == before | {NEW_RUN}


def test_a_store_that_release_0_2_split_in_two_is_whole(old_store, solve, reported, monkeypatch):
    """After a move, that release made the old folder again and put new artifacts there."""
    before = reported()
    monkeypatch.chdir(old_store.rename(old_store.with_name("new")))
    with monkeypatch.context() as as_released:
        as_released.setattr("framework.tracking.preparation.relocate_database", lambda *_: None)
        solve("seed=7")
    assert len(results_in(old_store)) == 1
    assert reported() == before | {NEW_RUN}


@pytest.mark.parametrize("place", ["disk/mlflow-artifacts", "mlruns/2"])
def test_a_place_that_the_user_chose_is_kept(old_store, place, solve):
    chosen = old_store.parent / place
    MlflowClient(Tracking().resolved_uri).create_experiment("mine", chosen.as_uri())
    solve("tracking.experiment=mine")
    assert len(results_in(chosen)) == 1


@pytest.mark.parametrize("uri", ["./mlruns", "file:mlruns"])
def test_a_folder_is_a_store_and_can_move(uri, solve, reported, tmp_path, monkeypatch, capsys):
    monkeypatch.delenv("MLFLOW_ALLOW_FILE_STORE", raising=False)
    (first := tmp_path / "first").mkdir()
    monkeypatch.chdir(first)
    solve(f"tracking.uri={uri}")
    monkeypatch.chdir(first.rename(tmp_path / "second é"))
    solve("seed=7", f"tracking.uri={uri}")
    assert reported(f"tracking.uri={uri}") == {("swaps", "1"), NEW_RUN}
    assert not first.exists()
    assert "Warning" not in capsys.readouterr().err


@pytest.mark.parametrize("damage", [Path.unlink, lambda file: file.write_text('{"cut": ')])
def test_a_report_goes_on_without_a_lost_artifact(old_store, damage, solve, reported, capsys):
    before, files = reported(), results_in(old_store)
    solve("seed=7")
    damage(*set(results_in(old_store)) - set(files))
    assert reported() == before
    warning = capsys.readouterr().err
    assert "leaves out 1 of 6 runs" in warning
    assert "swaps plain seed 7" in warning
    shutil.rmtree("mlflow-artifacts")
    assert main(["report"]) == 2
    assert "the file of every run is missing" in capsys.readouterr().err


def test_a_database_server_says_where_the_files_go(old_store, solve, capsys):
    """With a driver in its URI, SQLite takes the same path through our code as PostgreSQL."""
    options = f"tracking.uri=sqlite+pysqlite:///{old_store}/mlflow.db", "tracking.experiment=new"
    solve(*options)
    (file,) = results_in("mlruns")
    assert f"go to {file.absolute().parents[2]} on this machine" in capsys.readouterr().err
    solve(*options)
    assert "Warning" not in capsys.readouterr().err
    Path("mlruns").rename("moved")
    solve(*options)
    assert "which is missing here" in capsys.readouterr().err


def test_an_experiment_of_another_program_is_left_alone(old_store, solve):
    client, unmounted = MlflowClient(Tracking().resolved_uri), old_store.parent / "disk/mlruns/9"
    theirs = client.create_experiment("theirs", unmounted.as_uri(), EXPERIMENT_TAGS)
    client.create_run(theirs)
    solve("seed=7")
    assert client.get_experiment(theirs).artifact_location == unmounted.as_uri()
