"""How quickly a day with every rule of a planner is planned, and replanned.

    python benchmarks/planner_day.py    # about 80 s for each day

The targets, for 300 tasks: every task is served within 2 s; after 10 s the objective is within 1%
of that of a 60 s run; and replanning takes 2 s, of which the search gets half. For the replanning,
a busy worker falls sick, 10 tasks are cancelled, and 10 that the morning did not know are added.
"""

from __future__ import annotations

import argparse
import json
import tempfile
import time
from collections import Counter
from pathlib import Path
from typing import Any

import framework

NOW = 250
EDITED_SHARE = 1 / 30


def solve(
    algo: str, problem: Any, seconds: float, seed: int, initial: Any = None
) -> framework.Result:
    """One run that leaves no files behind."""
    with tempfile.TemporaryDirectory() as folder:
        return framework.solve(
            algo,
            problem,
            budget={"seconds": seconds},
            seed=seed,
            initial=initial,
            output_dir=folder,
            plots=False,
            tracking=False,
        )


def measure_planning(day: Any, options: argparse.Namespace) -> None:
    """Print when the first complete schedule is found, and the gap of the shorter runs."""
    runs = [solve(options.algo, day, s, seed) for seed, s in enumerate(options.seconds, start=1)]
    for run, seconds in zip(runs, options.seconds, strict=True):
        complete = next((f"{p.seconds:.3f} s" for p in run.trace if not p.unserved), "never")
        gap = 100 * (runs[-1].objective - run.objective) / abs(runs[-1].objective)
        print(
            f"{day.instance}, {seconds:g} s: complete after {complete}, objective "
            f"{run.objective:.4f}, {gap:.2f}% behind the longest run, {run.iterations:,} iterations"
        )


def measure_replanning(day: Any, options: argparse.Namespace, folder: Path) -> None:
    """Plan the day without some late tasks, then edit it and replan it."""
    path, seconds = day.write_instance(folder), options.seconds[0]
    fields = json.loads(path.read_text(encoding="utf-8"))
    followed = {other for task in fields["tasks"] for other in task.get("after", ())}
    late = [t for t in fields["tasks"] if t["expected_start"] > NOW and t["id"] not in followed]
    count = round(EDITED_SHARE * len(fields["tasks"]))

    def load(cancelled: list[dict], **more: Any) -> Any:
        for task in late:
            task["status"] = "cancelled" if task in cancelled else "open"
        path.write_text(json.dumps(fields), encoding="utf-8")
        return framework.load_problem("fssp", path, **more)

    morning = solve(options.algo, load(late[:count]), seconds, 1)
    promised = {worker for task in fields["tasks"] for worker in task.get("worker", ())}
    routes = morning.solution["routes"]
    sick = max(fields["workers"], key=lambda w: (w["id"] not in promised, len(routes[w["id"]])))
    sick["available"] = False
    started, seconds = time.perf_counter(), seconds / 2
    noon = solve(options.algo, load(late[count : 2 * count], now=NOW), seconds, 1, morning)
    changes = Counter(change["change"] for change in noon.solution["changes"])
    print(
        f"{day.instance}, replanned for {seconds:g} s ({time.perf_counter() - started:.2f} s with "
        f"reading and writing): {noon.unserved} unserved; {dict(sorted(changes.items()))}"
    )


def main() -> None:
    """Measure and print."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--algo", default="sisr")
    parser.add_argument("--tasks", type=int, default=300)
    parser.add_argument("--days", type=int, nargs="+", default=[1, 2])
    parser.add_argument("--seconds", type=float, nargs="+", default=[2, 10, 60])
    options = parser.parse_args()
    for seed in options.days:
        day = framework.load_problem("fssp", f"generated-{seed}", tasks=options.tasks, rules="all")
        measure_planning(day, options)
        with tempfile.TemporaryDirectory() as folder:
            measure_replanning(day, options, Path(folder))


if __name__ == "__main__":
    main()
