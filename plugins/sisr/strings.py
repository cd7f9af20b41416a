"""The random choices of a ruin: where it starts, and how many strings of what length it takes."""

from __future__ import annotations

from typing import Any

from framework.jit import Record, below, inlined, uniform
from framework.routing import UNSERVED
from plugins.sisr.workspace import Workspace

# A tail may also go to a route far away or to an empty one, which greedy insertion seldom opens.
ANY_ROUTE_RATE = 0.1

_SEED_DRAWS = 20
_AREA_SIZE = 20
_NEW_AREA_RATE = 0.03
_UNSERVED_SEED_RATE = 0.5
_SPLIT_STRING_RATE = 0.5
_SPLIT_DEPTH_RATE = 0.1


@inlined
def draw_ruin(plan: Any, work: Workspace, control: Record) -> tuple[int, int, float]:
    """For a plan or a draft: the task at the centre, the number of strings, and their limit."""
    settings = work.settings
    longest = min(settings.max_string, settings.mean_route_size)
    strings = 1 + int(uniform(control) * max(1.0, 4 * settings.mean_removed / (1 + longest) - 1))
    settings.seed = _draw_seed(plan, work, control)
    return settings.seed, strings, longest


@inlined
def draw_string(control: Record, size: int, longest: float) -> tuple[int, int]:
    """For a route of this size: how many tasks to remove, and how many to spare in their middle."""
    length, spared = min(size, 1 + int(uniform(control) * min(size, longest))), 0
    if 1 < length < size and uniform(control) < _SPLIT_STRING_RATE:
        spared = 1
        while length + spared < size and uniform(control) > _SPLIT_DEPTH_RATE:
            spared += 1
    return length, spared


@inlined
def _draw_seed(plan: Any, work: Workspace, control: Record) -> int:
    if plan.state.unserved > plan.state.skipped and uniform(control) < _UNSERVED_SEED_RATE:
        return plan.unserved[below(control, plan.state.unserved)]
    settings, seed = work.settings, 0
    for attempt in range(_SEED_DRAWS):
        # Staying in one area for a while keeps its rows of the matrix in the processor's cache.
        if attempt or uniform(control) < _NEW_AREA_RATE:
            settings.area = below(control, len(plan.unserved))
        rank = below(control, min(work.adjacent.shape[1], _AREA_SIZE) + 1)
        seed = work.adjacent[settings.area, rank - 1] if rank else settings.area
        if plan.visits[seed].route == UNSERVED or work.owned[plan.visits[seed].route]:
            break
    return seed
