"""The Python side of the routing contract."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from framework.core.parameters import Parameters
from framework.core.problem import Score, SequencingProblem
from framework.errors import InputError
from framework.routing.editing import clear
from framework.routing.formulation import Formulation
from framework.routing.order_decoder import OrderDecoder
from framework.routing.plan import Plan, Routes, allocate_plan


class RoutingProblem(SequencingProblem[Routes]):
    """Tasks to be put in order on routes, at the least cost.

    With n tasks and m routes, nodes 0 .. n - 1 are the tasks and node n + r is the home of
    route r. Compiled code always minimises a sum of route costs; `score_of` turns that sum into
    the problem's own objective.
    """

    identical_routes: bool = False
    """Whether any route can stand for any other, so that one empty route is as good as all."""
    fixed_cost: float = 0.0
    """What using a route adds to its cost. If positive, fewer routes must always win."""

    def __init__(
        self,
        instance: str,
        options: Parameters,
        task_ids: Sequence[str | int],
        route_ids: Sequence[str],
    ) -> None:
        """Name the instance, its tasks and its routes.

        Args:
            instance: The name or path of the instance.
            options: The problem's options.
            task_ids: The id of each task, as results show it.
            route_ids: The id of each worker or vehicle.
        """
        super().__init__(instance, options, len(task_ids))
        self.task_ids = task_ids
        self.route_ids = route_ids

    @abstractmethod
    def build_data(self) -> Any:
        """Lay out the instance for compiled code.

        Returns:
            A NamedTuple of a class of your own, which selects the implementations of the contract.
            It has at least the float64 arrays `travel[from node, to node]` and `service[task,
            route]`. Service is infinite where the route may not serve the task.
        """

    @cached_property
    def data(self) -> Any:
        """What `build_data` returns, built once."""
        return self.build_data()

    def prepare(self) -> None:
        """Build `data`, so that no run pays for it."""
        _ = self.data

    def score_of(self, cost: float, unserved: int, routes_used: int) -> Score:
        """Turn the cost of a plan into the problem's own score.

        Args:
            cost: The sum of the route costs.
            unserved: The number of unserved tasks.
            routes_used: The number of routes that have a task.

        Returns:
            The score that `evaluate` gives the same solution.
        """
        tier = routes_used if self.fixed_cost else 0
        return Score(cost - self.fixed_cost * tier, unserved, tier)

    @property
    def windows(self) -> np.ndarray:
        """The earliest and the latest start of each task, shape (n, 2). They guide searches."""
        return np.tile([0.0, np.inf], (self.size, 1))

    @property
    def demand(self) -> np.ndarray:
        """How much of a route's capacity each task takes. It guides searches."""
        return np.zeros(self.size)

    def formulation(self) -> Formulation | None:
        """Give the rules as data, for outside solvers such as `mip`.

        Returns:
            The rules, or None if a `Formulation` cannot express them exactly.
        """
        return None

    def from_order(self, order: np.ndarray) -> Routes:
        """Put the tasks, one after another, each at its best position.

        Args:
            order: A permutation of the task indices.

        Returns:
            The routes.
        """
        return self._order_decoder.routes(order)

    def order_cost(self, order: np.ndarray) -> float:
        """Price the solution that `from_order` builds.

        Args:
            order: A permutation of the task indices.

        Returns:
            The cost, with `UNSERVED_PENALTY` for each unserved task.
        """
        return self._order_decoder.cost(order)

    @cached_property
    def _order_decoder(self) -> OrderDecoder:
        return OrderDecoder(self.data, empty_plan(self))

    def to_fields(self, solution: Routes) -> dict[str, Any]:
        """Write a solution as fields of result.json.

        Args:
            solution: The task indices of each route.

        Returns:
            `routes`, from route id to task ids, and the list `unserved_tasks`.
        """
        served = {task for route in solution for task in route}
        return {
            "routes": {
                route_id: [self.task_ids[task] for task in route]
                for route_id, route in zip(self.route_ids, solution, strict=False)
                if route or not self.identical_routes
            },
            "unserved_tasks": [id_ for task, id_ in enumerate(self.task_ids) if task not in served],
        }

    def from_fields(self, fields: Mapping[str, Any]) -> Routes:
        """Read a solution from fields. Where routes are identical, their ids do not matter.

        Args:
            fields: A mapping with `routes`, as `to_fields` writes it.

        Returns:
            The solution.

        Raises:
            InputError: If the fields name an unknown task or route.
        """
        named = fields["routes"]
        if not isinstance(named, Mapping) or not all(isinstance(r, list) for r in named.values()):
            raise InputError("'routes' must give a list of task ids for each route id.")
        index_of = {str(task_id): task for task, task_id in enumerate(self.task_ids)}
        for task_id in (str(task_id) for route in named.values() for task_id in route):
            if task_id not in index_of:
                raise InputError.unknown("task", task_id, index_of)
        routes = {name: [index_of[str(task)] for task in route] for name, route in named.items()}
        if self.identical_routes:
            used = [route for route in routes.values() if route]
            return used + [[] for _ in self.route_ids[len(used) :]]
        for name in routes:
            if name not in self.route_ids:
                raise InputError.unknown("route", name, self.route_ids)
        return [routes.get(route_id, []) for route_id in self.route_ids]

    def coverage(self, solution: Routes) -> tuple[int, list[str]]:
        """Check which tasks a solution serves, as the first step of `evaluate`.

        Args:
            solution: The task indices of each route.

        Returns:
            The number of unserved tasks, and the faults that no problem allows, such as a repeated
            task. If there is a fault, the solution's indices are not safe to use.
        """
        faults, served = [], set()
        if len(solution) > len(self.route_ids):
            faults.append(f"{len(solution)} routes, and only {len(self.route_ids)} are available")
        for task in (task for route in solution for task in route):
            if not 0 <= task < self.size:
                faults.append(f"there is no task with index {task}")
            elif task in served:
                faults.append(f"task {self.task_ids[task]} is served more than once")
            else:
                served.add(task)
        return self.size - len(served), faults

    def __getstate__(self) -> dict[str, Any]:
        # The large arrays are quicker to build again than to send to a worker.
        return {k: v for k, v in vars(self).items() if k not in ("data", "_order_decoder")}


def empty_plan(problem: RoutingProblem) -> Plan:
    """A plan for the problem in which every task is unserved."""
    plan = allocate_plan(problem.size, len(problem.route_ids), problem.identical_routes)
    clear(problem.data, plan)
    return plan
