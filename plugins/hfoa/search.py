"""One fly's turn: smell, vision and post-optimisation, column by column (sections 5.5, 5.6)."""

from __future__ import annotations

import numpy as np

from framework.jit import Record, compiled, inlined, spend
from framework.routing import MIN_GAIN, Data
from plugins.hfoa.decoder import decode, load
from plugins.hfoa.matrix import Matrix, copy_genes, undo
from plugins.hfoa.postoptimisation import post_optimise
from plugins.hfoa.restart import perches_here, scatter
from plugins.hfoa.strategies import T_RE, T_SP, W_SP, Move, draw_move, make_move
from plugins.hfoa.swarm import Swarm, advance, note_location, reopen_agenda, take_from_agenda

# A turn is a fixed amount of work, so it is short at any size and never depends on the clock.
_STEPS_PER_TURN = 500


@compiled
def forage(
    data: Data, matrix: Matrix, swarm: Swarm, settings: Record, control: Record, fly: int
) -> None:
    """Give a fly its turn. Each step searches a column, or restarts the fly if none is left."""
    state, agenda = swarm.flies[fly], swarm.agendas[fly]
    load(data, matrix, swarm.locations[fly], False)
    for _ in range(_STEPS_PER_TURN):
        if state.open == 0:
            note_location(matrix, swarm, fly)
            if not spend(control):
                break
            if settings.restarts:
                _restart(data, matrix, swarm, settings, control, fly)
            else:
                reopen_agenda(state, agenda)
            continue
        task = take_from_agenda(state, agenda, control)
        if _smell(data, matrix, swarm, settings, control, fly, task):
            advance(matrix, state, agenda, False)
        if _vision(data, matrix, swarm, settings, control, fly, task):
            advance(matrix, state, agenda, False)
        if post_optimise(data, matrix.plan, matrix.nearest, settings, control, task):
            advance(matrix, state, agenda, True)
    note_location(matrix, swarm, fly)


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
    state, agenda = swarm.flies[fly], swarm.agendas[fly]
    if perches_here(state, settings, control):
        copy_genes(matrix.genes, swarm.perches[fly])
        state.perch_cost = state.cost
    else:
        load(data, matrix, swarm.perches[fly], False)
    scatter(matrix, settings, control)
    decode(data, matrix, np.inf)
    advance(matrix, state, agenda, True)
