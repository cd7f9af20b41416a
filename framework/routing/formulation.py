"""A routing problem's rules as data."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True)
class Formulation:
    """A problem's rules as data, for outside solvers that cannot call compiled code.

    With the problem's `travel`, `service`, `windows` and `demand`, the cost to minimise is

        travel_weight * travel + fixed_cost * routes used
        + sum over routes of duration_weight * (return - departure)
        + lateness_weight * sum over tasks of lateness((start - earliest) / (latest - earliest))

    A route leaves at `departure`, waits where it is early, and is back by `latest_return`.

    Attributes:
        departure: When each route leaves its home.
        latest_return: When each route must be back.
        duration_weight: What a unit of time away from home costs, for each route.
        capacity: The most demand that one route may serve.
        travel_weight: What a unit of travel costs.
        lateness_weight: The weight of the tasks' lateness.
        lateness: The cost of starting late by a share of the window, or None.
    """

    departure: np.ndarray
    latest_return: np.ndarray
    duration_weight: np.ndarray
    capacity: float = np.inf
    travel_weight: float = 0.0
    lateness_weight: float = 0.0
    lateness: Callable[[float], float] | None = None

    @property
    def costs_only_travel(self) -> bool:
        """Whether the cost is the travel itself, and perhaps a fixed cost for each route."""
        timeless = not self.lateness_weight and not self.duration_weight.any()
        return timeless and self.travel_weight == 1
