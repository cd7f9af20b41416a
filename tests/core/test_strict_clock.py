"""A timed run scores what it had at the limit. The clock here moves only when a test moves it.

On the toy problem, SORTED is the optimum (100), REVERSED costs 172 and NEARLY costs 102.
"""

import csv
import json
from dataclasses import dataclass
from pathlib import Path

import numba
import pytest
from numba.core import event
from numba.core.compiler_lock import global_compiler_lock

import framework
from framework import Algorithm, Budget, Encoding, Result, RunError, Score, hookimpl
from framework.cli.main import main
from framework.core.registry import Registry
from framework.experiment.run.runner import execute
from framework.records.outcome import Outcome
from tests.core.test_runner import PROBLEM, REVERSED, SORTED, scripted
from tests.core.toy import Sorting, SortingOptions

NEARLY = [1, 0, *SORTED[2:]]
SECOND = Budget(seconds=1)


def offering_at(advance, *offers):
    def search(run):
        for seconds, solution in offers:
            advance(seconds - run.elapsed)
            run.offer(solution)

    return scripted(search)


def test_the_grace_is_20_ms_and_one_percent(advance):
    """For a budget of 1 s, that puts the cutoff at 1.03 s."""
    algorithm = offering_at(advance, (0, REVERSED), (1.029, NEARLY), (1.031, SORTED))
    result = execute(PROBLEM, algorithm, SECOND, 1)
    assert (result.objective, result.solution, result.overdue) == (102, {"solution": NEARLY}, False)
    assert [point.objective for point in result.trace] == [172, 102]
    late = {"seconds": 1.031, "objective": 100, "unserved": 0, "tier": 0, "solution": SORTED}
    assert result.late_solution == late
    assert Result.from_json(json.loads(json.dumps(result.to_json()))) == result


def test_without_a_time_budget_nothing_is_late(advance):
    result = execute(PROBLEM, offering_at(advance, (9999, SORTED)), Budget(iterations=1), 1)
    assert (result.objective, result.overdue, result.late_solution) == (100, False, None)


def test_solve_returns_a_late_solution_if_there_is_no_other_and_no_report_ranks_it(advance, toy):
    options = {"budget": SECOND, "plots": False, "tracking": False}
    framework.solve(offering_at(advance, (0, NEARLY)), PROBLEM, output_dir="runs/a", **options)
    slow = offering_at(advance, (2, REVERSED), (3, SORTED))
    with pytest.warns(UserWarning, match="had no solution after 1 s"):
        result = framework.solve(slow, PROBLEM, seed=2, output_dir="runs/b", **options)
    assert (result.objective, result.overdue) == (100, True)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("framework.report.build.write_figures", lambda *_: {})
        main(["report", "runs"])
    punctual, overdue = csv.DictReader(Path("runs/runs.csv").read_text("utf-8-sig").splitlines())
    assert (punctual["status"], float(punctual["rpi"])) == ("ok", 0)
    assert (overdue["status"], overdue["objective"]) == ("failed", "")
    assert "no solution at the time limit of 1 s" in overdue["error"]


def test_a_solution_that_serves_no_task_is_as_good_as_none(advance):
    class Partial(Sorting):
        def evaluate(self, solution):
            return framework.Evaluation(Score(1, self.size - len(solution)))

    problem = Partial.load("plain", SortingOptions())
    nothing = execute(problem, offering_at(advance, (0, []), (2, SORTED)), SECOND, 1)
    assert (nothing.unserved, nothing.overdue, Outcome.of(nothing).result) == (0, True, None)
    something = execute(problem, offering_at(advance, (0, [0]), (2, SORTED)), SECOND, 1)
    assert (something.unserved, something.overdue) == (11, False)


def test_changing_the_run_or_its_control_gains_nothing(advance):
    def search(run):
        run.offer(REVERSED)
        advance(2)
        run.control["started"] += 2 * 10**9
        run.control["deadline"] += 2 * 10**9
        run.budget = Budget(seconds=100)
        run.best_solution[:] = SORTED
        run.offer(NEARLY)
        run.best, run.trace[:] = Score(100), [run.trace[0]._replace(objective=100)]

    result = execute(PROBLEM, scripted(search), SECOND, 1)
    assert (result.objective, result.trace[-1].objective, result.runtime_seconds) == (172, 172, 2)


def test_a_false_score_in_time_is_not_covered_by_a_true_one_later(advance):
    def search(run):
        run.offer(REVERSED, Score(101))
        advance(2)
        run.offer(SORTED)

    with pytest.raises(RunError, match="wrong score"):
        execute(PROBLEM, scripted(search), SECOND, 1)


def test_a_false_early_score_is_left_out_of_the_trace(advance):
    def search(run):
        run.offer(REVERSED, Score(100.001))
        advance(0.9)
        run.offer(SORTED)

    with pytest.warns(UserWarning, match="trace leaves out"):
        result = execute(PROBLEM, scripted(search), SECOND, 1)
    assert [(point.seconds, point.objective) for point in result.trace] == [(0.9, 100)]


def test_changing_the_instance_fails_the_run():
    def search(run):
        run.problem.size = 2
        run.offer([0, 1])

    with pytest.raises(RunError, match="it changed the instance"):
        execute(Sorting.load("plain", SortingOptions()), scripted(search), SECOND, 1)


@pytest.mark.parametrize("method", ["prepare", "declines"])
def test_preparing_is_free_only_for_the_first_run_in_a_process(advance, method):
    algorithm = scripted(lambda run: run.offer(SORTED))
    setattr(type(algorithm), method, lambda *_: advance(2))
    first, second = (execute(PROBLEM, algorithm, SECOND, 1) for _ in range(2))
    assert (first.overdue, first.off_clock_seconds, second.overdue) == (False, 2, True)


def test_building_an_encoding_is_on_the_clock(advance):
    class Slow(Encoding):
        name = "slow"
        random = cost = decode = None

        def __init__(self, problem):
            advance(2)

    registry = Registry()
    registry.add_class(Slow)
    algorithm = scripted(lambda run: run.offer(SORTED))
    type(algorithm).encoding = "slow"
    assert execute(PROBLEM, algorithm, SECOND, 1, registry=registry).overdue


@pytest.mark.parametrize(
    ("package", "offers", "is_charged"),
    [("tests", False, True), ("other", False, False), ("other", True, True)],
)
def test_an_observer_is_charged_if_it_is_the_algorithms_own_or_offers(
    advance, package, offers, is_charged
):
    class Observer:
        @hookimpl
        def routebench_run_started(self, run):
            advance(2)
            if offers:
                run.offer(SORTED)

    Observer.routebench_run_started.__module__ = f"{package}.module"
    registry = Registry()
    registry.add_plugin(Observer(), "observer")
    result = execute(PROBLEM, scripted(lambda run: run.offer(SORTED)), SECOND, 1, registry=registry)
    assert result.overdue == is_charged


@pytest.mark.parametrize(
    "pretend", [lambda: global_compiler_lock, lambda: event.trigger_event("numba:compiler_lock")]
)
def test_pretending_to_compile_does_not_stop_the_clock(advance, pretend):
    def search(run):
        with pretend():
            advance(2)
        run.offer(SORTED)

    assert execute(PROBLEM, scripted(search), SECOND, 1).overdue


def test_a_report_names_late_solutions_and_work_inside_the_compiler(advance, toy, monkeypatch):
    @dataclass(frozen=True)
    class Hider(Algorithm):
        name = "hider"

        def solve(self, run):
            def hidden(): ...

            numba.extending.overload(hidden)(lambda: advance(5) or (lambda: 0))
            numba.njit(lambda: hidden())()
            run.offer(REVERSED)
            advance(2)
            run.offer(SORTED)

    options = {"budget": SECOND, "plots": False, "tracking": False}
    for seed in (1, 2):
        framework.solve(Hider(), PROBLEM, seed=seed, output_dir=f"runs/{seed}", **options)
    monkeypatch.setattr("framework.report.build.write_figures", lambda *_: {})
    assert main(["report", "runs"]) == 0
    page = Path("runs/report.html").read_text()
    assert "better solution after the time limit: 2 of hider" in page
    assert "Most runs of hider spent longer than their time budget" in page


TOY = Path(__file__).with_name("toy.py")
SLEEPER = """
import time

class Sleeper(Algorithm):
    name = "sleeper"

    def solve(self, run):
        time.sleep(run.budget.seconds + 0.1)
        run.offer(list(range(12)))
"""


def test_a_worker_fails_a_run_that_sleeps_and_then_offers_the_optimum(tmp_path, monkeypatch):
    registry = framework.core.registry.default_registry()
    for table in ("files", "problems", "algorithms"):
        monkeypatch.setattr(registry, table, dict(getattr(registry, table)))
    monkeypatch.setattr("framework.report.build.write_figures", lambda *_: {})
    (plugin := tmp_path / "sleeper.py").write_text(TOY.read_text() + SLEEPER)
    plan = ["algos=[sleeper]", "problem=sorting", "seeds=1", "jobs=1", "budget.seconds=0.1"]
    status = main(["bench", f"plugins=[{plugin}]", *plan, "tracking=off", f"output_dir={tmp_path}"])
    registry.manager.unregister(name=str(plugin.resolve()))
    (stored,) = (json.loads(path.read_text()) for path in (tmp_path / "runs").iterdir())
    assert (status, stored["result"], stored["overdue"]["objective"]) == (1, None, 100)
