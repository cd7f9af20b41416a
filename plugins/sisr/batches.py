"""Work on a large table a few rows at a time, so that no temporary array is large."""

from __future__ import annotations

_ROWS_AT_ONCE = 128


def row_batches(size: int) -> list[slice]:
    """Slices that together cover so many rows."""
    return [slice(row, min(row + _ROWS_AT_ONCE, size)) for row in range(0, size, _ROWS_AT_ONCE)]
