"""Moves done on lists, and the assertions that the tests of deltas share."""

import math
from itertools import product

import numpy as np
import pytest

from framework import routing

KINDS = [
    routing.RELOCATE,
    routing.OR_OPT_2,
    routing.OR_OPT_3,
    routing.SWAP,
    routing.TWO_OPT,
    routing.TWO_OPT_STAR,
]


def assert_delta(delta_at, expected):
    assert delta_at(np.inf) == pytest.approx(expected, abs=1e-9)
    if expected < math.inf:
        assert delta_at(expected + 1e-6) == pytest.approx(expected, abs=1e-9)
        assert delta_at(expected - 0.01) >= expected - 0.01 - 1e-9


def moved(case, routes, kind, task, other):
    """The routes after a move, done on lists; None if the move makes no sense."""
    rows = [[case.n + route, *tasks] for route, tasks in enumerate(routes)]
    mine, theirs = (next(row for row in rows if node in row) for node in (task, other))
    i, j = mine.index(task), theirs.index(other)
    if kind == routing.SWAP:
        if j == 0:
            return None
        mine[i], theirs[j] = other, task
    elif kind in (routing.TWO_OPT, routing.TWO_OPT_STAR):
        if (mine is theirs) != (kind == routing.TWO_OPT):
            return None
        if mine is theirs:
            string = slice(min(i, j) + 1, max(i, j) + 1)
            mine[string] = mine[string][::-1]
        else:
            mine[i:], theirs[j + 1 :] = theirs[j + 1 :], mine[i:]
    else:
        length = KINDS.index(kind) + 1
        string = mine[i : i + length]
        if len(string) < length or other in string:
            return None
        del mine[i : i + length]
        at = theirs.index(other) + 1
        theirs[at:at] = string
    result = [row[1:] for row in rows]
    return None if result == routes else result


def all_moves(case, routes):
    served = [task for route in routes for task in route]
    return product(KINDS, served, [*served, *range(case.n, case.n + case.m)])
