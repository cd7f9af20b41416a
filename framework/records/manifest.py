"""What a comparison consists of: the content of plan.json."""

from __future__ import annotations

import dataclasses
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from framework.core.problem import Problem, Score


class Cell(NamedTuple):
    """One run of the comparison, and the key that it is stored under."""

    algorithm: str
    instance: str
    seed: int
    key: str


@dataclass(frozen=True)
class InstanceFacts:
    """What a report needs to know about an instance."""

    fingerprint: str
    group: str
    size: int
    convention: str
    best_known: Score | None

    @classmethod
    def of(cls, problem: Problem) -> InstanceFacts:
        """The facts as they stand today: a best-known value may be newer than a stored run."""
        best = problem.best_known()
        best = best and Score(float(best.objective), int(best.unserved), int(best.tier))
        return cls(
            problem.fingerprint(), problem.group, int(problem.size), problem.convention, best
        )


@dataclass(frozen=True)
class Manifest:
    """One problem under one budget. Algorithms and instances are keyed by their labels.

    Attributes:
        problem: The name and the options.
        algorithms: The name and the parameters of each.
        declined: For each algorithm, the instances left out and why.
    """

    problem: Mapping[str, Any]
    maximise: bool
    budget: Mapping[str, Any]
    algorithms: Mapping[str, Mapping[str, Any]]
    instances: Mapping[str, InstanceFacts]
    declined: Mapping[str, Mapping[str, str]]
    cells: list[Cell]

    @property
    def budget_in_words(self) -> str:
        """Such as `10 s` or `500 iterations per task`."""
        units = {"seconds": "s", "iterations": "iterations", "evaluations": "evaluations"}
        limits = [
            f"{self.budget[name]:,.12g} {unit}" for name, unit in units.items() if self.budget[name]
        ]
        words = " or ".join(limits) + (" per task" if self.budget.get("per_task") else "")
        target = self.budget["target"]
        return words if target is None else f"{words}, target {target:.12g}"

    def scale_of(self, instance: str) -> int:
        """What the budget's limits are multiplied by on an instance."""
        return max(1, self.instances[instance].size) if self.budget.get("per_task") else 1

    def seconds_on(self, instance: str) -> float | None:
        """The time budget of a run on an instance."""
        return self.budget["seconds"] and self.budget["seconds"] * self.scale_of(instance)

    def to_json(self) -> dict[str, Any]:
        """Plain data."""
        return vars(self) | {
            "instances": {name: dataclasses.asdict(facts) for name, facts in self.instances.items()}
        }

    @classmethod
    def from_json(cls, content: Mapping[str, Any]) -> Manifest:
        """The reverse of `to_json`."""
        fields = {item.name: content[item.name] for item in dataclasses.fields(cls)}
        fields["cells"] = [Cell(*cell) for cell in content["cells"]]
        fields["instances"] = {
            name: InstanceFacts(
                **facts | {"best_known": facts["best_known"] and Score(*facts["best_known"])}
            )
            for name, facts in content["instances"].items()
        }
        return cls(**fields)
