"""Lets a store find its artifacts again after its folder was moved, renamed or copied.

MLflow records an absolute address for each experiment and each run, and has no call that
changes one. So this module edits the store itself.
"""

from __future__ import annotations

import sqlite3
from collections.abc import Sequence
from contextlib import closing
from pathlib import Path
from urllib.parse import urlsplit

import yaml

from framework.files import write_atomic
from framework.tracking.settings import local_path

EXPERIMENT_TAGS = {"mlflow.experimentKind": "custom_model_development"}
"""Every experiment that we create has these. Without them, MLflow opens on pages for chatbots."""

_SUFFIX = "-artifacts"


def artifacts_beside(database: Path) -> Path:
    """The folder for the artifacts of a SQLite store."""
    return database.with_name(database.stem + _SUFFIX)


def relocate_database(database: Path, opened: str) -> None:
    """Point our experiments, and the one named `opened`, at the artifacts beside the database."""
    database = database.parent.resolve() / database.name
    with closing(sqlite3.connect(database, timeout=60)) as connection, connection:
        experiments = connection.execute(
            "SELECT experiment_id, name, artifact_location, experiment_id IN "
            "(SELECT experiment_id FROM experiment_tags WHERE key = ? AND value = ?) "
            # MLflow gives that tag to other people's experiments too.
            "AND (name = ? OR experiment_id IN (SELECT experiment_id FROM runs JOIN tags "
            "USING (run_uuid) WHERE key = 'format_version')) FROM experiments",
            [*next(iter(EXPERIMENT_TAGS.items())), opened],
        ).fetchall()
        for experiment_id, name, location, ours in experiments:
            recorded = local_path(location or "")
            if recorded and (ours or name == opened):
                homes = _homes(database, recorded, ours)
                if homes:
                    _relocate_experiment(connection, experiment_id, recorded, homes)


def _homes(database: Path, recorded: Path, ours: bool) -> list[Path]:
    """Where a moved folder can be now, best first. There is none for a place that a user chose."""
    if ours and recorded.name.endswith(_SUFFIX):
        # The database may have been renamed, with or without its artifacts.
        homes = [database.with_name(recorded.name), artifacts_beside(database)]
        return [home for home in homes if home.is_dir()] or homes[1:]
    if recorded.parent.name == "mlruns":  # MLflow's own default, under the folder that it ran in.
        home = database.parent / "mlruns" / recorded.name
        return [home] if home.is_dir() or not recorded.parents[1].exists() else []
    return []


def _relocate_experiment(
    connection: sqlite3.Connection, experiment_id: int, recorded: Path, homes: Sequence[Path]
) -> None:
    home = homes[0].as_uri()
    strays = connection.execute(
        "SELECT run_uuid, artifact_uri FROM runs "
        "WHERE experiment_id = ? AND substr(artifact_uri, 1, ?) != ?",
        [experiment_id, len(home) + 1, home + "/"],
    ).fetchall()
    found = {run: place for run, _ in strays for place in homes if (place / run).is_dir()}
    if recorded.is_dir() and recorded.resolve() != homes[0].resolve() and not found:
        return  # Only the database has moved, and its artifacts are still where it says.
    for run, uri in strays:
        old = local_path(uri)
        # A run whose files are only in the old place keeps that address.
        if old and (run in found or not old.is_dir()):
            new = (found.get(run, homes[0]) / run / "artifacts").as_uri()
            if new != uri:
                connection.execute("UPDATE runs SET artifact_uri=? WHERE run_uuid=?", [new, run])
    if recorded != homes[0]:
        connection.execute(
            "UPDATE experiments SET artifact_location=? WHERE experiment_id=?",
            [home, experiment_id],
        )


def relocate_folder(store: Path) -> None:
    """The same for MLflow's store of plain files, which keeps artifacts in each run's folder."""
    for experiment in store.resolve().glob("[0-9]*/meta.yaml"):
        here = experiment.parent
        location = _read(experiment).get("artifact_location", "")
        recorded = local_path(location)
        if not recorded or recorded.name != here.name or recorded.resolve() == here:
            continue
        if recorded.is_dir() and not (recorded / "meta.yaml").exists():
            continue  # A separate folder for artifacts, which a user chose.
        for run in here.glob("*/meta.yaml"):
            if urlsplit(_read(run).get("artifact_uri", "")).path.endswith("/artifacts"):
                _update(run, artifact_uri=(run.parent / "artifacts").as_uri())
        # This comes last, so that an interrupted relocation starts again.
        _update(experiment, artifact_location=here.as_uri())


def _read(path: Path) -> dict[str, str]:
    return yaml.safe_load(path.read_text(encoding="utf-8")) or {}


def _update(path: Path, **fields: str) -> None:
    write_atomic(path, yaml.safe_dump(_read(path) | fields))
