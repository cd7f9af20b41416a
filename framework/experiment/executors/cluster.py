"""Workers on a Dask cluster. Jobs and results go over the network: no disk is shared."""

from __future__ import annotations

import logging
import threading
import uuid
import warnings
from concurrent.futures import CancelledError

from distributed import Client, Future, KilledWorker

from framework.errors import InputError, RunError
from framework.experiment.executors.base import Executor
from framework.experiment.executors.job import Job
from framework.experiment.executors.worker import Worker
from framework.records.outcome import Outcome

CONNECT_SECONDS = 15

_this_thread = threading.local()


class DaskExecutor(Executor):
    """Runs one job at a time for each thread of the cluster, which may grow and shrink."""

    def __init__(self, address: str) -> None:
        super().__init__()
        self._address = address
        self._session = uuid.uuid4().hex
        try:
            self._client = Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError) as error:
            raise InputError(f"executor.address: no Dask scheduler at {address}: {error}") from None
        if not self._client.nthreads():
            warnings.warn(f"{address} has no workers yet: runs start as they join.", stacklevel=2)

    @property
    def slots(self) -> int:
        try:
            return max(1, sum(self._client.nthreads().values()))
        except Exception:  # Dask has no one class for a lost connection.
            raise self._lost() from None

    def close(self) -> None:
        # Dask logs a traceback when it is closed while it tries to reconnect.
        logger = logging.getLogger("distributed.client")
        was_disabled, logger.disabled = logger.disabled, True
        try:
            self._client.close()
        finally:
            logger.disabled = was_disabled

    def _start(self, job: Job) -> Future:
        if self._client.status != "running":
            raise self._lost()
        return self._client.submit(
            _supervise, self._session, job.packed(), job.time_limit, key=f"run-{uuid.uuid4().hex}"
        )

    def _outcome_of(self, future: Future) -> Outcome:
        try:
            return future.result()
        except CancelledError:
            raise self._lost() from None
        except KilledWorker:
            return Outcome(error="every Dask worker that took this run died")
        except Exception as error:
            return Outcome(error=f"the Dask worker failed: {type(error).__name__}: {error}")
        finally:
            future.release()

    def _lost(self) -> RunError:
        return RunError(
            f"Lost the Dask scheduler at {self._address}. "
            "Finished runs are kept: the same command resumes."
        )


def _supervise(session: str, packed_job: bytes, time_limit: float) -> Outcome:
    """Run a job in this Dask thread's child process, which can crash or hang on its own."""
    # Each client gets a fresh child, since plugins may have been edited since the last one.
    if getattr(_this_thread, "session", None) != session:
        if hasattr(_this_thread, "worker"):
            _this_thread.worker.close()
        _this_thread.session, _this_thread.worker = session, Worker()
    return _this_thread.worker.run(packed_job, time_limit)
