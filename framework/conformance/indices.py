"""Runs a problem's compiled functions as plain Python, where each index is checked."""

from __future__ import annotations

import math

import numpy as np

from framework import routing
from framework.core.problem import Problem, SequencingProblem
from framework.jit.interception import intercepting
from framework.jit.plain.calls import call_plain

PAIRS = 30
KINDS = (routing.RELOCATE, routing.OR_OPT_2, routing.SWAP, routing.TWO_OPT, routing.TWO_OPT_STAR)


def check_indices(problem: Problem, rng: np.random.Generator) -> None:
    """Build a solution and try some moves. A bad index raises, even where it would do no harm."""
    with intercepting(call_plain):
        if isinstance(problem, routing.RoutingProblem):
            _try_moves(problem, rng)
        elif isinstance(problem, SequencingProblem):
            order = rng.permutation(problem.size)
            problem.order_cost(order)
            problem.from_order(order)


def _try_moves(problem: routing.RoutingProblem, rng: np.random.Generator) -> None:
    data, plan = problem.data, routing.new_plan(problem)
    routing.insert_greedily(data, plan, rng.permutation(problem.size).astype(routing.NODE))
    route_of = plan.visits["route"]
    for _ in range(PAIRS):
        task = int(rng.integers(problem.size))
        other = int(rng.integers(problem.size + len(problem.route_ids)))
        for kind in KINDS:
            if routing.UNSERVED in (route_of[task], route_of[other]):
                break
            if routing.move_delta(data, plan, kind, task, other, math.inf) < 0:
                routing.apply_move(data, plan, kind, task, other)
