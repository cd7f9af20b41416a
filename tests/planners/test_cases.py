"""The small days in cases/. Each shows one way in which a planner's file can be misread."""

import numpy as np
import pytest

from framework import InputError


def best_of_both_orders(problem):
    """These days have at most two tasks, so one of the two orders gives the best schedule."""
    orders = (np.arange(problem.size), np.arange(problem.size)[::-1].copy())
    return min(map(problem.from_order, orders), key=lambda s: problem.evaluate(s).score.rank(True))


@pytest.mark.parametrize(
    ("name", "starts"),
    [
        ("drivers-sheet", {"J1": 540, "J2": 587}),
        ("heading-tw-start", {"J1": 540, "J2": 540}),
        ("iso-zulu", {"J1": 540}),
        ("matrix-blank", {"J2": 540, "J1": 585}),
        ("matrix-hours-corner", {"J1": 570, "J2": 630}),
        ("matrix-km", {"J1": 540, "J2": 598}),
        ("matrix-long", {"J1": 540, "J2": 584}),
        ("merged-two-row-header/day.xlsx", {"J1": 540}),
        ("night-shift", {"J1": 1380}),
        ("window-one-cell", {"J1": 490, "J2": 540}),
    ],
)
def test_starts(case, name, starts):
    problem = case(name)
    stops = [stop for tour in problem.tours(best_of_both_orders(problem)) for stop in tour.stops]
    assert {problem.task_ids[stop.task]: round(stop.start) for stop in stops} == starts


@pytest.mark.parametrize(
    ("name", "routes"),
    [
        ("merged-skill-cells/day.xlsx", {"Ada": set(), "Bo": {"J1", "J2"}}),
        ("skill-other-headings", {"Ada": {"J2"}, "Bo": {"J1"}}),
    ],
)
def test_who_does_what(case, name, routes):
    problem = case(name)
    found = problem.to_fields(best_of_both_orders(problem))["routes"]
    assert {worker: set(tasks) for worker, tasks in found.items()} == routes


@pytest.mark.parametrize(("name", "unserved"), [("epoch-seconds", 1), ("no-window-blank", 0)])
def test_how_many_fit(case, name, unserved):
    problem = case(name)
    assert problem.evaluate(best_of_both_orders(problem)).score.unserved == unserved


def test_german_hours(case):
    assert case("duration-std").day.service.tolist() == [120, 60]


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("degrees-as-xy", "x and y look like degrees"),
        ("duration-decimal-hours", "look like hours (90 min)"),
        ("latlon-swapped-tasks", "latitude and longitude look swapped"),
        ("second-task-sheet/day.xlsx", "sheet tasks afternoon (it seems to list tasks"),
    ],
)
def test_warnings(case, name, text):
    report = case(name).input_report
    assert text in " ".join([*report.warnings, *report.unused])


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("date-column", "several days: 2031-03-04 .*2031-03-05"),
        ("multi-day-dated", "several days: 2031-03-04 .*2031-03-05"),
        ("military-among-clock", "1000 can be minutes or a clock time"),
    ],
)
def test_refusals(case, name, message):
    with pytest.raises(InputError, match=message):
        case(name)
