"""How much a reader accepts. Each limit is checked before the memory is taken."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TypeVar

from framework.errors import InputError

T = TypeVar("T")

MAX_TASKS = 20_000
"""The most tasks that an instance may have."""
MAX_WORKERS = 2_000
"""The most workers or vehicles that an instance may have."""
MAX_MATRIX_SITES = 5_000
"""The most sites in a travel matrix that is read from a file."""
MAX_FILE_BYTES = 128 * 2**20
MAX_UNPACKED_BYTES = 64 * 2**20
MAX_PART_BYTES = 16 * 2**20
MAX_MAGNITUDE = 1e12


def require_at_most(source: str, count: float, limit: int, things: str) -> None:
    """Refuse a file that has too many of something.

    Args:
        source: The file's name in messages.
        count: How many it has.
        limit: How many are allowed.
        things: What is counted, in the plural, such as "tasks".

    Raises:
        InputError: `count` is above `limit`.
    """
    if count > limit:
        raise InputError(f"{source}: too large: {count:,.0f} {things}, and the limit is {limit:,}.")


def at_most(source: str, items: Iterable[T], limit: int, things: str) -> Iterator[T]:
    """Pass items on, and refuse the file as soon as there are too many.

    Args:
        source: The file's name in messages.
        items: The items, which may be read lazily.
        limit: How many are allowed.
        things: What is counted, in the plural, such as "tasks".

    Yields:
        The items, unchanged.

    Raises:
        InputError: There are more than `limit` items.
    """
    for count, item in enumerate(items, start=1):
        if count > limit:
            raise InputError(
                f"{source}: too large: it has more {things} than the limit, {limit:,}."
            )
        yield item


def require_size(source: str, size: int, limit: int, state: str) -> None:
    """Refuse a file of more than `limit` bytes. `state` is "on disk" or "unpacked", for example."""
    require_at_most(source, -(-size // 2**20), limit // 2**20, f"MB {state}")
