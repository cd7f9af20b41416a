"""The searches of a run, one for each thread, advancing in rounds."""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import Executor

import numpy as np

from framework import Run
from framework.jit import Record, compiled
from framework.routing import (
    NODE,
    UNSERVED,
    Data,
    Plan,
    RoutingProblem,
    clear,
    copy_plan,
    new_plan,
    set_route,
)
from plugins.sisr.leg_filter import close_all, refresh_routes
from plugins.sisr.workspace import Workspace, for_another_thread

_ROUND_ITERATIONS = 1000
_MIN_ROUNDS = 50


class Chain:
    """One search: its current plan, the copy that undoes a change, and its best plan."""

    def __init__(self, problem: RoutingProblem, work: Workspace) -> None:
        self.data = problem.data
        self.work = work
        self.plan, self.saved, self.best = (new_plan(problem) for _ in range(3))

    def start(self, source: Plan, owned: np.ndarray) -> None:
        """Continue from a plan, changing only the owned routes."""
        for plan in (self.plan, self.saved, self.best):
            copy_plan(source, plan)
        self.work.owned[:] = owned
        close_all(self.work.leg_filter)
        refresh_routes(self.plan, self.work.leg_filter, np.flatnonzero(owned).astype(NODE))


Step = Callable[[Chain, Record], None]


class ParallelChains:
    """Chains that run side by side. Between rounds, no thread touches them."""

    def __init__(self, run: Run, work: Workspace, threads: int, executor: Executor) -> None:
        self.chains = [Chain(run.problem, for_another_thread(work)) for _ in range(threads)]
        self._run = run
        self._executor = executor
        self._compiled: set[Step] = set()
        counts = [limit for limit in (run.budget.iterations, run.budget.evaluations) if limit]
        self._timed_only = not counts
        longest = _ROUND_ITERATIONS * min(threads, 2)
        self.round_iterations = min([longest, *(-(-limit // _MIN_ROUNDS) for limit in counts)])

    def advance(self, step: Step) -> None:
        """Let each chain take one round of a compiled search."""
        first, *others = self.chains
        for chain in self.chains:
            used = np.count_nonzero(chain.plan.routes["size"])
            chain.work.settings["mean_route_size"] = self._run.problem.size / max(1, used)
        if step not in self._compiled:
            # Only the run's own thread can compile off the clock.
            self._compiled.add(step)
            with self._run.share(1, iterations=0) as controls:
                step(first, controls[0])
        with self._run.share(len(self.chains), self.round_iterations) as controls:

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

    def decompose(self, plan: Plan, usable: np.ndarray) -> None:
        """Give each chain the routes of one region, and a share of the empty ones."""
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

    def merge(self, plan: Plan) -> None:
        """The reverse of `decompose`: build the plan from each chain's own routes."""
        clear(self.chains[0].data, plan)
        for chain in self.chains:
            _adopt(chain.data, plan, chain.plan, chain.work.owned)


@compiled
def _adopt(data: Data, plan: Plan, source: Plan, routes: np.ndarray) -> None:
    for route in range(len(routes)):
        if routes[route]:
            count = 0
            for position in range(1, source.routes[route].size + 1):
                # Two chains may each have placed a task that was unserved.
                task = source.order[route, position]
                if plan.visits[task].route == UNSERVED:
                    plan.buffer[count] = task
                    count += 1
            set_route(data, plan, route, plan.buffer[:count])
