"""Field service scheduling with customer satisfaction."""

from framework import hookimpl
from problems.fssp.problem import FieldService


@hookimpl
def routebench_problems() -> list[type[FieldService]]:
    """Register the problem `fssp`."""
    return [FieldService]
