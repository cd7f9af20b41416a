"""Solutions as files: VRPLIB's .sol, and the schedule table."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from framework.files import MAX_TASKS, FileCheck, Tour, at_most, numbered_lines, write_csv
from problems.vrptw.network import Network

ROUTE = re.compile(r"route\s*#?\s*\d*\s*[:;](.*)", re.IGNORECASE)
HEADER = (
    "vehicle",
    "stop",
    "customer",
    "travel",
    "arrival",
    "wait",
    "start",
    "end",
    "ready",
    "due",
    "load",
)


def parse_sol(text: str, source: str, network: Network) -> list[list[int]]:
    """The customer numbers on each `Route #1: ...` line. Other lines are ignored.

    Args:
        text: The content of a VRPLIB solution file.
        source: The file's name in messages.
        network: The instance that the solution is for.

    Returns:
        The routes, without the depot.

    Raises:
        InputError: If a line is damaged or names an unknown customer.
    """
    check, known, routes = FileCheck(source), set(network.numbers), []
    for number, line in at_most(source, numbered_lines(text), 2 * MAX_TASKS, "lines"):
        if match := ROUTE.fullmatch(line):
            fields = at_most(source, re.finditer(r"[^\s,;]+", match[1]), MAX_TASKS + 2, "customers")
            places = ((f"line {number}, stop {at}", field[0]) for at, field in enumerate(fields, 1))
            stops = [(place, check.count(place, field, low=0)) for place, field in places]
            routes.append(_customers(check, stops, known))
        elif re.match(r"route\b|\d", line, re.IGNORECASE) and routes:
            check.fault(
                f"line {number}", "a route must look like Route #1: 5 3 7; is the file cut off?"
            )
    if not routes:
        check.fault("", "it is neither JSON nor a VRPLIB solution (Route #1: 5 3 7)")
    check.finish()
    return routes


def _customers(check: FileCheck, stops: list[tuple[str, int]], known: set[int]) -> list[int]:
    for position, (place, customer) in enumerate(stops):
        if customer == 0 and 0 < position < len(stops) - 1:
            check.fault(place, "the depot (0) is in the middle of a route")
        elif customer > 0 and customer not in known:
            check.fault(place, f"the instance has no customer {customer}")
    return [customer for _, customer in stops if customer]


def write_sol(path: Path, network: Network, tours: Mapping[str, Tour], cost: float) -> None:
    """Write the routes in use and their cost."""
    import vrplib

    routes = [[network.numbers[stop.task] for stop in tour.stops] for tour in tours.values()]
    vrplib.write_solution(path, routes, {"Cost": f"{cost:.12g}"})


def write_schedule(path: Path, network: Network, tours: Mapping[str, Tour]) -> None:
    """Write a row for each visit. `load` is what has been delivered so far."""
    rows = (row for vehicle, tour in tours.items() for row in _visits(network, vehicle, tour))
    write_csv(path, HEADER, rows)


def _visits(network: Network, vehicle: str, tour: Tour) -> Iterator[list[Any]]:
    load = 0.0
    for order, stop in enumerate(tour.stops, start=1):
        load += network.demand[stop.task + 1]
        times = stop.travel, stop.arrival, stop.start - stop.arrival, stop.start, stop.end
        figures = (*times, *network.windows[stop.task + 1], load)
        shown = [f"{round(figure, 3):.15g}".replace("inf", "") for figure in figures]
        yield [vehicle, order, network.numbers[stop.task], *shown]
