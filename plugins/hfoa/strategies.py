"""The two operators, and the three strategies made of them (section 5.5)."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from framework.jit import Record, below, compiled, inlined, uniform
from plugins.hfoa.matrix import Matrix, set_column

W_SP, T_SP, T_RE = 1, 2, 4
"""Strategies are bits, so that `T_SP | T_RE` is a set of them."""

# How often a row is drawn from all the workers, and not from those who serve a task nearby.
_ANY_WORKER = 0.2
_DRAWS_FOR_ANOTHER_ROW = 3


class Move(NamedTuple):
    """All that was drawn for a candidate, so that the best of several can be made again.

    `other` is a column for T-sp and a row otherwise. Keys move by `step` times their distance
    from those of the `guide`, which is a fly for T-re; the others are guided by the best fly.
    """

    strategy: int
    task: int
    other: int
    step: float
    guide: int


def strategy_set(w_sp: bool, t_sp: bool, t_re: bool) -> int:
    """The set of strategies that these switches stand for."""
    return (W_SP if w_sp else 0) | (T_SP if t_sp else 0) | (T_RE if t_re else 0)


@inlined
def _near_task(nearest: np.ndarray, settings: Record, control: Record, task: int) -> int:
    """Draw one of the task's neighbours, with a higher chance for nearer ones."""
    if settings.neighbours == 0:
        return task
    return nearest[task, int(uniform(control) ** 2 * settings.neighbours)]


@inlined
def _near_worker(matrix: Matrix, settings: Record, control: Record, task: int) -> int:
    """Draw a row for a task."""
    if uniform(control) < _ANY_WORKER:
        return below(control, len(matrix.plan.routes))
    return matrix.genes[_near_task(matrix.nearest, settings, control, task)].worker


@inlined
def other_worker(matrix: Matrix, settings: Record, control: Record, task: int) -> int:
    """Draw a row for a task. If it is the task's own row, draw again, up to a few times."""
    for _ in range(_DRAWS_FOR_ANOTHER_ROW):
        worker = _near_worker(matrix, settings, control, task)
        if worker != matrix.genes[task].worker:
            break
    return worker


@inlined
def draw_move(
    matrix: Matrix,
    flies: np.ndarray,
    settings: Record,
    control: Record,
    fly: int,
    strategy: int,
    task: int,
) -> Move:
    """Draw a move of one strategy that involves the task."""
    step = uniform(control)
    pull = step if settings.pull else 0.0
    if strategy == T_SP:
        return Move(strategy, task, _near_task(matrix.nearest, settings, control, task), pull, fly)
    if strategy == W_SP:
        return Move(strategy, task, other_worker(matrix, settings, control, task), pull, fly)
    worker = _near_worker(matrix, settings, control, task)
    neighbour = _draw_neighbour(settings, control, fly, len(flies))
    if neighbour == fly or not settings.guidance:
        return Move(strategy, task, worker, 0.0, fly)
    fitter = flies[neighbour].cost < flies[fly].cost
    return Move(strategy, task, worker, step if fitter else -step, neighbour)


@inlined
def _draw_neighbour(settings: Record, control: Record, fly: int, population: int) -> int:
    """Another fly in the field of view, on a ring of flies. A single fly gets itself."""
    side = 2 * below(control, 2) - 1
    distance = 1 + below(control, min(settings.field_of_view, population - 1))
    return (fly + side * distance) % population


@inlined
def make_move(
    matrix: Matrix, locations: np.ndarray, best: np.ndarray, move: Move, pull_all: bool
) -> None:
    """Change the matrix, which must then be decoded.

    An exchange pulls the keys that it moves toward `best`, and with `pull_all` all others too.
    """
    gene = matrix.saved_genes[move.task]
    if move.strategy == T_RE:
        _reassign(matrix, move.task, move.other, gene.key, locations[move.guide], move.step)
        return
    if move.strategy == T_SP:
        _exchange_columns(matrix, move.task, move.other, best, move.step)
    else:
        _exchange_rows(matrix, gene.worker, move.other, best, move.step)
    if pull_all:
        _pull_other_keys(matrix, best, move.step)


@compiled
def _pull_other_keys(matrix: Matrix, best: np.ndarray, step: float) -> None:
    """Pull the keys of the columns that are not set yet. Only rows that change order are set."""
    genes, plan, is_set = matrix.genes, matrix.plan, matrix.scratch
    for task in range(len(genes)):
        is_set[task] = False
    for task in matrix.changed[: matrix.state.changed]:
        is_set[task] = True
    for task in range(len(genes)):
        if not is_set[task]:
            genes[task].key += step * (best[task].key - genes[task].key)
    matrix.state.all_keys_moved = True
    for worker in range(len(plan.routes)):
        for position in range(1, plan.routes[worker].size):
            task, following = plan.order[worker, position], plan.order[worker, position + 1]
            if not is_set[task] and genes[task].key >= genes[following].key:
                # One set column is enough to have the decoder sort the whole row.
                set_column(matrix, task, worker, genes[task].key)
                break


@inlined
def _reassign(
    matrix: Matrix, task: int, worker: int, key: float, guide: np.ndarray, step: float
) -> None:
    set_column(matrix, task, worker, key + step * (guide[task].key - key))


@inlined
def _exchange_columns(matrix: Matrix, task: int, other: int, best: np.ndarray, step: float) -> None:
    if task != other:
        mine, theirs = matrix.saved_genes[task], matrix.saved_genes[other]
        _reassign(matrix, task, theirs.worker, theirs.key, best, step)
        _reassign(matrix, other, mine.worker, mine.key, best, step)


@compiled
def _exchange_rows(matrix: Matrix, worker: int, other: int, best: np.ndarray, step: float) -> None:
    plan = matrix.plan
    for source, target in ((worker, other), (other, worker)):
        for task in plan.order[source, 1 : plan.routes[source].size + 1]:
            _reassign(matrix, task, target, matrix.genes[task].key, best, step)
        if worker == other:
            break
