"""A long-lived worker process, as its supervisor sees it."""

from __future__ import annotations

import contextlib
import os
import pickle
import queue
import signal
import subprocess
import sys
import threading
from pathlib import Path
from typing import IO, Any

import psutil

from framework.records.outcome import Outcome

OFF_CLOCK_LIMIT_SECONDS = 1800.0
"""How long a worker may take to start, or to compile one function."""
CLEAN_UP_SECONDS = 1.0

_THREAD_LIMITS = (
    "OMP_NUM_THREADS",
    "OPENBLAS_NUM_THREADS",
    "MKL_NUM_THREADS",
    "VECLIB_MAXIMUM_THREADS",
    "NUMEXPR_NUM_THREADS",
    "NUMBA_NUM_THREADS",
)
_GONE = object()


class Worker:
    """Runs one job at a time in a child process, and replaces the child if it dies or hangs.

    The child is a plain subprocess: multiprocessing would import the user's script again, and
    cannot start from a Dask worker.
    """

    def __init__(self) -> None:
        self._child: _Child | None = None
        self._closed = False
        self._lock = threading.Lock()

    @property
    def closed(self) -> bool:
        """Whether `close` was called, after which no job runs."""
        return self._closed

    def run(self, packed_job: bytes, time_limit: float) -> Outcome:
        """Wait for the job's outcome, for at most `time_limit` seconds on the run's clock."""
        with self._lock:
            if self._closed:
                return Outcome(error="cancelled")
            if self._child is None or self._child.process.poll() is not None:
                self._child = _Child()
            child = self._child
        child.send(packed_job)
        elapsed = None
        while (message := child.receive(_seconds_to_wait(elapsed, time_limit))) is not _GONE:
            if isinstance(message, Outcome):
                return message
            if isinstance(message, TimeoutError):
                child.kill()
                return Outcome(error=_hang_message(elapsed, time_limit))
            elapsed = message
        return Outcome(error=f"its process died ({_cause_of_death(child.kill())})")

    def close(self) -> None:
        """End the child, even in the middle of a job."""
        with self._lock:
            self._closed = True
            if self._child is not None:
                self._child.kill()


class _Child:
    """The process. It sends the run's clock (None while that is stopped), then the outcome."""

    def __init__(self) -> None:
        search_path = os.pathsep.join(str(Path(entry).absolute()) for entry in sys.path)
        environment = os.environ | {"NUMBA_DISABLE_JIT": "0"}  # See `open_executor`.
        self.process = subprocess.Popen(
            [sys.executable, "-P", "-m", "framework.experiment.executors.child"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=environment | dict.fromkeys(_THREAD_LIMITS, "1") | {"PYTHONPATH": search_path},
            # In a group of its own, so that Ctrl-C reaches only the supervisor.
            process_group=0 if os.name == "posix" else None,
        )
        self._messages: queue.SimpleQueue[Any] = queue.SimpleQueue()
        threading.Thread(target=self._listen, args=[self.process.stdout], daemon=True).start()

    def send(self, packed_job: bytes) -> None:
        assert self.process.stdin is not None
        with contextlib.suppress(OSError, ValueError):  # A dead child is noticed by `receive`.
            pickle.dump(packed_job, self.process.stdin)
            self.process.stdin.flush()

    def receive(self, seconds: float) -> Any:
        if seconds <= 0:
            return TimeoutError()
        try:
            return self._messages.get(timeout=min(seconds, threading.TIMEOUT_MAX))
        except queue.Empty:
            return TimeoutError()

    def kill(self) -> int:
        """End the process and whatever it started, and return its exit status."""
        if self.process.poll() is None:
            descendants = []
            with contextlib.suppress(psutil.Error):
                descendants = psutil.Process(self.process.pid).children(recursive=True)
            self.process.kill()
            _end_orphans(descendants)
        assert self.process.stdin is not None
        with contextlib.suppress(OSError):
            self.process.stdin.close()
        return self.process.wait()

    def _listen(self, stream: IO[bytes]) -> None:
        with stream, contextlib.suppress(Exception):
            while True:
                self._messages.put(pickle.load(stream))
        self._messages.put(_GONE)


def _seconds_to_wait(elapsed: float | None, time_limit: float) -> float:
    return OFF_CLOCK_LIMIT_SECONDS if elapsed is None else time_limit - elapsed


def _hang_message(elapsed: float | None, time_limit: float) -> str:
    if elapsed is None:
        return f"it hung: still starting or compiling after {OFF_CLOCK_LIMIT_SECONDS:g} s"
    return f"it hung: still running after {time_limit:g} s (see the option `timeout`)"


def _cause_of_death(status: int) -> str:
    if status >= 0:
        return f"exit status {status}"
    return f"signal {-status}: {signal.strsignal(-status)}"


def _end_orphans(processes: list[psutil.Process]) -> None:
    """Kill what a dead worker had started. A process that guards others gets time to end them."""
    _, alive = psutil.wait_procs(processes, timeout=CLEAN_UP_SECONDS)
    for process in alive:
        with contextlib.suppress(psutil.Error):
            process.kill()
