"""A way to write solutions as arrays, for algorithms that need nothing else from a problem."""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import Any, ClassVar

import numpy as np

from framework.core.problem import Problem


class Encoding(ABC):
    """Draws, scores and decodes genes for one instance. Genes are an array that encodes a solution.

    Args:
        problem: The instance, which is of the class that `requires` names.

    Attributes:
        problem: The instance.
    """

    name: ClassVar[str]
    """The name that an algorithm gives in `encoding = "NAME"`."""
    requires: ClassVar[type] = Problem
    """The class of problem that this encoding can describe."""

    def __init__(self, problem: Any) -> None:
        self.problem = problem

    @abstractmethod
    def random(self, rng: np.random.Generator) -> np.ndarray:
        """Draw genes at random.

        Args:
            rng: The source of random numbers, usually `run.rng`.

        Returns:
            New genes.
        """

    @abstractmethod
    def cost(self, genes: np.ndarray) -> float:
        """Score genes. An algorithm calls `run.cost` instead, which also charges the budget.

        Args:
            genes: The genes to score.

        Returns:
            One number to minimise. It includes `UNSERVED_PENALTY` for each unserved item.
        """

    @abstractmethod
    def decode(self, genes: np.ndarray) -> Any:
        """Turn genes into a solution.

        Args:
            genes: The genes to decode.

        Returns:
            The solution, in the form that the problem's `evaluate` takes.
        """
