import dataclasses
import os
import socket
from pathlib import Path

import pytest

import framework
from framework.core.run import TracePoint
from framework.tracking.settings import Tracking, cause_of
from framework.tracking.store import MAX_CURVE_POINTS, Store

pytestmark = pytest.mark.usefixtures("toy")


@pytest.fixture(scope="module")
def tracking(tmp_path_factory):
    return Tracking(uri=str(tmp_path_factory.mktemp("store") / "é 100%25 (a)?#" / "runs.db"))


def solve(tracking):
    budget = {"iterations": 50}
    return framework.solve(
        "swaps", "sorting", budget=budget, plots=False, output_dir=".", tracking=tracking
    )


def test_a_run_is_logged_with_its_own_files_only(tracking):
    Path("private.txt").touch()
    result = solve({"uri": tracking.uri, "experiment": "lone"})
    store = Store(dataclasses.replace(tracking, experiment="lone"))
    (run,) = store.client.search_runs([store.experiment_id])
    assert (run.info.status, run.info.run_name) == ("FINISHED", "swaps plain seed 1")
    for name in ("objective", "gap", "rpi", "runtime_seconds"):
        assert run.data.metrics[name] == getattr(result, name)
    assert run.data.metrics["distance"] == result.objective - 100
    assert run.data.params["algo.laziness"] == "0.0"
    assert run.data.tags["fingerprint"] == result.fingerprint
    assert run.data.tags["budget"] == '{"iterations": 50}'
    files = {file.path for file in store.client.list_artifacts(run.info.run_id)}
    assert files == {"result.json", "order.csv"}
    assert [path.name for path in tracking.database.parent.parent.iterdir()] == ["é 100%25 (a)?#"]


def test_a_long_curve_is_thinned_and_keeps_its_end(tracking):
    trace = [TracePoint(n / 1000, n, n, 5000 - n, 0, 0) for n in range(3001)]
    result = dataclasses.replace(solve(False), trace=trace, best_known=None)
    store = Store(tracking)
    run_id = store.log_result(result, tags={"key": 7})
    curve = store.client.get_metric_history(run_id, "best_objective")
    assert MAX_CURVE_POINTS / 2 < len(curve) <= MAX_CURVE_POINTS
    assert max((point.step, point.value) for point in curve) == (3000, 2000)
    data = store.client.get_run(run_id).data
    assert data.tags["key"] == "7"
    assert "gap" not in data.metrics


def test_a_failure_is_told_in_one_line_without_the_password():
    error = OSError("no answer from postgresql://me:secret@localhost/runs\nmore")
    assert cause_of(error) == "no answer from postgresql://localhost/runs"
    assert cause_of(TimeoutError()) == "TimeoutError"


def test_the_option_outranks_the_environment_and_the_default(monkeypatch):
    assert Tracking().database == Path.cwd() / "mlflow.db"
    monkeypatch.setenv("MLFLOW_TRACKING_URI", "postgresql://me:secret@localhost/runs")
    assert Tracking().resolved_uri == os.environ["MLFLOW_TRACKING_URI"]
    assert "secret" not in Tracking().shown
    assert Tracking(uri="sqlite:///a/b.db").resolved_uri == f"sqlite:///{Path.cwd()}/a/b.db"


def test_a_damaged_store_costs_a_warning():
    Path("mlflow.db").write_text("not a database, but long enough to be taken for one" * 9)
    with pytest.warns(UserWarning, match="on disk, but not in MLflow"):
        solve(True)
    assert Path("result.json").exists()


def test_a_server_that_is_down_costs_a_warning(monkeypatch):
    monkeypatch.setenv("MLFLOW_HTTP_REQUEST_MAX_RETRIES", "0")
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))
        with pytest.warns(UserWarning, match="on disk, but not in MLflow"):
            solve(f"http://127.0.0.1:{ours.getsockname()[1]}")
    assert Path("result.json").exists()
