"""One run: search, then the independent check. It writes nothing."""

from __future__ import annotations

import math
import signal
import threading
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from framework.core.algorithm import Algorithm
from framework.core.budget import Budget
from framework.core.problem import Evaluation, Problem, Score
from framework.core.registry import Registry, default_registry
from framework.core.result import Result
from framework.core.run import Run
from framework.errors import InputError, RunError
from framework.experiment.run import provenance
from framework.experiment.run.compile_clock import compiling_off_the_clock

SCORE_TOLERANCE = 1e-7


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
    require_runnable(problem, algorithm, seed, initial, registry)
    encoding = algorithm.encoding and registry.encoding_class(algorithm.encoding)(problem)
    problem.prepare()
    algorithm.prepare()
    with observing(registry, observers):
        run = Run(
            problem,
            budget,
            seed,
            encoding,
            initial,
            lambda run: notify(registry, "routebench_run_progressed", run=run),
        )
        with run._paused():
            notify(registry, "routebench_run_started", run=run)
        interrupted = _search(algorithm, run)
        runtime = run.elapsed
    if run.best is None and interrupted:
        raise KeyboardInterrupt
    evaluation = _check(algorithm, run)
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
        fingerprint=problem.fingerprint(),
        best_known=problem.best_known(),
        runtime_seconds=runtime,
        iterations=run.iterations,
        evaluations=run.evaluations,
        threads=getattr(algorithm, "threads", 1),
        interrupted=interrupted,
        parts={name: float(value) for name, value in evaluation.parts.items()},
        details={name: float(value) for name, value in run.details.items()},
        solution=problem.to_fields(run.best_solution),
        config={
            "problem": {"name": problem.name, **problem.options.as_dict()},
            "instance": problem.instance,
            "algo": {"name": algorithm.name, **algorithm.as_dict()},
            "budget": budget.as_dict(),
            "seed": seed,
        },
        versions=provenance.versions(),
        hardware=provenance.hardware(),
        trace=run.trace,
    )


def notify(registry: Registry, hook: str, **arguments: Any) -> None:
    """Call an observer hook. An observer that raises costs a warning, never the run."""
    for observer in getattr(registry.manager.hook, hook).get_hookimpls():
        try:
            observer.function(*(arguments[name] for name in observer.argnames))
        except Exception as error:
            warnings.warn(f"Observer '{observer.plugin_name}' failed: {error}", stacklevel=2)


def require_runnable(
    problem: Problem, algorithm: Algorithm, seed: int, initial: Any, registry: Registry
) -> None:
    """Raise InputError, with the reason, if the run cannot work."""
    if isinstance(seed, bool) or not isinstance(seed, int) or seed < 0:
        raise InputError(f"seed must be a whole number of at least 0, not {seed!r}.")
    registry.require_compatible(algorithm, problem)
    if initial is None:
        return
    if not algorithm.warm_starts:
        able = ", ".join(name for name, a in registry.algorithms.items() if a.warm_starts)
        raise InputError(f"{algorithm.name} cannot take an initial solution. These can: {able}.")
    if violations := problem.evaluate(initial).violations:
        raise InputError("The initial solution is not valid: " + "; ".join(violations[:5]))


def same_score(one: Score, other: Score) -> bool:
    """Whether two scores differ by no more than rounding."""
    return one[1:] == other[1:] and math.isclose(
        one.objective, other.objective, rel_tol=SCORE_TOLERANCE, abs_tol=SCORE_TOLERANCE
    )


def _search(algorithm: Algorithm, run: Run) -> bool:
    """Run the algorithm, and say whether the user interrupted it."""
    interrupt = threading.Event()
    try:
        with _stopping_on_ctrl_c(run, interrupt), compiling_off_the_clock(run):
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


def _check(algorithm: Algorithm, run: Run) -> Evaluation:
    if run.best is None:
        raise RunError(f"{algorithm.name} failed: it offered no solution")
    try:
        evaluation = run.problem.evaluate(run.best_solution)
    except Exception as error:
        raise RunError(f"{algorithm.name} failed: invalid solution: {error!r}") from error
    if evaluation.violations:
        listed = "; ".join(evaluation.violations[:5])
        raise RunError(f"{algorithm.name} failed: invalid solution: {listed}")
    claimed, actual = run.best, evaluation.score
    if not same_score(claimed, actual):
        raise RunError(
            f"{algorithm.name} failed: wrong score: it claimed {claimed}, "
            f"and the evaluator finds {actual}"
        )
    return evaluation


@contextmanager
def observing(registry: Registry, observers: Sequence[object]) -> Iterator[None]:
    """Register observers for the length of a block."""
    for observer in observers:
        registry.manager.register(observer, f"{type(observer).__name__}-{id(observer):x}")
    try:
        yield
    finally:
        for observer in observers:
            registry.manager.unregister(observer)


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
