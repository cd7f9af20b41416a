"""Finds the line that a plugin's author should look at, among those of a traceback."""

from __future__ import annotations

import sysconfig
from collections.abc import Iterable
from pathlib import Path
from traceback import FrameSummary, StackSummary, extract_tb
from typing import NamedTuple

_FRAMEWORK = Path(__file__).parent
_STANDARD_LIBRARY = Path(sysconfig.get_path("stdlib"))
_LIBRARIES = {"llvmlite", "numba", "numpy", "pluggy", "scipy"}


class SourceLine(NamedTuple):
    """A place in the source code."""

    file: str
    number: int

    def __str__(self) -> str:
        return f"{self.file}, line {self.number}"


def is_authors(file: str) -> bool:
    """Whether a file may belong to a plugin, and not to Python, the framework or its libraries."""
    path = Path(file)
    if file.startswith("<frozen") or path.is_relative_to(_FRAMEWORK):
        return False
    for folder in ("site-packages", "dist-packages"):
        if folder in path.parts[:-1]:
            return path.parts[path.parts.index(folder) + 1] not in _LIBRARIES
    return not path.is_relative_to(_STANDARD_LIBRARY)


def authors_line(frames: Iterable[FrameSummary]) -> SourceLine | None:
    """The innermost of the frames that may be a plugin's. The frames come outermost first."""
    own = [frame for frame in frames if is_authors(frame.filename)]
    return SourceLine(own[-1].filename, own[-1].lineno or 0) if own else None


def line_that_raised(error: BaseException) -> SourceLine:
    """The author's innermost line in the error's traceback, or else its last line."""
    frames = extract_tb(error.__traceback__)
    return authors_line(frames) or SourceLine(frames[-1].filename, frames[-1].lineno or 0)


def short_traceback(error: BaseException) -> str:
    """The frames of the plugins and of the routing functions, without the machinery around them."""
    shown = [
        frame
        for frame in extract_tb(error.__traceback__)
        if is_authors(frame.filename) or Path(frame.filename).is_relative_to(_FRAMEWORK / "routing")
    ]
    return "".join(StackSummary.from_list(shown).format()).rstrip()
