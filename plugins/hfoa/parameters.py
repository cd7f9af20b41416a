"""The parameters of `hfoa`."""

from __future__ import annotations

from dataclasses import dataclass

from framework import Parameters, parameter
from plugins.hfoa.decoder import RULES
from plugins.hfoa.encoding import MOST_NEIGHBOURS

OMEGA1_DOC = "NIH's weight on travel time; service time gets the rest."


@dataclass(frozen=True)
class HfoaParameters(Parameters):
    """The fields of `Hfoa`, which the search reads."""

    population: int = parameter(3, "Flies in the swarm.", low=1, high=1000, tune=(2, 30), log=True)
    init: str = parameter(
        "hybrid", "How the first flies are made.", choices=("hybrid", "nih", "random"), tune=True
    )
    nih_share: float = parameter(
        0.4,
        "The share of the first flies that NIH builds.",
        low=0,
        high=1,
        tune=(0.1, 0.9),
        when={"init": ["hybrid"]},
    )
    omega1: float = parameter(
        0.708, OMEGA1_DOC, low=0, high=1, tune=True, when={"init": ["hybrid", "nih"]}
    )
    rule: str = parameter(
        "nearest",
        "Who gets a task that its own worker cannot fit in; cheapest is an extension.",
        choices=RULES,
    )
    w_sp: bool = parameter(True, "Use W-sp, which exchanges the tasks of two workers.")
    t_sp: bool = parameter(True, "Use T-sp, which exchanges two tasks.")
    t_re: bool = parameter(True, "Use T-re, which reassigns one task.")
    smell: bool = parameter(True, "Use the smell search: the best of three strategies.")
    vision: bool = parameter(True, "Use the vision search: the first improvement.")
    two_opt: bool = parameter(True, "Post-optimise with 2-Opt.")
    or_opt: bool = parameter(True, "Post-optimise with Or-Opt.")
    two_opt_star: bool = parameter(False, "Extension: post-optimise by exchanging route tails.")
    smell_tries: int = parameter(
        3,
        "The most rounds of smell search on a column.",
        low=1,
        high=30,
        tune=(1, 5),
        when={"smell": [True]},
    )
    vision_tries: int = parameter(
        6,
        "The most rounds of vision search on a column.",
        low=1,
        high=30,
        tune=(1, 10),
        when={"vision": [True]},
    )
    neighbours: int = parameter(
        16, "How many near tasks a task is tried with.", low=1, high=MOST_NEIGHBOURS, tune=(5, 40)
    )
    field_of_view: int = parameter(
        4, "How many flies a fly sees on each side.", low=1, high=500, tune=(1, 5)
    )
    scatter: int = parameter(
        2,
        "The most near tasks that a restart reassigns.",
        low=1,
        high=MOST_NEIGHBOURS,
        tune=(2, 25),
        when={"restarts": [True]},
    )
    gather_every: int = parameter(
        1,
        "Iterations between moves of the worst fly to the best location.",
        low=1,
        tune=(1, 100),
        log=True,
    )
    tolerance: float = parameter(
        0.526,
        "How much worse a fly's next restart point may be, in mean costs of a task.",
        low=0,
        tune=(0.02, 2),
        log=True,
        when={"restarts": [True]},
    )
    restarts: bool = parameter(True, "Restart a stalled fly, or else search all columns again.")
