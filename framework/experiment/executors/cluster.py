"""Workers on a Dask cluster. Jobs and results go over the network: no disk is shared."""

from __future__ import annotations

import functools
import logging
import os
import socket
import threading
import uuid
import warnings
from collections import defaultdict
from collections.abc import Mapping
from concurrent.futures import CancelledError
from typing import NamedTuple

import distributed
import psutil
from distributed import Client, Future, KilledWorker

from framework.errors import InputError, RunError
from framework.experiment.executors.base import Executor
from framework.experiment.executors.job import Job
from framework.experiment.executors.worker import Worker
from framework.records.outcome import Outcome

CONNECT_SECONDS = 15

_WATCH_SECONDS = 0.2

_this_thread = threading.local()


class DaskExecutor(Executor):
    """Runs one job at a time for each thread of the cluster, which may grow and shrink."""

    def __init__(self, address: str) -> None:
        super().__init__()
        self._address = address
        self._session = uuid.uuid4().hex
        self._inspected: set[str] = set()
        self._crowded = False
        try:
            self._client = Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError) as error:
            raise InputError(f"executor.address: no Dask scheduler at {address}: {error}") from None
        if not self._client.nthreads():
            warnings.warn(f"{address} has no workers yet: runs start as they join.", stacklevel=2)

    @property
    def slots(self) -> int:
        return max(1, sum(self._threads_by_worker().values()))

    @property
    def crowding(self) -> str | None:
        threads = self._threads_by_worker()
        self._inspected |= threads.keys()
        try:
            machines = self._client.run(_machine, workers=list(threads), on_error="ignore")
        except Exception:
            raise self._lost() from None
        message = _crowding(threads, machines)
        self._crowded |= message is not None
        return message

    def _threads_by_worker(self) -> dict[str, int]:
        try:
            return self._client.nthreads()
        except Exception:  # Dask has no one class for a lost connection.
            raise self._lost() from None

    def _warn_if_new_workers_crowd(self) -> None:
        """Under Slurm, workers join long after the start, when `crowding` was first asked."""
        if self._crowded or self._threads_by_worker().keys() <= self._inspected:
            return
        if message := self.crowding:
            warnings.warn(message, stacklevel=1)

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
        if job.budget.seconds:
            self._warn_if_new_workers_crowd()
        key = f"run-{uuid.uuid4().hex}"
        # As an argument, Dask would take the key for a reference to the task itself.
        task = functools.partial(_supervise, self._session, key)
        return self._client.submit(task, job.packed(), job.time_limit, key=key)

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


class _Machine(NamedTuple):
    """Where a Dask worker runs. `allowed` holds the numbers of the processors that it may use."""

    host: str
    allowed: set[int]
    physical_cores: int | None


def _machine() -> _Machine:
    every = set(range(os.cpu_count() or 1))
    allowed = os.sched_getaffinity(0) if hasattr(os, "sched_getaffinity") else every
    return _Machine(socket.gethostname(), allowed, psutil.cpu_count(logical=False))


def _crowding(threads: Mapping[str, int], machines: Mapping[str, _Machine]) -> str | None:
    """A warning, if the workers of any machine have more threads than they have cores."""
    by_host = defaultdict(list)
    for worker in threads.keys() & machines.keys():
        by_host[machines[worker].host].append(worker)
    for host, workers in sorted(by_host.items()):
        allowed = len(set().union(*(machines[worker].allowed for worker in workers)))
        cores = min(allowed, machines[workers[0]].physical_cores or allowed)
        if (total := sum(threads[worker] for worker in workers)) > cores:
            return (
                f"The Dask workers on {host} have {total} threads for {cores} cores, so each run "
                "gets less search than its time budget says. Start at most one thread per core."
            )
    return None


def _supervise(session: str, key: str, packed_job: bytes, time_limit: float) -> Outcome:
    """Run a job in this Dask thread's child process, which can crash or hang on its own."""
    # Each client gets a fresh child, since plugins may have been edited since the last one.
    if getattr(_this_thread, "session", None) != session or _this_thread.worker.closed:
        if hasattr(_this_thread, "worker"):
            _this_thread.worker.close()
        _this_thread.session, _this_thread.worker = session, Worker()
    ended = threading.Event()
    arguments = distributed.get_worker(), key, _this_thread.worker, ended
    watcher = threading.Thread(target=_close_if_cancelled, args=arguments, daemon=True)
    watcher.start()
    try:
        return _this_thread.worker.run(packed_job, time_limit)
    finally:
        ended.set()
        watcher.join()


def _close_if_cancelled(
    dask_worker: distributed.Worker, key: str, worker: Worker, ended: threading.Event
) -> None:
    """When a client leaves or dies, Dask marks its tasks as cancelled, but lets them go on."""
    while not ended.wait(_WATCH_SECONDS):
        task = dask_worker.state.tasks.get(key)
        if task is None or task.state == "cancelled":
            worker.close()
            return
