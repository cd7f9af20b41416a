"""The tabu search that `ts` and `aco_ts` both use.

Each step makes the best move, unless that move restores an arc that was recently removed.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from framework.jit import Record, below, compiled, inlined, record
from framework.routing import (
    MIN_GAIN,
    SWAP,
    TWO_OPT,
    Data,
    Plan,
    apply_move,
    total_cost,
)
from plugins.baselines.shared.moves import SLOTS_PER_NEIGHBOUR, best_kind, pairing
from plugins.baselines.shared.search import Search
from plugins.baselines.shared.solution import Solution

MOVE = np.dtype([("delta", np.float64), ("other", np.int32), ("kind", np.int32)])


class TabuMemory(NamedTuple):
    """What a tabu search remembers between steps.

    Attributes:
        until: `until[task, node]` is the last step at which the task may not follow the node.
        previous: The node before each task at the last step.
        moves: The best move of each pairing, priced again only when one of its routes changes.
        state: The `step` count, and the plan's clock when the moves were `priced_at`.
    """

    until: np.ndarray
    previous: np.ndarray
    moves: np.ndarray
    state: Record


class TabuSearch:
    """Tabu search on a search's plan. An arc stays tabu for `tenure` to twice as many steps."""

    def __init__(self, search: Search, tenure: int) -> None:
        self._search, self._tenure = search, tenure
        tasks, neighbours = search.neighbourhood.nearest.shape
        self.memory = TabuMemory(
            np.zeros((tasks, len(search.plan.visits)), np.int64),
            np.zeros(tasks, np.int64),
            np.zeros((tasks, SLOTS_PER_NEIGHBOUR * neighbours + 1), MOVE),
            record(step=0, priced_at=0),
        )

    def improve(self, best: Solution, patience: int) -> Solution:
        """Search from a solution until `patience` steps in a row have found no better one."""
        search = self._search
        self.begin(best)
        stalled = 0
        while stalled < patience and not search.run.exhausted():
            cost = self.step(best.cost)
            if cost == np.inf:
                break
            stalled += 1
            if cost < best.cost - MIN_GAIN:
                best, stalled = search.keep(), 0
        if best.unserved:
            search.load(best)
            return search.improve()
        return best

    def begin(self, solution: Solution) -> None:
        """Start from a solution, with no arc tabu."""
        self._search.load(solution)
        self.memory.previous[:] = self._search.plan.visits["previous"][: len(self.memory.previous)]
        self.memory.state["step"] += 2 * self._tenure

    def step(self, aspiration: float) -> float:
        """Make one move, and return the new cost, or infinity if no move is allowed.

        A tabu move is allowed if it leads below the `aspiration` cost.
        """
        nearest = self._search.neighbourhood.nearest
        return self._search.apply(_step, nearest, self.memory, self._tenure, aspiration)


@compiled
def _step(
    data: Data,
    plan: Plan,
    control: Record,
    nearest: np.ndarray,
    memory: TabuMemory,
    tenure: int,
    aspiration: float,
) -> float:
    memory.state.step += 1
    _reprice(data, plan, control, nearest, memory)
    record_gain = aspiration - total_cost(plan) - MIN_GAIN
    chosen, chosen_slot, least = 0, 0, np.inf
    for task in range(len(nearest)):
        for slot in range(memory.moves.shape[1]):
            move = memory.moves[task, slot]
            if move.delta < least and (
                move.delta < record_gain or not _is_tabu(plan, memory, move.kind, task, move.other)
            ):
                chosen, chosen_slot, least = task, slot, move.delta
    if least == np.inf:
        return np.inf
    move = memory.moves[chosen, chosen_slot]
    apply_move(data, plan, move.kind, chosen, move.other)
    until = memory.state.step + tenure + below(control, tenure + 1)
    for task in range(len(nearest)):
        if plan.visits[task].previous != memory.previous[task]:
            memory.until[task, _column(plan, memory.previous[task])] = until
            memory.previous[task] = plan.visits[task].previous
    return total_cost(plan)


@compiled
def _reprice(
    data: Data, plan: Plan, control: Record, nearest: np.ndarray, memory: TabuMemory
) -> None:
    visits, routes, priced_at = plan.visits, plan.routes, memory.state.priced_at
    for task in range(len(nearest)):
        moved = routes[visits[task].route].changed_at > priced_at
        for slot in range(memory.moves.shape[1]):
            move = memory.moves[task, slot]
            # A move changes both of its routes, so it is enough to check the stored partner.
            if moved or routes[visits[move.other].route].changed_at > priced_at:
                other, kinds = pairing(plan, control, nearest, task, slot)
                kind, delta = best_kind(data, plan, control, task, other, kinds, np.inf)
                move.other, move.kind, move.delta = other, kind, delta
    memory.state.priced_at = plan.state.clock


@compiled
def _is_tabu(plan: Plan, memory: TabuMemory, kind: int, task: int, other: int) -> bool:
    """Whether the move would restore an arc into one of the two nodes that it names."""
    mine, theirs, step = plan.visits[task], plan.visits[other], memory.state.step
    if kind == SWAP:
        before_me = other if theirs.previous == task else theirs.previous
        before_them = task if mine.previous == other else mine.previous
        return (
            memory.until[task, _column(plan, before_me)] >= step
            or memory.until[other, _column(plan, before_them)] >= step
        )
    if kind == TWO_OPT and mine.position < theirs.position:
        return memory.until[other, task] >= step
    return memory.until[task, _column(plan, other)] >= step


@inlined
def _column(plan: Plan, node: int) -> int:
    # Identical routes share one home, or an arc could come back under another route's number.
    return min(node, len(plan.unserved)) if plan.state.identical_routes else node
