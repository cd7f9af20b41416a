import itertools
import json
import signal
import time
from dataclasses import dataclass

import numba
import pytest

from framework import Algorithm, Budget, InputError, Result, RunError, Score, hookimpl
from framework.experiment.run.runner import execute
from framework.experiment.run.watchdog import Watchdog
from tests.core.toy import Sorting, SortingOptions, Swaps

PROBLEM = Sorting.load("plain", SortingOptions())
SORTED = list(range(12))
REVERSED = SORTED[::-1]
SHORT = Budget(iterations=30)


def scripted(search):
    @dataclass(frozen=True)
    class Scripted(Algorithm):
        name = "scripted"

        def solve(self, run):
            search(run)

    return Scripted()


def test_iteration_and_evaluation_budgets_are_spent_exactly():
    assert execute(PROBLEM, Swaps(), SHORT, 1).iterations == 30
    assert execute(PROBLEM, Swaps(), Budget(evaluations=40), 1).evaluations == 40
    assert execute(PROBLEM, Swaps(), Budget(iterations=5, evaluations=40), 1).iterations == 5


def test_a_target_ends_the_run_at_the_first_solution_that_reaches_it():
    result = execute(PROBLEM, Swaps(), Budget(iterations=10**6, target=120), 1)
    assert result.objective <= 120 < result.trace[-2].objective
    assert result.iterations == result.trace[-1].iterations


def test_an_incomplete_solution_does_not_reach_the_target():
    problem = Sorting.load("plain", SortingOptions(left_out=1))
    result = execute(problem, Swaps(), Budget(iterations=30, target=1e6), 1)
    assert (result.iterations, result.feasible, result.gap, result.rpi) == (30, False, None, None)


def test_a_budget_with_no_limit_gets_ten_seconds():
    assert Budget().seconds == Budget(target=5).seconds == 10
    assert Budget(iterations=1).seconds is None


def test_a_time_budget_does_not_count_what_observers_take(advance):
    class Slow:
        @hookimpl
        def routebench_run_progressed(self):
            advance(60)

    def search(run):
        run.offer(SORTED)
        while run.next_iteration():
            advance(0.25)

    result = execute(PROBLEM, scripted(search), Budget(seconds=2), 1, observers=[Slow()])
    assert (result.iterations, result.runtime_seconds) == (8, 2)


def test_compiling_is_announced_and_off_the_clock(advance):
    announced = []

    class Watcher:
        @hookimpl
        def routebench_run_progressed(self, run):
            announced.append(run.compiling)

    def slow_to_compile(): ...

    @numba.extending.overload(slow_to_compile)
    def implementation():
        advance(60)
        return lambda: 0

    def search(run):
        numba.njit(lambda: slow_to_compile())()
        run.offer(SORTED)

    result = execute(PROBLEM, scripted(search), Budget(seconds=1), 1, observers=[Watcher()])
    assert result.runtime_seconds == 0
    assert announced == [True, False]


def test_the_seed_fixes_the_run():
    first, again, other = (execute(PROBLEM, Swaps(), SHORT, seed) for seed in (7, 7, 8))
    assert first.solution == again.solution != other.solution
    assert [point[1:] for point in first.trace] == [point[1:] for point in again.trace]


def test_the_trace_improves_at_each_point_and_ends_at_the_result():
    result = execute(PROBLEM, Swaps(), Budget(iterations=200), 1)
    assert len(result.trace) > 3
    for earlier, later in itertools.pairwise(result.trace):
        assert later.objective < earlier.objective
        assert earlier.seconds <= later.seconds <= result.runtime_seconds
    assert result.trace[-1].objective == result.objective


def test_the_incumbent_is_a_copy():
    def search(run):
        order = list(SORTED)
        run.offer(order)
        order.reverse()

    assert execute(PROBLEM, scripted(search), SHORT, 1).solution == {"solution": SORTED}


@pytest.mark.parametrize(
    ("search", "reason"),
    [
        (lambda run: None, "offered no solution"),
        (lambda run: 1 / 0, "ZeroDivisionError"),
        (lambda run: run.offer([0] * 12), "not a permutation"),
        (lambda run: run.offer([0] * 12, Score(166)), "not a permutation"),
        (lambda run: run.offer(None, Score(100)), "invalid solution"),
        (lambda run: run.offer(REVERSED, Score(100)), "wrong score"),
        (lambda run: run.offer(SORTED, Score(100, tier=1)), "wrong score"),
        (lambda run: run.offer(SORTED, Score(float("nan"))), "wrong score"),
    ],
)
def test_a_faulty_algorithm_fails_the_run(search, reason):
    with pytest.raises(RunError, match=reason):
        execute(PROBLEM, scripted(search), SHORT, 1)


def test_an_observer_that_raises_costs_a_warning():
    class Broken:
        @hookimpl
        def routebench_run_started(self):
            raise OSError("no luck")

    with pytest.warns(UserWarning, match="Broken.*no luck"):
        assert execute(PROBLEM, Swaps(), SHORT, 1, observers=[Broken()]).iterations == 30


@pytest.mark.parametrize("seed", [-1, 1.5, "x", True, None])
def test_a_bad_seed_is_refused(seed):
    with pytest.raises(InputError, match="seed must be"):
        execute(PROBLEM, Swaps(), SHORT, seed)


def test_an_initial_solution_is_the_first_incumbent_and_is_checked():
    assert execute(PROBLEM, Swaps(), SHORT, 1, initial=REVERSED).trace[0].objective == 172
    with pytest.raises(InputError, match="not a permutation"):
        execute(PROBLEM, Swaps(), SHORT, 1, initial=[0, 0])
    with pytest.raises(InputError, match="cannot take an initial solution"):
        execute(PROBLEM, scripted(print), SHORT, 1, initial=SORTED)


@pytest.mark.parametrize("presses", [1, 2])
def test_ctrl_c_keeps_the_best_solution(presses):
    def search(run):
        run.offer(REVERSED)
        for _ in range(presses):
            signal.raise_signal(signal.SIGINT)
        while run.next_iteration():
            run.offer(SORTED)

    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    result = execute(PROBLEM, scripted(search), SHORT, 1)
    assert signal.signal(signal.SIGINT, previous) is signal.default_int_handler
    assert (result.interrupted, result.objective) == (True, 172)


def test_a_run_that_ctrl_c_cuts_short_is_marked_even_under_the_hosts_own_handler():
    def search(run):
        run.offer(REVERSED)
        signal.raise_signal(signal.SIGINT)
        while not run.should_stop():
            time.sleep(0.01)

    previous = signal.signal(signal.SIGINT, lambda *_: None)
    try:
        result = execute(PROBLEM, scripted(search), Budget(seconds=60), 1, watchdog=Watchdog(print))
    finally:
        signal.signal(signal.SIGINT, previous)
    assert result.interrupted


def test_ctrl_c_before_any_solution_is_raised():
    def search(run):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        execute(PROBLEM, scripted(search), SHORT, 1)


def test_a_result_survives_json_and_a_later_format_is_refused():
    result = execute(PROBLEM, Swaps(), SHORT, 1)
    content = json.loads(json.dumps(result.to_json()))
    assert Result.from_json(content) == result
    assert content["gap"] == content["rpi"] == pytest.approx(result.objective - 100)
    with pytest.raises(InputError, match="format version 99"):
        Result.from_json(content | {"format_version": 99})


def test_scores_rank_by_unserved_then_tier_then_objective():
    best_first = [Score(9, 0, 1), Score(1, 0, 1), Score(99, 0, 2), Score(999, 1, 0)]
    assert all(a.rank(True) < b.rank(True) for a, b in itertools.pairwise(best_first))
    assert Score(90).gap_to(Score(100), maximise=True) == 10
    assert Score(90).gap_to(Score(100), maximise=False) == -10
    assert Score(90, tier=2).gap_to(Score(100, tier=1), maximise=False) is None
