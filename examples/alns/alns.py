"""Adaptive large neighbourhood search (ALNS), for any routing problem.

Python chooses the operators and adapts their weights. The operators themselves are compiled.
To add one, write a function with the same arguments and put it in REMOVALS or INSERTIONS.
"""

from dataclasses import dataclass

import numpy as np

from framework import Algorithm, Run, hookimpl, jit, parameter, routing
from framework.routing import NOWHERE, UNSERVED, Data, Plan

# What an operator earns for a new best, for a better solution, and for an accepted worse one.
NEW_BEST, BETTER, WORSE = 33.0, 9.0, 13.0
LEAST_WEIGHT = 0.01


@dataclass(frozen=True)
class Alns(Algorithm):
    """Adaptive large neighbourhood search: remove tasks, insert them again, learn what works.

    It follows the scheme of Ropke and Pisinger (2006), with fewer and simpler operators.
    """

    name = "alns"
    requires = routing.RoutingProblem
    warm_starts = True

    most_removed: int = parameter(15, "The most tasks removed in a step.", low=1, tune=(3, 60))
    segment: int = parameter(50, "Steps between updates of the weights.", low=1, tune=(5, 200))
    reaction: float = parameter(
        0.2, "How far an update moves the weights. 0 keeps them equal.", low=0, high=1, tune=True
    )
    heat: float = parameter(
        1.0, "First temperature, in mean costs of a task.", low=0, tune=(0.01, 10), log=True
    )

    def solve(self, run: Run) -> None:
        problem, data = run.problem, run.problem.data
        plan, current = routing.first_plan(run), routing.new_plan(problem)
        routing.copy_plan(plan, current)
        routing.offer_plan(run, plan)
        nearest = routing.nearest_tasks(problem, self.most_removed)
        cost = routing.running_cost(problem, routing.total_cost(plan), plan.routes["size"])
        first_temperature = self.heat * cost / problem.size
        removals, insertions = Roulette(len(REMOVALS)), Roulette(len(INSERTIONS))
        while run.next_iteration():
            count = int(run.rng.integers(1, self.most_removed + 1))
            REMOVALS[removals.spin(run.rng)](data, plan, nearest, count, run.control)
            INSERTIONS[insertions.spin(run.rng)](data, plan, run.control)
            run.count_evaluations()

            # Serving more tasks comes first, and then the cost.
            lost = plan.state["unserved"] - current.state["unserved"]
            change = routing.cost_change(plan, current)
            threshold = first_temperature * 0.01**run.progress * run.rng.exponential()
            if (lost, change) < (0, threshold):
                reward = self.reward(routing.offer_plan(run, plan), lost, change)
                routing.commit(plan, current)
            else:
                reward = 0.0
                routing.rollback(plan, current)

            for roulette in (removals, insertions):
                roulette.reward(reward)
                if run.iterations % self.segment == 0:
                    roulette.adapt(self.reaction)

    @staticmethod
    def reward(is_best: bool, lost: int, change: float) -> float:
        """What the operators of an accepted step earn. Finding the same solution earns nothing."""
        if is_best:
            return NEW_BEST
        if lost < 0 or change < -routing.MIN_GAIN:
            return BETTER
        return WORSE if change > routing.MIN_GAIN else 0.0


class Roulette:
    """Chooses an operator with a probability that follows its recent rewards."""

    def __init__(self, operators: int) -> None:
        self.weights = np.ones(operators)
        self.rewards, self.uses = np.zeros(operators), np.zeros(operators)
        self.chosen = 0

    def spin(self, rng: np.random.Generator) -> int:
        """Choose an operator."""
        bounds = self.weights.cumsum()
        self.chosen = int(bounds.searchsorted(rng.random() * bounds[-1]))
        return self.chosen

    def reward(self, reward: float) -> None:
        """Credit the operator that was chosen last."""
        self.rewards[self.chosen] += reward
        self.uses[self.chosen] += 1

    def adapt(self, reaction: float) -> None:
        """Move each weight toward its operator's mean reward, and begin a new segment."""
        used = self.uses > 0
        mean_rewards = np.maximum(self.rewards[used] / self.uses[used], LEAST_WEIGHT)
        self.weights[used] += reaction * (mean_rewards - self.weights[used])
        self.rewards[:] = self.uses[:] = 0


@jit.compiled
def remove_random(
    data: Data, plan: Plan, nearest: np.ndarray, count: int, control: jit.Record
) -> None:
    """Remove tasks drawn at random."""
    for _ in range(count):
        remove_if_served(data, plan, jit.below(control, len(nearest)))


@jit.compiled
def remove_related(
    data: Data, plan: Plan, nearest: np.ndarray, count: int, control: jit.Record
) -> None:
    """Remove a random task and those that are nearest to it in place and time."""
    seed = jit.below(control, len(nearest))
    remove_if_served(data, plan, seed)
    for rank in range(min(count - 1, nearest.shape[1])):
        remove_if_served(data, plan, nearest[seed, rank])


@jit.compiled
def remove_worst(
    data: Data, plan: Plan, nearest: np.ndarray, count: int, control: jit.Record
) -> None:
    """Remove the tasks whose steps in and out cost most, with some noise."""
    for _ in range(count):
        worst, highest = 0, -1.0
        for task in range(len(nearest)):
            visit = plan.visits[task]
            if visit.route != UNSERVED:
                cost = (visit.step + plan.visits[visit.next].step) * (1 + jit.uniform(control))
                if cost > highest:
                    worst, highest = task, cost
        remove_if_served(data, plan, worst)


@jit.inlined
def remove_if_served(data: Data, plan: Plan, task: int) -> None:
    """Only a task on a route can be removed."""
    if plan.visits[task].route != UNSERVED:
        routing.remove(data, plan, task, 1)


@jit.compiled
def insert_in_random_order(data: Data, plan: Plan, control: jit.Record) -> None:
    """Draw an unserved task and put it at its best position, once for each that there is."""
    for _ in range(plan.state.unserved):
        task = plan.unserved[jit.below(control, plan.state.unserved)]
        after, _ = routing.best_insertion(data, plan, task)
        if after != NOWHERE:
            routing.insert(data, plan, task, after)


@jit.compiled
def insert_by_regret(data: Data, plan: Plan, control: jit.Record) -> None:
    """Always insert the task that would lose most if it had to take its second-best route."""
    for _ in range(plan.state.unserved):
        chosen, chosen_after, highest = 0, NOWHERE, -1.0
        for index in range(plan.state.unserved):
            task = plan.unserved[index]
            after, regret = best_position_and_regret(data, plan, task)
            if after != NOWHERE and regret > highest:
                chosen, chosen_after, highest = task, after, regret
        if chosen_after == NOWHERE:
            return
        routing.insert(data, plan, chosen, chosen_after)


@jit.inlined
def best_position_and_regret(data: Data, plan: Plan, task: int) -> tuple[int, float]:
    """The regret is infinite if only one route can take the task."""
    best, least, second = NOWHERE, np.inf, np.inf
    for route in range(len(plan.routes)):
        after, delta = routing.best_position(data, plan, task, route, second)
        if delta < least:
            best, least, second = after, delta, least
        elif after != NOWHERE:
            second = delta
    return best, second - least


REMOVALS = (remove_random, remove_related, remove_worst)
INSERTIONS = (insert_in_random_order, insert_by_regret)


@hookimpl
def routebench_algorithms() -> list[type[Algorithm]]:
    return [Alns]
