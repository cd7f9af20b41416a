"""Random numbers for compiled code, from the stream that the run's seed put in its control."""

from __future__ import annotations

import numpy as np

from framework.jit.functions import compiled, inlined
from framework.jit.records import Record

# SplitMix64: one word of state, so that a record can carry it.
_STEP = np.uint64(0x9E3779B97F4A7C15)
_FIRST_MIX = np.uint64(0xBF58476D1CE4E5B9)
_SECOND_MIX = np.uint64(0x94D049BB133111EB)


@inlined
def uniform(control: Record) -> float:
    """Draw a random number.

    Args:
        control: `run.control`, or a control from `run.share`.

    Returns:
        A number that is at least 0 and below 1.
    """
    control.random_state += _STEP
    bits = control.random_state
    bits = (bits ^ (bits >> np.uint64(30))) * _FIRST_MIX
    bits = (bits ^ (bits >> np.uint64(27))) * _SECOND_MIX
    return np.int64((bits ^ (bits >> np.uint64(31))) >> np.uint64(11)) * 2.0**-53


@inlined
def below(control: Record, count: int) -> int:
    """Draw a random whole number.

    Args:
        control: `run.control`, or a control from `run.share`.
        count: How many numbers there are to choose from.

    Returns:
        A number from 0 to count - 1.
    """
    return int(uniform(control) * count)


@compiled
def shuffle(control: Record, items: np.ndarray) -> None:
    """Put the items of an array in random order.

    Args:
        control: `run.control`, or a control from `run.share`.
        items: A one-dimensional array, which is changed in place.
    """
    for last in range(len(items) - 1, 0, -1):
        other = below(control, last + 1)
        items[last], items[other] = items[other], items[last]
