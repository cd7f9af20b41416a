"""One fly's turn: smell, vision and post-optimisation, column by column (sections 5.5, 5.6)."""

from __future__ import annotations

import numpy as np

from framework.jit import Record, compiled, inlined, spend
from framework.routing import MIN_GAIN, Data
from plugins.hfoa.decoder import decode, load
from plugins.hfoa.matrix import Matrix, copy_genes, undo
from plugins.hfoa.postoptimisation import post_optimise
from plugins.hfoa.restart import accepts_restart_point, perturb
from plugins.hfoa.strategies import T_RE, T_SP, W_SP, Move, draw_move, make_move
from plugins.hfoa.swarm import Swarm, accept_candidate, activate_all, pop_active, record_location

# A turn is a fixed amount of work, so it is short at any size and never depends on the clock.
_STEPS_PER_TURN = 500


@compiled
def take_turn(
    data: Data, matrix: Matrix, swarm: Swarm, settings: Record, control: Record, fly: int
) -> None:
    """Give a fly its turn. Each step searches a column, or restarts the fly if none is active."""
    state, active = swarm.flies[fly], swarm.active_columns[fly]
    load(data, matrix, swarm.locations[fly], False)
    for _ in range(_STEPS_PER_TURN):
        if state.active == 0:
            record_location(matrix, swarm, fly)
            if not spend(control):
                break
            if settings.restarts:
                _restart(data, matrix, swarm, settings, control, fly)
            else:
                activate_all(state, active)
            continue
        task = pop_active(state, active, control)
        if _smell(data, matrix, swarm, settings, control, fly, task):
            accept_candidate(matrix, state, active, False)
        if _vision(data, matrix, swarm, settings, control, fly, task):
            accept_candidate(matrix, state, active, False)
        if post_optimise(data, matrix.plan, matrix.nearest, settings, control, task):
            accept_candidate(matrix, state, active, True)
    record_location(matrix, swarm, fly)


@inlined
def _smell(
    data: Data, matrix: Matrix, swarm: Swarm, settings: Record, control: Record, fly: int, task: int
) -> bool:
    """Try all three strategies and take the best, until that is an improvement."""
    chosen, least = Move(0, 0, 0, 0.0, 0), -MIN_GAIN
    for _ in range(settings.smell_tries):
        for strategy in (W_SP, T_SP, T_RE):
            if settings.strategies & strategy and spend(control):
                move = draw_move(matrix, swarm.flies, settings, control, fly, strategy, task)
                make_move(matrix, swarm.locations, swarm.best, move)
                change = decode(data, matrix, least)
                undo(matrix)
                if change < least:
                    chosen, least = move, change
        if chosen.strategy:
            make_move(matrix, swarm.locations, swarm.best, chosen)
            decode(data, matrix, np.inf)
            return True
    return False


@inlined
def _vision(
    data: Data, matrix: Matrix, swarm: Swarm, settings: Record, control: Record, fly: int, task: int
) -> bool:
    """Try T-sp and T-re in turn, and take the first improvement."""
    for _ in range(settings.vision_tries):
        for strategy in (T_SP, T_RE):
            if settings.strategies & strategy and spend(control):
                move = draw_move(matrix, swarm.flies, settings, control, fly, strategy, task)
                make_move(matrix, swarm.locations, swarm.best, move)
                if decode(data, matrix, -MIN_GAIN) < -MIN_GAIN:
                    return True
                undo(matrix)
    return False


@inlined
def _restart(
    data: Data, matrix: Matrix, swarm: Swarm, settings: Record, control: Record, fly: int
) -> None:
    state, active = swarm.flies[fly], swarm.active_columns[fly]
    if accepts_restart_point(state, settings, control):
        copy_genes(matrix.genes, swarm.restart_points[fly])
        state.restart_cost = state.cost
    else:
        load(data, matrix, swarm.restart_points[fly], False)
    perturb(matrix, settings, control)
    decode(data, matrix, np.inf)
    accept_candidate(matrix, state, active, True)
