"""The parts that several baselines build on."""

import numpy as np
import pytest

from framework import Budget, Run, routing
from framework.core.registry import default_registry
from plugins.baselines.shared import search as search_module
from plugins.baselines.shared.construction import Construction, Prices, draw_candidate
from plugins.baselines.shared.evolution import tournaments
from plugins.baselines.shared.search import Search
from plugins.baselines.shared.solution import Elite, Solution


def priced(cost, unserved=0):
    return Solution(unserved, cost, np.zeros(1))


def test_a_solution_comes_back_as_it_was_packed(search):
    solution, routes = search.improve(), routing.routes_of(search.plan)
    search.restart()
    search.load(solution)
    assert routing.routes_of(search.plan) == routes
    assert [solution.route(route).tolist() for route in range(len(routes))] == routes
    assert solution.successors().tolist() == search.plan.visits["next"].tolist()


def test_an_elite_keeps_the_best_distinct_solutions_and_prefers_serving_to_cost():
    elite = Elite(3)
    offers = [priced(1, unserved=1), priced(5), priced(5), priced(7), priced(3), priced(9)]
    assert [elite.add(offer) for offer in offers] == [True, True, False, True, True, False]
    assert [solution.cost for solution in elite] == [3, 5, 7]
    assert elite.stalled == 1


def test_a_converged_elite_is_renewed_around_its_best(search):
    elite = search.new_elite(4)
    before = list(elite)
    search.renew(elite)
    assert elite == before
    elite.stalled = search_module.STALLED_TURNOVERS * 4
    search.renew(elite)
    assert elite != before
    assert before[0] in elite


def test_larger_tournaments_favour_better_ranks():
    """The least of k uniform ranks from 0 to 99 has a mean of about 100 / (k + 1) - 0.5."""
    rng = np.random.default_rng(0)
    means = [np.mean(tournaments(rng, 100, size, 2000)) for size in (1, 3)]
    assert means == pytest.approx([49.5, 24.5], abs=1.5)


@pytest.mark.parametrize(("alpha", "listed"), [(0, {4}), (0.5, {2, 3, 4}), (1, {0, 1, 2, 3, 4})])
def test_the_candidate_list_holds_the_tasks_within_alpha_of_the_most_expensive(
    search, alpha, listed
):
    search.clear()
    added = np.full((search.problem.size, len(search.plan.routes)), np.inf)
    added[:5, 0] = [10, 20, 30, 40, 50]
    prices = Prices(added, np.zeros(len(added), np.int64))
    assert {draw_candidate(search.plan, search.control, prices, alpha) for _ in range(99)} == listed


def test_greedy_construction_inserts_the_most_expensive_task_first():
    # Unrounded distances, so that no two tasks tie.
    options = {"customers": 30, "convention": "exact"}
    problem = default_registry().load_problem("vrptw", "mixed-1", options)
    search = Search(Run(problem, Budget(iterations=1), 1))
    Construction(search).build(0.0)
    plan = routing.new_plan(search.problem)
    while fits := [
        (*routing.best_insertion(search.data, plan, task)[::-1], task)
        for task in plan.unserved[: plan.state["unserved"]].tolist()
        if routing.best_insertion(search.data, plan, task)[0] != routing.NOWHERE
    ]:
        routing.insert_greedily(search.data, plan, np.array([max(fits)[2]], routing.NODE))
    assert routing.routes_of(search.plan) == routing.routes_of(plan)


def test_ejection_serves_tasks_that_local_search_leaves_out():
    search = Search(
        Run(default_registry().load_problem("fssp", "PR17"), Budget(iterations=1), 1), 15
    )
    left_out = np.zeros(2)
    for _ in range(10):
        search.restart()
        search.descend(routing.ALL_MOVES, 0)
        left_out += search.keep().unserved, search.improve().unserved
    assert left_out[1] < left_out[0] / 3
