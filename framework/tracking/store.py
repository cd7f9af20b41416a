"""Opens an MLflow store, and logs results so that they can be compared later."""

from __future__ import annotations

import json
import math
import os
import re
import tempfile
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from filelock import FileLock

from framework.core.result import Result
from framework.core.run import TracePoint
from framework.files import write_atomic
from framework.tracking.settings import Tracking, sqlite_uri

FORMAT_VERSION = 1
CURVE_METRIC = "best_objective"
MAX_CURVE_POINTS = 200
LOCK_SECONDS = 300
VIEW_COLUMNS = ("rpi", "gap", "runtime_seconds", "objective")

_ENVIRONMENT = {
    "MLFLOW_DISABLE_TELEMETRY": "true",
    "MLFLOW_LOGGING_LEVEL": "ERROR",
    "MLFLOW_SUPPRESS_PRINTING_URL_TO_STDOUT": "true",
    # By default MLflow spends minutes on a server that is down.
    "MLFLOW_HTTP_REQUEST_MAX_RETRIES": "2",
    "MLFLOW_HTTP_REQUEST_TIMEOUT": "30",
}


class Store:
    """One experiment in an MLflow store, both made if need be. Opening it takes seconds.

    Attributes:
        client: An `MlflowClient` on the store.
        experiment_id: The experiment that runs are logged to.
    """

    def __init__(self, tracking: Tracking) -> None:
        for variable, value in _ENVIRONMENT.items():
            os.environ.setdefault(variable, value)
        from mlflow import MlflowClient

        with _database_ready(tracking.database):
            _require_reachable(tracking.resolved_uri)
            self.client = MlflowClient(tracking.resolved_uri)
            self.experiment_id = self._experiment_id(tracking)

    def log_result(
        self,
        result: Result,
        files: Sequence[Path] = (),
        *,
        tags: Mapping[str, Any] | None = None,
        name: str | None = None,
    ) -> str:
        """Log a result as a new run, and return the run's id.

        The run stays RUNNING until all of it is logged. `tags` are set as it is created, so that
        one that a crash cut short can be found again.
        """
        from mlflow.entities import Metric, Param

        ended = round(time.time() * 1000)
        started = ended - round(result.runtime_seconds * 1000)
        all_tags = {**tags_of(result), **(tags or {})}
        run_id = self.client.create_run(
            self.experiment_id,
            started,
            {key: str(value) for key, value in all_tags.items()},
            name or f"{result.algorithm} {result.instance} seed {result.seed}",
        ).info.run_id
        metrics = [Metric(key, value, ended, 0) for key, value in metrics_of(result).items()]
        for point in _curve(result.trace):
            step = round(point.seconds * 1000)
            metrics.append(Metric(CURVE_METRIC, point.objective, started + step, step))
        parameters = [Param(key, str(value)) for key, value in flattened(result.config)]
        self.client.log_batch(run_id, metrics, parameters, synchronous=True)
        for file in files:
            log = self.client.log_artifacts if file.is_dir() else self.client.log_artifact
            log(run_id, str(file), file.name if file.is_dir() else None)
        self.client.set_terminated(run_id, "KILLED" if result.interrupted else "FINISHED", ended)
        return run_id

    def runs_page(self) -> str:
        """Save a view of the runs with our metrics as columns; return its address in the UI."""
        view = json.dumps({"selectedColumns": [f"metrics.`{name}`" for name in VIEW_COLUMNS]})
        self.client.set_experiment_tag(self.experiment_id, "mlflow.sharedViewState.results", view)
        query = "workflowType=machine_learning&viewStateShareKey=results"
        return f"#/experiments/{self.experiment_id}/runs?{query}"

    def _experiment_id(self, tracking: Tracking) -> str:
        from mlflow.exceptions import MlflowException

        experiment = self.client.get_experiment_by_name(tracking.experiment)
        if experiment is None:
            database = tracking.database
            artifacts = database and database.with_name(f"{database.stem}-artifacts")
            try:
                return self.client.create_experiment(
                    tracking.experiment,
                    artifacts.as_uri() if artifacts else None,
                    # Without this, MLflow's UI opens on its pages for language models.
                    {"mlflow.experimentKind": "custom_model_development"},
                )
            except MlflowException:
                # No lock reaches a server: another process may have been quicker.
                experiment = self.client.get_experiment_by_name(tracking.experiment)
                if experiment is None:
                    raise
        if experiment.lifecycle_stage != "active":
            raise MlflowException(
                f"the experiment '{experiment.name}' is deleted. Restore it, "
                "or choose another with tracking.experiment=NAME"
            )
        return experiment.experiment_id


def tags_of(result: Result) -> dict[str, Any]:
    """All that decides which stored runs may be compared, and what to filter them by."""
    return {
        "format_version": FORMAT_VERSION,
        "kind": "run",
        "problem": result.problem,
        "instance": result.instance,
        "group": result.group,
        "fingerprint": result.fingerprint,
        "convention": result.convention,
        "maximise": result.maximise,
        "algorithm": result.algorithm,
        "budget": json.dumps({k: v for k, v in result.config["budget"].items() if v is not None}),
        "seed": result.seed,
        "threads": result.threads,
        "feasible": result.feasible,
        "hardware": json.dumps(result.hardware, sort_keys=True),
        "versions": json.dumps(result.versions, sort_keys=True),
    }


def metrics_of(result: Result) -> dict[str, float]:
    """The result's numbers. One that does not exist, such as a gap to nothing, is left out."""
    best_known = result.best_known
    numbers = {
        **result.details,
        **result.parts,
        "objective": result.objective,
        "unserved": result.unserved,
        "tier": result.tier,
        "best_known": best_known and best_known.objective,
        "best_known_tier": best_known and best_known.tier,
        "gap": result.gap,
        "rpi": result.rpi,
        "runtime_seconds": result.runtime_seconds,
        "iterations": result.iterations,
        "evaluations": result.evaluations,
    }
    return {
        re.sub(r"[^\w -]", "_", name): float(value)
        for name, value in numbers.items()
        if value is not None and math.isfinite(value)
    }


def _curve(trace: Sequence[TracePoint]) -> list[TracePoint]:
    """The best point of each millisecond, thinned evenly; the last is always among them."""
    points = list({round(point.seconds * 1000): point for point in trace}.values())
    return points[:: -math.ceil(len(points) / MAX_CURVE_POINTS) or -1][::-1]


def flattened(settings: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for key, value in settings.items():
        if isinstance(value, Mapping):
            yield from flattened(value, f"{prefix}{key}.")
        elif value is not None:
            yield f"{prefix}{key}", value


@contextmanager
def _database_ready(database: Path | None) -> Iterator[None]:
    """Hold the lock of a SQLite store, creating the store if it is not there."""
    if database is None:
        yield
        return
    database.parent.mkdir(parents=True, exist_ok=True)
    with FileLock(database.with_name(f".{database.name}.lock"), timeout=LOCK_SECONDS):
        if not database.exists():
            _create(database)
        yield


def _require_reachable(uri: str) -> None:
    """Fail at once: MLflow retries a database that does not open for well over a minute."""
    if uri.startswith(("sqlite", "postgresql", "mysql", "mssql")):
        import sqlalchemy

        engine = sqlalchemy.create_engine(uri, poolclass=sqlalchemy.NullPool)
        sqlalchemy.inspect(engine).get_table_names()


def _create(database: Path) -> None:
    """Build the tables aside, since MLflow cannot finish a store that Ctrl-C left half made."""
    from mlflow import MlflowClient

    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        draft = Path(folder, "draft.db")
        MlflowClient(sqlite_uri(draft)).search_experiments(max_results=1)
        write_atomic(database, draft.read_bytes())
