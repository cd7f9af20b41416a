"""The hybrid fruit fly optimisation algorithm, its first heuristic and its encoding."""

from framework import Algorithm, Encoding, hookimpl
from plugins.hfoa.algorithms import Hfoa, HfoaIls, Nih
from plugins.hfoa.encoding import MatrixEncoding


@hookimpl
def routebench_algorithms() -> list[type[Algorithm]]:
    return [Hfoa, HfoaIls, Nih]


@hookimpl
def routebench_encodings() -> list[type[Encoding]]:
    return [MatrixEncoding]
