"""The paper's study and the leaderboards.

    python -m benchmarks.paper run      # about an hour on 2 cores; it resumes
    python -m benchmarks.paper tables   # from the summary into docs/

`run` needs the public data sets and the `pyvrp` extra. Run nothing else at the same time.
"""

from __future__ import annotations

import argparse
from pathlib import Path

from benchmarks.paper import pages, summary
from benchmarks.paper.experiments import EXPERIMENTS
from framework.cli.main import main as routebench


def main() -> None:
    """Run experiments and summarise them, or write the tables."""
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("action", choices=("run", "tables"))
    parser.add_argument("--only", nargs="+", choices=EXPERIMENTS, default=list(EXPERIMENTS))
    parser.add_argument("--summary", type=Path, default=summary.FOLDER, help="summary folder")
    options = parser.parse_args()
    if options.action == "tables":
        pages.write(options.summary)
        return
    for name in options.only:
        experiment = EXPERIMENTS[name]
        if status := routebench(experiment.arguments):
            raise SystemExit(status)
        summary.write(experiment.output_dir, options.summary / f"{name}.json")


if __name__ == "__main__":
    main()
