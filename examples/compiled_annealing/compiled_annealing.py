"""Simulated annealing on the shared moves, compiled for whichever routing problem it is given."""

import math
from dataclasses import dataclass

import numpy as np

from framework import Algorithm, Run, hookimpl, jit, parameter, routing
from framework.routing import Data, Plan

KINDS = (routing.RELOCATE, routing.SWAP, routing.TWO_OPT_STAR, routing.OR_OPT_2, routing.TWO_OPT)


@dataclass(frozen=True)
class CompiledAnnealing(Algorithm):
    """Simulated annealing with moves between near tasks, compiled."""

    name = "compiled_annealing"
    requires = routing.RoutingProblem
    warm_starts = True

    heat: float = parameter(
        0.5, "First temperature, in mean costs of a task.", low=0, tune=(0.01, 5), log=True
    )
    neighbours: int = parameter(20, "Near tasks that a task is paired with.", low=1, tune=(5, 50))

    def solve(self, run: Run) -> None:
        problem = run.problem
        plan, best = routing.new_plan(problem, run.initial), routing.new_plan(problem)
        unserved = run.rng.permutation(plan.unserved[: plan.state["unserved"]])
        routing.insert_greedily(problem.data, plan, unserved)
        routing.copy_plan(plan, best)
        routing.offer_plan(run, best)
        nearest = routing.nearest_tasks(problem, self.neighbours)
        fixed_costs = problem.fixed_cost * np.count_nonzero(plan.routes["size"])
        first_temperature = self.heat * (routing.total_cost(plan) - fixed_costs) / problem.size
        while not run.should_stop():
            anneal(problem.data, plan, best, nearest, first_temperature, run.control)
            routing.offer_plan(run, best)


@jit.compiled
def anneal(
    data: Data,
    plan: Plan,
    best: Plan,
    nearest: np.ndarray,
    first_temperature: float,
    control: jit.Record,
) -> None:
    """Search for one slice of time. An iteration tries one move for each task."""
    while jit.next_iteration(control):
        temperature = first_temperature * 0.01 ** jit.progress(control)
        for task in range(len(nearest)):
            if not jit.spend(control):
                break
            if plan.visits[task].route == routing.UNSERVED:
                after, _ = routing.best_insertion(data, plan, task)
                if after != routing.NOWHERE:
                    routing.insert(data, plan, task, after)
            else:
                other = partner(plan, nearest, task, control)
                try_move(data, plan, task, other, temperature, control)
        rank = plan.state.unserved, routing.total_cost(plan)
        if rank < (best.state.unserved, routing.total_cost(best)):
            routing.copy_plan(plan, best)


@jit.inlined
def partner(plan: Plan, nearest: np.ndarray, task: int, control: jit.Record) -> int:
    """A near task, or now and then the home of any route."""
    rank = jit.below(control, nearest.shape[1] + 1)
    if rank < nearest.shape[1]:
        return int(nearest[task, rank])
    return len(nearest) + jit.below(control, len(plan.routes))


@jit.inlined
def try_move(
    data: Data, plan: Plan, task: int, other: int, temperature: float, control: jit.Record
) -> None:
    """Try one random move. The threshold is drawn first, so that the delta can stop early."""
    if plan.visits[other].route != routing.UNSERVED:
        kind = KINDS[jit.below(control, len(KINDS))]
        threshold = -temperature * math.log(1 - jit.uniform(control))
        if routing.move_delta(data, plan, kind, task, other, threshold) < threshold:
            routing.apply_move(data, plan, kind, task, other)


@hookimpl
def routebench_algorithms() -> list[type[Algorithm]]:
    return [CompiledAnnealing]
