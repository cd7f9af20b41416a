"""The data of one instance: a depot, its fleet and its customers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from framework.files import FileCheck, Tour, digest

TOLERANCE = 1e-6
# Keeps a distance that is a whole number of steps from rounding the wrong way.
NUDGE = 1e-9
ROUNDINGS = {
    "down": lambda steps: np.floor(steps + NUDGE),
    "nearest": lambda steps: np.floor(steps + 0.5),
    "up": lambda steps: np.ceil(steps - NUDGE) + 0.0,
}


@dataclass(frozen=True, eq=False)
class Network:
    """Node 0 is the depot and node i + 1 is the customer with index i.

    Attributes:
        numbers: Each customer's number in solutions.
        vehicles: The size of the fleet, or None if it has no limit.
        windows: Ready and due time of each node.
        points: x and y of each node. Beside a matrix they only place the nodes on the map.
        rounding: A key of ROUNDINGS, or "none" to leave legs unrounded.
        scale: Legs are rounded to steps of 1 / scale.
    """

    numbers: Sequence[int]
    vehicles: int | None
    capacity: float
    demand: np.ndarray
    windows: np.ndarray
    service: np.ndarray
    points: np.ndarray | None
    matrix: np.ndarray | None = None
    rounding: str = "down"
    scale: float = 10.0

    def legs(self, origins: np.ndarray | int, destinations: np.ndarray | int) -> np.ndarray:
        """The distance, which is also the time, between nodes.

        Args:
            origins: Node indices.
            destinations: Node indices, which NumPy broadcasts against `origins`.

        Returns:
            The length of each leg, rounded by this network's rule.
        """
        if self.matrix is not None:
            return np.where(origins == destinations, 0.0, self.matrix[origins, destinations])
        assert self.points is not None
        x, y = self.points.T
        exact = np.sqrt((x[origins] - x[destinations]) ** 2 + (y[origins] - y[destinations]) ** 2)
        if self.rounding == "none":
            return exact
        return ROUNDINGS[self.rounding](exact * self.scale) / self.scale

    def tour(self, customers: Sequence[int]) -> Tour:
        """The times of a vehicle that serves these customers in order."""
        path = np.array([-1, *customers, -1]) + 1
        return Tour.follow(
            customers,
            float(self.windows[0, 0]),
            self.legs(path[:-1], path[1:]).tolist(),
            self.windows[path[1:-1], 0].tolist(),
            self.service[path[1:-1]].tolist(),
        )

    @property
    def fleet(self) -> int:
        """The number of routes that a search may use."""
        customers = len(self.numbers)
        if self.vehicles is not None:
            return min(self.vehicles, customers)
        if self.matrix is not None or np.isfinite(self.windows[:, 1]).any():
            return customers
        # Two routes that are at most half full can be joined, and by the triangle inequality
        # that adds no distance.
        return min(int(2 * self.demand.sum() / self.capacity) + 1, customers)

    @property
    def distance_bound(self) -> float:
        """An upper bound on the total distance of any solution."""
        if self.matrix is not None:
            longest_leg = np.max(
                self.matrix, where=~np.eye(len(self.matrix), dtype=bool), initial=0
            )
            return float(longest_leg * (len(self.numbers) + self.fleet))
        return 2 * float(self.legs(0, np.arange(len(self.demand))).sum())

    def digest(self) -> str:
        """A hash of all that decides which solutions are valid and how long they are."""
        legs = (self.points, self.rounding, self.scale) if self.matrix is None else (self.matrix,)
        nodes = self.demand, self.windows, self.service
        return digest(list(self.numbers), self.vehicles, self.capacity, *nodes, *legs)


def check_demand(check: FileCheck, place: str, demand: float, capacity: float) -> None:
    """Note a fault at `place` if a customer's demand is above the vehicle capacity."""
    if demand > capacity > 0:
        check.fault(f"{place}, column demand", f"{demand:g} is above the capacity of {capacity:g}")


def check_window(check: FileCheck, place: str, ready: float, due: float) -> None:
    """Note a fault at `place` if a time window ends before it starts."""
    if due < ready:
        check.fault(
            f"{place}, column due", f"the window ends at {due:g}, before it starts at {ready:g}"
        )


def read_capacity(check: FileCheck, place: str, value: str | None) -> float:
    """Read the vehicle capacity at `place`, and note a fault unless it is positive."""
    capacity = check.number(place, value, 0)
    if capacity == 0:
        check.fault(place, "the capacity must be above 0")
    return capacity
