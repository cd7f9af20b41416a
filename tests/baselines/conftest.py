import pytest

from framework import Budget, Run
from framework.core.registry import default_registry
from plugins.baselines.shared.search import Search


@pytest.fixture(scope="session")
def problems():
    load = default_registry().load_problem
    return {
        "fssp": load("fssp", "PR01"),
        "vrptw": load("vrptw", "mixed-1", {"customers": 40}),
    }


@pytest.fixture(params=["fssp", "vrptw"])
def problem(request, problems):
    return problems[request.param]


@pytest.fixture
def search(problem):
    return Search(Run(problem, Budget(iterations=10**6), seed=1), neighbours=10)


@pytest.fixture
def parents(search):
    """Two different local optima."""
    return search.new_elite(2)


@pytest.fixture
def routes_in(search):
    """The used routes of a solution, with their workers where that matters."""

    def routes(solution):
        return {
            (0 if search.problem.identical_routes else route, tuple(solution.route(route).tolist()))
            for route, size in enumerate(solution.sizes)
            if size
        }

    return routes
