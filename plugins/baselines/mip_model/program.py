"""A mixed-integer program, built a column and a row at a time."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np

Terms = Iterable[tuple[int, float]]
"""A linear expression: columns with their weights."""


class Program:
    """Plain lists, handed over at once: highspy's own expressions take far longer to build."""

    def __init__(self) -> None:
        self._columns: list[tuple[float, float, bool]] = []
        self._rows: list[tuple[float, float, list[tuple[int, float]]]] = []

    def weights(self, terms: Terms) -> np.ndarray:
        """Terms as a weight for each column."""
        weights = np.zeros(len(self._columns))
        for column, weight in terms:
            weights[column] += weight
        return weights

    def for_highs(self, objective: Terms) -> Any:
        """The model for HiGHS, minimising these terms."""
        import highspy

        model, kinds = highspy.HighsLp(), highspy.HighsVarType
        model.num_col_, model.num_row_ = len(self._columns), len(self._rows)
        model.col_cost_ = self.weights(objective)
        model.col_lower_, model.col_upper_, whole = map(list, zip(*self._columns, strict=True))
        model.integrality_ = [kinds.kInteger if flag else kinds.kContinuous for flag in whole]
        model.row_lower_, model.row_upper_, rows = map(list, zip(*self._rows, strict=True))
        matrix = model.a_matrix_
        matrix.format_ = highspy.MatrixFormat.kRowwise
        matrix.start_ = np.cumsum([0, *map(len, rows)]).tolist()
        matrix.index_ = [column for row in rows for column, _ in row]
        matrix.value_ = [weight for row in rows for _, weight in row]
        return model

    def require(self, terms: Terms, low: float = -np.inf, high: float = np.inf) -> None:
        """Add a constraint."""
        self._rows.append((low, high, [term for term in terms if abs(term[1]) > 1e-9]))

    def _column(self, low: float, high: float, whole: bool = False) -> int:
        self._columns.append((low, high, whole))
        return len(self._columns) - 1
