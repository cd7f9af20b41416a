"""Callees have no machine code of their own, and must still print and raise."""

import subprocess
import sys

MODULE = """
import numba
from framework.jit import compiled

@compiled
def inner(number):
    print("inner", number)
    if number < 0:
        raise ValueError("negative")
    return 2 * number

@compiled
def outer(number):
    return inner(number) + 1

@numba.njit
def plain_numba(number):
    return inner(number) + 2
"""
SCRIPT = """
import nested
print(nested.plain_numba(4))
print(nested.outer(3))
try:
    nested.outer(-1)
except ValueError as error:
    print(error)
"""


def test_a_callee_prints_and_raises_when_compiled_and_when_cached(tmp_path, monkeypatch):
    (tmp_path / "nested.py").write_text(MODULE)
    monkeypatch.setenv("ROUTEBENCH_CACHE", str(tmp_path / "cache"))
    for _ in range(2):
        printed = subprocess.check_output([sys.executable, "-c", SCRIPT], cwd=tmp_path, text=True)
        assert printed.splitlines() == ["inner 4", "10", "inner 3", "7", "inner -1", "negative"]
