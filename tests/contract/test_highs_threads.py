"""HiGHS keeps the thread count of its first solve, and refuses a later solve with another."""

import highspy
import pytest

import framework
from framework import Budget, Run, routing


def users_own_solve():
    solver = highspy.Highs()
    solver.setOptionValue("output_flag", False)
    solver.setOptionValue("threads", 2)
    solver.addConstr(solver.addVariable(0, 1) >= 0.5)
    return solver.run()


@pytest.fixture(autouse=True)
def between_solves_on_two_threads():
    highspy.Highs.resetGlobalScheduler(True)
    assert users_own_solve() == highspy.HighsStatus.kOk
    yield
    assert users_own_solve() == highspy.HighsStatus.kOk
    highspy.Highs.resetGlobalScheduler(True)


@pytest.fixture
def problem():
    return framework.load_problem("fssp", "generated-1", tasks=6, workers=2)


def partition_of_one_plan(problem):
    run, pool = Run(problem, Budget(iterations=1), 1), routing.new_pool(problem)
    plan = routing.first_plan(run)
    routing.remember_plan(pool, plan)
    return routing.routes_of(plan), routing.best_partition(run, pool, cutoff=float("inf"))


def solve_exactly(problem):
    return framework.solve("mip", problem, budget={"seconds": 120}, plots=False, tracking=False)


def test_set_partitioning_finds_the_only_cover(problem):
    routes, found = partition_of_one_plan(problem)
    assert found == routes


def test_mip_proves_an_optimum(problem):
    assert solve_exactly(problem).details["optimal"] == 1


def test_an_error_of_highs_is_reported(problem):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(highspy.Highs, "run", lambda solver: highspy.HighsStatus.kError)
        with pytest.warns(UserWarning, match="HiGHS failed"):
            assert partition_of_one_plan(problem)[1] is None
        with pytest.raises(framework.RunError, match="HiGHS failed"):
            solve_exactly(problem)
