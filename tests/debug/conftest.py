import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from tests.plugins.conftest import command, registry  # noqa: F401

MISTAKES = Path(__file__).with_name("mistakes.py").resolve()
QUIET = ["plots=off", "tracking=off", "output_dir=out"]


@pytest.fixture(scope="session")
def places():
    """The places of a marked line of mistakes.py, as a message gives them."""

    def places(mark):
        lines = enumerate(MISTAKES.read_text().splitlines(), 1)
        return [f"{MISTAKES}, line {number}" for number, line in lines if f"# <{mark}>" in line]

    return places


@pytest.fixture(scope="session")
def making():
    """The arguments of a `solve` command that makes a mistake."""
    plugin = [f"plugins=[{MISTAKES}]", "algo=mistaken", "problem=nothing"]
    return lambda mistake: [*plugin, f"algo.mistake={mistake}", *QUIET]


@pytest.fixture
def start(tmp_path):
    """Starts Python in a process of its own, in an empty folder."""
    processes = []

    def start(*arguments, **variables):
        process = subprocess.Popen(
            [sys.executable, *arguments],
            cwd=tmp_path,
            env=os.environ | variables,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            text=True,
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        )
        processes.append(process)
        return process

    yield start
    for process in processes:
        process.kill()
        process.wait()
