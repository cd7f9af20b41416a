"""Finds our `plugins`, `problems` and `conf` in a folder that uses those names for its own."""

from __future__ import annotations

import sys
from importlib import util
from pathlib import Path

INSTALL_ROOT = Path(__file__).parent.parent
CONF_DIR = INSTALL_ROOT / "conf"


def make_bundled_packages_importable() -> None:
    """Make our `plugins.NAME` and `problems.NAME` importable where the parent name is taken.

    The parent stays the user's: Python does not look at it for a module that is already in
    `sys.modules`. The modules put there are lazy, so that none of them runs yet.
    """
    for parent in ("plugins", "problems"):
        if _is_ours(parent):
            continue
        for source in (INSTALL_ROOT / parent).glob("*/__init__.py"):
            name = f"{parent}.{source.parent.name}"
            spec = util.spec_from_file_location(name, source)
            if name not in sys.modules and spec and spec.loader:
                loader = spec.loader = util.LazyLoader(spec.loader)
                sys.modules[name] = util.module_from_spec(spec)
                loader.exec_module(sys.modules[name])


def _is_ours(package: str) -> bool:
    try:
        spec = util.find_spec(package)
    except ValueError:
        return False
    origin = spec.origin if spec else None
    return (
        origin is not None and Path(origin).parent.resolve() == (INSTALL_ROOT / package).resolve()
    )
