"""sisr on the public sets of rich vehicle routing, technician routing and home care.

    python benchmarks/public_sets.py                  # about 15 minutes on 2 cores
    python benchmarks/public_sets.py homecare_all --keep

It needs the public data sets and the `pyvrp` extra. Run nothing else at the same time.
With --keep, a home care solution that beats the published value, and any that we have, is written
to benchmarks/homecare/, and the table of those in docs/homecare.md is written again.
"""

from __future__ import annotations

import argparse
import json
import re
import sys
from pathlib import Path

import pandas as pd

import framework

sys.path.insert(0, str(Path(__file__).parents[1]))
from benchmarks.quality import Bench, print_gaps

FAMILIES = {
    "sdvrptw": ["PR04", "PR15", "PR12A", "PR22B"],
    "mdvrptw": ["PR11A", "PR13B", "PR18A", "PR23B"],
    "pcvrptw": ["R1_10_4", "RC2_10_4", "C1_10_4", "R2_10_1"],
    "hfvrp": ["X115-HVRP", "X261-HD", "X411-FSMD", "X716-FSMFD"],
}
PATIENTS = {"C": 50, "D": 75, "E": 100, "F": 200, "G": 300}
HOME_CARE = ["C1", "C2", "D1", "D2", "E1", "E2", "E3", "E4", "F1", "F2", "G1", "G2"]
SECONDS_PER_PATIENT = 0.1
# The published values have three decimals or fewer, so a smaller lead may be their rounding.
LEAST_LEAD_PERCENT = 0.01

KEPT = Path(__file__).with_name("homecare")
PAGE = Path(__file__).parents[1] / "docs" / "homecare.md"


def family(bench: Bench, name: str) -> None:
    instances = [f"{name}/{instance}" for instance in FAMILIES[name]]
    print_gaps(bench(name, ["sisr", "pyvrp"], "vrptw", instances, 20), "instance")


def trsp(bench: Bench) -> None:
    print_gaps(bench("trsp", ["sisr"], "trsp", ["trsp"], 10), "group")


def homecare(bench: Bench, instances: list[str], seeds: int) -> None:
    tables = []
    for group, patients in PATIENTS.items():
        chosen = [name for name in instances if name.startswith(group)]
        seconds = SECONDS_PER_PATIENT * patients
        tables.append(bench(f"homecare-{group}", ["sisr"], "homecare", chosen, seconds, seeds))
    runs = pd.concat(tables)
    print_gaps(runs, "instance")
    by_seed = ", ".join(f"{gap:.2f}" for gap in runs.groupby("seed")["gap"].mean())
    print(f"mean gap to the published values: {runs['gap'].mean():.2f}% (by seed: {by_seed})")


def keep_home_care_solutions(folder: Path) -> None:
    """Keep the routes of each run that beats both the published value and our kept solution."""
    KEPT.mkdir(exist_ok=True)
    for path in folder.glob("homecare-*/new_best/*.json"):
        result = json.loads(path.read_text())
        kept = KEPT / f"{result['instance']}.json"
        to_beat = json.loads(kept.read_text())["objective"] if kept.exists() else float("inf")
        if result["gap"] < -LEAST_LEAD_PERCENT and result["objective"] < to_beat:
            fields = ("format_version", "problem", "instance", "objective", "routes")
            kept.write_text(json.dumps({name: result[name] for name in fields}) + "\n")
    rows = ["| instance | published | ours | difference |", "| --- | --- | --- | --- |"]
    for path in sorted(KEPT.glob("*.json"), key=lambda path: (path.stem[0], int(path.stem[1:]))):
        ours = json.loads(path.read_text())["objective"]
        theirs = framework.load_problem("homecare", path.stem).best_known().objective
        rows.append(f"| {path.stem} | {theirs:.2f} | {ours:.2f} | {ours / theirs - 1:.2%} |")
    table = "\n".join(rows)
    PAGE.write_text(
        re.sub(r"(?s)(<!-- begin kept -->\n).*?(<!-- end -->)", rf"\1{table}\n\2", PAGE.read_text())
    )


def main() -> None:
    every_day = [f"{group}{number}" for group in PATIENTS for number in range(1, 11)]
    suites = {name: lambda bench, name=name: family(bench, name) for name in FAMILIES} | {
        "trsp": trsp,
        "homecare": lambda bench: homecare(bench, HOME_CARE, seeds=3),
        "homecare_all": lambda bench: homecare(bench, every_day, seeds=1),
    }
    parser = argparse.ArgumentParser(description="sisr on the public sets.")
    parser.add_argument("suites", nargs="*", help="any of " + ", ".join(suites))
    parser.add_argument("--jobs", type=int, default=2, help="runs at a time, each on one core")
    parser.add_argument("--output", type=Path, default=Path("outputs/public_sets"))
    parser.add_argument("--keep", action="store_true", help="keep better home care solutions")
    options = parser.parse_args()
    if unknown := set(options.suites) - set(suites):
        parser.error("no such suite: " + ", ".join(sorted(unknown)))
    for name in options.suites or list(suites)[:-1]:
        suites[name](Bench(options.output, options.jobs))
    if options.keep:
        keep_home_care_solutions(options.output)


if __name__ == "__main__":
    main()
