"""Collects all that is wrong with a file, so that one message can list it."""

from __future__ import annotations

import math
import re
from collections.abc import Hashable, Iterable, Mapping, Sequence
from numbers import Real
from typing import Any

import numpy as np

from framework.errors import InputError
from framework.files.limits import MAX_MAGNITUDE
from framework.files.numbers import decimal_mark, parse_number

MAX_FAULTS = 200
_SWAPPED_MARKS = str.maketrans(",.", ".,")


class FileCheck:
    """The faults found so far in one file, or in several that belong together.

    A value that cannot be read becomes NaN, which fails no later comparison, so that one mistake
    gives one line. `place` is where the value stands, such as "row 4, column duration".

    Args:
        source: The file's name in messages.
        cells: The file's cells, which show whether it has decimal points or commas.
        part_of: The check that gathers this one's faults.
        comma_likely: Whether the file is of a kind that mostly has decimal commas.
    """

    def __init__(
        self,
        source: str,
        cells: Iterable[object] = (),
        part_of: FileCheck | None = None,
        comma_likely: bool = False,
    ) -> None:
        self.source = source
        self._mark = decimal_mark(cells, comma_likely)
        self._faults: list[str] = part_of._faults if part_of else []
        self._first_places: dict[Hashable, str] = {}

    def fault(self, place: str, cause: str) -> None:
        """Note a fault. Raises InputError once there are too many to read."""
        where = f"{self.source}, {place}" if place else self.source
        self._faults.append(f"{where}: {cause}" + "." * (not cause.endswith("?")))
        if len(self._faults) >= MAX_FAULTS:
            raise self._error(f"The first {MAX_FAULTS} faults")

    def finish(self) -> None:
        """Raise InputError with every fault, if there is any."""
        if self._faults:
            raise self._error(f"{len(self._faults)} faults")

    def number(
        self, place: str, value: Any, low: float = -math.inf, high: float = MAX_MAGNITUDE
    ) -> float:
        """A number from `low` to `high`, from a cell that holds one or spells one."""
        low = max(low, -MAX_MAGNITUDE)
        try:
            if value is None or (isinstance(value, str) and not value.strip()):
                raise ValueError("the number is missing")
            number = parse_number(value, self._mark) if isinstance(value, str) else value
            if isinstance(number, bool) or not isinstance(number, Real) or number != number:
                raise ValueError(f"'{str(value)[:40]}' is not a number")
            if not low <= float(number) <= high:
                limits = f"is not between {low:g} and {high:g}"
                raise ValueError(f"{value} {'is negative' if number < 0 == low else limits}")
        except (ValueError, OverflowError) as error:
            self.fault(place, str(error))
            return math.nan
        return float(number)

    def count(self, place: str, value: Any, low: int = 1) -> int:
        """A whole number of at least `low`, or -1 after a fault."""
        number = self.number(place, value, low)
        if number % 1 > 0:
            self.fault(place, f"{value} is not a whole number")
        return int(number) if number % 1 == 0 else -1

    def distances(self, place: str, values: Sequence[Any], names: Sequence[Any] = ()) -> np.ndarray:
        """A row of numbers that are not negative. It is quick where all of them are plain."""
        if set(map(type, values)) <= {str, int, float}:
            try:
                row = np.array(self._with_points(values), dtype=float)
                if ((row >= 0) & (row <= MAX_MAGNITUDE)).all():
                    return row
            except (ValueError, OverflowError):
                pass
        cells = zip(names or range(1, len(values) + 1), values, strict=True)
        return np.array([self.number(f"{place}, column {name}", cell, 0) for name, cell in cells])

    def record(self, place: str, fields: Sequence[str], lows: Mapping[str, float]) -> list[float]:
        """One number for each column in `lows`, which gives its name and its least value."""
        if len(fields) != len(lows):
            hint = "; is the file cut off, or a number missing?" * (len(fields) < len(lows))
            self.fault(place, f"{len(fields)} values where {', '.join(lows)} are needed{hint}")
            return [math.nan] * len(lows)
        return [
            self.number(f"{place}, column {name}", field, low)
            for (name, low), field in zip(lows.items(), fields, strict=True)
        ]

    def unique(self, place: str, kind: str, name: Hashable) -> None:
        """Note a fault if this file has already had a `kind` of this name."""
        if (kind, name) in self._first_places:
            self.fault(place, f"{kind} {name} is a duplicate of {self._first_places[kind, name]}")
        self._first_places.setdefault((kind, name), place)

    def _with_points(self, values: Sequence[Any]) -> Sequence[Any]:
        if self._mark != ",":
            return values
        # The marks change places, so that a point fails here and gets a closer look.
        return [str(value).translate(_SWAPPED_MARKS) for value in values]

    def _error(self, heading: str) -> InputError:
        lines = self._faults
        return InputError(lines[0] if len(lines) == 1 else "\n  ".join([heading + ":", *lines]))


def split_fields(line: str) -> list[str]:
    """The values on a line of a text format, between blanks, semicolons or commas."""
    if ";" in line:
        return [field.strip() for field in line.strip().rstrip("; \t").split(";")]
    fields = line.split()
    if "," in line and (len(fields) == 1 or ", " in line):
        return re.split(r"\s*,\s*", line.strip().rstrip(","))
    return fields
