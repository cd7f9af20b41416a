"""The solver time that pruning saves in a study, and what it costs in held-out quality.

    python benchmarks/pruning.py    # about 7 minutes on 2 cores

The same study runs with pruning and without it. This is repeated with several sampler seeds,
because chance affects one study's winner more than pruning does. The target is half the time at
the same quality.
"""

from __future__ import annotations

import argparse
import tempfile

import pandas as pd
from scipy import stats

from framework.experiment.executors import open_executor
from framework.experiment.tuning import plan_study, run_study
from framework.tracking.settings import Tracking

OFF = Tracking(enabled=False)


def measure(options: argparse.Namespace) -> pd.DataFrame:
    """One row per study. The studies share a folder, so no run is made twice."""
    rows = []
    with tempfile.TemporaryDirectory() as folder, open_executor(jobs=options.jobs) as executor:
        for seed in range(1, options.studies + 1):
            for pruning in ("on", "off"):
                plan = plan_study(
                    options.algo,
                    options.problem,
                    trials=options.trials,
                    budget={"seconds": options.seconds},
                    holdout_seeds=5,
                    pruning=pruning == "on",
                    seed=seed,
                )
                name = f"{pruning}-{seed}"
                tuned = run_study(plan, folder, executor, OFF, study=name, plots=False, quiet=True)
                gap = tuned.test.mean_gap if tuned.test else 0.0
                rows.append((seed, pruning, tuned.solver_seconds, gap))
    table = pd.DataFrame(rows, columns=["seed", "pruning", "seconds", "held_out_gap"])
    return table.pivot(index="seed", columns="pruning")


def main() -> None:
    """Measure and print."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--algo", default="hfoa_ils")
    parser.add_argument("--problem", default="fssp")
    parser.add_argument("--trials", type=int, default=50)
    parser.add_argument("--seconds", type=float, default=0.1, help="budget of each run")
    parser.add_argument("--studies", type=int, default=5, help="with pruning, and again without")
    parser.add_argument("--jobs", type=int, default=2)
    table = measure(parser.parse_args())
    seconds, gaps = table["seconds"].sum(), table["held_out_gap"]
    print(table.round(3).to_string())
    print(f"Pruning saved {1 - seconds['on'] / seconds['off']:.0%} of the solver time.")
    print(
        f"Mean held-out gap: {gaps['on'].mean():.2f}% with it, {gaps['off'].mean():.2f}% without."
    )
    low, high = stats.ttest_rel(gaps["on"], gaps["off"]).confidence_interval()
    print(f"95% interval of the difference: {low:.2f} to {high:.2f} points.")


if __name__ == "__main__":
    main()
