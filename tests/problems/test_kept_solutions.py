"""Our home care solutions that beat the published values, scored again."""

import json
from pathlib import Path

import pytest

import framework

ROOT = Path(__file__).parents[2]
KEPT = sorted((ROOT / "benchmarks" / "homecare").glob("*.json"))


@pytest.mark.parametrize("path", KEPT, ids=lambda path: path.stem)
def test_a_kept_solution_is_valid_and_beats_the_published_value(path, data_dir):
    problem = framework.load_problem("homecare", path.stem)
    evaluation = problem.evaluate(problem.read_solution(path))
    ours, published = evaluation.score.objective, problem.best_known().objective
    assert not evaluation.violations and not evaluation.score.unserved
    assert ours == pytest.approx(json.loads(path.read_text())["objective"])
    assert ours < published
    assert (
        f"| {path.stem} | {published:.2f} | {ours:.2f} |" in (ROOT / "docs/homecare.md").read_text()
    )


def test_the_docs_list_no_other_solution():
    table = (ROOT / "docs/homecare.md").read_text().partition("<!-- begin kept -->")[2]
    assert len(KEPT) == table.count("% |") > 0
