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
    if strategy == T_SP:
        other = _near_task(matrix.nearest, settings, control, task)
        return Move(strategy, task, other, step, fly)
    if strategy == W_SP:
        return Move(strategy, task, other_worker(matrix, settings, control, task), step, fly)
    worker = _near_worker(matrix, settings, control, task)
    side = 2 * below(control, 2) - 1
    neighbour = (fly + side * (1 + below(control, settings.field_of_view))) % len(flies)
    fitter = flies[neighbour].cost < flies[fly].cost
    return Move(strategy, task, worker, step if fitter else -step, neighbour)


@inlined
def make_move(matrix: Matrix, locations: np.ndarray, best: np.ndarray, move: Move) -> None:
    """Change the matrix. It is then to be decoded."""
    gene = matrix.saved_genes[move.task]
    if move.strategy == T_RE:
        _reassign(matrix, move.task, move.other, gene.key, locations[move.guide], move.step)
    elif move.strategy == T_SP:
        _exchange_columns(matrix, move.task, move.other, best, move.step)
    else:
        _exchange_rows(matrix, gene.worker, move.other, best, move.step)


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
