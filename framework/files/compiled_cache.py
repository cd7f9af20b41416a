"""The folder of compiled code. A file's time of modification says when it was last used."""

from __future__ import annotations

import contextlib
import functools
import os
import time
from pathlib import Path
from typing import NamedTuple

from framework.files.cache import cache_dir

KEPT_DAYS = 30
DAY_SECONDS = 24 * 3600


class Entry(NamedTuple):
    """One compiled function."""

    path: Path
    size: int
    idle_days: float


def compiled_folder() -> Path:
    """Where compiled code is kept."""
    return cache_dir() / "compiled"


def entries(folder: Path) -> list[Entry]:
    """The entries in the folder. Another process may delete one at any moment."""
    found, now = [], time.time()
    for path in folder.glob("*.bin"):
        with contextlib.suppress(OSError):
            status = path.stat()
            found.append(Entry(path, status.st_size, (now - status.st_mtime) / DAY_SECONDS))
    return found


def note_use(path: Path) -> None:
    """Keep an entry for another KEPT_DAYS. A read-only cache stays as it is."""
    with contextlib.suppress(OSError):
        os.utime(path)


@functools.cache
def drop_unused_once(folder: Path) -> None:
    """Delete the entries that nothing has used for KEPT_DAYS, once in each process."""
    for entry in entries(folder):
        if entry.idle_days > KEPT_DAYS:
            with contextlib.suppress(OSError):
                entry.path.unlink()
