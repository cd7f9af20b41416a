"""Between plans and the solutions that the framework keeps."""

from __future__ import annotations

import numpy as np

from framework.core.problem import Score
from framework.core.run import Run
from framework.routing.editing import clear, set_route
from framework.routing.insertion import insert_greedily
from framework.routing.plan import NODE, Plan, allocate_plan
from framework.routing.problem import Routes, RoutingProblem


def new_plan(problem: RoutingProblem, routes: Routes | None = None) -> Plan:
    """A plan with these routes, less any task that is infeasible there; or an empty one."""
    plan = allocate_plan(problem.size, len(problem.route_ids), problem.identical_routes)
    clear(problem.data, plan)
    if routes is not None:
        _, faults = problem.coverage(routes)
        if faults:
            raise ValueError("; ".join(faults))
        for route, tasks in enumerate(routes):
            set_route(problem.data, plan, route, np.array(tasks, NODE))
    return plan


def first_plan(run: Run) -> Plan:
    """The run's initial solution, if it has one, with the other tasks inserted greedily."""
    plan = new_plan(run.problem, run.initial)
    waiting = plan.unserved[: plan.state["unserved"]]
    insert_greedily(run.problem.data, plan, run.rng.permutation(waiting))
    return plan


def running_cost(problem: RoutingProblem, cost: float, route_sizes: np.ndarray) -> float:
    """A cost less the routes' fixed costs, which would swamp any share taken of it."""
    return max(0.0, cost - problem.fixed_cost * int(np.count_nonzero(route_sizes)))


def routes_of(plan: Plan) -> Routes:
    """The plan as a solution."""
    sizes = plan.routes["size"].tolist()
    return [plan.order[route, 1 : size + 1].tolist() for route, size in enumerate(sizes)]


def plan_score(problem: RoutingProblem, plan: Plan) -> Score:
    """The plan's score by the costs that compiled code has kept."""
    cost, used = plan.routes["cost"].sum(), np.count_nonzero(plan.routes["size"])
    return problem.score_of(float(cost), int(plan.state["unserved"]), int(used))


def offer_plan(run: Run, plan: Plan) -> bool:
    """Offer a plan to the run, and say whether it is the new best. Cheap if it is not."""
    score = plan_score(run.problem, plan)
    return run.improves(score) and run.offer(routes_of(plan), score)
