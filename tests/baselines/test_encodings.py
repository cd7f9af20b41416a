"""The order encodings, and the two algorithms that must do without local search."""

import numpy as np
import pytest

from framework import Budget, Evaluation, Parameters, Run, Score, SequencingProblem
from framework.experiment.run.runner import execute
from plugins.baselines.algorithms.foa import Foa
from plugins.baselines.algorithms.ga import Ga
from plugins.baselines.encodings import Permutation, RandomKeys


class Jobs(SequencingProblem):
    """One machine and the least total completion time: shortest job first is optimal."""

    name = default_instance = "jobs"
    load = None
    times = np.array([7, 2, 9, 4, 1, 8, 3, 6])

    def __init__(self):
        super().__init__("jobs", Parameters(), len(self.times))

    def fingerprint(self):
        return "jobs"

    def from_order(self, order):
        return order.tolist()

    def evaluate(self, solution):
        return Evaluation(Score(float(self.times[solution].cumsum().sum())))


def test_random_keys_encode_the_order_of_their_values():
    """In this order the jobs end at 1, 3, 6, 10, 16, 23, 31 and 40, which add up to 130."""
    keys, order = np.array([0.5, 0.1, 0.9, 0.3, 0.0, 0.7, 0.2, 0.4]), [4, 1, 6, 3, 7, 0, 5, 2]
    assert RandomKeys(Jobs()).decode(keys) == order
    assert RandomKeys(Jobs()).cost(keys) == Permutation(Jobs()).cost(np.array(order)) == 130


def test_foa_solves_a_problem_that_has_no_routes():
    result = execute(Jobs(), Foa(), Budget(evaluations=3000), 1)
    assert result.objective == np.sort(Jobs.times).cumsum().sum()


def test_flies_stay_within_the_radius_and_the_unit_cube():
    rng = np.random.default_rng(0)
    centre = np.r_[0, 1, rng.random(8)]
    flies = Foa(population=200, radius=0.2, keys_moved=4).smell(centre, rng)
    assert 0.19 < np.abs(flies - centre).max() <= 0.2
    assert ((np.abs(flies - centre) > 1e-12).sum(axis=1) == 4).all()
    assert ((flies >= 0) & (flies <= 1)).all()


@pytest.mark.parametrize("algorithm", [Foa(), Ga()], ids=lambda algorithm: algorithm.name)
def test_it_clearly_beats_random_sampling_with_the_same_evaluations(problem, algorithm):
    budget, seeds, sampled = Budget(evaluations=4000), range(3), []
    for seed in seeds:
        run = Run(problem, budget, seed, Permutation(problem))
        while run.next_iteration():
            run.cost(run.encoding.random(run.rng))
        sampled.append(run.best.objective)
    searched = [execute(problem, algorithm, budget, seed).objective for seed in seeds]
    sign = 1 if problem.maximise else -1
    assert sign * (np.mean(searched) / np.mean(sampled) - 1) > 0.02
