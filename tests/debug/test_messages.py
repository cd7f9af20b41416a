"""Each ordinary mistake gets a short message with its author's file and line."""

import json
import sys
from pathlib import Path

import numba
import pytest

import framework
from framework import RunError, jit


@pytest.mark.parametrize(
    ("mistake", "mark", "words"),
    [
        ("field", "field", "no field 'nxt'. Did you mean next?"),
        ("field_in_a_callee", "field", "no field 'nxt'. Did you mean next?"),
        ("function", "function", "no 'total_cots'. Did you mean total_cost"),
        ("own_function", "own_function", "'fiedl' is not defined. Did you mean field"),
        ("undecorated", "undecorated", "Decorate it with @jit.compiled"),
        ("allocation", "allocation", "cannot allocate"),
        ("slice_copy", "slice_copy", "copy with a loop"),
        ("missing_argument", "missing_argument", "takes (control, count): missing a required"),
        ("wrong_argument", "wrong_argument", "uniform does not compile with these arguments"),
        ("stop", "stop", "Run with debug=true"),
    ],
)
def test_a_compile_error_is_four_lines(command, making, places, mistake, mark, words):
    status, output = command(*making(mistake))
    assert (status, len(output.splitlines())) == (1, 4), output
    assert places(mark)[0] in output and words in output


def test_an_argument_that_is_a_python_object_is_named():
    @jit.compiled
    def size_of(count, problem):
        return count

    with pytest.raises(RunError, match=r"(?s)test_messages.py, line \d+.*'problem' .object. is"):
        size_of(1, object())


def test_the_whole_of_numbas_message_is_there_on_request(command, making, monkeypatch):
    monkeypatch.setattr(numba.config, "FULL_TRACEBACKS", 1)
    _, output = command(*making("allocation"))
    assert "cannot allocate" in output and "No implementation of function" in output


@pytest.mark.parametrize(
    ("mistake", "words"),
    [
        ("far_index", "index 1000000000000 is out of bounds for axis 0 with size 3"),
        ("harmless_index", "index 2 is out of bounds for axis 0 with size 2"),
        ("field", "no field 'nxt'. Did you mean next?"),
    ],
)
def test_debug_gives_a_traceback_of_the_authors_frames(command, making, places, mistake, words):
    status, output = command(*making(mistake), "debug=true")
    assert status == 1 and words in output and places(mistake)[0] in output
    assert [line.split()[-1] for line in output.splitlines() if "  File" in line] == [
        "solve",
        mistake,
    ]


def test_a_breakpoint_stops_in_the_authors_frame(command, making, monkeypatch):
    stops = []
    monkeypatch.setattr(sys, "breakpointhook", lambda: stops.append(sys._getframe(1)))
    assert command(*making("stop"), "debug=true")[0] == 0
    assert [(frame.f_code.co_name, frame.f_locals["seen"]) for frame in stops] == [("stop", 3)]


def test_a_debug_run_is_marked_and_stays_out_of_mlflow_and_reports(command, making):
    command(*making("harmless_index"), "output_dir=runs/timed")
    status, output = command(
        *making("slice_copy"), "debug=true", "tracking=mlflow", "output_dir=runs/debug"
    )
    assert status == 0 and "ran as plain Python" in output and not Path("mlflow.db").exists()
    assert json.loads(Path("runs/debug/result.json").read_text())["debug"]
    status, output = command("report", "runs")
    assert status == 0 and "is left out: it ran as plain Python" in output
    assert len(Path("runs/runs.csv").read_text().splitlines()) == 2


def test_a_profile_divides_the_time_of_the_search(command, making, monkeypatch):
    """The test's clock moves by 1 s in Python, and by 2 s in each check of an offered solution."""
    framework.register(making("")[0].removeprefix("plugins=[").removesuffix("]"))
    problem, now = framework.load_problem("nothing"), [10**9]
    evaluate = problem.evaluate
    monkeypatch.setattr("time.perf_counter_ns", lambda: now[0])

    def wait(seconds):
        now[0] += seconds * 10**9

    @jit.compiled
    def step():
        wait(4)

    class Timed(framework.Algorithm):
        name = "timed"

        def solve(self, run):
            while run.next_iteration():
                wait(1)
                step()
                run.count_evaluations(14)
                run.offer([0])

    problem.evaluate = lambda solution: wait(2) or evaluate(solution)
    options = {"budget": {"iterations": 3}, "plots": False, "tracking": False}
    profile = framework.solve(Timed, problem, debug=True, profile=True, **options).profile
    assert [profile["seconds"][part] for part in ("python", "offers", "compiled")] == [3, 6, 12]
    assert (profile["iterations_per_second"], profile["evaluations_per_second"]) == (3 / 21, 2)
    assert list(profile["functions"].values()) == [{"seconds": 12, "calls": 3}]


def test_a_profile_is_printed_and_stored(command, making):
    status, output = command(*making("harmless_index"), "profile=true")
    assert status == 0
    assert all(word in output for word in ("compiled search", "harmless_index", "per second"))
    assert json.loads(Path("out/result.json").read_text())["profile"]["seconds"]["compiling"] > 0


@pytest.mark.parametrize("timeout", ["0", "soon", "true", "5"])
def test_a_timeout_must_be_above_the_budget(command, making, timeout):
    status, output = command(*making("field"), f"timeout={timeout}")
    assert status == 2 and "timeout must be a number of seconds above 10" in output
