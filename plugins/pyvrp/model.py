"""Converts an instance to PyVRP's model, in which all numbers are integers."""

from __future__ import annotations

from typing import Any

import numpy as np
import pyvrp

from framework.routing import Routes, RoutingProblem

_SCALES = (1, 10, 100, 1000)
_NO_LIMIT = 2**50


def problem_data(problem: RoutingProblem) -> pyvrp.ProblemData:
    """Scale by the least power of ten that makes the data whole, as PyVRP's `dimacs` does.

    Data that is never whole is rounded to thousandths on the safe side, so that whatever PyVRP
    finds feasible is really feasible.
    """
    rules, size = problem.formulation(), problem.size
    assert rules is not None
    nodes = np.r_[size, :size]
    travel = problem.data.travel[np.ix_(nodes, nodes)]
    np.fill_diagonal(travel, 0)
    service = problem.data.service[:, 0]
    windows = np.r_[[[rules.departure[0], rules.latest_return[0]]], problem.windows]
    scale = _scale(travel, service, windows)
    opens, closes = (
        _round_up(windows[:, 0] * scale).tolist(),
        _round_down(windows[:, 1] * scale).tolist(),
    )
    closes = list(map(max, opens, closes))
    # Loads get the scale of distances too, which keeps PyVRP's penalties in balance.
    load_scale = max(scale, _scale(problem.demand, np.array([rules.capacity])))
    demands, durations = (
        _round_up(problem.demand * load_scale).tolist(),
        _round_up(service * scale).tolist(),
    )
    clients = [
        pyvrp.Client(node, [demand], [0], duration, opens[node], closes[node])
        for node, demand, duration in zip(range(1, size + 1), demands, durations, strict=True)
    ]
    fleet = pyvrp.VehicleType(
        len(problem.route_ids),
        [int(_round_down(rules.capacity * load_scale))],
        fixed_cost=round(problem.fixed_cost * scale),
        tw_early=opens[0],
        tw_late=closes[0],
    )
    distances: Any = np.rint(travel * scale).astype(np.int64)
    return pyvrp.ProblemData(
        [pyvrp.Location(0, 0) for _ in nodes],
        clients,
        [pyvrp.Depot(0, opens[0], closes[0])],
        [fleet],
        [distances],
        [_round_up(travel * scale)],
    )


def routes_of(solution: pyvrp.Solution, fleet: int) -> Routes:
    """Convert PyVRP's solution to our routes."""
    used = [[stop.idx for stop in route if stop.is_client()] for route in solution.routes()]
    return used + [[] for _ in range(fleet - len(used))]


def _scale(*arrays: np.ndarray) -> int:
    values = np.concatenate([array.ravel() for array in arrays])
    values = values[np.isfinite(values)]
    whole = (s for s in _SCALES if np.allclose(values * s, np.rint(values * s), rtol=0, atol=1e-7))
    return next(whole, _SCALES[-1])


def _round_up(values: Any) -> Any:
    return np.ceil(values - 1e-7).astype(np.int64)


def _round_down(values: Any) -> np.ndarray:
    return np.floor(np.minimum(values, _NO_LIMIT) + 1e-7).astype(np.int64)
