"""One run of HFOA: the outer loop, which needs no speed."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import islice
from typing import TYPE_CHECKING

import numpy as np

from framework import Run
from framework.jit import record
from framework.routing import offer_plan, running_cost
from plugins.hfoa.decoder import RULES
from plugins.hfoa.matrix import new_matrix
from plugins.hfoa.nih import nearest_insertion
from plugins.hfoa.postoptimisation import move_set
from plugins.hfoa.search import forage
from plugins.hfoa.strategies import T_RE, T_SP, W_SP
from plugins.hfoa.swarm import gather, new_swarm, note_location

if TYPE_CHECKING:
    from plugins.hfoa.algorithms import Hfoa

# While a task is unserved, every other fly strays this many times further in search of room,
# and the swarm gathers this many times less often, or it would call that fly back at once.
_BOLDNESS = 10


class Flight:
    """A swarm, the matrix that its flies take turns to work on, and the compiled settings."""

    def __init__(self, hfoa: Hfoa, run: Run) -> None:
        self.hfoa, self.run = hfoa, run
        self.swarm = new_swarm(run.problem, hfoa.population)
        self.matrix = new_matrix(run.problem, run.encoding.nearest, RULES.index(hfoa.rule))
        self.settings = record(
            strategies=hfoa.w_sp * W_SP | hfoa.t_sp * T_SP | hfoa.t_re * T_RE,
            smell_tries=hfoa.smell * hfoa.smell_tries,
            vision_tries=hfoa.vision * hfoa.vision_tries,
            neighbours=min(hfoa.neighbours, run.problem.size - 1),
            field_of_view=hfoa.field_of_view,
            restarts=hfoa.restarts,
            scatter=hfoa.scatter,
            margin=0.0,
            moves=move_set(hfoa.two_opt, hfoa.or_opt, hfoa.two_opt_star),
        )

    def hatch(self) -> None:
        """Give the flies their first locations. One fly hatches whatever the budget."""
        run = self.run
        for fly, genes in enumerate(islice(self._first_genes(), self.hfoa.population)):
            run.encoding.decode_into(self.matrix, genes, new_keys=True)
            run.count_evaluations()
            note_location(self.matrix, self.swarm, fly)
            offer_plan(run, self.matrix.plan)
            if run.exhausted():
                return

    def iterate(self) -> None:
        """Give each fly a turn; now and then, the worst flies to the best location."""
        run = self.run
        for fly in range(self.hfoa.population):
            if run.exhausted():
                return
            self.settings["margin"] = self._margin(fly)
            forage(run.problem.data, self.matrix, self.swarm, self.settings, run.control, fly)
            offer_plan(run, self.swarm.best_plan)
        patience = _BOLDNESS if self.swarm.best_plan.state["unserved"] else 1
        if run.iterations % (patience * self.hfoa.gather_every) == 0:
            gather(self.swarm)

    def _first_genes(self) -> Iterator[np.ndarray]:
        hfoa, run = self.hfoa, self.run
        if run.initial is not None:
            yield run.encoding.encode(run.initial)
        share = {"hybrid": hfoa.nih_share, "nih": 1, "random": 0}[hfoa.init]
        for built in range(math.ceil(share * hfoa.population)):
            routes = nearest_insertion(run.problem, hfoa.omega1, run.rng if built else None)
            yield run.encoding.encode(routes)
        while True:
            yield run.encoding.random(run.rng)

    def _margin(self, fly: int) -> float:
        """How much worse than its last perch a fly's next one may be, on average."""
        problem, best = self.run.problem, self.swarm.best_plan
        cost = running_cost(problem, best.routes["cost"].sum(), best.routes["size"])
        boldness = _BOLDNESS if fly % 2 and best.state["unserved"] else 1
        return boldness * self.hfoa.tolerance * (cost / problem.size)
