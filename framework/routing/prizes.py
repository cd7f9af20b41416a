"""What it costs to leave a task out, where that differs from task to task."""

from __future__ import annotations

from collections import Counter
from typing import NamedTuple

import numpy as np

from framework.routing.matrices import table

# Weights are floats. Past this size, the highest levels of priority share one weight.
_LARGEST_WEIGHT = 10**250


class Prizes(NamedTuple):
    """The prices of a problem with prizes or priorities.

    Attributes:
        tasks: A record for each task. Leaving it out adds its `prize` to the cost and its `weight`
            to the shortfall; one of the two is 0. `worth` is the most that serving it, with the
            tasks that it needs, may add to the cost: infinity if any of them must be served.
        droppable: Whether removing a task can be priced on its route alone.
    """

    tasks: np.ndarray
    droppable: bool


def absence_weights(required: np.ndarray, priorities: np.ndarray | None) -> list[int]:
    """A weight for each task, above that of all tasks of lower priority together; 0 if optional."""
    levels = np.zeros(len(required)) if priorities is None else np.asarray(priorities)
    weight_of, total = {}, 0
    for level, count in sorted(Counter(levels[required].tolist()).items()):
        weight_of[level] = total + 1
        total += count * weight_of[level]
    pairs = zip(levels.tolist(), required.tolist(), strict=True)
    return [weight_of[level] if is_required else 0 for level, is_required in pairs]


def new_prizes(
    tasks: int,
    prizes: np.ndarray | None,
    priorities: np.ndarray | None,
    needs: list[list[int]] | None,
) -> Prizes:
    """Lay out the prices. `needs` lists, where there are links, the tasks that each one needs."""
    prizes = np.full(tasks, np.inf) if prizes is None else np.asarray(prizes, np.float64)
    if prizes.shape != (tasks,) or not (prizes >= 0).all():
        raise ValueError(f"prizes must be {tasks} numbers, none of them negative")
    weights = absence_weights(np.isinf(prizes), priorities)
    worth = prizes + np.array([prizes[others].sum() for others in needs]) if needs else prizes
    return Prizes(
        table(
            prize=np.where(np.isfinite(prizes), prizes, 0.0),
            weight=np.array([float(min(weight, _LARGEST_WEIGHT)) for weight in weights]),
            worth=worth,
        ),
        needs is None,
    )
