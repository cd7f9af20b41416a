"""Any executable program as an algorithm, so that a solver in any language can be compared."""

from framework import Algorithm, hookimpl
from plugins.command.algorithm import Command


@hookimpl
def routebench_algorithms() -> list[type[Algorithm]]:
    return [Command]
