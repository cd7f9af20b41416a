"""Paths as people type them, and names that are safe in a path."""

from __future__ import annotations

import os
import re
from pathlib import Path


def expand_path(path: str | Path) -> Path:
    """Expand `~`. Unlike `Path.expanduser`, keep a name such as `~draft.csv` as it is."""
    return Path(os.path.expanduser(str(path)))  # noqa: PTH111


def safe_name(label: str, length: int = 60) -> str:
    """A short name for a file or a folder, valid on any system."""
    return re.sub(r"[^\w=.+-]+", "-", label)[:length].strip("-.")
