"""The checked outcome of a run, and its form in result.json."""

from __future__ import annotations

import dataclasses
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from framework.core.problem import Score
from framework.core.run import TracePoint
from framework.errors import require_format_version

FORMAT_VERSION = 1


@dataclass(frozen=True)
class Result:
    """What a run found, and enough to run it again.

    Attributes:
        unserved: How many tasks the solution leaves out.
        tier: See `Score`.
        parts: The named terms of the objective.
        solution: The problem's own fields, such as `routes`.
        details: What the algorithm recorded, such as a bound.
        config: The resolved settings, keyed as on the command line.
    """

    problem: str
    instance: str
    algorithm: str
    seed: int
    objective: float
    unserved: int
    tier: int
    maximise: bool
    convention: str
    group: str
    size: int
    fingerprint: str
    best_known: Score | None
    runtime_seconds: float
    iterations: int
    evaluations: int
    threads: int
    interrupted: bool
    parts: Mapping[str, float]
    details: Mapping[str, float]
    solution: Mapping[str, Any] = field(repr=False)
    config: Mapping[str, Any] = field(repr=False)
    versions: Mapping[str, str] = field(repr=False)
    hardware: Mapping[str, Any] = field(repr=False)
    trace: list[TracePoint] = field(repr=False)

    @property
    def score(self) -> Score:
        """The objective with what outranks it."""
        return Score(self.objective, self.unserved, self.tier)

    @property
    def feasible(self) -> bool:
        """Whether the solution is complete."""
        return self.unserved == 0

    @property
    def gap(self) -> float | None:
        """Percent behind the best-known value; negative for a new best."""
        return self.score.gap_to(self.best_known, self.maximise)

    @property
    def rpi(self) -> float | None:
        """The RPI of a lone run: against the better of the best-known value and itself."""
        if not self.feasible:
            return None
        if self.best_known is None or self.tier < self.best_known.tier:
            return 0.0
        return None if self.gap is None else max(0.0, self.gap)

    def to_json(self) -> dict[str, Any]:
        """The content of result.json."""
        own = {item.name: getattr(self, item.name) for item in dataclasses.fields(self)}
        trace, solution = own.pop("trace"), own.pop("solution")
        return {
            "format_version": FORMAT_VERSION,
            **own,
            "best_known": self.best_known and self.best_known._asdict(),
            "feasible": self.feasible,
            "gap": self.gap,
            "rpi": self.rpi,
            **solution,
            "trace": {name: [getattr(p, name) for p in trace] for name in TracePoint._fields},
        }

    @classmethod
    def from_json(cls, content: Mapping[str, Any]) -> Result:
        """The reverse of `to_json`."""
        rest = dict(content)
        require_format_version("This result", rest.pop("format_version", None), FORMAT_VERSION)
        for derived in ("feasible", "gap", "rpi"):
            del rest[derived]
        own = {f.name: rest.pop(f.name) for f in dataclasses.fields(cls) if f.name != "solution"}
        columns = (own["trace"][name] for name in TracePoint._fields)
        own["trace"] = [TracePoint(*point) for point in zip(*columns, strict=True)]
        own["best_known"] = own["best_known"] and Score(**own["best_known"])
        return cls(solution=rest, **own)
