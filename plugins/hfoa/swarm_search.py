"""The outer loop of HFOA. It is plain Python, because it needs no speed."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import islice

import numpy as np

from framework import Run
from framework.jit import record
from framework.routing import offer_plan, running_cost
from plugins.hfoa.decoder import RULES
from plugins.hfoa.matrix import new_matrix
from plugins.hfoa.nih import nearest_insertion
from plugins.hfoa.parameters import HfoaParameters
from plugins.hfoa.postoptimisation import move_set
from plugins.hfoa.search import take_turn
from plugins.hfoa.strategies import strategy_set
from plugins.hfoa.swarm import gather, new_swarm, record_location

# While a task is unserved, every second fly accepts restart points that are this many times worse,
# to find room. The swarm then gathers this many times less often, so that the fly has time.
_UNSERVED_FACTOR = 10


class SwarmSearch:
    """A swarm, the matrix that its flies take turns to work on, and the compiled settings."""

    def __init__(self, parameters: HfoaParameters, run: Run) -> None:
        self.parameters, self.run = parameters, run
        self.swarm = new_swarm(run.problem, parameters.population)
        self.matrix = new_matrix(run.problem, run.encoding.nearest, RULES.index(parameters.rule))
        self.settings = record(
            strategies=strategy_set(parameters.w_sp, parameters.t_sp, parameters.t_re),
            smell_tries=parameters.smell_tries if parameters.smell else 0,
            vision_tries=parameters.vision_tries if parameters.vision else 0,
            neighbours=min(parameters.neighbours, run.problem.size - 1),
            field_of_view=parameters.field_of_view,
            restarts=parameters.restarts,
            perturbed_tasks=parameters.scatter,
            margin=0.0,
            moves=move_set(parameters.two_opt, parameters.or_opt, parameters.two_opt_star),
        )

    def initialise(self) -> None:
        """Give the flies their first locations. At least one gets it, under any budget."""
        run = self.run
        for fly, genes in enumerate(islice(self._first_genes(), self.parameters.population)):
            run.encoding.decode_into(self.matrix, genes, new_keys=True)
            run.count_evaluations()
            record_location(self.matrix, self.swarm, fly)
            offer_plan(run, self.matrix.plan)
            if run.exhausted():
                return

    def iterate(self) -> None:
        """Give each fly a turn; at intervals, move the worst fly to the best location."""
        run = self.run
        for fly in range(self.parameters.population):
            if run.exhausted():
                return
            self.settings["margin"] = self._margin(fly)
            take_turn(run.problem.data, self.matrix, self.swarm, self.settings, run.control, fly)
            offer_plan(run, self.swarm.best_plan)
        factor = _UNSERVED_FACTOR if self.swarm.best_plan.state["unserved"] else 1
        if run.iterations % (factor * self.parameters.gather_every) == 0:
            gather(self.swarm)

    def _first_genes(self) -> Iterator[np.ndarray]:
        parameters, run = self.parameters, self.run
        if run.initial is not None:
            yield run.encoding.encode(run.initial)
        share = {"hybrid": parameters.nih_share, "nih": 1, "random": 0}[parameters.init]
        for built in range(math.ceil(share * parameters.population)):
            routes = nearest_insertion(run.problem, parameters.omega1, run.rng if built else None)
            yield run.encoding.encode(routes)
        while True:
            yield run.encoding.random(run.rng)

    def _margin(self, fly: int) -> float:
        """How much worse than its last restart point a fly's next one may be, on average."""
        problem, best = self.run.problem, self.swarm.best_plan
        cost = running_cost(problem, best.routes["cost"].sum(), best.routes["size"])
        factor = _UNSERVED_FACTOR if fly % 2 and best.state["unserved"] else 1
        return factor * self.parameters.tolerance * (cost / problem.size)
