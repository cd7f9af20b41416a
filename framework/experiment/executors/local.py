"""Worker processes on this machine."""

from __future__ import annotations

import os
import queue
from concurrent.futures import Future, ThreadPoolExecutor

import psutil

from framework.errors import InputError
from framework.experiment.executors.base import Executor
from framework.experiment.executors.job import Job
from framework.experiment.executors.worker import Worker
from framework.records.outcome import Outcome


def usable_cores() -> int:
    """The physical cores that this process may run on."""
    allowed = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(allowed or 1, psutil.cpu_count(logical=False) or allowed or 1)


class LocalExecutor(Executor):
    """`jobs` workers, each started when it is first needed. The default leaves one core free."""

    def __init__(self, jobs: int | None = None) -> None:
        super().__init__()
        if jobs is None:
            jobs = max(1, usable_cores() - 1)
        if isinstance(jobs, bool) or not isinstance(jobs, int) or jobs < 1:
            raise InputError(f"jobs must be a whole number of at least 1, not {jobs!r}.")
        self._workers = [Worker() for _ in range(jobs)]
        self._idle: queue.LifoQueue[Worker] = queue.LifoQueue()
        for worker in self._workers:
            self._idle.put(worker)
        self._supervisors = ThreadPoolExecutor(jobs, "routebench-supervisor")

    @property
    def slots(self) -> int:
        return len(self._workers)

    @property
    def crowding(self) -> str | None:
        if self.slots <= usable_cores():
            return None
        return (
            f"jobs={self.slots} is more than this machine's {usable_cores()} cores, "
            "so each run gets less search than its time budget says."
        )

    def close(self) -> None:
        self._supervisors.shutdown(wait=False, cancel_futures=True)
        for worker in self._workers:
            worker.close()
        self._supervisors.shutdown()

    def _start(self, job: Job) -> Future[Outcome]:
        return self._supervisors.submit(self._supervise, job.packed(), job.time_limit)

    def _supervise(self, packed_job: bytes, time_limit: float) -> Outcome:
        worker = self._idle.get()
        try:
            return worker.run(packed_job, time_limit)
        finally:
            self._idle.put(worker)
