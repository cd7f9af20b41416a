"""One search on a draft."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from framework.jit import Record, record
from framework.routing import UNSERVED, Plan, RoutePool, RoutingProblem, new_plan
from plugins.sisr.absences import absence_search
from plugins.sisr.draft.annealing import FairCopy, adopt, anneal, keep_or_undo, write
from plugins.sisr.draft.network import Network
from plugins.sisr.draft.recreate import insert_with_blinks
from plugins.sisr.draft.routes import new_draft
from plugins.sisr.draft.ruin import ruin
from plugins.sisr.lanes import BLOCK, CLOSED, LENGTH
from plugins.sisr.workspace import Workspace

_reduce_absences = absence_search(ruin, insert_with_blinks, keep_or_undo)


class UnstatedRuleError(Exception):
    """The problem's compiled code has a rule or a cost that its formulation does not state."""


class DraftChain:
    """A `Chain` that edits a draft, and writes to plans only what is worth keeping.

    It raises `UnstatedRuleError` if such a plan turns out to differ from the draft.
    """

    def __init__(self, problem: RoutingProblem, network: Network, work: Workspace) -> None:
        self.work, self._network = work, network
        self.current, self._saved = new_draft(network)
        self._best, self._latest = (
            FairCopy(problem.data, new_plan(problem), record(clock=0, cost=0.0, unserved=0))
            for _ in range(2)
        )
        self.best = self._best.plan

    def start(self, source: Any, owned: np.ndarray) -> None:
        """Continue from a plan or a draft, changing only the owned routes."""
        draft, network = self.current, self._network
        self.work.owned[:] = owned
        adopt(network, draft, self._saved, source.visits.copy(), np.arange(len(owned)))
        draft.state["empty_from"] = 0
        routes = draft.visits["route"]
        places = network.places[(routes != UNSERVED) & ~owned[routes]]
        draft.legs[places // BLOCK, LENGTH, places % BLOCK] = CLOSED
        write(draft, self._best)
        if draft.state["overloaded"]:
            self._best.written["unserved"] = self.best.state["unserved"]

    def adopt(self, other: DraftChain) -> None:
        """Take over the routes that another chain owns."""
        routes = np.flatnonzero(other.work.owned)
        adopt(self._network, self.current, self._saved, other.current.visits, routes)

    def plan(self) -> Plan:
        """The current solution, less the tasks that overload a route."""
        write(self.current, self._latest)
        if not self.current.state["overloaded"]:
            self._require_agreement(self._latest)
        return self._latest.plan

    def anneal(self, pool: RoutePool, control: Record) -> None:
        """Search at one temperature for as long as the control allows."""
        best, clock = self._best, self._best.written["clock"]
        draft, saved = self.current, self._saved
        anneal(self._network, draft, saved, best, self._latest, self.work, pool, control)
        if best.written["clock"] != clock:
            self._require_agreement(best)

    def reduce_absences(self, absences: np.ndarray, control: Record) -> None:
        """Search for a complete solution on the owned routes."""
        _reduce_absences(self._network, self.current, self._saved, self.work, absences, control)

    @staticmethod
    def _require_agreement(copy: FairCopy) -> None:
        same_cost = math.isclose(
            copy.plan.routes["cost"].sum(), copy.written["cost"], rel_tol=1e-7, abs_tol=1e-7
        )
        if not same_cost or copy.plan.state["unserved"] != copy.written["unserved"]:
            raise UnstatedRuleError
