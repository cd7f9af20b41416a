"""The data of one instance: the depot, the technicians and the tasks."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from framework.files import digest

DEPOT = 0


@dataclass(frozen=True, eq=False)
class Sites:
    """A table in which row 0 is the depot, the next rows are homes, and the rest are tasks.

    Attributes:
        technicians: The number of homes.
        points: x and y.
        windows: The earliest and the latest start. At a home: departure and return.
        service: The time spent at a task or at the depot.
        skills: Whether a technician has, or a task needs, each skill.
        tools: The same for each tool.
        parts: How many of each spare part a technician starts with, or a task uses up.
    """

    technicians: int
    points: np.ndarray
    windows: np.ndarray
    service: np.ndarray
    skills: np.ndarray
    tools: np.ndarray
    parts: np.ndarray

    @property
    def home_rows(self) -> np.ndarray:
        """The row of each technician."""
        return np.arange(1, self.technicians + 1)

    @property
    def task_rows(self) -> np.ndarray:
        """The row of each task."""
        return np.arange(self.technicians + 1, len(self.points))

    def legs(self, origins: np.ndarray, destinations: np.ndarray) -> np.ndarray:
        """The unrounded travel time between rows. NumPy broadcasts the two arrays."""
        x, y = self.points.T
        return np.hypot(x[origins] - x[destinations], y[origins] - y[destinations])

    def digest(self) -> str:
        """A hash of all that decides which solutions are valid and what they cost."""
        needs = self.skills, self.tools, self.parts
        return digest(self.technicians, self.points, self.windows, self.service, *needs)
