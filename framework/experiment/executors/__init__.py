"""Runs jobs in supervised worker processes, on this machine or on a Dask cluster."""

from __future__ import annotations

import warnings

from framework.errors import InputError
from framework.experiment.executors.base import Executor
from framework.experiment.executors.job import Job
from framework.experiment.executors.local import LocalExecutor
from framework.jit.plain.calls import is_plain

__all__ = ["Executor", "Job", "open_executor"]


def open_executor(
    name: str = "local", jobs: int | None = None, address: str | None = None
) -> Executor:
    """The executor that `executor=NAME jobs=N executor.address=ADDRESS` stands for."""
    if is_plain():
        warnings.warn(
            "NUMBA_DISABLE_JIT does not apply here: runs that are compared are always compiled. "
            "To debug an algorithm, use the solve command.",
            stacklevel=1,
        )
    if name == "local":
        if address is not None:
            raise InputError("executor.address needs executor=dask.")
        return LocalExecutor(jobs)
    if name != "dask":
        raise InputError.unknown("executor", name, ["local", "dask"])
    if not address:
        raise InputError("executor=dask needs executor.address, such as tcp://scheduler:8786.")
    try:
        from framework.experiment.executors.cluster import DaskExecutor
    except ImportError:
        raise InputError(
            "executor=dask needs Dask: install routebench with its `dask` extra."
        ) from None
    return DaskExecutor(address)
