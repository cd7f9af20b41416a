"""The searches of a run, one for each thread, advancing in rounds."""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import Executor
from typing import Any, Protocol

import numpy as np

from framework import Run
from framework.jit import Record
from framework.routing import Plan, RoutePool
from plugins.sisr.workspace import Workspace

_FIRST_ROUND, _ROUND_GROWTH, _LONGEST_ROUND = 50, 0.08, 2000
_MIN_ROUNDS = 50


class Chain(Protocol):
    """One search.

    Attributes:
        current: The plan or the draft that it edits.
        best: The best plan since its last start.
        work: Its tables and settings.
    """

    current: Any
    best: Plan
    work: Workspace

    def start(self, source: Any, owned: np.ndarray) -> None:
        """Continue from a plan or from a chain's `current`, changing only the owned routes."""

    def adopt(self, other: Any) -> None:
        """Take over the routes that another chain owns. Start it again before it searches."""

    def plan(self) -> Plan:
        """The current solution."""

    def anneal(self, pool: RoutePool, control: Record) -> None:
        """Search at one temperature for as long as the control allows."""

    def reduce_absences(self, absences: np.ndarray, control: Record) -> None:
        """Search for a complete solution on the owned routes."""


Step = Callable[[Chain, Record], None]


class ParallelChains:
    """Chains that run side by side. Between rounds, no thread touches them.

    Attributes:
        chains: One chain for each thread.
        on_draft: Whether they edit drafts, and not plans.
        round_iterations: The iterations of each chain in a full round.
    """

    def __init__(self, run: Run, chains: list[Chain], on_draft: bool, executor: Executor) -> None:
        self.chains, self.on_draft = chains, on_draft
        self._run = run
        self._executor = executor
        self._compiled: set[Step] = set()
        counts = [limit for limit in (run.budget.iterations, run.budget.evaluations) if limit]
        self._timed_only = not counts
        # The work between two rounds grows with the instance, and so must a round.
        longest = max(_LONGEST_ROUND, (2 if on_draft else 1) * run.problem.size)
        self.round_iterations = min([longest, *(-(-limit // _MIN_ROUNDS) for limit in counts)])

    def advance(self, step: Step) -> int:
        """Let each chain take one round of a compiled search, and count their iterations."""
        first, *others = self.chains
        done = self._run.iterations
        # The first rounds are short, so that their quick gains are offered soon.
        shortest = max(_FIRST_ROUND, self._run.problem.size // 4)
        length = min(self.round_iterations, shortest + int(_ROUND_GROWTH * done))
        for chain in self.chains:
            used = np.count_nonzero(chain.current.routes["size"])
            chain.work.settings["mean_route_size"] = self._run.problem.size / max(1, used)
        if step not in self._compiled:
            # Only the run's own thread can compile off the clock.
            self._compiled.add(step)
            with self._run.share(1, iterations=0) as controls:
                step(first, controls[0])
        with self._run.share(len(self.chains), length) as controls:

            def take_turn(chain: Chain, control: Record) -> None:
                step(chain, control)
                # Nobody waits for a slower thread, unless the run must be repeatable.
                for other in controls if self._timed_only else ():
                    other["stopped"] = 1

            turns = [
                self._executor.submit(take_turn, chain, control)
                for chain, control in zip(others, controls[1:], strict=True)
            ]
            take_turn(first, controls[0])
            for turn in turns:
                turn.result()
        return self._run.iterations - done

    def decompose(self, usable: np.ndarray) -> None:
        """Give each chain one region of the first chain's routes, and a share of the empty ones."""
        plan = self.chains[0].current
        problem, threads = self._run.problem, len(self.chains)
        # Routes are ranked by how much nearer they are to one random task than to another.
        poles = self._run.rng.integers(problem.size, size=2)
        near, far = problem.data.travel[poles, : problem.size]
        sizes, routes = plan.routes["size"], plan.visits["route"][: problem.size]
        side = np.bincount(routes + 1, near - far, len(sizes) + 1)[1:] / np.maximum(sizes, 1)
        across = np.argsort(side, kind="stable")
        owner = np.empty(len(sizes), int)
        tasks_before = np.cumsum(sizes[across]) - sizes[across] / 2
        owner[across] = tasks_before * threads // (sizes.sum() + 1)
        owner[sizes == 0] = np.arange(np.count_nonzero(sizes == 0)) % threads
        for thread, chain in enumerate(self.chains):
            chain.start(plan, usable & (owner == thread))

    def merge(self) -> Plan:
        """The reverse of `decompose`: give the first chain all routes, and return its plan."""
        first, *others = self.chains
        for chain in others:
            first.adopt(chain)
        return first.plan()
