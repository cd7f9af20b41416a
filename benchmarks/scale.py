"""How sisr copes with large instances.

    python benchmarks/scale.py    # about 3 minutes

First it runs the whole `solve` command on the public instances of 3,000 to 20,000 customers. The
targets at 30 s: Ghent1 within 3% and Flanders1 within 4%, in under 1.5 GB, with under 10 s outside
the search. Then it times an iteration on generated instances. The target: at most twice as long at
ten times the size. Run nothing else at the same time. Unix only.
"""

from __future__ import annotations

import argparse
import json
import statistics
import sys
import tempfile
from pathlib import Path

import framework
from framework.experiment.run import provenance

sys.path.insert(0, str(Path(__file__).parents[1]))
from benchmarks.overhead import measure
from benchmarks.planner_day import solve

LARGE = ["cvrp-xxl/Leuven1", "cvrp-xxl/Ghent1", "cvrp-xxl/Flanders1"]
GENERATED = {"vrptw": ("mixed-1", "customers"), "fssp": ("generated-1", "tasks")}


def whole_commands(instances: list[str], seconds: float) -> None:
    """Print each instance's gap and costs. The first command also compiles, and is repeated."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for instance in instances[:1]:
            cost = measure("sisr", "vrptw", instance, seconds / 10, 1, folder)
            print(f"with an empty cache: {cost.outside_seconds:.1f} s outside the search")
        for instance in instances:
            cost = measure("sisr", "vrptw", instance, seconds, 1, folder)
            result = json.loads((folder / "result.json").read_text(encoding="utf-8"))
            print(
                f"{instance}, {seconds:g} s: gap {result['gap']:.2f}%, "
                f"{result['iterations'] / seconds:,.0f} iterations a second, "
                f"{cost.peak_mb:.0f} MB, {cost.outside_seconds:.1f} s outside the search",
                flush=True,
            )


def seconds_per_iteration(problem: framework.Problem, seconds: float, seed: int) -> float:
    """From the run's first improvement on, which leaves out its first solution and its tables."""
    result = solve("sisr", problem, seconds, seed)
    begun = next((point for point in result.trace if point.iterations), result.trace[0])
    iterations = max(1, result.iterations - begun.iterations)
    return (result.runtime_seconds - begun.seconds) / iterations


def iteration_times(name: str, tasks: int, seconds: float, repeats: int) -> None:
    """Print the median time of an iteration at two sizes, which take turns."""
    instance, option = GENERATED[name]
    sides = [framework.load_problem(name, instance, **{option: n}) for n in (tasks, 10 * tasks)]
    times = [
        [seconds_per_iteration(side, seconds, seed) for side in sides] for seed in range(repeats)
    ]
    small, large = (1e6 * statistics.median(column) for column in zip(*times, strict=True))
    print(
        f"{name}: {small:.1f} microseconds at {tasks:,} tasks, {large:.1f} at {10 * tasks:,}, "
        f"or {large / small:.2f} times as long",
        flush=True,
    )


def main() -> None:
    """Measure and print."""
    parser = argparse.ArgumentParser(description="sisr on large instances.")
    parser.add_argument("--instances", nargs="*", default=LARGE)
    parser.add_argument("--seconds", type=float, default=30, help="a sixth of it for timing")
    parser.add_argument("--tasks", type=int, default=1000, help="the smaller generated size")
    parser.add_argument("--repeats", type=int, default=3)
    options = parser.parse_args()
    print(f"{provenance.hardware()}\n{provenance.versions()}")
    whole_commands(options.instances, options.seconds)
    for name in GENERATED:
        iteration_times(name, options.tasks, options.seconds / 6, options.repeats)


if __name__ == "__main__":
    main()
