"""A piecewise-linear approximation of a curve on [0, 1]."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

# Dense near 0, where a concave power is steepest.
_GRID = np.unique(np.r_[np.linspace(0, 1, 2001), np.geomspace(1e-12, 1e-2, 200)])
_LEAST_WIDTH = 1e-4


class Piecewise(NamedTuple):
    """Straight lines between points of a curve, and the most that they lie above and below it."""

    points: np.ndarray
    values: np.ndarray
    above: float
    below: float

    @property
    def convex(self) -> bool:
        """Whether the slopes never fall, so that a minimiser takes the segments in order."""
        return bool((np.diff(np.diff(self.values) / np.diff(self.points)) >= -1e-9).all())


def approximate(curve: Callable[[float], float], segments: int) -> Piecewise:
    """Split where the error is largest, until there are `segments` or no error is left."""
    exact = np.array([curve(share) for share in _GRID.tolist()])
    chosen = [0, len(_GRID) - 1]
    while True:
        error = np.interp(_GRID, _GRID[chosen], exact[chosen]) - exact
        # A segment narrower than the solver's tolerances would only be noise.
        roomy = np.abs(_GRID[:, None] - _GRID[chosen]).min(axis=1) >= _LEAST_WIDTH
        worst = int(np.argmax(np.abs(error) * roomy))
        if len(chosen) > segments or not roomy[worst] or abs(error[worst]) < 1e-12:
            break
        chosen = sorted([*chosen, worst])
    # Between two samples, an arc or a corner strays at most twice as far as it does halfway.
    halfway = [curve(share) for share in ((_GRID[1:] + _GRID[:-1]) / 2).tolist()]
    sag = exact[1:] + exact[:-1] - 2 * np.array(halfway)
    above, below = error.max() + max(0, sag.max()), -error.min() - min(0, sag.min())
    return Piecewise(_GRID[chosen], exact[chosen], above, below)
