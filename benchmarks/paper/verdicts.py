"""Three kinds of claim, and the test that decides each. docs/paper.md gives the rules in words."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import pandas as pd
from scipy import stats

from framework.stats.significance import ALPHA, blocks_needed, holm, signed_rank

HOLDS, FAILS, UNCLEAR = "holds", "does not hold", "cannot tell"
INCOMPLETE_RPI = 100.0
"""What a run without a complete solution counts for in a test."""
_DIGITS = 6  # Of a percentage: anything closer is a tie.


class Finding(NamedTuple):
    """Our figure for a claim, in words, and the verdict."""

    figure: str
    verdict: str


def blocks(runs: pd.DataFrame, measure: str) -> pd.DataFrame:
    """A column an algorithm, and a row an instance; with few instances, an instance and a seed."""
    enough = runs["instance"].nunique() >= blocks_needed(runs["algorithm"].nunique())
    rows = ["instance"] if enough else ["instance", "seed"]
    return runs.pivot_table(measure, rows, "algorithm", dropna=False)


def _tested(runs: pd.DataFrame, measure: str) -> pd.DataFrame:
    return blocks(runs.fillna({"rpi": INCOMPLETE_RPI}), measure).round(_DIGITS)


@dataclass(frozen=True)
class Beats:
    """The mean RPI of the `winners` is below that of the `losers`, perhaps by a stated margin."""

    words: str
    winners: Sequence[str]
    losers: Sequence[str]
    margin: float | None = None

    def judge(self, runs: pd.DataFrame, tests: int) -> Finding:
        """`tests` is the number of claims made of these runs, for Bonferroni's correction."""
        p_value, effect = signed_rank(-self._leads(_tested(runs, "rpi")).to_numpy())
        p_value = min(1.0, p_value * tests)
        leads = self._leads(blocks(runs, "rpi")).dropna()
        low, high = stats.ttest_1samp(leads, 0).confidence_interval(1 - ALPHA)
        figure = f"{leads.mean():z.2f} ({low:z.2f} to {high:z.2f}), {_p(p_value)}"
        too_small = self.margin is not None and high < self.margin
        if p_value < ALPHA and effect > 0:
            return Finding(figure, HOLDS + ", by less" * bool(too_small))
        return Finding(figure, FAILS if p_value < ALPHA or too_small else UNCLEAR)

    def _leads(self, table: pd.DataFrame) -> pd.Series:
        losers, winners = (
            table[list(side)].mean(axis=1, skipna=False) for side in (self.losers, self.winners)
        )
        return (losers - winners).round(_DIGITS)


@dataclass(frozen=True)
class Places:
    """The algorithm takes this place or a better one."""

    words: str
    algorithm: str
    place: int
    measure: str = "rpi"

    def judge(self, runs: pd.DataFrame, tests: int) -> Finding:
        """It is tested against each rival, with Holm's correction over those."""
        table = _tested(runs, self.measure)
        own, rivals = table[self.algorithm], table.columns.drop(self.algorithm)
        results = [signed_rank((own - table[rival]).to_numpy()) for rival in rivals]
        p_values, effects = zip(*results, strict=True)
        clear = [e for e, p in zip(effects, holm(p_values), strict=True) if p * tests < ALPHA]
        ahead, behind = sum(effect > 0 for effect in clear), sum(effect < 0 for effect in clear)
        place = int(table.rank(axis=1).mean().rank(method="min")[self.algorithm])
        figure = (
            f"place {place} of {len(table.columns)}; "
            f"significantly ahead of {ahead}, behind {behind}"
        )
        if len(table.columns) - ahead <= self.place:
            return Finding(figure, HOLDS)
        return Finding(figure, FAILS if behind >= self.place else UNCLEAR)


@dataclass(frozen=True)
class Wins:
    """The algorithm has the best mean, alone or not, on this share of the instances."""

    words: str
    algorithm: str
    share: float

    def judge(self, runs: pd.DataFrame, tests: int) -> Finding:
        """A smaller count is held against the share by a binomial test."""
        table = _tested(runs, "rpi").groupby("instance").mean()
        wins = int((table[self.algorithm] == table.min(axis=1)).sum())
        figure = f"best on {wins} of {len(table)}"
        if wins / len(table) >= self.share:
            return Finding(figure, HOLDS)
        p_value = min(1.0, tests * stats.binomtest(wins, len(table), self.share, "less").pvalue)
        return Finding(f"{figure}, {_p(p_value)}", FAILS if p_value < ALPHA else UNCLEAR)


Claim = Beats | Places | Wins


def _p(value: float) -> str:
    return "p < 0.001" if value < 0.001 else f"p = {value:.2g}"
