"""Who won, and whether the data can tell."""

from __future__ import annotations

import math
from collections.abc import Sequence
from operator import attrgetter

from framework.report.comparison import Comparison
from framework.stats.pairing import MIN_SEEDS
from framework.stats.significance import ALPHA, Tests, blocks_needed, run_tests


class Verdict:
    """The order of the algorithms, and the tests.

    Instances are the blocks of the tests. With too few for any test to succeed, runs are paired
    by instance and seed instead, which supports a claim about those instances alone.

    Attributes:
        mean_ranks: Of each algorithm; empty if no instance is shared by all.
        order: The algorithms by mean rank, then by mean RPI.
        tests: None with too little data.
        by_seed: Whether the tests pair runs rather than instances.
    """

    def __init__(self, comparison: Comparison) -> None:
        self.comparison = comparison
        names = comparison.algorithms
        blocks = comparison.scores.blocks("instance")
        self.mean_ranks: dict[str, float] = {}
        if blocks:
            self.mean_ranks = dict(zip(names, blocks.ranks().mean(axis=0).tolist(), strict=True))
        self.order = sorted(names, key=self._merit)
        pairing = comparison.scores.pairing
        self.by_seed = pairing == "seed"
        self.tests: Tests | None = None
        if pairing is not None:
            self.tests = run_tests(comparison.scores.blocks(pairing), self.order)

    @property
    def sentence(self) -> str:
        """The result in plain words."""
        if not any(run.score for run in self.comparison.runs):
            return "No run has a result, so there is no winner."
        if len(self.order) == 1 and self.comparison.manifest.published:
            return f"Only {self.order[0]} ran here. The tables compare it with published results."
        if len(self.order) == 1:
            return f"Only {self.order[0]} ran, so there is nothing to compare."
        if not self.mean_ranks:
            return "No instance has runs of every algorithm, so there is no winner."
        best = self._merit(self.order[0])
        leaders = [name for name in self.order if self._merit(name) == best]
        figures = f"mean rank {best[0]:.2f}"
        if math.isfinite(best[1]):
            figures += f", mean RPI {best[1]:.2f}"
        verb = "ranks first" if len(leaders) == 1 else "tie for first"
        return f"{in_words(leaders)} {verb} ({figures}){self._significance()}"

    @property
    def method(self) -> str:
        """What was tested, or why nothing was."""
        count, instances = len(self.order), len(self.comparison.shared_instances)
        if count < 2:
            return "A test needs at least two algorithms."
        needed = blocks_needed(count)
        shortage = (
            f"A test of {count} algorithms needs at least {needed} instances, "
            f"and this comparison has {instances}."
        )
        if self.tests is None:
            seeds = max(MIN_SEEDS, math.ceil(needed / max(1, instances)))
            return (
                f"Too little data. {shortage} With {seeds} seeds, it could still test a claim "
                "about these instances alone."
            )
        text = f"The tests pair the algorithms on {self.tests.blocks} instances."
        if self.by_seed:
            text = (
                f"{shortage} So the tests pair runs by instance and seed ({self.tests.blocks} "
                "blocks), and say nothing about other instances."
            )
        if self.tests.friedman is not None:
            statistic, p_value = self.tests.friedman
            text += f" Friedman's test: χ²({count - 1}) = {statistic:.2f}, p = {p_value:.2g}."
            if p_value >= ALPHA:
                text += " So no pair counts as different."
        return text

    def _merit(self, algorithm: str) -> tuple[float, float]:
        instances = self.comparison.overall_instances
        rpi = self.comparison.mean(attrgetter("rpi"), algorithm, instances).value
        return self.mean_ranks.get(algorithm, 0), math.inf if rpi is None else round(rpi, 9)

    def _significance(self) -> str:
        if self.tests is None:
            return ", but there is too little data to say whether any difference is significant."
        winner, *others = self.order
        own = [pair for pair in self.tests.pairs if pair.first == winner]
        beaten = [pair.second for pair in own if pair.significant and pair.effect > 0]
        rest = [name for name in others if name not in beaten]
        scope = f"at the {ALPHA:.0%} level"
        if self.by_seed:
            scope += ", on these instances only"
        if not beaten:
            return f", but the lead is not significant ({scope})."
        if not rest:
            whom = others[0] if len(others) == 1 else "every other algorithm"
            return f" and is significantly better than {whom} ({scope})."
        whom = in_words(beaten) if len(beaten) <= 4 else f"{len(beaten)} of the others"
        return (
            f". {winner} is significantly better than {whom}, "
            f"but not than {in_words(rest, 'or')} ({scope})."
        )


def in_words(names: Sequence[str], last: str = "and") -> str:
    """Such as `a, b and c`."""
    return f"{', '.join(names[:-1])} {last} {names[-1]}" if len(names) > 1 else names[0]
