"""The matrix encoding, for any algorithm that asks for `encoding = "matrix"`."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from framework import Encoding
from framework.routing import (
    Plan,
    Routes,
    RoutingProblem,
    copy_plan,
    nearest_tasks,
    new_plan,
    routes_of,
)
from plugins.hfoa.decoder import NEAREST, load
from plugins.hfoa.matrix import GENE, LEAST_KEY, Matrix, new_matrix, penalised_cost

MOST_NEIGHBOURS = 50


class MatrixEncoding(Encoding):
    """A row for each worker and a column for each task, with one nonzero key in each column.

    A worker serves the tasks of its row in ascending order of their keys. Genes hold the matrix
    sparsely: `genes["worker"][task]` is the row, and `genes["key"][task]`, at least 1, the key.
    """

    name = "matrix"
    requires = RoutingProblem

    def __init__(self, problem: RoutingProblem) -> None:
        super().__init__(problem)
        self.nearest = nearest_tasks(problem, MOST_NEIGHBOURS)

    def random(self, rng: np.random.Generator) -> np.ndarray:
        """Give each task to a worker who has the skill, at a moment in its window."""
        able = np.isfinite(self.problem.data.service)
        opens, closes = np.nan_to_num(self.problem.windows, posinf=0.0, neginf=0.0).clip(0).T
        genes = np.empty(self.problem.size, GENE)
        genes["worker"] = np.argmax(able + rng.random(able.shape), axis=1)
        genes["key"] = LEAST_KEY + rng.uniform(opens, np.maximum(closes, opens + 1))
        return genes

    def cost(self, genes: np.ndarray) -> float:
        """The cost of the repaired routes, with a penalty for each task that fits nowhere."""
        return penalised_cost(self._decoded(genes).plan)

    def decode(self, genes: np.ndarray) -> Routes:
        """The repaired routes. The genes stay as they are."""
        return routes_of(self._decoded(genes).plan)

    def repaired(self, genes: np.ndarray) -> np.ndarray:
        """Genes that encode the repaired routes, with the keys exchanged within each row."""
        return self._decoded(genes).genes.copy()

    def encode(self, routes: Routes) -> np.ndarray:
        """Genes that encode these routes. A task on none of them goes last in the first row."""
        genes = np.zeros(self.problem.size, GENE)
        genes["key"] = LEAST_KEY + self.problem.size
        for worker, nodes in enumerate(routes):
            tasks = [node for node in nodes if node < self.problem.size]  # Stops have no column.
            genes["worker"][tasks] = worker
            genes["key"][tasks] = LEAST_KEY + np.arange(len(tasks))
        return genes

    def dense(self, genes: np.ndarray) -> np.ndarray:
        """The matrix written out, shape (workers, tasks)."""
        genes = self._checked(genes)
        matrix = np.zeros((len(self.problem.route_ids), len(genes)))
        matrix[genes["worker"], np.arange(len(genes))] = genes["key"]
        return matrix

    def sparse(self, matrix: np.ndarray) -> np.ndarray:
        """The reverse of `dense`."""
        matrix, shape = np.asarray(matrix), (len(self.problem.route_ids), self.problem.size)
        if matrix.shape != shape or (np.count_nonzero(matrix, axis=0) != 1).any():
            raise ValueError(f"a matrix must have shape {shape} and one nonzero in each column")
        genes = np.empty(self.problem.size, GENE)
        genes["worker"], genes["key"] = np.argmax(matrix != 0, axis=0), matrix.sum(axis=0)
        return self._checked(genes)

    def decode_into(self, matrix: Matrix, genes: np.ndarray, new_keys: bool) -> None:
        """Decode the genes into a working matrix of HFOA, replacing all that it held."""
        matrix.genes["key"] = 0
        copy_plan(self._empty_plan, matrix.plan)
        copy_plan(self._empty_plan, matrix.saved_plan)
        load(self.problem.data, matrix, self._checked(genes), new_keys)

    @cached_property
    def _empty_plan(self) -> Plan:
        return new_plan(self.problem)

    @cached_property
    def _matrix(self) -> Matrix:
        return new_matrix(self.problem, self.nearest, NEAREST)

    def _decoded(self, genes: np.ndarray) -> Matrix:
        self.decode_into(self._matrix, genes, new_keys=False)
        return self._matrix

    def _checked(self, genes: np.ndarray) -> np.ndarray:
        # Compiled code checks no index, and the genes come straight from a plugin.
        tasks, workers = self.problem.size, len(self.problem.route_ids)
        if getattr(genes, "dtype", None) != GENE or genes.shape != (tasks,):
            raise ValueError(f"genes must be an array of {tasks} records of {GENE}")
        if not ((genes["worker"] >= 0) & (genes["worker"] < workers)).all():
            raise ValueError(f"each worker must be from 0 to {workers - 1}")
        if not ((genes["key"] >= LEAST_KEY) & (genes["key"] < np.inf)).all():
            raise ValueError(f"each key must be finite and at least {LEAST_KEY:g}")
        return np.ascontiguousarray(genes)
