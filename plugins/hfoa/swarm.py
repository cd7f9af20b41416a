"""What the flies remember from one turn to the next."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from framework.jit import Record, below, compiled, inlined
from framework.routing import NODE, UNSERVED, Plan, RoutingProblem, copy_plan, new_plan
from plugins.hfoa.matrix import GENE, Matrix, copy_genes, keep, penalised_cost

FLY = np.dtype(
    [
        ("cost", np.float64),  # at its location
        ("restart_cost", np.float64),  # at its restart point
        ("active", np.int64),  # how many of its columns are active
        ("passes", np.int64),  # how often all were activated since its last improvement
    ]
)

# Don't-look bits: a fly searches only its active columns. They are the `task` of its first
# `active` entries. `listed` is indexed by task, and says whether that column is active.
ACTIVE_COLUMN = np.dtype([("task", NODE), ("listed", np.bool_)], align=True)


class Swarm(NamedTuple):
    """Each of the first five arrays has an entry for each fly.

    Attributes:
        flies: FLY records.
        locations: The genes where the fly is.
        served: For each task, whether it is served there.
        restart_points: The genes that it is perturbed from when it reaches a local optimum.
        active_columns: The columns that it has yet to search.
        best: The best genes that any fly has found.
        best_plan: Their routes.
    """

    flies: np.ndarray
    locations: np.ndarray
    served: np.ndarray
    restart_points: np.ndarray
    active_columns: np.ndarray
    best: np.ndarray
    best_plan: Plan


def new_swarm(problem: RoutingProblem, population: int) -> Swarm:
    """Flies that have no location yet, with every column active."""
    shape = (population, problem.size)
    active_columns = np.ones(shape, ACTIVE_COLUMN)
    active_columns["task"] = np.arange(problem.size)
    return Swarm(
        flies=np.array([(np.inf, np.inf, problem.size, 0)] * population, FLY),
        locations=np.zeros(shape, GENE),
        served=np.zeros(shape, np.bool_),
        restart_points=np.zeros(shape, GENE),
        active_columns=active_columns,
        best=np.zeros(problem.size, GENE),
        best_plan=new_plan(problem),
    )


def gather_swarm(swarm: Swarm) -> None:
    """Move every fly to the best location (section 5.1)."""
    swarm.flies["cost"] = penalised_cost(swarm.best_plan)
    _move_to_best(swarm, slice(None))


def gather_worst(swarm: Swarm) -> None:
    """Move only the worst fly to the best location, which is our extension."""
    _move_to_best(swarm, int(np.minimum(swarm.flies["cost"], swarm.flies["restart_cost"]).argmax()))


def _move_to_best(swarm: Swarm, flies: int | slice) -> None:
    swarm.locations[flies] = swarm.best
    swarm.served[flies] = swarm.best_plan.visits["route"][: len(swarm.best)] != UNSERVED
    swarm.flies["restart_cost"][flies] = np.inf
    swarm.flies["passes"][flies] = 0


@compiled
def record_location(matrix: Matrix, swarm: Swarm, fly: int) -> None:
    """Record that a fly is at the matrix, which may be the best location so far."""
    copy_genes(matrix.genes, swarm.locations[fly])
    for task in range(len(matrix.genes)):
        swarm.served[fly, task] = matrix.plan.visits[task].route != UNSERVED
    cost = swarm.flies[fly].cost = penalised_cost(matrix.plan)
    if cost <= penalised_cost(swarm.best_plan):
        copy_genes(matrix.genes, swarm.best)
        copy_plan(matrix.plan, swarm.best_plan)


@inlined
def _activate(fly: Record, active: np.ndarray, task: int) -> None:
    """Have the fly search this column, unless it is going to already."""
    if not active[task].listed:
        active[task].listed = True
        active[fly.active].task = task
        fly.active += 1


@compiled
def activate_all(fly: Record, active: np.ndarray) -> None:
    """Have the fly search every column again."""
    fly.passes += 1
    for task in range(len(active)):
        _activate(fly, active, task)


@inlined
def pop_active(fly: Record, active: np.ndarray, control: Record) -> int:
    """Draw the column to search next."""
    entry = active[below(control, fly.active)]
    task = entry.task
    fly.active -= 1
    entry.task = active[fly.active].task
    active[task].listed = False
    return task


@compiled
def accept_candidate(matrix: Matrix, fly: Record, active: np.ndarray, new_keys: bool) -> None:
    """Keep a candidate, and activate each task that has a new neighbour or worker."""
    plan, saved = matrix.plan, matrix.saved_plan
    for worker in plan.touched[: plan.state.touched]:
        for task in saved.order[worker, 1 : saved.routes[worker].size + 1]:
            now, then = plan.visits[task], saved.visits[task]
            if now.route != then.route or now.previous != then.previous or now.next != then.next:
                _activate(fly, active, task)
    for task in matrix.changed[: matrix.state.changed]:
        _activate(fly, active, task)
    if plan.state.unserved:
        # The change may have made room for it.
        _activate(fly, active, plan.unserved[plan.state.clock % plan.state.unserved])
    fly.passes = 0
    keep(matrix, new_keys)
