"""Paths as people type them."""

from __future__ import annotations

import os
from pathlib import Path


def expand_path(path: str | Path) -> Path:
    """Expand `~`. Unlike `Path.expanduser`, keep a name such as `~draft.csv` as it is."""
    return Path(os.path.expanduser(str(path)))  # noqa: PTH111
