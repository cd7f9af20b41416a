"""The run observer that logs a single run to MLflow."""

from __future__ import annotations

import warnings
from collections.abc import Sequence
from pathlib import Path

from framework.core.result import Result
from framework.hookspecs import hookimpl
from framework.tracking.settings import Tracking, cause_of
from framework.tracking.store import Store


class MlflowObserver:
    """Logs a run once its files are on disk, so that a store that fails loses nothing.

    Attributes:
        run_id: The id of the MLflow run, once it is logged.
    """

    def __init__(self, tracking: Tracking) -> None:
        self._tracking = tracking
        self.run_id: str | None = None

    @hookimpl
    def routebench_run_finished(self, result: Result, files: Sequence[Path]) -> None:
        """Log the result with its files, or warn."""
        try:
            self.run_id = Store(self._tracking).log_result(result, files)
        except Exception as error:
            warnings.warn(
                f"The result is on disk, but not in MLflow at {self._tracking.shown}: "
                f"{cause_of(error)}",
                stacklevel=1,
            )
