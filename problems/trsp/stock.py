"""Counts of spare parts, packed into two words so that one subtraction takes a task's parts.

Each kind of part has a field of bits with a guard bit on top. Taking more than is left borrows from
the guard bit, and so clears it.
"""

from __future__ import annotations

import numpy as np

from framework import InputError

_WORDS, _BITS = 2, 63


def pack_stock(
    needs: np.ndarray, stocks: np.ndarray
) -> tuple[np.ndarray, np.ndarray, tuple[int, int]]:
    """Pack the parts of tasks and technicians.

    Args:
        needs: How many parts of each kind each task uses up.
        stocks: How many each technician starts with.

    Returns:
        Two words for each task, two for each technician, and the guard bits of the two words.

    Raises:
        InputError: If the kinds of parts that can run out do not fit into the words.
    """
    packed_needs = np.zeros((len(needs), _WORDS), np.int64)
    packed_stocks = np.zeros((len(stocks), _WORDS), np.int64)
    guards, used = [0] * _WORDS, [0] * _WORDS
    for need, stock in zip(needs.T.astype(np.int64), stocks.T.astype(np.int64), strict=True):
        if need.sum() <= stock.min():
            continue
        stock = np.minimum(stock, need.sum())
        bits, word = int(stock.max()).bit_length(), used.index(min(used))
        if used[word] + bits + 1 > _BITS:
            raise InputError(
                "The instance has too many kinds of spare parts that can run out. The search "
                "supports 30 kinds with stocks of up to 7, or 14 kinds with stocks of up to 255."
            )
        guard = 1 << (used[word] + bits)
        packed_needs[:, word] += np.minimum(need, 1 << bits) << used[word]
        packed_stocks[:, word] += guard + (stock << used[word])
        guards[word] += guard
        used[word] += bits + 1
    return packed_needs, packed_stocks, (guards[0], guards[1])
