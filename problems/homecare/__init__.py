"""Home health care routing and scheduling (Mankowska, Meisel and Bierwirth, 2014)."""

from framework import hookimpl
from problems.homecare.problem import HomeCare


@hookimpl
def routebench_problems() -> list[type[HomeCare]]:
    """Register `problem=homecare`."""
    return [HomeCare]
