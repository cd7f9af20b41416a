"""What the flies remember from one turn to the next."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from framework.jit import Record, below, compiled, inlined
from framework.routing import NODE, Plan, RoutingProblem, copy_plan, new_plan
from plugins.hfoa.matrix import GENE, Matrix, copy_genes, keep, penalised_cost

FLY = np.dtype(
    [
        ("cost", np.float64),  # at its location
        ("perch_cost", np.float64),
        ("open", np.int64),  # how many columns are on its agenda
    ]
)

# A fly's agenda is the `task` of its first `open` entries. `listed` is looked up by task.
AGENDA = np.dtype([("task", NODE), ("listed", np.bool_)], align=True)


class Swarm(NamedTuple):
    """Each of the first four arrays has an entry for each fly.

    Attributes:
        flies: FLY records.
        locations: The genes where the fly is.
        perches: The genes that it starts from again when it stalls.
        agendas: The columns that it has yet to search.
        best: The best genes that any fly has found.
        best_plan: Their routes.
    """

    flies: np.ndarray
    locations: np.ndarray
    perches: np.ndarray
    agendas: np.ndarray
    best: np.ndarray
    best_plan: Plan


def new_swarm(problem: RoutingProblem, population: int) -> Swarm:
    """Flies that have no location yet, and every column on their agendas."""
    shape = (population, problem.size)
    agendas = np.ones(shape, AGENDA)
    agendas["task"] = np.arange(problem.size)
    return Swarm(
        flies=np.array([(np.inf, np.inf, problem.size)] * population, FLY),
        locations=np.zeros(shape, GENE),
        perches=np.zeros(shape, GENE),
        agendas=agendas,
        best=np.zeros(problem.size, GENE),
        best_plan=new_plan(problem),
    )


def gather(swarm: Swarm) -> None:
    """The fly that does worst flies to the best location, and forgets its perch."""
    worst = np.minimum(swarm.flies["cost"], swarm.flies["perch_cost"]).argmax()
    swarm.locations[worst] = swarm.best
    swarm.flies["perch_cost"][worst] = np.inf


@compiled
def note_location(matrix: Matrix, swarm: Swarm, fly: int) -> None:
    """Record that a fly is at the matrix, which may be the best location so far."""
    copy_genes(matrix.genes, swarm.locations[fly])
    cost = swarm.flies[fly].cost = penalised_cost(matrix.plan)
    if cost <= penalised_cost(swarm.best_plan):
        copy_genes(matrix.genes, swarm.best)
        copy_plan(matrix.plan, swarm.best_plan)


@inlined
def _add_to_agenda(fly: Record, agenda: np.ndarray, task: int) -> None:
    """Have the fly search this column, unless it is going to already."""
    if not agenda[task].listed:
        agenda[task].listed = True
        agenda[fly.open].task = task
        fly.open += 1


@compiled
def reopen_agenda(fly: Record, agenda: np.ndarray) -> None:
    """Have the fly search every column again."""
    for task in range(len(agenda)):
        _add_to_agenda(fly, agenda, task)


@inlined
def take_from_agenda(fly: Record, agenda: np.ndarray, control: Record) -> int:
    """Draw the column to search next."""
    entry = agenda[below(control, fly.open)]
    task = entry.task
    fly.open -= 1
    entry.task = agenda[fly.open].task
    agenda[task].listed = False
    return task


@compiled
def advance(matrix: Matrix, fly: Record, agenda: np.ndarray, new_keys: bool) -> None:
    """Keep a candidate, and put each task that has a new neighbour or worker on the agenda."""
    plan, saved = matrix.plan, matrix.saved_plan
    for worker in plan.touched[: plan.state.touched]:
        for task in saved.order[worker, 1 : saved.routes[worker].size + 1]:
            now, then = plan.visits[task], saved.visits[task]
            if now.route != then.route or now.previous != then.previous or now.next != then.next:
                _add_to_agenda(fly, agenda, task)
    for task in matrix.changed[: matrix.state.changed]:
        _add_to_agenda(fly, agenda, task)
    if plan.state.unserved:
        # The change may have made room for it.
        _add_to_agenda(fly, agenda, plan.unserved[plan.state.clock % plan.state.unserved])
    keep(matrix, new_keys)
