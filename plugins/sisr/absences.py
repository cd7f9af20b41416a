"""The search of fleet minimisation, which counts how often each task has been left out."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from framework.jit import Record, compiled, inlined, next_iteration, spend
from framework.routing import UNSERVED
from plugins.sisr.recreate import sort_unserved
from plugins.sisr.workspace import Workspace

Step = Callable[..., Any]


def absence_search(ruin: Step, insert_with_blinks: Step, keep_or_undo: Step) -> Step:
    """The compiled search, from the three steps for a plan or those for a draft."""

    @compiled
    def reduce_absences(
        data: Any, plan: Any, saved: Any, work: Workspace, absences: np.ndarray, control: Record
    ) -> None:
        """Accept a plan that leaves out fewer tasks, or tasks that were less often left out."""
        while plan.state.unserved and next_iteration(control) and spend(control):
            ruin(data, plan, work, control)
            count = sort_unserved(plan, saved, work, control)
            to_beat, left_out, weight = _weight(saved, absences), 0, 0
            for index in range(count):
                task = work.pending[index].task
                insert_with_blinks(data, plan, work, control, task, np.inf)
                if plan.visits[task].route == UNSERVED:
                    left_out, weight = left_out + 1, weight + absences[task]
                    if left_out >= saved.state.unserved and weight >= to_beat:
                        break
            fewer = plan.state.unserved < saved.state.unserved
            keep_or_undo(data, plan, saved, work, fewer or _weight(plan, absences) < to_beat)
            for index in range(plan.state.unserved):
                absences[plan.unserved[index]] += 1

    return reduce_absences


@inlined
def _weight(plan: Any, absences: np.ndarray) -> int:
    weight = 0
    for index in range(plan.state.unserved):
        weight += absences[plan.unserved[index]]
    return weight
