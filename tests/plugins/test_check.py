"""`check` catches each deliberate fault, says it in words, and accuses nothing else."""

import json
import uuid
from pathlib import Path

import pytest

import framework
from framework.conformance import ContractError, problem_checks
from framework.scaffold import write_plugin

BROKEN = Path(__file__).with_name("broken.py")

WRONG_KERNEL = """
@routing.insertion_delta.implement(Data)
def forgets_the_old_leg(data, plan, task, after, cutoff):
    head = plan.visits[after]
    if plan.routes[head.route].load + data.demand[task] > data.capacity:
        return np.inf
    return data.travel[after, task]


@routing.tail_cost.implement(Data)
def forgets_the_load(data, plan, route, here, time, load, tail, cutoff):
    return routing.walk_tail(data, plan, route, here, time, 0.0, tail, cutoff)
"""


@pytest.fixture
def check(command, shop):
    def check(algo, *more):
        return command(
            "check", f"algo={algo}", "problem=flow_shop", f"plugins=[{shop},{BROKEN}]", *more
        )

    return check


def failed(output):
    return [line[8:] for line in output.splitlines() if line.startswith("BROKEN")]


def test_a_sound_algorithm_passes(check):
    status, output = check("sound")
    assert status == 0 and "All checks passed" in output


@pytest.mark.parametrize(
    ("algo", "clause", "words", "findings"),
    [
        ("invalid", "valid solutions", "invalid solution: each job must appear once", 4),
        ("wrong_delta", "right scores", "wrong delta", 4),
        ("greedy", "keeps the budget", "ignores the budget: with budget.evaluations=137", 1),
        ("unseeded", "same seed", "unseeded randomness", 1),
        ("raising", "valid solutions", f"division by zero ({BROKEN}, line", 4),
        ("idle", "idle.unused", "algo.unused has no effect", 1),
        ("crashing", "keeps the budget", "its process died (exit status 7)", 2),
    ],
)
def test_a_faulty_algorithm_is_caught(check, algo, clause, words, findings):
    status, output = check(algo)
    assert status == 1 and words in output
    assert clause in failed(output)[0] and len(failed(output)) == findings


def test_an_algorithm_that_never_stops_is_waited_for_once(check):
    status, output = check("endless", "timeout=0.5")
    assert status == 1
    assert output.count("it ignores the budget") == 1 and output.count("As above") == 3


def test_wrong_deltas_of_a_problem_are_caught_by_name(command, tmp_path):
    source = write_plugin("askew", "problem", tmp_path / "askew").read_text()
    Path("askew.py").write_text(source + WRONG_KERNEL)
    status, output = command("check", "problem=askew", "plugins=[askew.py]")
    assert status == 1 and "ok      askew compiles to the routes and costs" in output
    assert "a wrong delta: by insertion_delta" in output and "tail_cost accepts" in output


@pytest.mark.parametrize(
    ("method", "words"),
    [
        ({"order_cost": lambda self, order: float(order[0])}, "the lower cost"),
        ({"from_order": lambda self, order: order[1:].tolist()}, "invalid solution"),
        ({"from_fields": lambda self, fields: fields["solution"][::-1]}, "from_fields turn"),
        ({"fingerprint": lambda self: uuid.uuid4().hex}, "fingerprint"),
    ],
)
def test_the_checks_of_a_problem_raise_in_an_authors_tests(registry, shop, method, words):
    framework.register(shop)
    faulty = type("Faulty", (registry.problems["flow_shop"],), method)
    with pytest.raises(ContractError, match=words):
        for check in problem_checks(faulty):
            check()


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ([], "Say what to check"),
        (["algo=hfao"], "Did you mean hfoa"),
        (["algo=hfoa", "timeout=soon"], "timeout must be"),
        (["algo=hfoa", "instance=PR01"], "go with solution=FILE"),
        (["solution=absent.json"], "absent.json"),
    ],
)
def test_bad_usage_gets_one_message(command, arguments, words):
    status, output = command("check", *arguments)
    assert status == 2 and words in output


def test_a_sol_file_is_scored_with_each_violation(command):
    rows = ["0 0 0 0 0 100 0", "1 3 4 6 0 6 1", "2 6 8 6 0 10 1"]
    heading = "CUST NO. XCOORD. YCOORD. DEMAND READY TIME DUE DATE SERVICE TIME"
    lines = ["two", "VEHICLE", "NUMBER CAPACITY", "2 10", "CUSTOMER", heading, *rows]
    Path("two.txt").write_text("\n".join(lines) + "\n")

    def score(routes):
        Path("theirs.sol").write_text(routes + "\nCost 1\n")
        status, output = command("check", "instance=two.txt", "solution=theirs.sol")
        return status, " ".join(output.split())

    status, output = score("Route #1: 1\nRoute #2: 2")
    assert status == 0 and "objective 30 " in output
    status, output = score("Route #1: 1 2")
    assert status == 1 and "carries 12" in output and "customer 2 starts at 11" in output
    status, output = score("Route #1: 2")
    assert status == 3 and "unserved 1 of 2" in output


def test_a_result_is_scored_again_whatever_it_claims(command, shop):
    framework.register(shop)
    quick = {"budget": {"iterations": 2}, "tracking": False, "plots": False}
    result = framework.solve("foa", "flow_shop", output_dir="out", **quick)
    Path("claim.json").write_text(json.dumps(result.to_json() | {"objective": 1}))
    status, output = command("check", "problem=flow_shop", "solution=claim.json")
    assert status == 0 and f"objective {result.objective:g} " in " ".join(output.split())
