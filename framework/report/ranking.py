"""Which algorithm did better on an instance, with failed and incomplete runs counted."""

from __future__ import annotations

from collections.abc import Sequence
from statistics import fmean

import numpy as np

from framework.report.comparison import Comparison, RunRow
from framework.stats.blocks import TIE_DIGITS, Blocks, Standing


def standing(comparison: Comparison, runs: Sequence[RunRow]) -> Standing:
    """The standing of some runs on one instance."""
    ranks = [run.score.rank(comparison.manifest.maximise) for run in runs if run.score]
    shares = fmean(not run.feasible for run in runs), 1 - len(ranks) / len(runs)
    if not ranks:
        return Standing(shares, 0.0)
    unserved, tier, _ = np.mean(ranks, axis=0).tolist()
    level = min(ranks)[:2]
    cost = fmean(rank[2] for rank in ranks if rank[:2] == level)
    best = comparison.best.get(runs[0].instance)
    scale = abs(best.objective) if best and best.objective else 1.0
    return Standing((*shares, unserved, tier, *level), round(100 * cost / scale, TIE_DIGITS))


def blocks_by_instance(comparison: Comparison) -> Blocks:
    """One block for each instance that every algorithm ran on."""
    rows = [
        [standing(comparison, comparison.runs_of(a, [name])) for a in comparison.algorithms]
        for name in comparison.shared_instances
    ]
    return Blocks(comparison.algorithms, rows)


def blocks_by_seed(comparison: Comparison) -> Blocks:
    """One block for each instance and seed that every algorithm ran with."""
    rows = []
    for name in comparison.shared_instances:
        runs = [{r.seed: r for r in comparison.runs_of(a, [name])} for a in comparison.algorithms]
        for seed in sorted(set.intersection(*map(set, runs))):
            rows.append([standing(comparison, [by_seed[seed]]) for by_seed in runs])
    return Blocks(comparison.algorithms, rows)
