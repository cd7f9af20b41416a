"""One run: search, then the independent check. It writes nothing."""

from __future__ import annotations

import signal
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext
from functools import partial
from typing import Any

from framework.core.algorithm import Algorithm
from framework.core.budget import Budget
from framework.core.problem import Problem
from framework.core.registry import Registry, default_registry
from framework.core.result import Result
from framework.core.strict_run import StrictRun as Run
from framework.errors import InputError, RunError
from framework.experiment.run import provenance
from framework.experiment.run.compile_clock import compiling_off_the_clock
from framework.experiment.run.observers import SearchObservers, observing
from framework.experiment.run.scoring import same_score, score_offers

__all__ = ["execute", "require_runnable", "same_score"]

_prepared: set[type[Algorithm]] = set()


def execute(
    problem: Problem,
    algorithm: Algorithm,
    budget: Budget,
    seed: int,
    *,
    initial: Any = None,
    observers: Sequence[object] = (),
    registry: Registry | None = None,
) -> Result:
    """Run an algorithm and return its checked result.

    `observers` implement run hooks for this run alone. Ctrl-C gives a result marked
    `interrupted`, or KeyboardInterrupt if there is no solution yet.

    Raises:
        InputError: The run cannot work as asked.
        RunError: The algorithm raised, or its solution failed the check.
    """
    registry = registry or default_registry()
    _require_seed_and_initial(problem, algorithm, seed, initial, registry)
    problem.prepare()
    fingerprint = problem.fingerprint()
    watchers = SearchObservers(registry, algorithm, observers)
    on_progress = partial(watchers.notify, "routebench_run_progressed")
    run = Run(problem, budget, seed, None, initial, on_progress)
    with observing(registry, observers), compiling_off_the_clock(run):
        _prepare(algorithm, run, registry)
        watchers.notify("routebench_run_started", run)
        interrupted = _search(algorithm, run)
        runtime = run.elapsed
    if run._offers.latest is None and interrupted:
        raise KeyboardInterrupt
    try:
        if problem.fingerprint() != fingerprint:
            raise RunError("it changed the instance")
        scored = score_offers(problem, run._offers)
    except RunError as error:
        raise RunError(f"{algorithm.name} failed: {error}") from error.__cause__
    evaluation = scored.evaluation
    return Result(
        problem=problem.name,
        instance=problem.instance,
        algorithm=algorithm.name,
        seed=seed,
        objective=float(evaluation.score.objective),
        unserved=int(evaluation.score.unserved),
        tier=int(evaluation.score.tier),
        maximise=problem.maximise,
        convention=problem.convention,
        group=problem.group,
        size=problem.size,
        fingerprint=fingerprint,
        best_known=problem.best_known(),
        runtime_seconds=runtime,
        iterations=run.iterations,
        evaluations=run.evaluations,
        threads=getattr(algorithm, "threads", 1),
        interrupted=interrupted,
        parts={name: float(value) for name, value in evaluation.parts.items()},
        details={name: float(value) for name, value in run.details.items()},
        solution=problem.to_fields(scored.solution),
        config={
            "problem": {"name": problem.name, **problem.options.as_dict()},
            "instance": problem.instance,
            "algo": {"name": algorithm.name, **algorithm.as_dict()},
            "budget": budget.as_dict(),
            "seed": seed,
        },
        versions=provenance.versions(),
        hardware=provenance.hardware(),
        trace=scored.trace,
        overdue=scored.overdue,
        late_solution=scored.late_solution,
        off_clock_seconds=sum(run._clock.stopped_seconds.values(), 0.0),
    )


def require_runnable(
    problem: Problem, algorithm: Algorithm, seed: int, initial: Any, registry: Registry
) -> None:
    """Raise InputError, with the reason, if the run cannot work."""
    _require_seed_and_initial(problem, algorithm, seed, initial, registry)
    registry.require_compatible(algorithm, problem)


def _require_seed_and_initial(
    problem: Problem, algorithm: Algorithm, seed: int, initial: Any, registry: Registry
) -> None:
    if isinstance(seed, bool) or not isinstance(seed, int) or seed < 0:
        raise InputError(f"seed must be a whole number of at least 0, not {seed!r}.")
    if initial is None:
        return
    if not algorithm.warm_starts:
        able = ", ".join(name for name, a in registry.algorithms.items() if a.warm_starts)
        raise InputError(f"{algorithm.name} cannot take an initial solution. These can: {able}.")
    if violations := problem.evaluate(initial).violations:
        raise InputError("The initial solution is not valid: " + "; ".join(violations[:5]))


def _prepare(algorithm: Algorithm, run: Run, registry: Registry) -> None:
    """Any of these steps could search, so only the first, which imports libraries, is free."""
    is_first = type(algorithm) not in _prepared
    with run._clock.stopped("preparing") if is_first else nullcontext():
        registry.require_compatible(algorithm, run.problem)
        algorithm.prepare()
    _prepared.add(type(algorithm))
    if algorithm.encoding:
        run.encoding = registry.encoding_class(algorithm.encoding)(run.problem)


def _search(algorithm: Algorithm, run: Run) -> bool:
    """Run the algorithm, and say whether the user interrupted it."""
    interrupt = threading.Event()
    try:
        with _stopping_on_ctrl_c(run, interrupt):
            if run.initial is not None:
                run.offer(run.initial)
            algorithm.solve(run)
    except KeyboardInterrupt:
        interrupt.set()
    except Exception as error:
        # Numba wraps a KeyboardInterrupt that lands inside its compiler in errors of its own.
        if not interrupt.is_set():
            cause = error if isinstance(error, RunError) else f"{type(error).__name__}: {error}"
            raise RunError(f"{algorithm.name} failed: {cause}") from error
    return interrupt.is_set()


@contextmanager
def _stopping_on_ctrl_c(run: Run, interrupt: threading.Event) -> Iterator[None]:
    """Ctrl-C asks the search to stop. A second one, or one while compiling, does not ask."""

    def on_signal(*_: object) -> None:
        insistent = interrupt.is_set() or run.compiling
        interrupt.set()
        run.stop()
        if insistent:
            raise KeyboardInterrupt

    in_main_thread = threading.current_thread() is threading.main_thread()
    if not in_main_thread or signal.getsignal(signal.SIGINT) is not signal.default_int_handler:
        yield
        return
    signal.signal(signal.SIGINT, on_signal)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, signal.default_int_handler)
