"""Our extension `restarts`, which the paper does not have: iterated local search.

A fly at a local optimum is perturbed and searches again.
"""

from __future__ import annotations

import math

from framework.jit import Record, below, compiled, inlined, uniform
from framework.routing import UNSERVED
from plugins.hfoa.matrix import Matrix, set_column
from plugins.hfoa.strategies import other_worker

_AT_UNSERVED_TASK = 0.5
_WHOLE_ROW = 0.05


@inlined
def accepts_restart_point(fly: Record, settings: Record, control: Record) -> bool:
    """The acceptance criterion: whether this local optimum becomes the fly's restart point."""
    return fly.cost <= fly.restart_cost - settings.margin * math.log(1 - uniform(control))


@compiled
def perturb(matrix: Matrix, settings: Record, control: Record) -> None:
    """Draw new rows for a few tasks that lie close together, or for all the tasks of a worker."""
    plan = matrix.plan
    centre = below(control, len(matrix.genes))
    if plan.state.unserved and uniform(control) < _AT_UNSERVED_TASK:
        centre = plan.unserved[below(control, plan.state.unserved)]
    worker = plan.visits[centre].route
    if worker != UNSERVED and uniform(control) < _WHOLE_ROW:
        tasks = plan.order[worker, 1 : plan.routes[worker].size + 1]
    else:
        tasks = matrix.nearest[centre, : below(control, settings.perturbed_tasks)]
    _redraw(matrix, settings, control, centre)
    for task in tasks:
        if task != centre:
            _redraw(matrix, settings, control, task)


@inlined
def _redraw(matrix: Matrix, settings: Record, control: Record, task: int) -> None:
    worker = other_worker(matrix, settings, control, task)
    set_column(matrix, task, worker, matrix.genes[task].key)
