"""Each kind of claim, on made-up runs whose verdict is plain."""

import numpy as np
import pandas as pd
import pytest

from benchmarks.paper import pages, summary
from benchmarks.paper.verdicts import Beats, Evidence, Places, Wins, judge
from framework import Score


def evidence(instances=20, seeds=5, change=lambda name, instance, seed, score: score, **rpis):
    """Each algorithm's RPI, with the same noise for two neighbours in opposite directions."""
    noise = np.random.default_rng(1).uniform(0.01, 0.1, (instances // 2, seeds))
    noise = np.r_[noise, -noise]
    rows = []
    for column, (name, rpi) in enumerate(rpis.items()):
        for instance, seed in np.ndindex(noise.shape):
            score = Score(100 + rpi + noise[instance, seed] * (-1) ** column)
            rows.append((name, f"I{instance}", seed, change(name, instance, seed, score), -rpi))
    columns = ["algorithm", "instance", "seed", "score", "primal_integral"]
    return Evidence(pd.DataFrame(rows, columns=columns), maximise=False)


def verdicts(claim, runs):
    return judge([claim], runs)[0][1:]


@pytest.mark.parametrize(
    ("lead", "margin", "expected"),
    [
        (2, None, ("holds", "not stated")),
        (2, 2, ("holds", "as claimed")),
        (2, 1, ("holds", "larger")),
        (2, 24, ("holds", "smaller")),
        (-2, 2, ("reversed", "smaller")),
        (0, 0.001, ("cannot tell", "cannot tell")),
        (0, 5, ("cannot tell", "smaller")),
    ],
)
def test_a_lead(lead, margin, expected):
    (finding,) = judge([Beats("", ["a"], ["b"], margin)], evidence(a=0, b=lead))
    assert finding[1:] == expected
    assert float(finding.figure.split()[0]) == pytest.approx(lead, abs=0.05)


def test_more_claims_need_more_evidence():
    """Six wins of six give p = 2/64, which is below 5% but not below half of that."""
    few, claim = evidence(instances=6, a=1, b=2), Beats("", ["a"], ["b"])
    assert [judge([claim] * n, few)[0].direction for n in (1, 2)] == ["holds", "cannot tell"]


def test_incomplete_runs_count_against_their_algorithm_and_are_marked():
    def change(name, instance, seed, score):
        return Score(1, unserved=1) if (name, seed) == ("a", 0) else score

    (finding,) = judge([Beats("", ["a"], ["b"])], evidence(a=1, b=2, change=change))
    assert finding.direction == "reversed"
    assert finding.figure == "-∞ (-∞ to -∞), p < 0.001; 20 of 20 pairs outranked"


def test_with_few_instances_runs_are_paired_by_seed():
    assert [evidence(count, a=1, b=2, c=3).pairing for count in (6, 8)] == ["seed", "instance"]


@pytest.mark.parametrize(
    ("rpi", "expected"),
    [
        (0.5, ("holds", "larger")),
        (1.5, ("holds", "as claimed")),
        (2, ("cannot tell", "cannot tell")),
        (3, ("reversed", "smaller")),
    ],
)
def test_a_place(rpi, expected):
    assert verdicts(Places("", "a", 2), evidence(a=rpi, b=2, c=1, d=4)) == expected


def test_a_place_by_primal_integral():
    """The made-up integrals are in the opposite order of the RPIs."""
    claim = Places("", "a", 1, by_primal_integral=True)
    assert verdicts(claim, evidence(a=3, b=2, c=1)) == ("holds", "as claimed")


@pytest.mark.parametrize(
    ("wins", "expected"),
    [(18, ("holds", "as claimed")), (14, ("cannot tell", "smaller")), (2, ("reversed", "smaller"))],
)
def test_a_count_of_wins(wins, expected):
    """The exact 95% interval of 14 in 20 is 46% to 88%: it holds a half, and not nine tenths."""

    def change(name, instance, seed, score):
        return Score(103) if name == "a" and instance >= wins else score

    assert verdicts(Wins("", "a", 0.9), evidence(a=1, b=2, change=change)) == expected


def test_the_published_tables_are_those_of_the_summary():
    for page, text in pages.filled(summary.FOLDER).items():
        assert page.read_text(encoding="utf-8") == text, "run: python -m benchmarks.paper tables"
