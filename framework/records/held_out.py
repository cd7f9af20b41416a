"""The test of a study's winner against the defaults, on held-out instances."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from statistics import fmean

from framework.stats.gap import in_words
from framework.stats.significance import ALPHA, blocks_needed

FEWEST_INSTANCES = blocks_needed(2)


@dataclass(frozen=True)
class HeldOutTest:
    """A two-sided Wilcoxon signed-rank test with one pair per instance.

    Attributes:
        gaps: For each instance, the challenger's mean gap to the defaults; negative is better.
        effect: The rank-biserial correlation: 1 if the challenger is always ahead.
        failures: Why runs of the challenger failed. One failure rules out `better`.
        default_failures: The same for the defaults.
    """

    gaps: Mapping[str, float]
    p_value: float
    effect: float
    failures: Sequence[str] = ()
    default_failures: Sequence[str] = ()

    @property
    def mean_gap(self) -> float:
        """The mean of `gaps`."""
        return fmean(self.gaps.values())

    @property
    def better(self) -> bool:
        """Whether the challenger is significantly ahead."""
        ahead = self.effect > 0 and self.mean_gap < 0
        return ahead and self.p_value < ALPHA and not self.failures

    @property
    def worse(self) -> bool:
        """Whether the challenger is significantly behind, or failed."""
        return (self.effect < 0 and self.p_value < ALPHA) or bool(self.failures)

    @property
    def evidence(self) -> str:
        """The figures, in words."""
        if self.failures:
            return f"it failed on {self.failures[0]}"
        wins = sum(value < 0 for value in self.gaps.values())
        losses = sum(value > 0 for value in self.gaps.values())
        size = in_words(self.mean_gap) + " on average"
        if self.default_failures:
            size = f"the defaults failed in {len(self.default_failures)} runs"
        return (
            f"{size}, ahead on {wins} and behind on {losses} of {len(self.gaps)} held-out "
            f"instances, Wilcoxon p = {self.p_value:.2g}"
        )

    @property
    def sentence(self) -> str:
        """The verdict."""
        if self.better:
            return f"The winner is better than the defaults: {self.evidence}."
        finding = "is worse than" if self.worse else "is not shown to be better than"
        advice = "Keep the defaults."
        if len(self.gaps) < FEWEST_INSTANCES and not self.failures:
            advice = f"It takes at least {FEWEST_INSTANCES} held-out instances to show that."
        return f"The winner {finding} the defaults: {self.evidence}. {advice}"
