"""A search that crosses infeasible solutions under penalties, as hybrid genetic search does.

A plan is always feasible for the data that it is edited with. So this file defines a second data
class, whose `extend` charges for a broken rule and never refuses it. Every move of
`framework.routing` then works on the relaxed problem, and only feasible solutions are offered.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from framework import Algorithm, Run, hookimpl, jit, parameter, routing
from framework.routing import TOLERANCE, Plan, RoutingProblem

NEIGHBOURS = 15
LEAST_PENALTY, MOST_PENALTY = 0.01, 1e9


class SoftData(NamedTuple):
    """The problem with soft windows and capacities. `nodes` has the tasks, then the homes."""

    travel: np.ndarray
    service: np.ndarray
    nodes: np.ndarray
    capacity: float
    penalties: jit.Record


@routing.extend.implement(SoftData)
def soft_extend(
    data: SoftData, route: int, here: int, there: int, time: float, load: float
) -> tuple[float, float, float, float]:
    """A late vehicle pays to go back in time to the window's end, so one delay is charged once."""
    node, leg = data.nodes[there], data.travel[here, there]
    start, new_load = max(time + leg, node.earliest), load + node.demand
    time_warp = max(0.0, start - node.latest)
    added_excess = max(0.0, new_load - max(load, data.capacity))
    cost = leg + node.fee + data.penalties.time * time_warp + data.penalties.load * added_excess
    service = data.service[there, route] if there < len(data.service) else 0.0
    # An infinite service means that the route may not serve the task. That rule stays hard.
    return start, start - time_warp + service, new_load, cost if service < np.inf else np.inf


@routing.departure.implement(SoftData)
def soft_departure(data: SoftData, route: int) -> float:
    return data.nodes[len(data.service) + route].earliest


def relax(problem: RoutingProblem) -> SoftData:
    """Lay out the rules that the problem's `formulation` states."""
    rules, homes = problem.formulation(), np.zeros(len(problem.route_ids))
    nodes = routing.table(
        earliest=np.r_[problem.windows[:, 0], rules.departure],
        latest=np.r_[problem.windows[:, 1], rules.latest_return] + TOLERANCE,
        demand=np.r_[problem.demand, homes],
        fee=np.r_[np.zeros(problem.size), homes + problem.fixed_cost],
    )
    capacity, penalties = float(rules.capacity) + TOLERANCE, jit.record(time=1.0, load=1.0)
    return SoftData(problem.data.travel, problem.data.service, nodes, capacity, penalties)


@dataclass(frozen=True)
class Penalties(Algorithm):
    """Iterated local search with soft windows and capacities, whose penalties adapt.

    A penalty rises while too few local optima keep its rule, and falls while too many do.
    """

    name = "penalties"
    requires = RoutingProblem
    warm_starts = True

    moved: int = parameter(8, "Tasks that a perturbation inserts again.", low=1, tune=(2, 30))
    period: int = parameter(10, "Steps between updates of the penalties.", low=1, tune=(2, 100))
    target: float = parameter(
        0.4, "The share of local optima that should keep each rule.", low=0, high=1, tune=True
    )

    def declines(self, problem: RoutingProblem) -> str | None:
        rules = problem.formulation()
        if rules is None or not rules.costs_only_travel:
            return "it needs a problem with windows and one capacity, whose cost is the travel"
        return None

    def solve(self, run: Run) -> None:
        problem, soft = run.problem, relax(run.problem)
        plan, current = routing.first_plan(run), routing.new_plan(problem)
        routing.offer_plan(run, plan)
        reprice(soft, plan, current)
        neighbourhood = routing.new_neighbourhood(problem, NEIGHBOURS)
        kept = {"time": 0, "load": 0}
        while run.next_iteration():
            # After a change of the penalties, every pair of routes is worth trying again.
            since = int(plan.state["clock"]) if (run.iterations - 1) % self.period else 0
            self.perturb(soft, plan, neighbourhood.nearest, run.rng)
            run.count_evaluations()
            routing.local_search(soft, plan, neighbourhood, run.control, routing.ALL_MOVES, since)

            served = plan.visits["route"] != routing.UNSERVED
            keeps = {
                "time": (plan.visits["start"] <= soft.nodes["latest"])[served].all(),
                "load": (plan.routes["load"] <= soft.capacity).all(),
            }
            if all(keeps.values()) or run.best.unserved:
                # The problem's own rules have the last word: they drop any task that breaks one.
                routing.offer_plan(run, routing.new_plan(problem, routing.routes_of(plan)))
            lost = plan.state["unserved"] - current.state["unserved"]
            if (lost, routing.cost_change(plan, current)) <= (0, 0.0):
                routing.commit(plan, current)
            else:
                routing.rollback(plan, current)

            kept = {rule: count + int(keeps[rule]) for rule, count in kept.items()}
            if run.iterations % self.period == 0:
                self.adapt(soft, kept)
                reprice(soft, plan, current)
                kept = dict.fromkeys(kept, 0)

    def perturb(
        self, soft: SoftData, plan: Plan, nearest: np.ndarray, rng: np.random.Generator
    ) -> None:
        """Remove a random task and its neighbours, and insert them again in random order."""
        seed = int(rng.integers(len(nearest)))
        for task in [seed, *nearest[seed, : self.moved - 1].tolist()]:
            if plan.visits["route"][task] != routing.UNSERVED:
                routing.remove(soft, plan, task, 1)
        unserved = plan.unserved[: plan.state["unserved"]]
        routing.insert_greedily(soft, plan, rng.permutation(unserved))

    def adapt(self, soft: SoftData, kept: dict[str, int]) -> None:
        """Change each penalty by how many local optima of this period kept its rule."""
        for rule, count in kept.items():
            factor = 1.5 if count < self.target * self.period else 0.7
            soft.penalties[rule] = np.clip(
                soft.penalties[rule] * factor, LEAST_PENALTY, MOST_PENALTY
            )


def reprice(soft: SoftData, plan: Plan, copy: Plan) -> None:
    """A plan stores its costs, so it must be built again whenever the penalties change."""
    routes = routing.routes_of(plan)
    routing.clear(soft, plan)
    for route, tasks in enumerate(routes):
        routing.set_route(soft, plan, route, np.array(tasks, routing.NODE))
    routing.copy_plan(plan, copy)
    routing.commit(plan, copy)


@hookimpl
def routebench_algorithms() -> list[type[Algorithm]]:
    return [Penalties]
