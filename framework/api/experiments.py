"""Benchmarks and tuning studies."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

from framework.api.arguments import as_budget, as_tracking, listed, optional_path
from framework.core.budget import Budget
from framework.experiment.bench.benchmark import run_benchmark
from framework.experiment.bench.plan import make_plan
from framework.experiment.executors import Executor, open_executor
from framework.experiment.inputs.algorithms import Variant
from framework.experiment.run.output import writable_folder
from framework.experiment.tuning import plan_study, run_study
from framework.records.study import Tuned

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True)
class Benchmark:
    """What `bench` found.

    Attributes:
        verdict: Who won and whether the data can tell, in a sentence.
        folder: It holds report.html and runs.csv.
        runs: runs.csv, a row a run.
    """

    verdict: str
    folder: Path
    runs: pd.DataFrame = field(repr=False)


def bench(
    algos: Sequence[Variant] | Mapping[str, Variant],
    problem: str,
    instances: Sequence[str | Path] = (),
    *,
    seeds: int | Sequence[int] = 5,
    budget: Budget | Mapping[str, Any] | None = None,
    options: Mapping[str, Any] | None = None,
    jobs: int | None = None,
    dask_address: str | None = None,
    timeout: float | None = None,
    skip_declined: bool = False,
    output_dir: str | Path | None = None,
    data_dir: str | Path | None = None,
    tracking: bool | str | Mapping[str, Any] = True,
) -> Benchmark:
    """Do what the `bench` command does. A run that fails is a row of the result, not an error.

    Args:
        algos: Names, variant files, `Algorithm` classes or instances; or a mapping from labels
            to those.
        problem: A name.
        instances: Names, sets, globs or files.
        options: The problem's options.
        dask_address: The scheduler of a Dask cluster to run on, in place of `jobs` local workers.
        output_dir: A new folder under outputs/ by default. An earlier one resumes.

    The other arguments are as for `solve` and the command.
    """
    import pandas as pd

    plan = make_plan(
        problem,
        () if isinstance(algos, Mapping) else listed(algos),
        listed(instances),
        seeds,
        budget if isinstance(budget, Mapping) else as_budget(budget),
        variants=algos if isinstance(algos, Mapping) else None,
        options=options,
        data_dir=optional_path(data_dir),
        timeout=timeout,
        skip_declined=skip_declined,
    )
    store = as_tracking(tracking)
    with _executor(jobs, dask_address) as executor:
        folder = writable_folder(
            optional_path(output_dir), f"bench_{plan.manifest.problem['name']}"
        )
        verdict = run_benchmark(plan, folder, executor, store)
    labels = dict.fromkeys(("algorithm", "instance"), str)
    return Benchmark(verdict.sentence, folder, pd.read_csv(folder / "runs.csv", converters=labels))


def tune(
    algo: Variant,
    problem: str,
    instances: Sequence[str | Path] = (),
    *,
    jobs: int | None = None,
    dask_address: str | None = None,
    output_dir: str | Path | None = None,
    data_dir: str | Path | None = None,
    storage: str | None = None,
    study: str | None = None,
    plots: bool = True,
    tracking: bool | str | Mapping[str, Any] = True,
    **settings: Any,
) -> Tuned:
    """Do what the `tune` command does.

    Args:
        settings: The command's `trials`, `budget`, `sampler`, `space`, `only`, `train`, `holdout`,
            `seeds`, `holdout_seeds`, `pruning`, `seed` and `timeout`; `options` for the problem;
            and `fixed`, the names of the parameters that keep the values that `algo` has.

    The other arguments are as for `bench` and the command.
    """
    data = optional_path(data_dir)
    plan = plan_study(algo, problem, instances=listed(instances), data_dir=data, **settings)
    store = as_tracking(tracking)
    with _executor(jobs, dask_address) as executor:
        folder = writable_folder(optional_path(output_dir), f"tune_{plan.name}")
        return run_study(plan, folder, executor, store, storage=storage, study=study, plots=plots)


def _executor(jobs: int | None, dask_address: str | None) -> Executor:
    return open_executor("dask" if dask_address else "local", jobs, dask_address)
