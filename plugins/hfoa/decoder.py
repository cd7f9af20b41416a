"""From a matrix to feasible routes (section 5.4). Only rows that changed are decoded again."""

from __future__ import annotations

import numpy as np

from framework.jit import compiled, inlined
from framework.routing import (
    NOWHERE,
    UNSERVED,
    Data,
    Plan,
    absence_cost,
    begin_edits,
    best_insertion,
    best_position,
    cost_change,
    drop_unprofitable,
    end_edits,
    insert,
    insertion_gain,
    replace,
    shortfall,
)
from plugins.hfoa.matrix import UNSERVED_PENALTY, Matrix, keep, set_column

RULES = ("nearest", "fastest", "least_loaded", "cheapest")
NEAREST, FASTEST, LEAST_LOADED, CHEAPEST = range(len(RULES))


@compiled
def decode(data: Data, matrix: Matrix, cutoff: float) -> float:
    """Decode and repair the changed rows, and return the change in penalised cost.

    It gives up, with infinity, once the tasks placed so far already change it by the cutoff.
    """
    plan, saved = matrix.plan, matrix.saved_plan
    clock = plan.state.clock
    begin_edits(plan)
    for index in range(2 * matrix.state.changed):
        task = matrix.changed[index // 2]
        worker = matrix.genes[task].worker if index % 2 else saved.visits[task].route
        if worker != UNSERVED and plan.routes[worker].changed_at <= clock:
            _decode_row(data, matrix, worker)
    end_edits(data, plan)
    drop_unprofitable(data, plan)
    waiting = _list_displaced(matrix)
    # The most that serving the displaced tasks can win back.
    weights = prizes = 0.0
    for task in matrix.scratch[:waiting]:
        prize = absence_cost(plan, task, 0.0)
        weights, prizes = weights + absence_cost(plan, task, 1.0) - prize, prizes + prize
    while True:
        lost = shortfall(plan) - weights - shortfall(saved)
        change = cost_change(plan, saved) - prizes + UNSERVED_PENALTY * lost
        if change >= cutoff:
            return np.inf
        if waiting == 0:
            return change
        waiting -= 1
        task = matrix.scratch[waiting]
        prize = absence_cost(plan, task, 0.0)
        weights, prizes = weights - (absence_cost(plan, task, 1.0) - prize), prizes - prize
        after = _new_place(data, matrix, task) if plan.visits[task].route == UNSERVED else NOWHERE
        if after != NOWHERE:
            insert(data, plan, task, after)


@compiled
def load(data: Data, matrix: Matrix, genes: np.ndarray, new_keys: bool) -> None:
    """Set the columns in which other genes differ, decode them and `keep` the result."""
    for task in range(len(genes)):
        gene, present = genes[task], matrix.genes[task]
        if gene.worker != present.worker or gene.key != present.key:
            set_column(matrix, task, gene.worker, gene.key)
    decode(data, matrix, np.inf)
    keep(matrix, new_keys)


@compiled
def restore(data: Data, matrix: Matrix, genes: np.ndarray, served: np.ndarray) -> None:
    """Like `load`, for genes that were decoded before, when only the `served` tasks fitted.

    The other tasks stay out of their rows, where they could displace tasks and raise the cost.
    """
    visits = matrix.plan.visits
    for task in range(len(genes)):
        gene, present = genes[task], matrix.genes[task]
        same = gene.worker == present.worker and gene.key == present.key
        if not same or served[task] != (visits[task].route != UNSERVED):
            set_column(matrix, task, gene.worker if served[task] else UNSERVED, gene.key)
    decode(data, matrix, np.inf)
    for task in range(len(genes)):
        matrix.genes[task].worker = genes[task].worker
    keep(matrix, False)


@inlined
def _decode_row(data: Data, matrix: Matrix, worker: int) -> None:
    """Sort a row by its keys and walk it. Tasks that break a constraint become unserved."""
    genes, row = matrix.genes, matrix.scratch
    order, old_size = matrix.plan.order[worker], matrix.plan.routes[worker].size
    size = 0
    for position in range(1, old_size + 1):
        if genes[order[position]].worker == worker:
            size = _add_in_order(genes, row, size, order[position])
    for index in range(matrix.state.changed):
        task = matrix.changed[index]
        if genes[task].worker == worker and matrix.saved_plan.visits[task].route != worker:
            size = _add_in_order(genes, row, size, task)
    first = 0
    while first < min(size, old_size) and row[first] == order[first + 1]:
        first += 1
    while first < min(size, old_size) and row[size - 1] == order[old_size]:
        size, old_size = size - 1, old_size - 1
    replace(data, matrix.plan, worker, first + 1, old_size + 1, row[first:size])


@inlined
def _add_in_order(genes: np.ndarray, row: np.ndarray, size: int, task: int) -> int:
    place = size
    while place > 0 and genes[row[place - 1]].key > genes[task].key:
        row[place] = row[place - 1]
        place -= 1
    row[place] = task
    return size + 1


@inlined
def _list_displaced(matrix: Matrix) -> int:
    """Put the tasks that the changed rows could not hold in the scratch space, and count them."""
    plan, saved, count = matrix.plan, matrix.saved_plan, 0
    for index in range(plan.state.unserved):
        task = plan.unserved[index]
        if saved.visits[task].route != UNSERVED:
            matrix.scratch[count] = task
            count += 1
    for index in range(matrix.state.changed):
        task = matrix.changed[index]
        if saved.visits[task].route == UNSERVED and plan.visits[task].route == UNSERVED:
            matrix.scratch[count] = task
            count += 1
    return count


@inlined
def _new_place(data: Data, matrix: Matrix, task: int) -> int:
    """The node that a displaced task should follow: in its own row, or else by the rule."""
    plan, rule = matrix.plan, matrix.state.rule
    matrix.state.repairs += 1
    # The task's own worker is asked first, then under NEAREST those of the tasks near it.
    for rank in range(-1, matrix.nearest.shape[1] if rule == NEAREST else 0):
        worker = (
            matrix.genes[task].worker if rank < 0 else plan.visits[matrix.nearest[task, rank]].route
        )
        if worker != UNSERVED and matrix.asked[worker] != matrix.state.repairs:
            matrix.asked[worker] = matrix.state.repairs
            after = _best_in_row(data, plan, task, worker)
            if after != NOWHERE:
                return after
    if rule == CHEAPEST:
        return best_insertion(data, plan, task)[0]
    place, least = NOWHERE, np.inf
    for worker in range(len(plan.routes)):
        measure = _measure(data, plan, rule, task, worker)
        if measure < least and matrix.asked[worker] != matrix.state.repairs:
            after = _best_in_row(data, plan, task, worker)
            if after != NOWHERE:
                place, least = after, measure
    return place


@inlined
def _best_in_row(data: Data, plan: Plan, task: int, worker: int) -> int:
    return best_position(data, plan, task, worker, insertion_gain(plan, task, np.inf))[0]


@inlined
def _measure(data: Data, plan: Plan, rule: int, task: int, worker: int) -> float:
    if rule == NEAREST:
        return data.travel[plan.order[worker, 0], task]
    return data.service[task, worker] if rule == FASTEST else float(plan.routes[worker].size)
