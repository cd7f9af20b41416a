"""What the `solve` command costs besides the search.

    python benchmarks/overhead.py [--algos hfoa sisr] [--repeats 5]

Each figure comes from whole processes, with tracking and plots off. The first run of each pair
of algorithm and problem has an empty cache, and so compiles. Unix only.
"""

from __future__ import annotations

import argparse
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

from framework.experiment.run import provenance

INSTANCES = {"fssp": "PR05", "vrptw": "mixed-1"}
# The unit of ru_maxrss is bytes on macOS, and kibibytes elsewhere.
BYTES_PER_UNIT = 1 if sys.platform == "darwin" else 1024


class Cost(NamedTuple):
    """What one command took."""

    outside_seconds: float
    overrun_ms: float
    peak_mb: float


def measure(
    algo: str, problem: str, instance: str, seconds: float, seed: int, folder: Path
) -> Cost:
    """Run the command once, with its cache and its output in `folder`."""
    command = [sys.executable, "-m", "framework", f"algo={algo}", f"problem={problem}"]
    command += [f"instance={instance}", f"budget.seconds={seconds}", f"seed={seed}"]
    command += ["tracking=off", "plots=off", f"output_dir={folder}"]
    environment = os.environ | {"ROUTEBENCH_CACHE": str(folder / "cache")}
    started = time.perf_counter()
    with subprocess.Popen(command, env=environment, stdout=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
    wall = time.perf_counter() - started
    if os.waitstatus_to_exitcode(status) not in (0, 3):
        sys.exit("This failed: " + " ".join(command))
    search = json.loads((folder / "result.json").read_text(encoding="utf-8"))["runtime_seconds"]
    return Cost(wall - search, 1000 * (search - seconds), usage.ru_maxrss * BYTES_PER_UNIT / 1e6)


def table_row(algo: str, problem: str, seconds: float, repeats: int) -> str:
    """One line of the table: a run with an empty cache, then runs with a filled one."""
    with tempfile.TemporaryDirectory() as folder:
        cold, *warm = (
            measure(algo, problem, INSTANCES[problem], seconds, seed, Path(folder))
            for seed in range(repeats + 1)
        )
    return (
        f"| {algo} | {problem} {INSTANCES[problem]} "
        f"| {cold.outside_seconds:.1f} | {cold.peak_mb:.0f} "
        f"| {statistics.median(cost.outside_seconds for cost in warm):.2f} "
        f"| {max(cost.peak_mb for cost in warm):.0f} "
        f"| {max(cost.overrun_ms for cost in (cold, *warm)):.1f} |"
    )


def main() -> None:
    """Print the table, as Markdown."""
    parser = argparse.ArgumentParser(description="What solve costs besides the search.")
    parser.add_argument("--algos", nargs="+", default=["hfoa", "sisr"])
    parser.add_argument("--problems", nargs="+", choices=INSTANCES, default=list(INSTANCES))
    parser.add_argument("--seconds", type=float, default=1.0, help="the budget of each run")
    parser.add_argument("--repeats", type=int, default=5, help="runs with a warm cache")
    options = parser.parse_args()
    print(f"{provenance.hardware()}\n{provenance.versions()}\n")
    print(
        "| algorithm | instance | first run, outside the search (s) | its peak (MB) "
        "| warm, outside the search (s, median) | warm peak (MB) | worst overrun (ms) |"
    )
    print("| --- " * 7 + "|")
    for algo in options.algos:
        for problem in options.problems:
            print(table_row(algo, problem, options.seconds, options.repeats), flush=True)


if __name__ == "__main__":
    main()
