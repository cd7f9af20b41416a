"""The tests against worked examples, with no help from SciPy."""

import itertools
import math

import numpy as np
import pytest

from framework import Score
from framework.report.rank_diagram import cliques
from framework.report.verdict import Verdict
from framework.stats.significance import blocks_needed, friedman, holm, signed_rank


def exact_p_value(signed_ranks):
    """Count the assignments of signs that are at least as lopsided."""
    signs = itertools.product((1, -1), repeat=len(signed_ranks))
    sums = [abs(np.dot(sign, signed_ranks)) for sign in signs]
    return np.mean(np.array(sums) >= abs(sum(signed_ranks)))


@pytest.mark.parametrize(
    ("behind", "signed_ranks"),
    [
        ([-1.5, -0.2, 0.7, -3, -4, -0.9, -8, 2], [4, 1, -2, 6, 7, 3, 8, -5]),
        ([0, -1, -1, 1, -2, -5, 0, -5], [2, 2, -2, 4, 5.5, 5.5]),
        ([3], [-1]),
    ],
)
def test_wilcoxon_and_its_effect_size(behind, signed_ranks):
    p_value, effect = signed_rank(np.array(behind))
    assert p_value == pytest.approx(exact_p_value(signed_ranks))
    assert effect == pytest.approx(sum(signed_ranks) / sum(map(abs, signed_ranks)))


def test_friedman_with_a_tie():
    ranks = np.array([[1, 2, 3], [1, 3, 2], [1, 2, 3], [1.5, 1.5, 3]])
    # Rank sums 4.5, 8.5 and 11; one tie of two gives the correction 1 - 6 / (4 * 3 * 8).
    statistic = (12 / (4 * 3 * 4) * (4.5**2 + 8.5**2 + 11**2) - 3 * 4 * 4) / (1 - 6 / 96)
    # With two degrees of freedom the chi-squared tail is exp(-x / 2).
    assert friedman(ranks) == pytest.approx((statistic, math.exp(-statistic / 2)))


def test_holm():
    # Sorted: 4 x 0.005, 3 x 0.01, 2 x 0.03, then 0.04 raised to the one before it.
    assert holm([0.01, 0.04, 0.03, 0.005]) == pytest.approx([0.03, 0.06, 0.06, 0.02])
    assert holm([0.6, 0.9]) == [1, 1]


def test_blocks_needed():
    # The least p-value is 2 / 2**n, and Holm multiplies it by the number of pairs.
    assert [blocks_needed(count) for count in (2, 3, 15)] == [6, 7, 13]


def spread(instances, seeds=1, **offsets):
    return {
        name: {f"i{i}": [100 + offset(i) * (1 + i / 7)] * seeds for i in range(instances)}
        for name, offset in offsets.items()
    }


def test_a_winner_over_some_and_not_others(compare):
    values = spread(9, c=lambda i: 9, b=lambda i: 1 if i % 3 else -1, a=lambda i: 0)
    verdict = Verdict(compare(values))
    assert verdict.mean_ranks == pytest.approx({"a": 4 / 3, "b": 5 / 3, "c": 3})
    assert verdict.tests.friedman == pytest.approx((14, math.exp(-7)))
    against_b, against_c, _ = verdict.tests.pairs
    assert against_b[2:5] == (6, 0, 3)
    assert against_c.holm_p_value == pytest.approx(3 * 2 / 2**9)
    assert "a is significantly better than c, but not than b" in verdict.sentence
    assert cliques(verdict) == [(0, 1)]


def test_direction(compare):
    values = spread(6, low=lambda i: 0, high=lambda i: 1)
    assert Verdict(compare(values)).sentence.startswith("low ranks first")
    assert Verdict(compare(values, maximise=True)).sentence.startswith("high ranks first")
    assert "significantly better than low" in Verdict(compare(values, maximise=True)).sentence


def test_few_instances(compare):
    few = Verdict(compare(spread(5, 4, a=lambda i: 0, b=lambda i: 1)))
    assert few.tests is None
    assert "too little data" in few.sentence
    many_seeds = Verdict(compare(spread(2, 5, a=lambda i: 0, b=lambda i: 1)))
    assert many_seeds.tests.blocks == 10
    assert "on these instances only" in many_seeds.sentence


def test_equal_algorithms_tie(compare):
    verdict = Verdict(compare(spread(8, a=abs, b=abs, c=abs)))
    assert verdict.sentence.startswith("a, b and c tie for first")
    assert {pair.p_value for pair in verdict.tests.pairs} == {1}


@pytest.mark.parametrize("bad", [None, Score(1, unserved=1), Score(1, tier=1)])
def test_a_bad_run_counts_against_a_lucky_one(compare, bad):
    names = [f"i{number}" for number in range(6)]
    values = {"lucky": dict.fromkeys(names, (90, bad)), "sure": dict.fromkeys(names, (99, 99))}
    assert "is significantly better than lucky" in Verdict(compare(values)).sentence
