"""PyVRP, VROOM and OR-Tools get the very problem that our evaluator scores."""

import itertools
import math
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

import framework
from framework import InputError
from framework.routing import IntegerModel

ITERATIONS = {"pyvrp": 300, "vroom": 4, "ortools": 300}
FAMILIES = ("mixed", "tsp", "cvrp", "sdvrptw", "mdvrptw", "hfvrp", "pcvrptw", "rich")
VROOM_DECLINES = {"sdvrptw": "duration", "mdvrptw": "duration", "pcvrptw": "prize", "rich": "prize"}
# A depot and three customers in a row. One route is 60 long, and lasts 75 with the service.
ROW = """DIMENSION: 4\nCAPACITY: 9\nSERVICE_TIME: 5\nEDGE_WEIGHT_TYPE: EUC_2D\n{}
NODE_COORD_SECTION\n1 0 0\n2 -10 0\n3 10 0\n4 20 0\nDEMAND_SECTION\n1 0\n2 1\n3 1\n4 1\nEOF\n"""


def solve(algo, problem, iterations=None, **settings):
    pytest.importorskip(algo)
    budget = {"iterations": iterations or ITERATIONS[algo]}
    return framework.solve(algo, problem, budget=budget, tracking=False, plots=False, **settings)


def all_solutions(problem):
    """Each task is left out or put at some place of some route."""
    solutions = [[[] for _ in problem.route_ids]]
    for task in range(problem.size):
        solutions += [
            [*routes[:r], [*route[:place], task, *route[place:]], *routes[r + 1 :]]
            for routes in solutions
            for r, route in enumerate(routes)
            for place in range(len(route) + 1)
        ]
    return solutions


def optimum(problem):
    evaluations = map(problem.evaluate, all_solutions(problem))
    scores = (evaluation.score for evaluation in evaluations if not evaluation.violations)
    return min(scores, key=lambda score: score.rank(problem.maximise))


@pytest.mark.filterwarnings("ignore:PyVRP")
@pytest.mark.parametrize("family", FAMILIES)
def test_each_peer_finds_the_optimum_of_a_tiny_instance_or_declines(family):
    problem = framework.load_problem("vrptw", f"{family}-1", customers=3)
    best = optimum(problem)
    for algo in ITERATIONS:
        if algo == "vroom" and family in VROOM_DECLINES:
            with pytest.raises(InputError, match=VROOM_DECLINES[family]):
                solve(algo, problem)
        else:
            result = solve(algo, problem)
            assert (result.objective, result.unserved) == pytest.approx(best[:2]), algo


@pytest.mark.parametrize(
    ("algo", "family"),
    [
        (algo, family)
        for algo, family in itertools.product(ITERATIONS, FAMILIES)
        if algo != "vroom" or family not in VROOM_DECLINES
    ],
)
def test_each_peer_completes_a_larger_instance(algo, family):
    """The runner checks every rule, and that the score which the peer claimed is right."""
    problem = framework.load_problem("vrptw", f"{family}-2", customers=30)
    assert solve(algo, problem, 2 if algo == "vroom" else 100).feasible


@pytest.mark.parametrize("algo", ITERATIONS)
@pytest.mark.parametrize(
    ("limit", "vehicles"),
    [
        ("VEHICLES_MAX_DISTANCE: 60", 1),
        ("VEHICLES_MAX_DISTANCE: 59", 2),
        ("VEHICLES_MAX_DURATION: 75", 1),
        ("VEHICLES_MAX_DURATION: 74", 2),
    ],
)
def test_a_limit_on_a_route_is_neither_tighter_nor_looser(algo, limit, vehicles, tmp_path):
    (path := tmp_path / "row.vrp").write_text(ROW.format(f"VEHICLES_FIXED_COST: 100\n{limit}"))
    result = solve(algo, framework.load_problem("vrptw", path))
    assert (result.objective, result.unserved) == (60 + 100 * vehicles, 0)


def test_pyvrp_serves_everybody_when_a_vehicle_costs_more_than_its_default_penalty():
    """The demand is 129 and a vehicle holds 10, so no solution has fewer than 13 vehicles."""
    path = Path(__file__).with_name("in_metres.txt")
    problem = framework.load_problem("vrptw", path, convention="sintef")
    assert math.ceil(problem.demand.sum() / 10) == 13
    result = solve("pyvrp", problem)
    assert (result.unserved, result.tier) == (0, 13)


def test_pyvrp_s_warning_reaches_the_user_once(tmp_path):
    text = ROW.format("VEHICLES: 1").replace("CAPACITY: 9", "CAPACITY: 2")
    (path := tmp_path / "row.vrp").write_text(text)
    with pytest.warns(UserWarning, match="PyVRP: A penalty parameter has reached") as caught:
        assert solve("pyvrp", framework.load_problem("vrptw", path), 3000).unserved
    assert len(caught) == 1


@pytest.mark.parametrize(
    ("name", "rounding"), [("mdvrptw/PR11A", "exact"), ("hfvrp/X115-HVRP", "exact")]
)
def test_pyvrp_gets_the_data_that_its_own_reader_gives(name, rounding, data_dir):
    pyvrp = pytest.importorskip("pyvrp")
    from plugins.pyvrp.model import problem_data

    theirs = pyvrp.read(data_dir / f"{name}.vrp", rounding)
    ours = problem_data(IntegerModel(framework.load_problem("vrptw", name)))
    assert (ours.distance_matrix(0) == theirs.distance_matrix(0)).all()
    for parts, fields in {
        "clients": ("delivery", "service_duration", "tw_early"),
        "vehicle_types": ("capacity", "fixed_cost", "unit_distance_cost", "shift_duration"),
    }.items():
        for one, other in zip(getattr(ours, parts)(), getattr(theirs, parts)(), strict=True):
            assert [getattr(one, f) for f in fields] == [getattr(other, f) for f in fields]


def test_pyvrp_continues_from_a_solution_with_vehicles_that_differ():
    problem = framework.load_problem("vrptw", "rich-1", customers=30)
    first = solve("pyvrp", problem)
    assert solve("pyvrp", problem, 1, initial=first, seed=2).objective <= first.objective


@pytest.mark.parametrize("curve", ["triangular", "trapezoidal", "window"])
def test_or_tools_minimises_the_fssp_s_own_objective_if_lateness_is_linear(curve):
    pytest.importorskip("ortools")
    from plugins.ortools.model import OrToolsModel

    problem = framework.load_problem("fssp", "generated-4", tasks=25, satisfaction=curve)
    model = OrToolsModel(problem, np.arange(problem.size)[::-1])
    solution = model.routing.Solve()
    score = problem.evaluate(model.routes_of(solution)).score
    cost = solution.ObjectiveValue() / model.cost_scale
    # Without any cost, satisfaction and remaining time would both be 1.
    assert (score.unserved, cost) == (0, pytest.approx(2 - score.objective, rel=1e-3))


def test_or_tools_replaces_the_prospect_curve_by_its_least_squares_line():
    pytest.importorskip("ortools")
    from plugins.ortools.model import linear_lateness

    # The slope is the integral of x * x ** 0.88 over that of x * x, which is 3 / 2.88.
    assert linear_lateness(lambda share: share**0.88) == pytest.approx((0, 3 / 2.88), abs=1e-3)


@pytest.mark.parametrize("order", ["highspy, ortools", "ortools, highspy"])
def test_or_tools_shares_a_process_with_highs_and_mlflow(order):
    """OR-Tools ships a HiGHS of its own, and needs an older protobuf than MLflow's newest."""
    pytest.importorskip("ortools")
    modules = order.replace("ortools", "ortools.constraint_solver.pywrapcp")
    program = f"""import {modules}, mlflow.protos.service_pb2 as protos
highs = highspy.Highs(); highs.silent(); highs.maximize(x := highs.addIntegral(0, 5.5))
solver = ortools.constraint_solver.pywrapcp.Solver("")
assert (highs.val(x), solver.IntVar(0, 5).Max()) == (5, 5)
assert protos.Metric.FromString(protos.Metric(key="gap").SerializeToString()).key == "gap" """
    subprocess.run([sys.executable, "-c", program], check=True)


def test_the_iterated_local_search_of_ortools_declines_costs_of_time():
    with pytest.raises(InputError, match="does not see the costs of lateness"):
        solve("ortools", "fssp", parameters={"search": "ils"})


def test_a_subclass_with_a_rule_of_its_own_is_not_given_to_other_solvers():
    class Stricter(type(framework.load_problem("vrptw"))):
        def formulation(self):
            return None

    assert Stricter.load("mixed-1", Stricter.Options()).fleet_formulation() is None


def test_a_remark_after_the_type_does_not_change_the_distances(tmp_path):
    def distance(kind):
        text = ROW.format(f"TYPE: {kind}").replace("2 -10 0", "2 -10 1")
        (tmp_path / "row.vrp").write_text(text)
        return framework.load_problem("vrptw", tmp_path / "row.vrp").data.travel[0, 1]

    assert distance("HFVRP (of our own)") == distance("HFVRP") != distance("CVRP")
