"""The data of one field-service day: workers, tasks and the travel between them."""

from __future__ import annotations

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from framework.files import InputReport, Tour, digest

EARTH_RADIUS_KM = 6371.0088
TOLERANCE = 1e-6


@dataclass(frozen=True, eq=False)
class Travel:
    """Travel times between nodes: the tasks first, then the workers' homes.

    Attributes:
        points: x and y, or longitude and latitude if `geographic`. Beside a matrix they only
            place the nodes on the map.
        speed: Kilometres an hour. Without it, the distance is the time.
        matrix: Times between sites. A closed leg takes infinitely long.
        sites: Each node's row and column in `matrix`.
    """

    points: np.ndarray | None = None
    geographic: bool = False
    speed: float | None = None
    matrix: np.ndarray | None = None
    sites: np.ndarray | None = None

    def times(self, origins: np.ndarray | int, destinations: np.ndarray | int) -> np.ndarray:
        """Look up or compute travel times.

        Args:
            origins: One node or an array of nodes.
            destinations: One node or an array that broadcasts with `origins`.

        Returns:
            The time from each origin to each destination.
        """
        if self.matrix is not None and self.sites is not None:
            given = self.matrix[self.sites[origins], self.sites[destinations]]
            return np.where(origins == destinations, 0.0, given)
        assert self.points is not None
        x, y = self.points.T
        ends = x[origins], y[origins], x[destinations], y[destinations]
        distance = _great_circle(*ends) if self.geographic else _straight_line(*ends)
        return distance * (60 / self.speed) if self.speed else distance

    def digest(self) -> str:
        """A hash of what decides the times."""
        if self.matrix is not None:
            return digest(self.matrix, self.sites)
        return digest(self.points, self.geographic, self.speed)


@dataclass(frozen=True, eq=False)
class Day:
    """n tasks and m workers.

    Attributes:
        service: The standard time of each task.
        windows: Expected and latest start, shape (n, 2).
        shifts: Start and end, shape (m, 2).
        max_overtime: For each worker; infinite without a cap.
        proficiency: The factor on the standard time, shape (m, n); infinite without the skill.
        from_planner: Whether the day came from a spreadsheet, and so gets a schedule to hand out.
        clock: Whether times were given, and so are shown, as clock times.
        details: Text to show beside each task, such as its skill and address, by heading.
        open_ends: Which ends of `windows` the planner left open, or None if there are none. An
            open end holds the start of the first shift or the end of the last. A task with an open
            end has no lateness.
        worker_names: Each worker's name beside the id. Empty if there are none.
        date: The date whose midnight is minute 0, if the file gives one.
        zone: The time zone, if the file gives one.
        report: What was read from the file, and what was not used.
    """

    task_ids: Sequence[str]
    worker_ids: Sequence[str]
    travel: Travel
    service: np.ndarray
    windows: np.ndarray
    shifts: np.ndarray
    max_overtime: np.ndarray
    proficiency: np.ndarray
    from_planner: bool = False
    clock: bool = False
    details: Mapping[str, Sequence[str]] = field(default_factory=dict)
    open_ends: np.ndarray | None = None
    worker_names: Sequence[str] = ()
    date: datetime.date | None = None
    zone: datetime.tzinfo | None = None
    report: InputReport = field(default_factory=InputReport)

    @property
    def has_lateness(self) -> np.ndarray:
        """For each task, whether a start after its expected start lowers its satisfaction."""
        if self.open_ends is None:
            return np.ones(len(self.task_ids), bool)
        return ~(self.open_ends[:, 0] | self.open_ends[:, 1])

    def latest_start(self, task: int) -> float:
        """The last moment at which a task may start."""
        return float(self.windows[task, 1])

    @property
    def latest_return(self) -> np.ndarray:
        """When each worker must be home."""
        return self.shifts[:, 1] + self.max_overtime

    def durations(self, workers: np.ndarray | int, tasks: np.ndarray | int) -> np.ndarray:
        """Compute how long workers need for tasks.

        Args:
            workers: One worker's index or an array of them.
            tasks: One task's index or an array that broadcasts with `workers`.

        Returns:
            The service times. A time is infinite where the worker lacks the skill.
        """
        factor = self.proficiency[workers, tasks]
        skilled = np.isfinite(factor)
        return np.where(skilled, self.service[tasks] * np.where(skilled, factor, 0.0), np.inf)

    def tour(self, worker: int, tasks: Sequence[int]) -> Tour:
        """Compute the times of one route.

        Args:
            worker: The worker's index.
            tasks: The indices of the tasks, in the order of the visits.

        Returns:
            The route with every start as early as possible.
        """
        home = len(self.task_ids) + worker
        path = np.array([home, *tasks, home])
        return Tour.follow(
            tasks,
            float(self.shifts[worker, 0]),
            self.travel.times(path[:-1], path[1:]).tolist(),
            self.windows[path[1:-1], 0].tolist(),
            self.durations(worker, path[1:-1]).tolist(),
        )

    def delay(self, task: int, start: float) -> float:
        """Measure how late a task starts.

        Args:
            task: The task's index.
            start: The time at which its service starts.

        Returns:
            The delay as a share of the window: 0 at the expected start and 1 at the latest start.
        """
        if self.open_ends is not None and self.open_ends[task].any():
            return 0.0
        expected, latest = self.windows[task].tolist()
        return (start - expected) / (latest - expected) if latest > expected else 0.0

    def digest(self) -> str:
        """A hash of all that decides which schedules are valid and how they score."""
        arrays = self.service, self.windows, self.shifts, self.max_overtime, self.proficiency
        additions = [] if self.open_ends is None else [self.has_lateness]
        return digest(self.task_ids, self.worker_ids, self.travel.digest(), *arrays, *additions)


def _straight_line(x1: np.ndarray, y1: np.ndarray, x2: np.ndarray, y2: np.ndarray) -> np.ndarray:
    return np.sqrt((x2 - x1) ** 2 + (y2 - y1) ** 2)


def _great_circle(*degrees: np.ndarray) -> np.ndarray:
    """Kilometres by the haversine formula."""
    lon1, lat1, lon2, lat2 = map(np.radians, degrees)
    across = np.cos(lat1) * np.cos(lat2) * np.sin((lon2 - lon1) / 2) ** 2
    haversine = np.sin((lat2 - lat1) / 2) ** 2 + across
    return 2 * EARTH_RADIUS_KM * np.arcsin(np.sqrt(np.minimum(haversine, 1.0)))
