"""Three kinds of claim, and the test that decides each. docs/paper.md gives the rules in words."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import pandas as pd
from scipy import stats

from framework.stats.significance import ALPHA, blocks_needed, holm, signed_rank

HOLDS, FAILS, UNCLEAR = "holds", "does not hold", "cannot tell"
HOLDS_BY_LESS = "holds, by less"
INCOMPLETE_RPI = 100.0
"""The RPI that a test uses for a run without a complete solution."""
_DIGITS = 6  # Percentages that agree to this many decimals are a tie.


class Finding(NamedTuple):
    """Our figure for a claim, in words, and the verdict."""

    figure: str
    verdict: str


def blocks(runs: pd.DataFrame, measure: str) -> pd.DataFrame:
    """The paired observations: one column per algorithm, and one row per instance.

    With too few instances for a test, there is one row per instance and seed.
    """
    enough = runs["instance"].nunique() >= blocks_needed(runs["algorithm"].nunique())
    rows = ["instance"] if enough else ["instance", "seed"]
    return runs.pivot_table(measure, rows, "algorithm", dropna=False)


def _tested(runs: pd.DataFrame, measure: str) -> pd.DataFrame:
    return blocks(runs.fillna({"rpi": INCOMPLETE_RPI}), measure).round(_DIGITS)


@dataclass(frozen=True)
class Beats:
    """The mean RPI of the `winners` is below that of the `losers`, perhaps by a stated margin."""

    text: str
    winners: Sequence[str]
    losers: Sequence[str]
    margin: float | None = None

    def judge(self, runs: pd.DataFrame, tests: int) -> Finding:
        """`tests` is the number of claims made of these runs, for Bonferroni's correction."""
        p_value, effect = signed_rank(-self._leads(_tested(runs, "rpi")).to_numpy())
        p_value = min(1.0, p_value * tests)
        leads = self._leads(blocks(runs, "rpi")).dropna()
        low, high = stats.ttest_1samp(leads, 0).confidence_interval(1 - ALPHA)
        figure = f"{leads.mean():z.2f} ({low:z.2f} to {high:z.2f}), {_format_p(p_value)}"
        too_small = self.margin is not None and high < self.margin
        if p_value < ALPHA and effect > 0:
            return Finding(figure, HOLDS_BY_LESS if too_small else HOLDS)
        return Finding(figure, FAILS if p_value < ALPHA or too_small else UNCLEAR)

    def _leads(self, table: pd.DataFrame) -> pd.Series:
        losers, winners = (
            table[list(side)].mean(axis=1, skipna=False) for side in (self.losers, self.winners)
        )
        return (losers - winners).round(_DIGITS)


@dataclass(frozen=True)
class Places:
    """The algorithm takes this place or a better one."""

    text: str
    algorithm: str
    place: int
    measure: str = "rpi"

    def judge(self, runs: pd.DataFrame, tests: int) -> Finding:
        """Test the algorithm against each rival, with Holm's correction over the rivals."""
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
    """The algorithm has the best mean, or ties for it, on this share of the instances."""

    text: str
    algorithm: str
    share: float

    def judge(self, runs: pd.DataFrame, tests: int) -> Finding:
        """If it wins less often, a binomial test decides whether the share is refuted."""
        table = _tested(runs, "rpi").groupby("instance").mean()
        wins = int((table[self.algorithm] == table.min(axis=1)).sum())
        figure = f"best on {wins} of {len(table)}"
        if wins / len(table) >= self.share:
            return Finding(figure, HOLDS)
        p_value = min(1.0, tests * stats.binomtest(wins, len(table), self.share, "less").pvalue)
        return Finding(f"{figure}, {_format_p(p_value)}", FAILS if p_value < ALPHA else UNCLEAR)


Claim = Beats | Places | Wins


def _format_p(value: float) -> str:
    return "p < 0.001" if value < 0.001 else f"p = {value:.2g}"
