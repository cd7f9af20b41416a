"""Where runs are logged."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass
from pathlib import Path
from typing import ClassVar
from urllib.parse import quote, unquote, urlsplit
from urllib.request import url2pathname

from framework.core.parameters import Parameters, parameter
from framework.paths import expand_path

DEFAULT_DATABASE = "mlflow.db"
_SQLITE = "sqlite:///"


@dataclass(frozen=True)
class Tracking(Parameters):
    """The settings behind `tracking.KEY`."""

    config_key: ClassVar[str] = "tracking"

    enabled: bool = parameter(True, "Whether to log to MLflow; tracking=off for short.")
    uri: str | None = parameter(
        None, f"The store. Unset: $MLFLOW_TRACKING_URI, then ./{DEFAULT_DATABASE}."
    )
    experiment: str = parameter("routebench", "The MLflow experiment that holds the runs.")

    @property
    def database(self) -> Path | None:
        """The store's file, if it is SQLite."""
        if self._chosen.startswith(_SQLITE):
            path = unquote(self._chosen.removeprefix(_SQLITE).partition("?")[0])
        elif "://" not in self._chosen and self._chosen.endswith((".db", ".sqlite", ".sqlite3")):
            path = self._chosen
        else:
            return None
        return expand_path(path).absolute()

    @property
    def folder(self) -> Path | None:
        """The store's folder, if it is MLflow's store of plain files, such as `./mlruns`."""
        if self.database or self._chosen in ("databricks", "databricks-uc"):
            return None
        path = local_path(self._chosen)
        return path and expand_path(path).absolute()

    @property
    def path(self) -> Path | None:
        """The store's file or folder, unless the store is a server."""
        return self.database or self.folder

    @property
    def is_sql(self) -> bool:
        """Whether we connect to the store's database ourselves."""
        return self.resolved_uri.startswith(("sqlite", "postgresql", "mysql", "mssql"))

    @property
    def resolved_uri(self) -> str:
        """The URI for MLflow. It names the same store from any folder."""
        if self.database is None:
            return self.folder.as_uri() if self.folder else self._chosen
        query = self._chosen.partition("?")[2] if self._chosen.startswith(_SQLITE) else ""
        return sqlite_uri(self.database) + (f"?{query}" if query else "")

    @property
    def shown(self) -> str:
        """The store for people to read, without any password."""
        return str(self.path or without_passwords(self._chosen))

    @property
    def _chosen(self) -> str:
        return self.uri or os.environ.get("MLFLOW_TRACKING_URI") or DEFAULT_DATABASE


def local_path(uri: str) -> Path | None:
    """The path that a plain path or a `file:` URI names, or None for any other URI."""
    if uri.startswith("file:"):
        return Path(url2pathname(urlsplit(uri).path))
    # A scheme of one letter is a drive of Windows.
    return None if not uri or re.match(r"[A-Za-z][\w+.-]+:", uri) else Path(uri)


def without_passwords(text: str) -> str:
    """The text, with the user and password taken out of every URI in it."""
    return re.sub(r"://[^/\s]*@", "://", text)


def cause_of(error: BaseException) -> str:
    """One line on why a store failed, fit to print."""
    return without_passwords(str(error).strip() or type(error).__name__).splitlines()[0]


def sqlite_uri(database: Path) -> str:
    """The URI of a file, whose `?` and `%` would otherwise be read as syntax."""
    return _SQLITE + re.sub(r"[?%]", lambda found: quote(found[0]), database.as_posix())
