"""Fleet minimisation: close a route, and search until its tasks have found other places."""

from __future__ import annotations

import numpy as np

from framework import Run
from framework.jit import Record
from framework.routing import NODE, Plan, RoutingProblem, copy_plan, new_plan, offer_plan, set_route
from plugins.sisr.chains import Chain, ParallelChains


def minimise_fleet(run: Run, parallel: ParallelChains, best: Plan, until: float) -> None:
    """Replace `best` by complete plans with ever fewer routes, until the budget's share is gone."""
    problem = run.problem
    absences = {id(chain): np.zeros(problem.size, np.int64) for chain in parallel.chains}

    def step(chain: Chain, control: Record) -> None:
        chain.reduce_absences(absences[id(chain)], control)

    fewest, smaller = fewest_routes(problem), new_plan(problem)
    while best.state["unserved"] or np.count_nonzero(best.routes["size"]) > fewest:
        for chain in parallel.chains:
            copy_plan(best, smaller)
            chain.start(smaller, _close_a_route(problem, smaller, absences[id(chain)]))
        while all(chain.current.state["unserved"] for chain in parallel.chains):
            if run.should_stop() or run.progress >= until:
                return
            parallel.advance(step)
        winner = next(chain for chain in parallel.chains if not chain.current.state["unserved"])
        copy_plan(winner.plan(), best)
        offer_plan(run, best)


def fewest_routes(problem: RoutingProblem, fill: float = 1.0) -> int:
    """How many routes the demand needs at least, if they are filled to this share."""
    rules = problem.formulation()
    return max(
        1, int(np.ceil(problem.demand.sum() / (fill * rules.capacity) - 1e-9)) if rules else 1
    )


def _close_a_route(problem: RoutingProblem, plan: Plan, absences: np.ndarray) -> np.ndarray:
    """Empty the route whose tasks were easiest to place, and return which routes may be used.

    An incomplete plan keeps all of its routes.
    """
    if plan.state["unserved"]:
        return np.ones(len(plan.routes), bool)
    usable = plan.routes["size"] > 0
    difficulty = np.bincount(plan.visits["route"][: problem.size], absences + 1, len(usable))
    route = int(np.where(usable, difficulty, np.inf).argmin())
    set_route(problem.data, plan, route, np.zeros(0, NODE))
    usable[route] = False
    return usable
