"""Technician routing and scheduling (Pillac, Guéret and Medaglia, 2013)."""

from framework import hookimpl
from problems.trsp.problem import TechnicianRouting


@hookimpl
def routebench_problems() -> list[type[TechnicianRouting]]:
    """Register `problem=trsp`."""
    return [TechnicianRouting]
