"""How much longer `bench` takes than its runs alone, from the command's start to its end.

    python benchmarks/bench_overhead.py    # 200 runs of 1 s on 2 jobs, with a new MLflow store

The ideal is the runs' budgets divided among the jobs. The target is at most 1.15 times the ideal.
One short run fills the compile cache beforehand.
"""

from __future__ import annotations

import argparse
import csv
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ALGORITHMS = ("hfoa", "sisr")
INSTANCES = ("PR01", "PR02", "PR03", "PR04", "PR05")


def bench(folder: str, *options: str) -> float:
    """Run the command, and return its wall-clock seconds."""
    command = [sys.executable, "-m", "framework", "bench", "problem=fssp", *options]
    started = time.perf_counter()
    subprocess.run(command, cwd=folder, check=True, stdout=subprocess.DEVNULL)
    return time.perf_counter() - started


def main() -> None:
    """Measure and print."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--algos", nargs="+", default=ALGORITHMS)
    parser.add_argument("--seeds", type=int, default=20)
    parser.add_argument("--seconds", type=float, default=1.0)
    parser.add_argument("--jobs", type=int, default=2)
    options = parser.parse_args()
    algos = f"algos=[{','.join(options.algos)}]"
    with tempfile.TemporaryDirectory() as folder:
        bench(folder, algos, "seeds=1", f"budget.seconds={options.seconds}", "tracking=off")
        taken = bench(
            folder,
            algos,
            f"instances=[{','.join(INSTANCES)}]",
            f"seeds={options.seeds}",
            f"budget.seconds={options.seconds}",
            f"jobs={options.jobs}",
            "tracking.uri=mlflow.db",
            "output_dir=measured",
        )
        with Path(folder, "measured", "runs.csv").open(encoding="utf-8-sig") as file:
            runs = len(list(csv.DictReader(file)))
    ideal = runs * options.seconds / options.jobs
    print(
        f"{runs} runs of {options.seconds:g} s on {options.jobs} jobs: {taken:.1f} s, "
        f"{taken / ideal:.3f} times the ideal {ideal:g} s"
    )


if __name__ == "__main__":
    main()
