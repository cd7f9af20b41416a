"""A routing problem's compiled rules against its plain evaluator."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

from framework import routing
from framework.conformance.check import ContractError
from framework.experiment.run.runner import same_score
from framework.routing import NODE, Plan, Routes, RoutingProblem

PLANS = 4
MOST_TASKS = 40
TRIES_PER_PLAN = 60
KINDS = ("RELOCATE", "OR_OPT_2", "OR_OPT_3", "SWAP", "TWO_OPT", "TWO_OPT_STAR")

Rng = np.random.Generator


def check_extend(problem: RoutingProblem, rng: Rng) -> None:
    """`extend` accepts the routes that the evaluator does, at the same cost."""
    tasks, routes = problem.size, len(problem.route_ids)
    for name, shape in (("travel", (tasks + routes,) * 2), ("service", (tasks, routes))):
        array = getattr(problem.data, name, None)
        if not isinstance(array, np.ndarray) or (array.shape, array.dtype) != (shape, np.float64):
            raise ContractError(f"build_data must give `{name}` as float64 of shape {shape}.")
    for _ in range(PLANS):
        for trial in _random_insertions(problem, rng):
            plan = routing.new_plan(problem, trial)
            cost = routing.total_cost(plan) if routing.routes_of(plan) == trial else math.inf
            _compare(problem, trial, cost, "extend")


def check_insertions(problem: RoutingProblem, rng: Rng) -> None:
    """Every place of an unserved task has the right delta, and the best one is not pruned."""
    for routes, plan in _random_plans(problem, rng):
        for task in rng.permutation(plan.unserved[: plan.state["unserved"]])[:3].tolist():
            for route in rng.permutation(len(routes))[:4].tolist():
                _check_places(problem, routes, plan, task, route)


def check_moves(problem: RoutingProblem, rng: Rng) -> None:
    """Any head joined to any tail has the right cost, and so has each move built on that."""
    for routes, plan in _random_plans(problem, rng):
        served = [task for tasks in routes for task in tasks]
        nodes = [*served, *range(problem.size, len(plan.visits))]
        if not served:
            continue
        for _ in range(TRIES_PER_PLAN):
            _check_splice(problem, routes, plan, rng)
        for _ in range(TRIES_PER_PLAN):
            task, other = int(rng.choice(served)), int(rng.choice(nodes))
            for name in KINDS:
                move = getattr(routing, name), task, other
                delta = _at_cutoffs(partial(routing.move_delta, problem.data, plan, *move), name)
                if delta < math.inf:
                    moved = routing.new_plan(problem, routes)
                    routing.apply_move(problem.data, moved, *move)
                    cost = routing.total_cost(plan) + delta
                    _compare(problem, routing.routes_of(moved), cost, f"the delta of {name}")


def _check_places(
    problem: RoutingProblem, routes: Routes, plan: Plan, task: int, route: int
) -> None:
    data, tasks, deltas = problem.data, routes[route], []
    for at, after in enumerate([problem.size + route, *tasks]):
        name = "insertion_delta"
        deltas.append(_at_cutoffs(partial(routing.insertion_delta, data, plan, task, after), name))
        longer = _only_route(problem, route, [*tasks[:at], task, *tasks[at:]])
        _compare(problem, longer, plan.routes["cost"][route] + deltas[-1], name)
    _, found = routing.best_position(data, plan, task, route, math.inf)
    if not math.isclose(found, min(deltas), abs_tol=1e-7):
        raise ContractError(
            f"can_take, window or latest_start rules out the best place for task {task} "
            f"on route {route}, {tasks}."
        )


def _check_splice(problem: RoutingProblem, routes: Routes, plan: Plan, rng: Rng) -> None:
    route, donor = rng.integers(len(routes), size=2).tolist()
    head = routes[route][: rng.integers(len(routes[route]) + 1)]
    first = rng.integers(len(head) if donor == route else 0, len(routes[donor]) + 1)
    tail = routes[donor][first:]
    spare = [task for task in rng.permutation(problem.size).tolist() if task not in head + tail]
    between = spare[: rng.integers(2)]
    ends = [problem.size + route, *head][-1], [*tail, problem.size + donor][0]
    splice = partial(
        routing.splice_cost, problem.data, plan, ends[0], np.array(between, NODE), ends[1]
    )
    joined = _only_route(problem, route, head + between + tail)
    _compare(problem, joined, _at_cutoffs(splice, "tail_cost"), "tail_cost")


def _at_cutoffs(function: Callable[[float], float], name: str) -> float:
    """The function's answer, which a cutoff above it must not change."""
    answer = function(math.inf)
    cutoff = answer + 1e-6 * (1 + abs(answer))
    if answer < math.inf and not math.isclose(function(cutoff), answer, abs_tol=1e-7):
        raise ContractError(f"{name} gives a wrong delta under a cutoff that is above the answer.")
    return answer


def _compare(problem: RoutingProblem, routes: Routes, cost: float, source: str) -> None:
    """Require that the compiled `cost` of these routes is the evaluator's."""
    evaluation = problem.evaluate(routes)
    used = {route: tasks for route, tasks in enumerate(routes) if tasks}
    if evaluation.violations:
        if cost < math.inf:
            raise ContractError(f"{source} accepts {used}, where {evaluation.violations[0]}.")
    elif cost == math.inf:
        raise ContractError(f"{source} refuses {used}, which the evaluator accepts.")
    else:
        score = problem.score_of(float(cost), evaluation.score.unserved, len(used))
        if not same_score(score, evaluation.score):
            raise ContractError(
                f"a wrong {'cost' if source == 'extend' else 'delta'}: by {source}, {used} has "
                f"{score}, and the evaluator finds {evaluation.score}."
            )


def _only_route(problem: RoutingProblem, route: int, tasks: list[int]) -> Routes:
    return [tasks if other == route else [] for other in range(len(problem.route_ids))]


def _random_insertions(problem: RoutingProblem, rng: Rng) -> Iterator[Routes]:
    """Put tasks at random places. Yields each trial, keeps the valid ones, and ends on one."""
    routes: Routes = [[] for _ in problem.route_ids]
    for task in rng.permutation(problem.size)[1:MOST_TASKS].tolist():
        for route in rng.integers(len(routes), size=2).tolist():
            trial = [list(tasks) for tasks in routes]
            trial[route].insert(rng.integers(len(routes[route]) + 1), task)
            yield trial
            if not problem.evaluate(trial).violations:
                routes = trial
                break
    yield routes


def _random_plans(problem: RoutingProblem, rng: Rng) -> Iterator[tuple[Routes, Plan]]:
    for _ in range(PLANS):
        *_, routes = _random_insertions(problem, rng)
        plan = routing.new_plan(problem, routes)
        yield routing.routes_of(plan), plan
