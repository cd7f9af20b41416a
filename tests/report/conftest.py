import pytest

from framework import Budget, Result, Score
from framework.core.run import TracePoint
from framework.records.manifest import Cell, InstanceFacts, Manifest
from framework.records.outcome import Outcome
from framework.report.comparison import Comparison


def _result(value, algorithm="a", instance="i", seed=1, **changes):
    """`value` is an objective, a Score, or a trace as {seconds: objective or Score}."""
    steps = value if isinstance(value, dict) else {1.0: value}
    scores = {t: v if isinstance(v, Score) else Score(v) for t, v in steps.items()}
    last = [*scores.values()][-1]
    config = {"problem": {"name": "toy"}, "algo": {"name": algorithm}, "budget": Budget().as_dict()}
    fields = {
        **last._asdict(),
        **{"problem": "toy", "instance": instance, "algorithm": algorithm, "seed": seed},
        **{"maximise": False, "convention": "", "group": "all", "size": 5, "fingerprint": instance},
        **{"best_known": None, "runtime_seconds": 10.0, "iterations": 100, "evaluations": 1000},
        **{"threads": 1, "interrupted": False, "parts": {}, "details": {}, "solution": {}},
        "config": config,
        "versions": {"python": "3"},
        "hardware": {"cpu": "one chip", "cores": 2, "system": "Linux"},
        "trace": [TracePoint(t, int(10 * t), int(100 * t), *s) for t, s in scores.items()],
    }
    return Result(**fields | changes)


@pytest.fixture(scope="session")
def result():
    return _result


@pytest.fixture(scope="session")
def compare():
    """From {algorithm: {instance: a value for each seed}}. None is a failed run."""

    def compare(values, maximise=False, best_known=None):
        cells, outcomes, instances = [], {}, {}
        for algorithm, by_instance in values.items():
            for name, runs in by_instance.items():
                instances[name] = InstanceFacts(name, name[0], 5, "", (best_known or {}).get(name))
                for seed, value in enumerate(runs, 1):
                    cells.append(Cell(algorithm, name, seed, key := f"{algorithm}/{name}/{seed}"))
                    if value is None:
                        outcomes[key] = Outcome(error="<b>broken</b>")
                    else:
                        outcomes[key] = Outcome(
                            value if isinstance(value, Result) else _result(value)
                        )
        algorithms = {name: {"name": name} for name in values}
        budget = Budget(seconds=10).as_dict()
        manifest = Manifest({"name": "toy"}, maximise, budget, algorithms, instances, {}, cells)
        return Comparison(manifest, outcomes.get)

    return compare
