"""A route with its times, as evaluators, tables and charts need it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple, Self

import numpy as np


class Stop(NamedTuple):
    """A visit to a task.

    Attributes:
        task: The task's index.
        travel: The travel time of the leg that leads here.
        arrival: When the worker or vehicle arrives.
        start: When the service starts.
        end: When the service ends.
    """

    task: int
    travel: float
    arrival: float
    start: float
    end: float


class Tour(NamedTuple):
    """A route with its times.

    Attributes:
        departure: When the route leaves its home or depot.
        stops: The visits, in order.
        back: When the route ends.
        travel: The total travel time, including the way back.
    """

    departure: float
    stops: list[Stop]
    back: float
    travel: float

    @classmethod
    def follow(
        cls,
        tasks: Sequence[int],
        departure: float,
        legs: Sequence[float],
        earliest: Sequence[float],
        durations: Sequence[float],
    ) -> Self:
        """Compute the times of a route that starts every task as early as possible.

        Args:
            tasks: The tasks' indices, in order.
            departure: When the route leaves.
            legs: The travel time to each task, and then that of the way back.
            earliest: The earliest start of each of `tasks`.
            durations: The service time of each of `tasks`.

        Returns:
            The tour. Without tasks, it is back at its departure.
        """
        if not len(tasks):
            return cls(departure, [], departure, 0.0)
        stops, clock = [], departure
        for task, leg, opens, duration in zip(tasks, legs, earliest, durations, strict=False):
            start = max(clock + leg, opens)
            stops.append(Stop(int(task), leg, clock + leg, start, start + duration))
            clock = start + duration
        return cls(departure, stops, clock + legs[-1], sum(legs))

    def leaving_late(self, latest: Sequence[float] | np.ndarray) -> Self:
        """The same route with the shortest duration: it leaves later and waits less.

        Args:
            latest: The latest start of every task, by the task's index.

        Returns:
            A tour that is back at the same time, and starts no task later than it may. A task
            that is already too late keeps its start.
        """
        waited, delay = 0.0, math.inf
        for stop in self.stops:
            waited += stop.start - stop.arrival
            delay = min(delay, waited + max(float(latest[stop.task]) - stop.start, 0.0))
        delay = min(delay, waited)
        departure, stops = self.departure + delay, []
        for stop in self.stops:
            arrival = stop.arrival + delay
            delay = max(arrival - stop.start, 0.0)
            stops.append(
                Stop(stop.task, stop.travel, arrival, stop.start + delay, stop.end + delay)
            )
        return self._replace(departure=departure, stops=stops)


def clock_time(minutes: float) -> str:
    """Show a time of day.

    Args:
        minutes: Minutes after midnight.

    Returns:
        HH:MM, to the nearest minute. The next day starts at 24:00.
    """
    return "{:02}:{:02}".format(*divmod(int(minutes + 0.5), 60))
