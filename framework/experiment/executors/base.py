"""What every executor offers."""

from __future__ import annotations

import queue
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator
from typing import Any, Self

from framework.experiment.executors.job import Job
from framework.records.outcome import Outcome


class Executor(ABC):
    """Takes jobs and gives their outcomes as they end. Use it in a `with` block.

    A job that raises, crashes or hangs gives an outcome with the reason, and harms no other.
    """

    def __init__(self) -> None:
        self._ended: queue.SimpleQueue[tuple[Job, Any]] = queue.SimpleQueue()
        self._futures: dict[Job, Any] = {}

    @property
    @abstractmethod
    def slots(self) -> int:
        """How many jobs can run at once right now."""

    @property
    def crowding(self) -> str | None:
        """A warning, if jobs would compete for cores."""
        return None

    @property
    def pending(self) -> int:
        """Jobs submitted whose outcome has not been taken."""
        return len(self._futures)

    def submit(self, job: Job) -> None:
        """Queue a job."""
        self._futures[job] = future = self._start(job)
        future.add_done_callback(lambda done: self._ended.put((job, done)))

    def next_outcome(self) -> tuple[Job, Outcome]:
        """Wait for any pending job to end."""
        job, future = self._ended.get()
        del self._futures[job]
        return job, self._outcome_of(future)

    def run_all(self, jobs: Iterable[Job]) -> Iterator[tuple[Job, Outcome]]:
        """Run jobs in about the given order, with few enough queued that memory stays flat."""
        for job in jobs:
            self.submit(job)
            while self.pending > 2 * self.slots:
                yield self.next_outcome()
        while self.pending:
            yield self.next_outcome()

    @abstractmethod
    def close(self) -> None:
        """Abandon whatever is pending and let go of the workers."""

    @abstractmethod
    def _start(self, job: Job) -> Any:
        """Return a future for the job."""

    def _outcome_of(self, future: Any) -> Outcome:
        return future.result()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()
