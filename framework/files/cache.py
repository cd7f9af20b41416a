"""Where compiled code and downloads are kept."""

from __future__ import annotations

import os
from pathlib import Path

import platformdirs


def cache_dir() -> Path:
    """Find the folder for compiled code and downloads.

    Returns:
        `$ROUTEBENCH_CACHE`, or else the user's cache folder. It may not exist yet.
    """
    chosen = os.environ.get("ROUTEBENCH_CACHE")
    if chosen:
        return Path(chosen).expanduser().absolute()
    return platformdirs.user_cache_path("routebench", appauthor=False)
