import time

import pytest


@pytest.fixture
def advance(monkeypatch):
    """Stops the clock, and returns a function that moves it on by some seconds."""
    now = [10**9]
    monkeypatch.setattr(time, "perf_counter_ns", lambda: now[0])
    return lambda seconds: now.__setitem__(0, now[0] + round(seconds * 1e9))
