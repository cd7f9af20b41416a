"""VROOM as an algorithm, so that a comparison can include a solver that planners use."""

from framework import Algorithm, hookimpl
from plugins.vroom.algorithm import Vroom


@hookimpl
def routebench_algorithms() -> list[type[Algorithm]]:
    return [Vroom]
