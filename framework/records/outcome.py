"""How a run ended."""

from __future__ import annotations

from dataclasses import dataclass

from framework.core.result import Result


@dataclass(frozen=True)
class Outcome:
    """A checked result, or the reason that there is none.

    Attributes:
        overdue: The result of a run that had no solution at its time limit. It is not ranked.
    """

    result: Result | None = None
    error: str = ""
    traceback: str = ""
    overdue: Result | None = None

    @classmethod
    def of(cls, result: Result) -> Outcome:
        """The outcome of a run that ended normally. In a comparison, an overdue run has failed."""
        if not result.overdue:
            return cls(result)
        error = (
            f"it had no solution at the time limit of {result.config['budget']['seconds']:g} s. "
            f"One with the objective {result.objective:.7g} came after "
            f"{result.trace[-1].seconds:.3g} s, and is not ranked"
        )
        return cls(error=error, overdue=result)
