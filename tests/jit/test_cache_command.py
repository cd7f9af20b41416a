"""The cache drops what has not been used for 30 days, and `cache` shows and clears it."""

import os
import time

import pytest

from framework import jit
from framework.cli.main import main
from framework.files.compiled_cache import drop_unused_once


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("ROUTEBENCH_CACHE", str(tmp_path))
    (tmp_path / "compiled").mkdir()
    return tmp_path / "compiled"


def age(path, days):
    path.touch()
    os.utime(path, (time.time() - days * 86400,) * 2)
    return path


def double(x):
    return 2 * x


def test_compiling_drops_old_entries_but_not_one_that_was_just_used(folder):
    jit.compiled(double)(1)
    (used,) = folder.iterdir()
    age(used, 100)
    jit.compiled(double)(1)  # A new dispatcher, which reads the entry.
    old, recent = age(folder / "old.bin", 31), age(folder / "recent.bin", 29)
    drop_unused_once.cache_clear()  # As in a new process.
    jit.compiled(double)(1.5)
    assert (used.exists(), recent.exists(), old.exists()) == (True, True, False)


def test_the_command_shows_and_clears_compiled_code_only(folder, capsys):
    age(folder / "a.bin", 12.5).write_bytes(bytes(300_000))
    age(folder / "b.bin", 12.5)
    download = age(folder.parent / "R101.txt", 400)
    assert main(["cache"]) == 0
    shown = capsys.readouterr().out
    assert f"{folder} holds 2 compiled functions (0.3 MB)" in shown and "used: 12." in shown
    assert main(["cache", "purge"]) == 2
    assert len(list(folder.iterdir())) == 2
    assert main(["cache", "clear"]) == 0
    assert list(folder.iterdir()) == [] and download.exists()
