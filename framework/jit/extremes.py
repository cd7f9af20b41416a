"""The larger and the smaller of two numbers, without the search for NaN that `max` and `min` do."""

from __future__ import annotations

from framework.jit.functions import inlined


@inlined
def larger(first: float, second: float) -> float:
    """Take the larger of two numbers in one instruction, which is faster than `max`.

    Args:
        first: A number.
        second: Another number.

    Returns:
        The larger one. If either is NaN, the second.
    """
    return first if first > second else second


@inlined
def smaller(first: float, second: float) -> float:
    """Take the smaller of two numbers in one instruction, which is faster than `min`.

    Args:
        first: A number.
        second: Another number.

    Returns:
        The smaller one. If either is NaN, the second.
    """
    return first if first < second else second
