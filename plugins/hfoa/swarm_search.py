"""The outer loop of HFOA. It is plain Python, because it needs no speed."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import islice

import numpy as np

from framework import Run
from framework.jit import record
from framework.routing import offer_plan, running_cost, shortfall
from plugins.hfoa.decoder import RULES
from plugins.hfoa.matrix import new_matrix
from plugins.hfoa.nih import nearest_insertion
from plugins.hfoa.parameters import HfoaParameters
from plugins.hfoa.postoptimisation import move_set
from plugins.hfoa.search import take_turn
from plugins.hfoa.strategies import strategy_set
from plugins.hfoa.swarm import gather_swarm, gather_worst, new_swarm, record_location

# For the extensions. While a task is unserved, every second fly accepts restart points that are
# this many times worse, and the worst fly is moved this many times less often, to find room.
_UNSERVED_FACTOR = 10

# A long turn returns to Python after this many steps, to offer its result and to notice Ctrl-C.
_STEPS_PER_CALL = 500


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
            pull=parameters.pull,
            pull_all=parameters.pull and parameters.pull_all,
            guidance=parameters.guidance,
            all_pairs=parameters.all_pairs,
            steps=parameters.turn_steps or _STEPS_PER_CALL,
            until_optimum=parameters.turn_steps is None,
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
        """Give each fly a turn. At intervals, the flies then gather at the best location."""
        for fly in range(self.parameters.population):
            if self.run.exhausted():
                return
            self.give_turn(fly)
        if self.parameters.gather:
            self._gather()

    def give_turn(self, fly: int) -> None:
        """Let one fly search for `turn_steps` steps, or else until it is at a local optimum."""
        run, swarm = self.run, self.swarm
        if self.parameters.restarts:
            self.settings["margin"] = self._margin(fly)
        while True:
            take_turn(run.problem.data, self.matrix, swarm, self.settings, run.control, fly)
            offer_plan(run, swarm.best_plan)
            if self.parameters.turn_steps or not swarm.flies["active"][fly] or run.exhausted():
                return

    def _gather(self) -> None:
        iteration, interval = self.run.iterations, self.parameters.gather_every
        complete = not shortfall(self.swarm.best_plan)
        if self.parameters.gather_worst_only:
            if iteration % (interval if complete else _UNSERVED_FACTOR * interval) == 0:
                gather_worst(self.swarm)
        # The paper's solutions serve every task, so only such a location attracts the swarm.
        elif complete and iteration % interval == 0:
            gather_swarm(self.swarm)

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
        factor = _UNSERVED_FACTOR if fly % 2 and shortfall(best) else 1
        return factor * self.parameters.tolerance * (cost / problem.size)
