"""Fleet minimisation: close a route, and search until its tasks have found other places."""

from __future__ import annotations

import numpy as np

from framework import Run
from framework.jit import Record, compiled, inlined, next_iteration, spend
from framework.routing import (
    NODE,
    UNSERVED,
    Data,
    Plan,
    RoutingProblem,
    copy_plan,
    offer_plan,
    set_route,
)
from plugins.sisr.annealing import commit_or_rollback
from plugins.sisr.chains import Chain, ParallelChains
from plugins.sisr.recreate import insert_with_blinks, sort_unserved
from plugins.sisr.ruin import ruin
from plugins.sisr.workspace import Workspace


def minimise_fleet(run: Run, parallel: ParallelChains, best: Plan, until: float) -> None:
    """Replace `best` by complete plans with ever fewer routes, until the budget's share is gone."""
    problem = run.problem
    absences = {id(chain): np.zeros(problem.size, np.int64) for chain in parallel.chains}

    def step(chain: Chain, control: Record) -> None:
        counts = absences[id(chain)]
        _reduce_absences(problem.data, chain.plan, chain.saved, chain.work, counts, control)

    fewest = fewest_routes(problem)
    while best.state["unserved"] or np.count_nonzero(best.routes["size"]) > fewest:
        for chain in parallel.chains:
            _close_a_route(problem, chain, best, absences[id(chain)])
        while all(chain.plan.state["unserved"] for chain in parallel.chains):
            if run.should_stop() or run.progress >= until:
                return
            parallel.advance(step)
        copy_plan(next(c.plan for c in parallel.chains if not c.plan.state["unserved"]), best)
        offer_plan(run, best)


def fewest_routes(problem: RoutingProblem) -> int:
    """How many routes the demand needs at least."""
    rules = problem.formulation()
    return max(1, int(np.ceil(problem.demand.sum() / rules.capacity - 1e-9)) if rules else 1)


def _close_a_route(problem: RoutingProblem, chain: Chain, best: Plan, absences: np.ndarray) -> None:
    """Start from `best` less the route whose tasks were easiest to place, if it is complete."""
    copy_plan(best, chain.plan)
    owned = np.ones(len(best.routes), bool)
    if not best.state["unserved"]:
        owned = best.routes["size"] > 0
        difficulty = np.bincount(best.visits["route"][: problem.size], absences + 1, len(owned))
        route = int(np.where(owned, difficulty, np.inf).argmin())
        set_route(problem.data, chain.plan, route, np.zeros(0, NODE))
        owned[route] = False
    chain.start(chain.plan, owned)


@compiled
def _reduce_absences(
    data: Data, plan: Plan, saved: Plan, work: Workspace, absences: np.ndarray, control: Record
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
        commit_or_rollback(plan, saved, work, fewer or _weight(plan, absences) < to_beat)
        for index in range(plan.state.unserved):
            absences[plan.unserved[index]] += 1


@inlined
def _weight(plan: Plan, absences: np.ndarray) -> int:
    weight = 0
    for index in range(plan.state.unserved):
        weight += absences[plan.unserved[index]]
    return weight
