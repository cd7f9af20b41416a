"""One annealing: between rounds of the compiled search, set its temperature and its prices."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from framework import Run
from framework.jit import Record
from framework.routing import (
    Plan,
    copy_plan,
    new_plan,
    new_pool,
    offer_plan,
    prune_pool,
    remember_plan,
    running_cost,
    total_cost,
)
from plugins.sisr.annealing import anneal
from plugins.sisr.chains import Chain, ParallelChains
from plugins.sisr.leg_filter import costs_only_travel
from plugins.sisr.workspace import is_complete

# An unserved task has a price, so that a search can cross between complete plans on a tight
# instance. The price climbs while the search stays incomplete.
_LEAST_PENALTY, _MOST_PENALTY, _PENALTY_STEP = 12.0, 1e6, 1.3
_INCOMPLETE_SHARE = 0.7

_FEE_ENDS_AT = 0.7
_POOLING_STARTS_AT = 0.3
_POOLED_WITHIN = 0.02
_ROUTES_PER_THREAD = 4


class Cooling(NamedTuple):
    """Temperatures and the opening fee for a route in use, in units of the instance's scale."""

    start: float
    end: float
    route_fee: float = 0.0
    pooled: bool = False


class Annealer:
    """Runs annealings on parallel chains, and keeps the best plan and the routes of good ones.

    Attributes:
        usable: The routes that may have tasks.
    """

    def __init__(self, run: Run, parallel: ParallelChains, best: Plan) -> None:
        problem = run.problem
        self._run, self._parallel, self._best = run, parallel, best
        self._merged = new_plan(problem)
        self.pool = new_pool(problem)
        self.usable = np.ones(len(best.routes), bool)
        self._cost_of_way_home = None
        if costs_only_travel(problem):
            homeward = problem.data.travel[: problem.size, problem.size :].min(axis=1)
            rate = np.median(parallel.chains[0].work.leg_filter.vehicles["rate"])
            self._cost_of_way_home = rate * homeward.mean()

    def anneal(self, source: Plan, cooling: Cooling, until: float) -> None:
        """Cool from a plan until the run's progress reaches `until`."""
        run, parallel = self._run, self._parallel
        # Where there are routes enough, threads work on separate regions of one plan.
        regions = np.count_nonzero(source.routes["size"]) // _ROUTES_PER_THREAD
        independent = run.problem.additions.links is None
        decomposed = independent and not cooling.pooled and 1 < len(parallel.chains) <= regions
        copy_plan(source, self._merged)
        for chain in parallel.chains:
            chain.start(source, self.usable)
        begun, penalty = run.progress, _LEAST_PENALTY
        while not run.should_stop() and (progress := run.progress) < until:
            if decomposed:
                parallel.decompose(self._merged, self.usable)
            self._set_prices(cooling, (progress - begun) / (until - begun), penalty)
            iterations = run.iterations
            parallel.advance(self._step)
            penalty = self._next_penalty(penalty, run.iterations - iterations)
            if decomposed:
                parallel.merge(self._merged)
                self.keep(self._merged)
            for chain in parallel.chains:
                self.keep(chain.best)
            if self.pool.used["entries"] > 0.9 * len(self.pool.entries):
                prune_pool(self.pool, len(self.pool.entries) // 2)
        for chain in parallel.chains:
            if cooling.pooled and is_complete(chain.best):
                remember_plan(self.pool, chain.best)

    def keep(self, plan: Plan) -> None:
        """Offer a plan to the run, and make it the best one if it is."""
        if offer_plan(self._run, plan):
            copy_plan(plan, self._best)

    def _step(self, chain: Chain, control: Record) -> None:
        anneal(chain.data, chain.plan, chain.saved, chain.best, chain.work, self.pool, control)

    def _set_prices(self, cooling: Cooling, share: float, penalty: float) -> None:
        problem, best = self._run.problem, self._best
        cost = running_cost(problem, best.routes["cost"].sum(), best.routes["size"])
        scale = self._scale(cost / max(1, problem.size - best.state["unserved"]))
        fee = scale * cooling.route_fee * max(0.0, 1 - share / _FEE_ENDS_AT)
        for chain in self._parallel.chains:
            settings = chain.work.settings
            settings["temperature"] = scale * cooling.start * (cooling.end / cooling.start) ** share
            settings["penalty"] = scale * penalty
            # `usable` caps the fleet, so a fixed cost would only make unserved tasks look cheap.
            settings["fee"] = fee - problem.fixed_cost
            settings["thorough"] = not is_complete(best)
            settings["incomplete"] = 0
        # The pool has no lock, so one chain alone feeds it as it goes.
        first = self._parallel.chains[0]
        pooling = cooling.pooled and share > _POOLING_STARTS_AT
        limit = total_cost(first.best) + _POOLED_WITHIN * cost
        first.work.settings["pool_below"] = limit if pooling else -np.inf

    def _scale(self, cost_per_task: float) -> float:
        """The size of a typical change in cost."""
        # Long routes have short legs, and need more heat than their cost for a task suggests.
        scale = (
            2.5 * cost_per_task
            if self._cost_of_way_home is None
            else math.sqrt(cost_per_task * self._cost_of_way_home)
        )
        return scale or 1.0

    def _next_penalty(self, penalty: float, iterations: int) -> float:
        chains = self._parallel.chains
        incomplete = sum(chain.work.settings["incomplete"] for chain in chains)
        if incomplete > _INCOMPLETE_SHARE * iterations or not is_complete(chains[0].best):
            return min(_MOST_PENALTY, penalty * _PENALTY_STEP)
        return max(_LEAST_PENALTY, penalty / _PENALTY_STEP)
