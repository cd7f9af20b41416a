"""The routing solver of OR-Tools as an algorithm. It is the one peer that also solves the FSSP."""

from framework import Algorithm, hookimpl
from plugins.ortools.algorithm import OrTools


@hookimpl
def routebench_algorithms() -> list[type[Algorithm]]:
    return [OrTools]
