"""Times of day and durations as people type them, in minutes."""

from __future__ import annotations

import datetime
import math
import re
from collections.abc import Iterable
from typing import Any

from framework.files import FileCheck, clock_time
from problems.fssp.spreadsheet.headings import MINUTES_IN, folded

_CLOCK = re.compile(r"(\d{1,3}) ?[:h] ?([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?(?: ?(?:m|min|h|uhr))?")
_HALF_DAY = re.compile(r"(0?[1-9]|1[0-2])(?:[:.]([0-5]\d)(?::([0-5]\d))?)? ?([ap])\.? ?(?:m\.?)?")
_WITH_UNIT = re.compile(rf"([+-]?[\d.,]+) ?({'|'.join(MINUTES_IN)})\.?")
_DATED = re.compile(r"\d{4}-\d\d-\d\d[ T]\d\d:\d\d(:\d\d(\.\d+)?)?")
# Excel counts a time past 24:00 from this day, in a workbook with 1900 dates or with 1904 dates.
_DAY_ZERO = {1899: datetime.date(1899, 12, 31), 1900: datetime.date(1899, 12, 31)}
_DAY_ZERO[1904] = datetime.date(1904, 1, 1)
MINUTES_A_DAY = 1440


class Times:
    """Reads the times of one day, given all of them: they decide what a bare number can mean."""

    def __init__(self, cells: Iterable[Any]) -> None:
        values = [_as_date_cell(cell) for cell in cells]
        dates = (v.date() for v in values if isinstance(v, datetime.datetime))
        self._first_day = min((date for date in dates if date.year not in _DAY_ZERO), default=None)
        self.clock = any(self._minutes(value) is not None for value in values)

    def moment(self, check: FileCheck, place: str, value: Any, unit: float = 1.0) -> float:
        """A time of day, in minutes after the first midnight."""
        if (minutes := self._minutes(_as_date_cell(value))) is not None:
            return minutes
        if isinstance(value, str) and re.search("[:/]|[ap]m", value.lower()):
            check.fault(place, f"'{value[:40]}' is not a time such as 8:30, 14:15 or 2:15 PM")
            return math.nan
        minutes = duration(check, place, value, unit)
        bare = unit == 1 and not _WITH_UNIT.fullmatch(folded(value))
        if bare and (re.fullmatch(r"0\d{3}", str(value)) or (self.clock and 0 < minutes <= 24)):
            check.fault(place, f"{value} can be minutes or a clock time: write one as 8:30")
            return math.nan
        return minutes

    def show(self, minutes: float) -> str:
        """A time for a message, as the planner would write it."""
        return clock_time(minutes) if self.clock else f"{minutes:g}"

    def _minutes(self, value: Any) -> float | None:
        if isinstance(value, datetime.datetime):
            days = (value.date() - _DAY_ZERO.get(value.year, self._first_day or value.date())).days
            return max(days, 0) * MINUTES_A_DAY + _of(value.hour, value.minute, _seconds(value))
        if isinstance(value, str) and (match := _HALF_DAY.fullmatch(folded(value))):
            hour = int(match[1]) % 12 + (12 if match[4] == "p" else 0)
            return _of(hour, match[2], match[3])
        return _elapsed(value)


def duration(check: FileCheck, place: str, value: Any, unit: float = 1.0) -> float:
    """A length of time: 90, 1:30, 90 min, 1.5 h or a time cell."""
    if (minutes := _elapsed(value)) is not None:
        return minutes
    if isinstance(value, str) and (match := _WITH_UNIT.fullmatch(folded(value))):
        value, unit = match[1], MINUTES_IN[match[2]]
    return check.number(place, value, 0) * unit


def _elapsed(value: Any) -> float | None:
    """The minutes in a time cell or in text such as 1:30, or None if it is neither."""
    if isinstance(value, datetime.time):
        return _of(value.hour, value.minute, _seconds(value))
    if isinstance(value, datetime.timedelta) and value.days >= 0:
        return _of(0, *divmod(round(value.total_seconds()), 60))
    if isinstance(value, str) and (match := _CLOCK.fullmatch(folded(value))):
        return _of(match[1], match[2], (match[3] or "").replace(",", "."))
    return None


def _as_date_cell(value: Any) -> Any:
    """Text such as 2031-03-04 08:30 as a date cell would give it; anything else as it is."""
    try:
        dated = isinstance(value, str) and _DATED.fullmatch(value)
        return datetime.datetime.fromisoformat(value) if dated else value
    except ValueError:
        return value


def _seconds(value: datetime.time | datetime.datetime) -> int:
    return round(value.second + value.microsecond / 1e6)


def _of(hours: Any, minutes: Any, seconds: Any) -> float:
    return 60 * float(hours) + float(minutes or 0) + float(seconds or 0) / 60
