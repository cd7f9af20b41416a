"""One number for how a run compares with another on the same instance."""

from __future__ import annotations

import math

from framework.core.problem import Score

LINEAR_UP_TO = 100.0
TIER_POINTS = 4 * LINEAR_UP_TO
UNSERVED_POINTS = 1e6


def gap(score: Score, reference: Score, maximise: bool) -> float:
    """Percent behind the reference, in the order of `Score.rank`; negative if ahead.

    Beyond 100 the percentage flattens out towards 200, so that no one run dominates a mean and
    no objective makes up for a tier or an unserved task.
    """
    behind = (score.objective - reference.objective) * (-1 if maximise else 1)
    # Rounded, so that the same solution summed in another order is a tie.
    percent = round(100 * behind / (abs(reference.objective) or 1), 7)
    if abs(percent) > LINEAR_UP_TO:
        percent = math.copysign(2 * LINEAR_UP_TO - LINEAR_UP_TO**2 / abs(percent), percent)
    return (
        UNSERVED_POINTS * (score.unserved - reference.unserved)
        + TIER_POINTS * (score.tier - reference.tier)
        + percent
    )


def in_words(mean_gap: float) -> str:
    """Such as `0.52% better`."""
    direction = "better" if mean_gap < 0 else "worse"
    if abs(mean_gap) >= 2 * LINEAR_UP_TO:
        return f"{direction} in unserved tasks or tier"
    return f"{abs(mean_gap):.3g}% {direction}" if mean_gap else "no difference"
