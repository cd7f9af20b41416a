"""The matrix, its decoder and the strategies, against plain Python."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from framework.routing import routes_of
from plugins.hfoa import MatrixEncoding
from plugins.hfoa.decoder import NEAREST, RULES, decode
from plugins.hfoa.matrix import UNSERVED_PENALTY, keep, new_matrix, undo
from plugins.hfoa.nih import nearest_insertion
from plugins.hfoa.strategies import T_RE, T_SP, W_SP, Move, make_move

seeds = given(seed=st.integers(0, 2**32))


def penalised(problem, routes):
    evaluation = problem.evaluate(routes)
    assert not evaluation.violations
    return evaluation.score.objective + UNSERVED_PENALTY * evaluation.score.unserved


def encoded(genes, routes):
    """The routes that the genes encode for the tasks on these routes."""
    served = sorted((task for route in routes for task in route), key=genes["key"].__getitem__)
    return [[task for task in served if genes["worker"][task] == w] for w in range(len(routes))]


def loaded(encoding, genes, rule=NEAREST, new_keys=False):
    matrix = new_matrix(encoding.problem, encoding.nearest, rule)
    encoding.decode_into(matrix, genes, new_keys)
    return matrix


@pytest.fixture
def example(couriers):
    """Three workers and eight tasks, with deadlines that force the repairs of Example 1."""
    deadline = np.array([2, 1, 3, 3, 1, 2, 2, 1, 9, 9, 9.0])
    travel = np.ones((11, 11))
    travel[2, 5] = 5
    return couriers(travel, np.zeros((8, 3)), deadline)


def test_the_papers_example_is_repaired_and_its_keys_are_exchanged(example):
    encoding = MatrixEncoding(example)
    dense = np.array([[0, 2, 0, 3, 0, 0, 1, 0], [4, 0, 0, 0, 5, 0, 0, 0], [0, 0, 6, 0, 0, 8, 0, 7]])
    genes = encoding.sparse(dense)
    assert (encoding.dense(genes) == dense).all()
    numbered = [[task + 1 for task in route] for route in encoding.decode(genes)]
    assert numbered == [[2, 7, 4], [5, 1], [8, 6, 3]]
    assert encoding.dense(encoding.repaired(genes)).tolist() == [
        [0, 1, 0, 3, 0, 0, 2, 0],
        [5, 0, 0, 0, 4, 0, 0, 0],
        [0, 0, 8, 0, 0, 7, 0, 6],
    ]


@pytest.mark.parametrize(
    ("rule", "worker"), [("nearest", 1), ("fastest", 2), ("least_loaded", 3), ("cheapest", 4)]
)
def test_each_rule_picks_its_worker(couriers, rule, worker):
    # Worker 0 lacks the skill for task 0. Workers 1, 2 and 4 have a task each, and 3 has none.
    travel, service = np.full((9, 9), 10.0), np.full((4, 5), 5.0)
    service[0] = np.inf, 9, 1, 5, 5
    travel[1, 0] = 1
    travel[8, 0] = travel[0, 3] = 2
    encoding = MatrixEncoding(couriers(travel, service, np.full(9, np.inf)))
    matrix = loaded(encoding, encoding.encode([[0], [1], [2], [], [3]]), RULES.index(rule))
    assert 0 in routes_of(matrix.plan)[worker]


@seeds
def test_decoding_is_feasible_repeatable_and_spelled_by_the_repaired_genes(couriers, seed):
    problem, rng = couriers.drawn(seed), np.random.default_rng(seed)
    encoding = MatrixEncoding(problem)
    genes = encoding.random(rng)
    routes, repaired = encoding.decode(genes), encoding.repaired(genes)
    assert encoding.cost(genes) == penalised(problem, routes)
    assert encoded(repaired, routes) == routes
    assert (np.count_nonzero(encoding.dense(repaired), axis=0) == 1).all()
    encoding.cost(encoding.random(rng))
    assert encoding.decode(genes) == routes
    if not problem.evaluate(routes).score.unserved:
        assert encoding.decode(repaired) == encoding.decode(encoding.encode(routes)) == routes


@settings(max_examples=60)
@seeds
def test_each_candidate_is_scored_exactly_and_can_be_kept_or_undone(couriers, seed):
    problem, rng = couriers.drawn(seed), np.random.default_rng(seed)
    encoding, workers = MatrixEncoding(problem), len(problem.route_ids)
    matrix = loaded(encoding, encoding.random(rng), seed % len(RULES), new_keys=True)
    guide = encoding.random(rng)
    for strategy in [W_SP, T_SP, T_RE] * 5:
        routes, genes = routes_of(matrix.plan), matrix.genes.copy()
        other = int(rng.integers(problem.size if strategy == T_SP else workers))
        step = rng.uniform(-1 if strategy == T_RE else 0, 1)
        move = Move(strategy, int(rng.integers(problem.size)), other, step, 0)
        make_move(matrix, guide[None], guide, move, bool(rng.integers(2)))
        change = decode(problem.data, matrix, np.inf)
        candidate = routes_of(matrix.plan)
        assert change == penalised(problem, candidate) - penalised(problem, routes)
        unserved = matrix.plan.unserved[: matrix.plan.state["unserved"]].tolist()
        assert sorted(sum(candidate, unserved)) == list(range(problem.size))
        if rng.random() < 0.5:
            keep(matrix, bool(rng.integers(2)))
            assert encoded(matrix.genes, candidate) == candidate
        else:
            undo(matrix)
            assert routes_of(matrix.plan) == routes
            assert (matrix.genes == genes).all()


@pytest.mark.parametrize(
    ("move", "columns"),
    [
        (Move(W_SP, 0, 0, 0.5, 0), {4: (0, 6), 0: (0, 6.5), 1: (1, 6), 6: (1, 6.5), 3: (1, 7)}),
        (Move(T_SP, 3, 4, 0.5, 0), {3: (1, 6), 4: (0, 7)}),
        (Move(T_RE, 3, 2, 0.5, 0), {3: (2, 4)}),
        (Move(T_RE, 3, 2, -0.5, 0), {3: (2, 2)}),
    ],
)
def test_the_operators_follow_their_formulas(example, move, columns):
    """Keys count from 1 in each row, then move halfway to 11 (the best fly) or 5 (a neighbour)."""
    encoding = MatrixEncoding(example)
    expected = encoding.encode([[1, 6, 3], [4, 0], [7, 5, 2]])
    matrix, best, neighbour = loaded(encoding, expected), expected.copy(), expected.copy()
    best["key"], neighbour["key"] = 11, 5
    make_move(matrix, neighbour[None], best, move, False)
    for task, gene in columns.items():
        expected[task] = gene
    assert matrix.genes.tolist() == expected.tolist()


@seeds
def test_pulling_all_keys_moves_each_once_and_sorts_every_row_again(couriers, seed):
    rng = np.random.default_rng(seed)
    problem = couriers(rng.random((11, 11)), np.ones((8, 3)), np.full(11, np.inf))
    encoding, step = MatrixEncoding(problem), rng.random()
    matrix, best = loaded(encoding, encoding.random(rng)), encoding.random(rng)
    expected = matrix.genes.copy()
    expected[[0, 1]] = expected[[1, 0]]
    expected["key"] += step * (best["key"] - expected["key"])
    make_move(matrix, best[None], best, Move(T_SP, 0, 1, step, 0), True)
    decode(problem.data, matrix, np.inf)
    keep(matrix, False)
    assert matrix.saved_genes.tolist() == expected.tolist()
    assert routes_of(matrix.plan) == encoding.decode(expected)


@seeds
def test_nih_appends_the_cheapest_task_that_fits(couriers, seed):
    problem, omega1 = couriers.drawn(seed), seed % 5 / 4
    left = set(range(problem.size))

    def weights(worker, route):
        last = route[-1] if route else problem.size + worker
        return {
            task: omega1 * problem.travel[last, task] + (1 - omega1) * problem.service[task, worker]
            for task in left
            if problem.route_cost(worker, [*route, task]) < np.inf
        }

    for worker, route in enumerate(nearest_insertion(problem, omega1)):
        for position, task in enumerate(route):
            fitting = weights(worker, route[:position])
            assert fitting[task] == min(fitting.values())
            left.remove(task)
        assert not weights(worker, route)


@pytest.mark.parametrize(
    ("field", "value"), [("worker", 3), ("worker", -1), ("key", 0), ("key", np.nan)]
)
def test_bad_genes_never_reach_compiled_code(example, field, value):
    encoding = MatrixEncoding(example)
    genes = encoding.random(np.random.default_rng(1))
    with pytest.raises(ValueError, match="8 records"):
        encoding.cost(genes[1:])
    genes[field][2] = value
    with pytest.raises(ValueError, match=f"each {field}"):
        encoding.cost(genes)
    with pytest.raises(ValueError, match="one nonzero"):
        encoding.sparse(np.ones((3, 8)))
