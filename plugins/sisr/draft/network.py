"""What does not change in a search on a draft: the rules, and the tasks in compact blocks."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from framework.jit import compiled
from framework.routing import NODE, TOLERANCE, RoutingProblem, StraightLines, table, transposed
from plugins.sisr.batches import row_batches
from plugins.sisr.lanes import BLOCK
from plugins.sisr.leg_filter import way_home

_NEAR_BLOCKS = 16
_NEAR_BLOCK = np.dtype([("block", NODE), ("gap", np.float32)])


class Network(NamedTuple):
    """The instance as a draft sees it. The legs that leave the homes follow those of the tasks.

    Attributes:
        travel: The problem's travel.
        travel_into: Its transpose.
        sites: For each node: `ready`, `due`, `service`, `demand`, its way home (`homeward`), its
            `round_trip` from home, `x` and `y`. Without coordinates, `x` is the way home too.
        places: Each node's place among the legs: its block times BLOCK, plus its lane.
        nodes: The node at each place.
        near_blocks: For each task, each `block` of tasks that is tried for it, in the order of
            their `gap`, which is the least travel from one of their tasks.
        inward: For each task, the travel to it from the nodes of those blocks, then from homes.
            It has no columns where there are coordinates.
        rounding: By how much a leg can be shorter than the coordinates say.
        capacity: The capacity of a route.
        most_demand: The largest demand of a task.
        fixed_cost: The cost of using a route.
        is_timed: Whether any window can be missed.
    """

    travel: Any
    travel_into: Any
    sites: np.ndarray
    places: np.ndarray
    nodes: np.ndarray
    near_blocks: np.ndarray
    inward: np.ndarray
    rounding: float
    capacity: float
    most_demand: float
    fixed_cost: float
    is_timed: bool


def suits_a_draft(problem: RoutingProblem) -> bool:
    """Whether a `Network` holds all of the problem's rules."""
    rules, additions = problem.formulation(), problem.additions
    if rules is None or not rules.costs_only_travel or not problem.identical_routes:
        return False
    if additions.has_prizes_or_priorities or additions.links is not None or len(additions.stop_ids):
        return False
    can_serve = np.isfinite(problem.data.service[:, 0]) & (problem.demand <= rules.capacity)
    return bool(can_serve.all() and (problem.demand >= 0).all())


def is_timed(problem: RoutingProblem) -> bool:
    """Whether a problem that `suits_a_draft` has a window that can be missed."""
    rules = problem.formulation()
    assert rules is not None
    return bool(np.isfinite(np.r_[problem.windows[:, 1], rules.latest_return]).any())


def new_network(problem: RoutingProblem, adjacent: np.ndarray) -> Network:
    """Lay out a problem that `suits_a_draft`. `adjacent` lists the nearest tasks of each task."""
    rules, size, at_homes = problem.formulation(), problem.size, np.zeros(len(problem.route_ids))
    assert rules is not None
    travel = (problem.build_data_without_tables() or problem.data).travel
    homeward = np.r_[way_home(problem), at_homes]
    x, y, rounding = homeward, np.zeros_like(homeward), 0.0
    if isinstance(travel, StraightLines):
        x, y, rounding = _in_units_of_travel(travel)
    sites = table(
        ready=np.r_[problem.windows[:, 0], rules.departure],
        due=np.r_[problem.windows[:, 1], rules.latest_return] + TOLERANCE,
        service=np.r_[problem.data.service[:, 0], at_homes],
        demand=np.r_[problem.demand, at_homes],
        homeward=homeward,
        round_trip=homeward + np.r_[travel[size, :size], at_homes],
        x=x,
        y=y,
    )
    tasks, homes = _in_compact_blocks(travel, np.arange(size)), size + np.arange(len(at_homes))
    task_blocks = _as_blocks(tasks)
    places = np.empty(len(sites), NODE)
    places[tasks], places[homes] = np.arange(size), task_blocks.size + np.arange(len(homes))
    near_blocks = _near_blocks(travel, task_blocks, places[adjacent] // BLOCK)
    nodes = np.concatenate([task_blocks, _as_blocks(homes)]).astype(NODE)
    columns = 0 if isinstance(travel, StraightLines) else near_blocks.shape[1] + 1
    inward = np.zeros((size, columns, BLOCK), np.float32)
    _measure_blocks(travel, nodes, near_blocks, inward)
    return Network(
        travel,
        transposed(travel),
        sites,
        places,
        nodes,
        near_blocks,
        inward,
        rounding,
        float(rules.capacity + TOLERANCE),
        float(problem.demand.max()),
        float(problem.fixed_cost),
        is_timed(problem),
    )


def _in_units_of_travel(travel: StraightLines) -> tuple[np.ndarray, np.ndarray, float]:
    """Coordinates that suit single precision, and the most by which a leg is shorter than them."""
    points, error = travel.points - travel.points.mean(axis=0), 0.0
    if np.isnan(travel.offset):
        points *= travel.scale
    else:
        error = max((1 - travel.offset) / travel.scale, -travel.offset / travel.scale)
    return points[:, 0], points[:, 1], float(error + 1e-6 * np.abs(points).max())


@compiled
def _measure_blocks(
    travel: Any, nodes: np.ndarray, near_blocks: np.ndarray, inward: np.ndarray
) -> None:
    """Sort each task's near blocks by their gaps, and fill the table if it has columns."""
    size, near = near_blocks.shape
    for task in range(size):
        row = near_blocks[task]
        for rank in range(near):
            block, gap = row[rank].block, np.inf
            for lane in range(BLOCK):
                gap = min(gap, travel[nodes[block, lane], task])
            while rank and row[rank - 1].gap > gap:
                row[rank] = row[rank - 1]
                rank -= 1
            row[rank].block, row[rank].gap = block, gap
        for rank in range(inward.shape[1]):
            for lane in range(BLOCK):
                node = nodes[row[rank].block, lane] if rank < near else size
                inward[task, rank, lane] = travel[node, task]


def _in_compact_blocks(travel: Any, tasks: np.ndarray) -> np.ndarray:
    """Halve the tasks again and again, each time between two that are far apart."""
    if len(tasks) <= BLOCK:
        return tasks
    from_one_end = travel[tasks[travel[tasks[0], tasks].argmax()], tasks]
    from_other_end = travel[tasks[from_one_end.argmax()], tasks]
    tasks = tasks[np.argsort(from_one_end**2 - from_other_end**2, kind="stable")]
    half = BLOCK * (-(-len(tasks) // BLOCK) // 2)
    return np.r_[_in_compact_blocks(travel, tasks[:half]), _in_compact_blocks(travel, tasks[half:])]


def _as_blocks(nodes: np.ndarray) -> np.ndarray:
    """The last node also fills the spare lanes, whose legs stay closed."""
    return np.pad(nodes, (0, -len(nodes) % BLOCK), "edge").reshape(-1, BLOCK)


def _near_blocks(travel: Any, blocks: np.ndarray, of_adjacent: np.ndarray) -> np.ndarray:
    """First the blocks of a task's nearest tasks, then those with the nearest centres."""
    spread = travel[blocks[:, :, None], blocks[:, None, :]].sum(axis=2)
    centres = blocks[np.arange(len(blocks)), spread.argmin(axis=1)]
    size, adjacent = of_adjacent.shape
    near = np.zeros((size, min(len(blocks), _NEAR_BLOCKS)), _NEAR_BLOCK)
    for rows in row_batches(size):
        remoteness = np.array(travel[rows, centres])
        for rank in reversed(range(adjacent)):
            remoteness[np.arange(len(remoteness)), of_adjacent[rows, rank]] = rank - adjacent
        near["block"][rows] = np.argsort(remoteness, axis=1)[:, :_NEAR_BLOCKS]
    return near
