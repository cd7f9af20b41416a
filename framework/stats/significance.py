"""Friedman's test, then pairwise Wilcoxon signed-rank tests with Holm's correction."""

from __future__ import annotations

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy import stats

from framework.stats.blocks import Blocks

ALPHA = 0.05


class Pair(NamedTuple):
    """One pairwise test. `wins` and a positive `effect` favour `first`."""

    first: str
    second: str
    wins: int
    ties: int
    losses: int
    effect: float
    p_value: float
    holm_p_value: float
    significant: bool


@dataclass(frozen=True)
class Tests:
    """The tests on some blocks. Two algorithms need no Friedman test."""

    blocks: int
    friedman: tuple[float, float] | None
    pairs: Sequence[Pair]

    def differ(self, first: str, second: str) -> bool:
        """Whether the two are significantly different."""
        return any(pair.significant and {first, second} == set(pair[:2]) for pair in self.pairs)


def blocks_needed(algorithms: int) -> int:
    """The fewest blocks with which any pair could be significant after Holm's correction."""
    return math.floor(math.log2(2 * math.comb(algorithms, 2) / ALPHA)) + 1


def run_tests(blocks: Blocks, order: Sequence[str]) -> Tests:
    """Test every pair, the earlier in `order` first."""
    omnibus = friedman(blocks.ranks()) if len(order) > 2 else None
    names = list(itertools.combinations(order, 2))
    differences = [blocks.differences(*pair) for pair in names]
    p_values, effects = zip(*map(signed_rank, differences), strict=True)
    go_on = omnibus is None or omnibus[1] < ALPHA
    pairs = [
        Pair(*pair, *_record(behind), effect, p_value, adjusted, go_on and adjusted < ALPHA)
        for pair, behind, effect, p_value, adjusted in zip(
            names, differences, effects, p_values, holm(p_values), strict=True
        )
    ]
    return Tests(len(blocks), omnibus, pairs)


def friedman(ranks: np.ndarray) -> tuple[float, float]:
    """The statistic, corrected for ties, and its p-value. Rows are blocks."""
    if (ranks == ranks[:, :1]).all():
        return 0.0, 1.0
    statistic, p_value = stats.friedmanchisquare(*ranks.T)
    return float(statistic), float(p_value)


def signed_rank(behind: np.ndarray) -> tuple[float, float]:
    """The two-sided p-value, and the rank-biserial correlation (1 if always ahead).

    Zero differences are left out, as in Wilcoxon's own method.
    """
    behind = behind[behind != 0]
    if not behind.size:
        return 1.0, 0.0
    ranks = stats.rankdata(np.abs(behind))
    effect = float((ranks * np.sign(-behind)).sum() / ranks.sum())
    return float(stats.wilcoxon(behind).pvalue) if behind.size > 1 else 1.0, effect


def holm(p_values: Sequence[float]) -> list[float]:
    """Holm's step-down adjusted p-values, in the order given."""
    order = np.argsort(p_values)
    scaled = np.asarray(p_values)[order] * np.arange(len(order), 0, -1)
    return np.minimum(1, np.maximum.accumulate(scaled))[np.argsort(order)].tolist()


def _record(behind: np.ndarray) -> tuple[int, int, int]:
    return int((behind < 0).sum()), int((behind == 0).sum()), int((behind > 0).sum())
