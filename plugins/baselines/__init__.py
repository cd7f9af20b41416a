"""The algorithms that Wu et al. compare HFOA with, and two general encodings.

`algorithms` has one module for each algorithm, `shared` has the operators that they have in
common, and `mip_model` has the model that `mip` solves.
"""

from __future__ import annotations

from framework import Algorithm, Encoding, hookimpl
from plugins.baselines.algorithms.aco_ts import AcoTs
from plugins.baselines.algorithms.ahsa import Ahsa
from plugins.baselines.algorithms.cgh import Cgh
from plugins.baselines.algorithms.foa import Foa
from plugins.baselines.algorithms.ga import Ga
from plugins.baselines.algorithms.ga_bcrc import GaBcrc
from plugins.baselines.algorithms.grasp import Grasp
from plugins.baselines.algorithms.ma import Ma
from plugins.baselines.algorithms.mapso import Mapso
from plugins.baselines.algorithms.mip import Mip
from plugins.baselines.algorithms.probabilistic_ts import Ts
from plugins.baselines.algorithms.rtr import Rtr
from plugins.baselines.encodings import Permutation, RandomKeys


@hookimpl
def routebench_encodings() -> list[type[Encoding]]:
    return [Permutation, RandomKeys]


@hookimpl
def routebench_algorithms() -> list[type[Algorithm]]:
    return [Foa, Grasp, Ga, Rtr, Ma, Cgh, GaBcrc, AcoTs, Mapso, Ahsa, Ts, Mip]
