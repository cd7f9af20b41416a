"""Lets a debugging or profiling run take over the calls from Python to compiled functions."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

Interceptor = Callable[[Any, tuple[Any, ...], dict[str, Any]], Any]
"""Gets the function, its arguments and its keywords, and returns the result of the call."""

# For the whole process, because a search may call compiled functions from several threads.
current: Interceptor | None = None


@contextmanager
def intercepting(interceptor: Interceptor) -> Iterator[None]:
    """Pass every call to the interceptor, for the length of a block."""
    global current
    previous, current = current, interceptor
    try:
        yield
    finally:
        current = previous
