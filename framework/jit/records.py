"""Named scalars that compiled code receives as one pointer, and can change."""

from __future__ import annotations

from typing import Any

import numpy as np

Record = Any
"""A NumPy record. Compiled code writes `record.field`, and Python `record["field"]`."""


def record(**fields: bool | int | float) -> Record:
    """Make a record: named numbers that compiled code can change, such as a search's state.

    Args:
        **fields: The first value of each field. It also fixes the type, so write `0.0` for a
            field that will hold fractions.

    Returns:
        The record. Compiled code writes `record.field`, and Python writes `record["field"]`.
    """
    layout = np.dtype([(name, type(value)) for name, value in fields.items()], align=True)
    return np.array([tuple(fields.values())], layout)[0]
