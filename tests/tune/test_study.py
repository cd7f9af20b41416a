from statistics import fmean

import pytest
from hypothesis import given
from hypothesis import strategies as st
from optuna.trial import TrialState

from framework import InputError, RunError, Score
from framework.experiment.tuning import plan_study
from framework.stats.gap import gap

NINE = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9]
GRID = {"sampler": "grid", "space": {"x": NINE}}


def test_finds_the_known_best_and_confirms_it_on_other_instances_and_seeds(study, toys):
    tuned, executor = study(trials=40)
    assert tuned.winner.shape == "round"
    assert tuned.winner.x == pytest.approx(0.3, abs=0.1)
    assert 5 <= tuned.winner.width <= 80
    assert tuned.better
    assert tuned.test.p_value == 2 / 2**8  # Ahead on all eight instances.
    assert executor.jobs[0].algorithm == toys.Bowl()
    assert tuned.trials[0].value == 0
    assert all(("width" in t.params) == (t.params["shape"] == "round") for t in tuned.trials)
    training, held_out = executor.jobs[:-16], executor.jobs[-16:]
    for facet in (lambda job: job.seed, lambda job: job.problem.instance):
        assert not set(map(facet, training)) & set(map(facet, held_out))


@pytest.mark.parametrize("slots", [1, 6])
def test_pruning_saves_runs_and_keeps_the_winner(study, slots):
    pruned, few = study(folder="on", seeds=2, slots=slots, **GRID)
    full, many = study(folder="off", seeds=2, pruning=False, **GRID)
    assert pruned.winner == full.winner
    assert full.winner.x == 0.3
    assert sorted(trial.params["x"] for trial in full.trials) == NINE
    assert len(many.jobs) == 9 * 16 + 16
    assert len(few.jobs) < len(many.jobs)
    assert few.most_pending >= slots
    exact = {trial.params["x"]: trial for trial in full.trials}
    cut = [trial for trial in pruned.trials if trial.state == TrialState.PRUNED]
    assert len({frozenset(trial.intermediate_values) for trial in cut}) > 1
    for trial in cut:
        whole = exact[trial.params["x"]]
        assert trial.intermediate_values.items() < whole.intermediate_values.items()
        assert trial.value == pytest.approx(whole.value, abs=0.2)


def test_a_winner_that_only_suits_the_training_instances_is_exposed(study):
    tuned, _ = study({"name": "bowl", "trap": "overfit"}, **GRID)
    assert tuned.winner.x == 0.3
    assert not tuned.better
    assert "worse than the defaults" in tuned.verdict
    assert "Keep the defaults" in tuned.variant.read_text()


def test_a_winner_by_luck_is_not_called_better(study):
    tuned, _ = study({"name": "bowl", "trap": "noise"}, sampler="random", trials=10)
    assert min(trial.value for trial in tuned.trials) < 0
    assert "not shown to be better" in tuned.verdict


def test_defaults_outside_the_space_still_compete(study, toys):
    tuned, _ = study(only=["x"], space={"x": {"low": 0.9}}, trials=3)
    assert (tuned.winner, tuned.test, tuned.better) == (toys.Bowl(), None, False)


def test_one_incomplete_run_outweighs_any_objective(study):
    tuned, _ = study({"name": "bowl", "trap": "skip"}, pruning=False, **GRID)
    assert tuned.winner.x == 0.5


def test_a_failed_trial_does_not_end_the_study(study):
    tuned, _ = study({"name": "bowl", "trap": "raise"}, **GRID)
    failed = [trial for trial in tuned.trials if trial.state == TrialState.FAIL]
    assert sorted(trial.params["x"] for trial in failed) == [0.1, 0.2]
    assert "x is too small" in failed[0].user_attrs["error"]
    assert tuned.winner.x == 0.3


def test_even_the_defaults_may_fail_but_not_every_trial(study):
    broken = {"name": "bowl", "trap": "raise", "x": 0.1}
    with pytest.warns(UserWarning, match="defaults failed"):
        tuned, _ = study(broken, **GRID)
    assert (tuned.winner.x, tuned.better) == (0.3, True)
    with pytest.raises(RunError, match=r"Every trial failed.*x is too small"):
        study(broken, "other", sampler="grid", space={"x": [0.2]})


def test_a_large_instance_counts_no_more_than_a_small_one(study):
    tuned, _ = study(sampler="grid", space={"x": [0.3]})
    gaps = list(tuned.trials[1].intermediate_values.values())
    assert gaps == pytest.approx([100 * (1.1 / 1.35 - 1)] * 8, abs=0.2)
    assert tuned.trials[1].value == pytest.approx(fmean(gaps))


scores = st.builds(Score, st.integers(-1000, 1000), st.integers(0, 3), st.integers(0, 50))


@given(scores, scores, scores, st.booleans())
def test_gaps_are_in_the_order_of_the_scores(first, second, reference, maximise):
    ahead = gap(first, reference, maximise) < gap(second, reference, maximise)
    assert ahead == (first.rank(maximise) < second.rank(maximise))


def test_a_grid_does_not_vary_what_has_no_effect():
    plan = plan_study(
        "bowl", "dial", sampler="grid", only=["shape"], space={"width": {"high": 9, "step": 4}}
    )
    assert sorted(point["width"] for point in plan.grid) == [1, 5, 9]
    assert plan.trials == 4  # And the defaults, which are flat.


@pytest.mark.parametrize("problem", ["fssp", "vrptw"])
def test_the_default_instances_are_generated_and_apart(problem):
    plan = plan_study("hfoa", problem)
    train, holdout = ({case.label for case in cases} for cases in (plan.train, plan.holdout))
    assert len(train) == len(holdout) >= 10
    assert not train & holdout
    assert train | holdout == set(plan.train[0].problem.instance_sets()["generated"])


def test_the_set_that_is_not_given_is_the_rest():
    plan = plan_study("bowl", "dial", instances=["d1", "d2", "d3"], holdout=["d02"], seeds=1)
    assert [case.label for case in plan.train] == ["d1", "d3"]
    with pytest.raises(InputError, match="same instance as d01"):
        plan_study("bowl", "dial", train=["d1"], holdout=["d01", "d2"])
