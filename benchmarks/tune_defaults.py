"""Tunes HFOA and every baseline with the same budget, and says which defaults to change.

    python benchmarks/tune_defaults.py    # about 11 minutes on 2 cores, once all is compiled

The same command resumes. docs/tuning.md gives the protocol.
"""

from __future__ import annotations

import argparse
import itertools
from pathlib import Path

from framework import InputError, RunError
from framework.core.parameters import changed_settings
from framework.experiment.executors import Executor, open_executor
from framework.experiment.tuning import StudyPlan, plan_study, run_study
from framework.experiment.tuning.holdout import compare_with_defaults
from framework.records.run_store import RunStore
from framework.tracking.settings import Tracking
from plugins import baselines

FAMILIES = {
    "fssp": ["generated"],
    "vrptw": ["random", "clustered-long", "mixed", "random-long", "clustered", "mixed-long"],
}
SIZE_OPTIONS = {"fssp": "tasks", "vrptw": "customers"}
LARGEST_SIZE = {"mip": 15}  # It declines instances of the usual size.
# With another start it would be the paper's n-HFOA or r-HFOA.
FIXED = {"hfoa": ["init"], "hfoa_ils": ["init"]}
FIRST_TRAINING_SEED, FIRST_HELD_OUT_SEED = 1001, 2001
MOST_PERCENT_BEHIND = 0.1
OFF = Tracking(enabled=False)


def instances(problem: str, first_seed: int, count: int) -> list[str]:
    """Generated instances that are in no named set, each with a seed of its own."""
    families = itertools.cycle(FAMILIES[problem])
    return [f"{next(families)}-{first_seed + index}" for index in range(count)]


def plan(
    algo: str, problem: str, budget: dict[str, float], options: argparse.Namespace
) -> StudyPlan:
    """The study, which is the same for every algorithm."""
    return plan_study(
        algo,
        problem,
        trials=options.trials,
        budget=budget,
        fixed=FIXED.get(algo, ()),
        train=instances(problem, FIRST_TRAINING_SEED, options.train),
        holdout=instances(problem, FIRST_HELD_OUT_SEED, options.holdout),
        seeds=options.seeds,
        holdout_seeds=options.seeds,
        options={SIZE_OPTIONS[problem]: min(options.size, LARGEST_SIZE.get(algo, options.size))},
    )


def recommend_defaults(algo: str, executor: Executor, options: argparse.Namespace) -> str:
    """Tune on each problem, and describe which defaults should change."""
    folders = {problem: options.output_dir / f"{algo}_{problem}" for problem in FAMILIES}
    budget, check_budget = {"seconds": options.seconds}, {"seconds": options.check_seconds}
    if options.evaluations:
        budget = check_budget = {"evaluations": options.evaluations}
    passed = []
    for problem, folder in folders.items():
        study = plan(algo, problem, budget, options)
        tuned = run_study(study, folder, executor, OFF, plots=False, quiet=True)
        failed = sum("error" in trial.user_attrs for trial in tuned.trials)
        print(f"{algo} on {problem}, {failed} failed trials. {tuned.verdict}", flush=True)
        if not tuned.better:
            continue
        tests = []
        for other in FAMILIES:
            check = plan(algo, other, check_budget, options)
            tests.append(
                compare_with_defaults(check, tuned.winner, RunStore(folders[other]), executor)
            )
            print(f"  checked on {other}: {tests[-1].evidence}", flush=True)
        if not any(test.worse or test.mean_gap > MOST_PERCENT_BEHIND for test in tests):
            passed.append((sum(test.mean_gap for test in tests), tuned.winner))
    if not passed:
        return "keep the defaults"
    _, winner = min(passed, key=lambda candidate: candidate[0])
    return " ".join(changed_settings(winner))


def main() -> None:
    """Tune and print."""
    all_algorithms = ["hfoa", *(algorithm.name for algorithm in baselines.routebench_algorithms())]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--algos", nargs="+", default=all_algorithms)
    parser.add_argument("--trials", type=int, default=20)
    parser.add_argument("--seconds", type=float, default=0.25, help="budget of each run")
    parser.add_argument("--check-seconds", type=float, default=2, help="budget to check a winner")
    parser.add_argument("--evaluations", type=int, help="of each run, in place of both times")
    parser.add_argument("--train", type=int, default=8, help="instances of each problem")
    parser.add_argument("--holdout", type=int, default=12, help="instances of each problem")
    parser.add_argument("--seeds", type=int, default=1)
    parser.add_argument("--size", type=int, default=100, help="tasks of each instance")
    parser.add_argument("--jobs", type=int, default=2)
    parser.add_argument("--output-dir", type=Path, default=Path("outputs/tune_defaults"))
    options = parser.parse_args()
    advice = {}
    with open_executor(jobs=options.jobs) as executor:
        for algo in options.algos:
            try:
                advice[algo] = recommend_defaults(algo, executor, options)
            except (InputError, RunError) as error:
                advice[algo] = f"not tuned: {error}"
    print("\nDefaults to change")
    for algo, words in advice.items():
        print(f"  {algo}: {words}")


if __name__ == "__main__":
    main()
