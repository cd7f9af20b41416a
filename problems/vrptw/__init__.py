"""Vehicle routing with time windows."""

from framework import hookimpl
from problems.vrptw.problem import VehicleRouting


@hookimpl
def routebench_problems() -> list[type[VehicleRouting]]:
    """Register `problem=vrptw`."""
    return [VehicleRouting]
