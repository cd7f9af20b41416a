import dataclasses
import importlib
import sys
import time

import numba
import pytest

from framework import Algorithm, Budget, InputError, Parameters
from framework.experiment.executors import Job, open_executor


@pytest.fixture(scope="module")
def executor(toys):
    with open_executor(jobs=1) as executor:
        yield executor


@pytest.fixture(scope="module")
def run(executor, toys):
    def run(algorithm, seed=1, **extra):
        problem = toys.Weights.load("W06", Parameters())
        job = Job(problem, algorithm, Budget(iterations=3), seed, **extra)
        executor.submit(job)
        ended, outcome = executor.next_outcome()
        assert ended is job
        return outcome

    return run


def test_a_worker_lives_on_and_has_one_thread(run, toys):
    first, second = (run(toys.Shuffle(), seed).result for seed in (1, 2))
    assert first.details == second.details
    assert first.details["blas_threads"] == 1


@pytest.mark.parametrize(
    ("fault", "reason"),
    [
        ("raise", "ValueError: <no> luck"),
        ("exit", "SystemExit"),
        ("invalid", "invalid solution: not a permutation"),
        ("crash", "its process died (signal 11"),
        ("hang", "it hung: still running after 2 s"),
    ],
)
def test_a_fault_fails_that_run_alone(run, toys, fault, reason):
    failed = run(toys.Faulty(fault), timeout=2)
    assert failed.result is None
    assert reason in failed.error
    assert run(toys.Faulty(fault), seed=2).result.feasible


def test_a_class_with_no_module_travels_and_compiling_is_no_hang(run):
    @dataclasses.dataclass(frozen=True)
    class SlowToCompile(Algorithm):
        name = "slow"

        def solve(self, run):
            def slow(): ...

            numba.extending.overload(slow)(lambda: time.sleep(2.5) or (lambda: 0))
            numba.njit(lambda: slow())()
            run.offer(list(range(run.problem.size)))

    assert run(SlowToCompile(), timeout=2).result.algorithm == "slow"


def test_lazy_imports_are_paid_before_the_first_timed_run(executor, toys):
    @dataclasses.dataclass(frozen=True)
    class Lazy(Algorithm):
        name = "lazy"

        def solve(self, run):
            run.details["warm"] = "tabnanny" in sys.modules
            importlib.import_module("tabnanny")
            run.offer(list(range(run.problem.size)))

    job = Job(toys.Weights.load("W06", Parameters()), Lazy(), Budget(seconds=1), 1)
    [(_, outcome)] = executor.run_all([job])
    assert outcome.result.details == {"warm": 1}


def test_a_worker_with_other_code_refuses(run, toys):
    outcome = run(toys.Shuffle(), modules={"bench_toys": "another digest"})
    assert "bench_toys is not the one that the plan was made with" in outcome.error


def test_more_jobs_than_cores_is_noticed():
    with open_executor(jobs=1) as one, open_executor(jobs=2000) as many:
        assert one.crowding is None
        assert "jobs=2000" in many.crowding


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"jobs": 0}, "jobs must be"),
        ({"name": "dask"}, "needs executor.address"),
        ({"address": "tcp://127.0.0.1:1"}, "needs executor=dask"),
    ],
)
def test_bad_settings(settings, message):
    with pytest.raises(InputError, match=message):
        open_executor(**settings)
