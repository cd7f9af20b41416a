"""Home care on the routing contract. The cost is three times the objective."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from framework import routing
from framework.jit import larger


class HomeCareData(NamedTuple):
    """`nodes` has the window of each visit, then an open one for the office of each caregiver."""

    travel: np.ndarray
    service: np.ndarray
    nodes: np.ndarray


def kernel_data(travel: np.ndarray, service: np.ndarray, windows: np.ndarray) -> HomeCareData:
    """Lay out an instance. `service` is infinite where a caregiver lacks the ability."""
    caregivers = service.shape[1]
    nodes = routing.table(
        opens=np.r_[windows[:, 0], np.zeros(caregivers)],
        closes=np.r_[windows[:, 1], np.full(caregivers, np.inf)],
    )
    travel, service = (np.ascontiguousarray(array, np.float64) for array in (travel, service))
    return HomeCareData(travel, service, nodes)


@routing.extend.implement(HomeCareData)
def _extend(
    data: HomeCareData, route: int, here: int, there: int, time: float, load: float
) -> tuple[float, float, float, float]:
    leg = data.travel[here, there]
    if there >= len(data.service):
        return time + leg, time + leg, load, leg
    return _extend_waiting(data, route, here, there, time, load, 0.0)


@routing.extend_waiting.implement(HomeCareData)
def _extend_waiting(
    data: HomeCareData,
    route: int,
    here: int,
    there: int,
    time: float,
    load: float,
    not_before: float,
) -> tuple[float, float, float, float]:
    leg, service = data.travel[here, there], data.service[there, route]
    start = larger(time + leg, larger(data.nodes[there].opens, not_before))
    cost = leg + _tardiness(data, there, start) if service < np.inf else np.inf
    return start, start + service, load, cost


@routing.bottleneck_cost.implement(HomeCareData)
def _tardiness(data: HomeCareData, task: int, start: float) -> float:
    return larger(start - data.nodes[task].closes, 0.0)
