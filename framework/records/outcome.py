"""How a run ended."""

from __future__ import annotations

from dataclasses import dataclass

from framework.core.result import Result


@dataclass(frozen=True)
class Outcome:
    """A checked result, or the reason that there is none."""

    result: Result | None = None
    error: str = ""
    traceback: str = ""
