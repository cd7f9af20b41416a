"""How many candidates HFOA decodes and scores in a second, on one core.

    python benchmarks/decoding_speed.py [--problem fssp] [--instance PR05] [--seconds 2]

One candidate is one use of W-sp, T-sp or T-re on a fly that has searched for a while: the move
is drawn, the matrix is changed, the changed rows are decoded, every displaced task is repaired,
the exact cost is found, and the change is undone. Nothing is cut short here, although the search
itself drops a candidate once it cannot win. A candidate counts even if repair leads back
to the same routes. 2-Opt and Or-Opt moves are not counted.

The target is 200,000 a second on PR05, for the three strategies in equal numbers.
"""

from __future__ import annotations

import argparse
import time

import numpy as np

from framework import Budget, Run, load_problem
from framework.jit import Record, below, compiled
from framework.routing import Data, RoutingProblem
from plugins.hfoa import HfoaIls, MatrixEncoding
from plugins.hfoa.decoder import decode
from plugins.hfoa.matrix import Matrix, undo
from plugins.hfoa.strategies import T_RE, T_SP, W_SP, draw_move, make_move
from plugins.hfoa.swarm import Swarm
from plugins.hfoa.swarm_search import SwarmSearch

STRATEGIES = {"W-sp": W_SP, "T-sp": T_SP, "T-re": T_RE}
BATCH = 10_000
WARM_UP_ITERATIONS = 10


@compiled
def score_batch(
    data: Data, matrix: Matrix, swarm: Swarm, settings: Record, control: Record, strategy: int
) -> None:
    """Decode and score candidates of the last fly, whose turn has left it in the matrix."""
    fly = len(swarm.flies) - 1
    for _ in range(BATCH):
        task = below(control, len(matrix.genes))
        move = draw_move(matrix, swarm.flies, settings, control, fly, strategy, task)
        make_move(matrix, swarm.locations, swarm.best, move, settings.pull_all)
        decode(data, matrix, np.inf)
        undo(matrix)


def rate(search: SwarmSearch, strategy: int, seconds: float) -> float:
    """Candidates for each second of CPU time."""
    run = search.run
    arguments = run.problem.data, search.matrix, search.swarm, search.settings, run.control
    score_batch(*arguments, strategy)
    started, count = time.process_time(), 0
    while (taken := time.process_time() - started) < seconds:
        score_batch(*arguments, strategy)
        count += BATCH
    return count / taken


def main() -> None:
    """Measure and print."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--problem", default="fssp")
    parser.add_argument("--instance", default="PR05")
    parser.add_argument("--seconds", type=float, default=2.0, help="for each strategy")
    options = parser.parse_args()
    problem = load_problem(options.problem, options.instance)
    if not isinstance(problem, RoutingProblem):
        parser.error(f"{options.problem} is not a routing problem")
    run = Run(problem, Budget(iterations=WARM_UP_ITERATIONS), 1, MatrixEncoding(problem))
    search = SwarmSearch(HfoaIls(), run)
    search.initialise()
    while run.next_iteration():
        search.iterate()
    rates = {name: rate(search, kind, options.seconds) for name, kind in STRATEGIES.items()}
    rates["in equal numbers"] = len(rates) / sum(1 / each for each in rates.values())
    for name, each in rates.items():
        print(f"{problem.instance}, {name}: {each:,.0f} candidates a second")


if __name__ == "__main__":
    main()
