"""What one search keeps beside its plans."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from framework.jit import Record, inlined, record
from framework.routing import NODE, NOWHERE, Plan, RoutingProblem, nearest_tasks, new_plan
from plugins.sisr.lanes import PROHIBITIVE, closed_legs, new_bounds
from plugins.sisr.leg_filter import LegFilter, new_filter, no_filter, suits_a_filter, way_home
from plugins.sisr.shortlist import Shortlist, candidate_routes, new_shortlist

_ADJACENT_TASKS = 64
_KIND = np.dtype([("first", np.int64), ("last", np.int64), ("found", np.int64)])
_PENDING = np.dtype([("task", np.int64), ("key", np.float64)])


class Workspace(NamedTuple):
    """Tables that guide a search, and its scratch space.

    Attributes:
        adjacent: The nearest tasks of each task, among which strings are removed.
        shortlist: The routes that are tried for a task where there is no filter.
        keys: For each order of insertion, a sort key for each task.
        kinds: For each kind of route, its slice of `routes_by_kind`, and where in that slice an
            empty route was last found.
        routes_by_kind: All routes, with those that can stand for each other adjacent.
        pending: The tasks waiting to be inserted.
        owned: Which routes this search may use.
        settings: The parameters, and the scalars that change as the search goes.
    """

    adjacent: np.ndarray
    shortlist: Shortlist
    keys: np.ndarray
    leg_filter: LegFilter
    kinds: np.ndarray
    routes_by_kind: np.ndarray
    pending: np.ndarray
    owned: np.ndarray
    settings: Record


def new_settings(
    mean_removed: float, max_string: int, blink_rate: float, tail_rate: float, vehicle_rate: float
) -> Record:
    """The parameters, with room for what Python and the compiled search tell each other."""
    return record(
        mean_removed=mean_removed,
        max_string=float(max_string),
        blink_rate=blink_rate,
        tail_rate=tail_rate,
        mean_route_size=1.0,
        temperature=0.0,
        penalty=0.0,  # for each unserved task
        fee=0.0,  # for each route in use
        pool_below=0.0,  # the cost under which a plan's routes go into the pool
        thorough=False,  # whether to look everywhere for a task that finds no place
        incomplete=0,  # iterations that ended with more tasks unserved than the best plan
        overload_price=PROHIBITIVE,  # for each unit of load above a draft's capacity
        overloaded=0,  # the sum over the iterations of a draft's overloaded routes
        best_at=0,  # the plan's clock when it was last the best
        has_links=False,
        vehicle_rate=vehicle_rate,
        seed=0,  # the task around which the last ruin started
        area=0,  # the task around which ruins start for now
    )


def adjacent_tasks(problem: RoutingProblem) -> np.ndarray:
    """The nearest tasks of each task, by travel alone."""
    return nearest_tasks(problem, _ADJACENT_TASKS, waiting_weight=0)


def linked_share(problem: RoutingProblem) -> float:
    """The share of the tasks that have a partner who may be on another route."""
    links = [link for link in problem.additions.links or () if link.routes != "same"]
    return len({task for link in links for task in (link.first, link.second)}) / problem.size


def new_workspace(
    problem: RoutingProblem, settings: Record, adjacent: np.ndarray, for_draft: bool
) -> Workspace:
    """A workspace that owns every route. A draft needs neither a filter nor candidate routes."""
    size, filtered = problem.size, not for_draft and suits_a_filter(problem)
    candidates = np.zeros((size, 0), NODE) if for_draft or filtered else candidate_routes(problem)
    settings["has_links"] = problem.additions.links is not None
    return Workspace(
        adjacent,
        new_shortlist(candidates, len(problem.route_ids)),
        _sort_keys(problem, way_home(problem)),
        new_filter(problem) if filtered else no_filter(),
        *_group_by_kind(problem),
        np.zeros(size, _PENDING),
        np.ones(len(problem.route_ids), np.bool_),
        settings,
    )


def for_another_thread(work: Workspace) -> Workspace:
    """A workspace that shares the tables and nothing that changes."""
    return work._replace(
        leg_filter=work.leg_filter._replace(
            legs=closed_legs(len(work.leg_filter.legs)),
            bounds=new_bounds(),
            vehicles=work.leg_filter.vehicles.copy(),
        ),
        kinds=work.kinds.copy(),
        shortlist=new_shortlist(work.shortlist.candidates, len(work.owned)),
        pending=work.pending.copy(),
        owned=work.owned.copy(),
        settings=work.settings.copy(),
    )


@inlined
def empty_route(plan: Plan, work: Workspace, kind: int) -> int:
    """An empty route of one kind that this search may use, or NOWHERE."""
    routes = work.kinds[kind]
    for _ in range(routes.last - routes.first):
        route = work.routes_by_kind[routes.found]
        if plan.routes[route].size == 0 and work.owned[route]:
            return route
        routes.found = routes.found + 1 if routes.found + 1 < routes.last else routes.first
    return NOWHERE


def _group_by_kind(problem: RoutingProblem) -> tuple[np.ndarray, np.ndarray]:
    labels = new_plan(problem).routes["kind"]
    counts = np.unique(labels, return_counts=True)[1]
    kinds = np.zeros(len(counts), _KIND)
    kinds["last"] = np.cumsum(counts)
    kinds["first"] = kinds["found"] = kinds["last"] - counts
    return kinds, np.argsort(labels, kind="stable")


def _sort_keys(problem: RoutingProblem, from_home: np.ndarray) -> np.ndarray:
    """An order appears once for each unit of its weight. Ties are broken at random."""
    earliest, latest = problem.windows.T
    weighted_orders = [
        (4, np.zeros(problem.size)),
        (4, -problem.demand),
        (2, -from_home),
        (1, from_home),
        (2, latest - earliest),
        (2, earliest),
        (2, -latest),
    ]
    ranks = [(weight, np.unique(key, return_inverse=True)[1]) for weight, key in weighted_orders]
    keys = np.array([rank for weight, rank in ranks for _ in range(weight)], np.float32)
    if (priorities := problem.additions.priorities) is not None:
        # Every other order takes the higher priorities first, so that they can displace others.
        keys[::2] -= problem.size * np.unique(priorities, return_inverse=True)[1]
    return keys


def is_complete(plan: Plan) -> bool:
    """Whether the plan leaves out none but optional tasks."""
    return plan.state["unserved"] == plan.state["skipped"]
