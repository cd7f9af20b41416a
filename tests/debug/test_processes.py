"""Crashes, endless loops and Numba's variables, which need a process of their own.

No test here waits for a given time: each waits for a line of output, or for the process to end.
"""

import json
import signal
import subprocess

import pytest

SOLVE = ["-m", "framework"]
LONG = "budget.seconds=1000"


def test_a_crash_names_the_call_and_points_to_debug(start, making, places):
    process = start(*SOLVE, *making("far_index"))
    _, error = process.communicate(timeout=300)
    assert (process.returncode, len(error.splitlines())) == (1, 1)
    assert "crashed" in error and places("call")[0] in error and "debug=true" in error


def test_numbas_own_bounds_check_names_the_call(start, making, places):
    _, error = start(*SOLVE, *making("far_index"), NUMBA_BOUNDSCHECK="1").communicate(timeout=300)
    assert places("call")[0] in error and "debug=true" in error


def test_numbas_variable_turns_debugging_on(start, making, places):
    process = start(*SOLVE, *making("harmless_index"), NUMBA_DISABLE_JIT="1")
    _, error = process.communicate(timeout=300)
    assert process.returncode == 1 and places("harmless_index")[0] in error


def test_an_endless_loop_ends_at_the_timeout_and_keeps_the_best(start, making, tmp_path):
    process = start(*SOLVE, *making("endless"), "budget.iterations=1", "timeout=1")
    _, error = process.communicate(timeout=300)
    assert process.returncode == 1
    assert "hung" in error and "mistakes.py, line" in error and "debug=true" in error
    assert json.loads((tmp_path / "out/result.json").read_text())["interrupted"]


def press_ctrl_c_until_it_ends(process):
    """Two signals that arrive together count as one, so a fixed number of them might not do."""
    assert process.stdout.readline() == "looping\n"
    for _ in range(300):
        process.send_signal(signal.SIGINT)
        try:
            return process.communicate(timeout=0.5)[1]
        except subprocess.TimeoutExpired:
            continue
    pytest.fail("Ctrl-C does not end it")


@pytest.mark.parametrize("mistake", ["endless", "endless_with_the_gil"])
def test_ctrl_c_ends_an_endless_loop(start, making, mistake, tmp_path):
    process = start(*SOLVE, *making(mistake), LONG)
    error = press_ctrl_c_until_it_ends(process)
    assert process.returncode == 130 and "debug=true" in error and "mistakes.py, line" in error
    # While machine code holds the GIL, no Python can run to write the result.
    assert (tmp_path / "out/result.json").exists() == (mistake == "endless")


def test_ctrl_c_ends_an_endless_loop_in_a_program_too(start, making):
    path = making("")[0].removeprefix("plugins=[").removesuffix("]")
    program = (
        f"import framework; framework.register({path!r}); framework.solve("
        "'mistaken', 'nothing', parameters={'mistake': 'endless'}, budget={'seconds': 1000})"
    )
    process = start("-c", program)
    assert "debug=true" in press_ctrl_c_until_it_ends(process)
    assert process.returncode == 130


def test_in_plain_python_ctrl_c_shows_the_line_of_the_loop(start, making, places):
    error = press_ctrl_c_until_it_ends(start(*SOLVE, *making("endless"), LONG, "debug=true"))
    assert any(place in error.replace('"', "") for place in places("endless"))


def test_bench_compiles_in_spite_of_numbas_variable_and_says_so(start, making, tmp_path):
    """Compiled code does not notice this bad index, so the run succeeds only if it is compiled."""
    plugin = making("")[0], "problem=nothing", "variants.a.name=mistaken"
    plan = "variants.a.mistake=harmless_index", "seeds=1", "jobs=1", "budget.iterations=1"
    options = *plugin, *plan, "tracking=off", "output_dir=out"
    process = start(*SOLVE, "bench", *options, NUMBA_DISABLE_JIT="1")
    _, error = process.communicate(timeout=300)
    assert process.returncode == 0 and "NUMBA_DISABLE_JIT does not apply" in error
