"""Every registered algorithm and problem, held to the checks of the `check` command."""

import numpy as np
import pytest

from framework.conformance import algorithm_checks, problem_checks
from framework.core.registry import default_registry

REGISTRY = default_registry()
# `command` has nothing to run by default; tests/peers gives it programs.
ALGORITHMS = [name for name in REGISTRY.algorithms if name != "command"]
PEERS = ("pyvrp", "vroom", "ortools")
# These need the rules as data. Every other algorithm must be tried on every problem.
PROBLEMS_OF_OUTSIDE_SOLVERS = {
    "pyvrp": {"vrptw"},
    "vroom": {"vrptw"},
    "ortools": {"vrptw", "fssp"},
    "mip": {"vrptw", "fssp"},
}
CHECKS = [
    *(check for name in REGISTRY.problems for check in problem_checks(name)),
    *(check for name in ALGORITHMS for check in algorithm_checks(name, timeout=60)),
]


@pytest.mark.parametrize("check", CHECKS, ids=str)
def test_contract(check):
    subject, last_word = check.title.split()[0].partition(".")[0], check.title.split()[-1]
    if subject in PEERS:
        pytest.importorskip(subject)
    solved = PROBLEMS_OF_OUTSIDE_SOLVERS.get(subject, REGISTRY.problems)
    must_decline = last_word in REGISTRY.problems and last_word not in solved
    assert check().startswith("not tried") == must_decline


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_each_algorithm_is_checked_on_both_problems(algorithm):
    titles = {check.title for check in CHECKS}
    assert {f"{algorithm} keeps the budget on {name}" for name in ("fssp", "vrptw")} <= titles


@pytest.mark.parametrize(("name", "alone"), [("fssp", "one worker"), ("vrptw", "one vehicle")])
def test_the_samples_are_as_awkward_as_they_say(name, alone):
    samples = REGISTRY.problems[name].samples()
    travel = samples["asymmetric times"].data.travel
    assert (travel != travel.T).any()
    assert (travel[:, None, :] > travel[:, :, None] + travel).any()
    assert samples["one task"].size == len(samples[alone].route_ids) == 1
    assert not any(samples["nothing can be served"].from_order(np.arange(6)))


def test_some_samples_lack_skills_or_cannot_be_completed():
    days, networks = (REGISTRY.problems[name].samples() for name in ("fssp", "vrptw"))
    unable = np.isinf(days["missing skills"].data.service)
    assert unable.any() and not unable.all(axis=1).any()
    assert np.isinf(days["cannot be completed"].data.service).all(axis=1).any()
    crowded = networks["cannot be completed"]
    assert crowded.demand.sum() > crowded.network.capacity * len(crowded.route_ids)
