"""What the framework needs to know about a problem."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar, Generic, NamedTuple, Self, TypeVar

import numpy as np

from framework.core.parameters import Parameters
from framework.errors import InputError

if TYPE_CHECKING:
    from framework.files.public import PublicFile

Solution = TypeVar("Solution")

UNSERVED_PENALTY = 1e9
TIER_PENALTY = 1e6


class Score(NamedTuple):
    """How good a solution is: fewest `unserved`, then lowest `tier`, then best `objective`.

    `tier` is a count that outranks the objective, such as the fleet size where fewer vehicles
    always win. It is 0 for most problems.
    """

    objective: float
    unserved: int = 0
    tier: int = 0

    def rank(self, maximise: bool) -> tuple[int, int, float]:
        """A key that sorts the best score first."""
        return self.unserved, self.tier, -self.objective if maximise else self.objective

    def gap_to(self, reference: Score | None, maximise: bool) -> float | None:
        """Percent behind the reference (negative if ahead), or None if they do not compare."""
        if reference is None or self.unserved or reference.unserved or self.tier != reference.tier:
            return None
        behind = (self.objective - reference.objective) * (-1 if maximise else 1)
        if abs(behind) <= 1e-9 * abs(reference.objective):
            return 0.0
        return 100 * behind / abs(reference.objective) if reference.objective else None


@dataclass(frozen=True)
class Evaluation:
    """A solution as the plain evaluator sees it.

    Leaving something unserved is counted in the score; breaking a hard rule is a violation.
    """

    score: Score
    parts: Mapping[str, float] = field(default_factory=dict)
    violations: Sequence[str] = ()


class Problem(ABC, Generic[Solution]):
    """One instance of a problem, under one choice of options. It must survive pickling."""

    name: ClassVar[str]
    default_instance: ClassVar[str]
    maximise: ClassVar[bool] = False
    Options: ClassVar[type[Parameters]] = Parameters
    """The dataclass behind `problem.OPTION`."""

    def __init__(self, instance: str, options: Parameters, size: int) -> None:
        self.instance = instance
        self.options = options
        self.size = size
        """The number of tasks, customers or jobs."""

    @classmethod
    @abstractmethod
    def load(cls, instance: str, options: Any, data_dir: Path | None = None) -> Self:
        """Build the instance that a name or a path stands for, or raise InputError."""

    @classmethod
    def instance_sets(cls) -> Mapping[str, Sequence[str]]:
        """The instances that have names, by the name of their set."""
        return {"built-in": [cls.default_instance]}

    @classmethod
    def public_files(cls) -> Sequence[PublicFile]:
        """The files that the `data` command lists and downloads."""
        return ()

    @classmethod
    def template(cls) -> Sequence[Any]:
        """A filled-in example instance, as `framework.files.Table`s, for the `template` command."""
        return ()

    @classmethod
    def samples(cls) -> Mapping[str, Problem]:
        """The instances that `check` tries, each under a few words on what is awkward about it.

        Give tiny corner cases, and one instance on which a short search does not find the optimum.
        """
        return {"the default instance": cls.load(cls.default_instance, cls.Options())}

    @abstractmethod
    def fingerprint(self) -> str:
        """A digest of all that decides which solutions are valid and how they score."""

    @abstractmethod
    def evaluate(self, solution: Solution) -> Evaluation:
        """Score a solution in plain Python, sharing no code with the search."""

    def prepare(self) -> None:
        """Build what every search needs, before the clock starts."""

    def best_known(self) -> Score | None:
        """The best score on record for this very instance and convention. Not for solvers."""
        return None

    @property
    def convention(self) -> str:
        """The scoring rules in force, where a problem has several."""
        return ""

    @property
    def group(self) -> str:
        """The class of instances that a report lists this one under."""
        return "all"

    def to_fields(self, solution: Solution) -> dict[str, Any]:
        """The solution as fields of result.json."""
        return {"solution": np.asarray(solution).tolist()}

    def from_fields(self, fields: Mapping[str, Any]) -> Solution:
        """The reverse of `to_fields`. Raises InputError if the fields do not fit."""
        return fields["solution"]

    def read_solution(self, path: Path) -> Solution:
        """Read a result.json, or any other solution format of this problem."""
        from framework.files import read_json

        fields = read_json(path)
        try:
            return self.from_fields(fields)
        except InputError as error:
            raise InputError(f"{path}: {error}") from None
        except (KeyError, TypeError):
            raise InputError(f"{path}: it holds no solution of a {self.name} instance.") from None

    def write_files(self, solution: Solution, folder: Path) -> None:
        """Write the tables that go with a solution."""

    def write_plots(self, solution: Solution, folder: Path) -> None:
        """Write the pictures that go with a solution."""


class SequencingProblem(Problem[Solution]):
    """A problem that can build a solution from any order of its `size` items.

    That is all that the `permutation` and `random_keys` encodings need.
    """

    @abstractmethod
    def from_order(self, order: np.ndarray) -> Solution:
        """The solution that a permutation of 0 .. size - 1 stands for."""

    def order_cost(self, order: np.ndarray) -> float:
        """One number to minimise for `from_order(order)`. Override it for speed."""
        unserved, tier, cost = self.evaluate(self.from_order(order)).score.rank(self.maximise)
        return UNSERVED_PENALTY * unserved + TIER_PENALTY * tier + cost
