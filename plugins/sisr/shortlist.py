"""The routes that are tried for a task where no vector instructions can try them all."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from framework.jit import Record, below, inlined, uniform
from framework.routing import NODE, UNSERVED, Plan, RoutingProblem
from plugins.sisr.batches import row_batches

_CANDIDATES = 64
_NEIGHBOURS, _BEST_CANDIDATES, _RANDOM_CANDIDATES = 4, 5, 3
_ALL_CANDIDATES_RATE = 0.03
_FEW_ROUTES = 12


class Shortlist(NamedTuple):
    """The routes for one task, and what they are drawn from.

    Attributes:
        candidates: For each task, the workers who are quickest at it and live nearest, best first.
        routes: The list itself, with a spare entry at its end.
        is_listed: For each route, whether it is on the list that is being made.
    """

    candidates: np.ndarray
    routes: np.ndarray
    is_listed: np.ndarray


def new_shortlist(candidates: np.ndarray, routes: int) -> Shortlist:
    """An empty list, for an instance with so many routes."""
    return Shortlist(candidates, np.zeros(routes + 1, NODE), np.zeros(routes, np.bool_))


def candidate_routes(problem: RoutingProblem) -> np.ndarray:
    """The `candidates` of a shortlist. Where routes are identical, all are candidates."""
    size, routes, data = problem.size, len(problem.route_ids), problem.data
    count = routes if problem.identical_routes else min(routes, _CANDIDATES)
    candidates = np.empty((size, count), NODE)
    for rows in row_batches(size):
        effort = data.service[rows] + 0.1 * data.travel[rows, size : size + routes]
        chosen = np.sort(np.argpartition(effort, count - 1, axis=1)[:, :count], axis=1)
        ranking = np.argsort(np.take_along_axis(effort, chosen, axis=1), axis=1, kind="stable")
        candidates[rows] = np.take_along_axis(chosen, ranking, axis=1)
    return candidates


@inlined
def draw_routes(
    plan: Plan, shortlist: Shortlist, adjacent: np.ndarray, control: Record, task: int, wide: bool
) -> int:
    """List routes for a task, and count them.

    They are the ruined routes, those of its neighbours, and some candidates, or all if `wide`.
    """
    candidates, count = shortlist.candidates[task], 0
    for index in range(plan.state.touched):
        count = _add(shortlist, count, plan.touched[index])
    for neighbour in adjacent[task, :_NEIGHBOURS]:
        if plan.visits[neighbour].route != UNSERVED:
            count = _add(shortlist, count, plan.visits[neighbour].route)
    wide |= plan.state.identical_routes or len(candidates) <= _FEW_ROUTES
    wide |= uniform(control) < _ALL_CANDIDATES_RATE
    for route in candidates[: len(candidates) if wide else _BEST_CANDIDATES]:
        count = _add(shortlist, count, route)
    for _ in range(0 if wide else _RANDOM_CANDIDATES):
        count = _add(shortlist, count, candidates[below(control, len(candidates))])
    for route in shortlist.routes[:count]:
        shortlist.is_listed[route] = False
    return count


@inlined
def _add(shortlist: Shortlist, count: int, route: int) -> int:
    is_new = not shortlist.is_listed[route]
    shortlist.routes[count], shortlist.is_listed[route] = route, True
    return count + int(is_new)
