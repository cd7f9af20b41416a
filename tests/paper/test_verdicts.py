"""Each kind of claim, on made-up runs whose verdict is plain."""

import numpy as np
import pandas as pd
import pytest

from benchmarks.paper import pages, summary
from benchmarks.paper.verdicts import FAILS, HOLDS, UNCLEAR, Beats, Places, Wins, blocks


def runs(instances=20, seeds=5, **rpis):
    """Each algorithm's RPI, with the same noise for two neighbours in opposite directions."""
    noise = np.random.default_rng(1).uniform(0.01, 0.1, (instances // 2, seeds))
    noise = np.r_[noise, -noise]
    rows = [
        (name, f"I{instance}", seed, rpi + noise[instance, seed] * (-1) ** column)
        for column, (name, rpi) in enumerate(rpis.items())
        for instance, seed in np.ndindex(noise.shape)
    ]
    return pd.DataFrame(rows, columns=["algorithm", "instance", "seed", "rpi"])


@pytest.mark.parametrize(
    ("lead", "margin", "verdict"),
    [
        (2, None, HOLDS),
        (2, 2, HOLDS),
        (2, 5, HOLDS + ", by less"),
        (-2, None, FAILS),
        (0, None, UNCLEAR),
        (0, 0.001, UNCLEAR),
        (0, 5, FAILS),
    ],
)
def test_a_lead(lead, margin, verdict):
    finding = Beats("", ["a"], ["b"], margin).judge(runs(a=3, b=3 + lead), 1)
    assert finding.verdict == verdict
    assert finding.figure.startswith(f"{lead:.2f} (")


def test_more_claims_need_more_evidence():
    few, claim = runs(instances=6, a=1, b=2), Beats("", ["a"], ["b"])
    assert [claim.judge(few, tests).verdict for tests in (1, 2)] == [HOLDS, UNCLEAR]


def test_incomplete_runs_count_against_their_algorithm():
    table = runs(a=1, b=2)
    table.loc[(table["algorithm"] == "a") & (table["seed"] == 0), "rpi"] = np.nan
    assert Beats("", ["a"], ["b"]).judge(table, 1).verdict == FAILS


def test_with_few_instances_runs_are_paired_by_seed():
    assert [len(blocks(runs(count, a=1, b=2, c=3), "rpi")) for count in (6, 8)] == [30, 8]


@pytest.mark.parametrize(("rpi", "verdict"), [(0.5, HOLDS), (1.5, HOLDS), (2, UNCLEAR), (3, FAILS)])
def test_a_place(rpi, verdict):
    assert Places("", "a", 2).judge(runs(a=rpi, b=2, c=1, d=4), 1).verdict == verdict


@pytest.mark.parametrize(("wins", "verdict"), [(18, HOLDS), (16, UNCLEAR), (14, FAILS)])
def test_a_count_of_wins(wins, verdict):
    table = runs(a=1, b=2)
    lost = table["instance"].isin([f"I{number}" for number in range(wins, 20)])
    table.loc[lost & (table["algorithm"] == "a"), "rpi"] = 3
    assert Wins("", "a", 0.9).judge(table, 1).verdict == verdict


def test_the_published_tables_are_those_of_the_summary():
    for page, text in pages.filled(summary.FOLDER).items():
        assert page.read_text(encoding="utf-8") == text, "run: python -m benchmarks.paper tables"
