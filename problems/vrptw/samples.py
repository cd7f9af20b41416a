"""The small, difficult instances on which `check` tries every algorithm."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from problems.vrptw.generator import generate
from problems.vrptw.network import Network


def sample_networks() -> dict[str, tuple[Network, str]]:
    """Each network with its convention, by a few words on what is special about it."""
    large, small = generate("mixed", False, 1, 60), generate("random", False, 1, 6)
    nodes = np.arange(7)
    # These times also break the triangle inequality.
    matrix = 1.0 + (29 * nodes[:, None] + 13 * nodes) ** 2 % 61
    closed = np.r_[small.windows[:1], np.zeros((6, 2))]
    return {
        "an ordinary instance": (large, "dimacs"),
        "fewest vehicles first": (large, "sintef"),
        "too few vehicles": (replace(large, vehicles=4), "dimacs"),
        "asymmetric times": (replace(small, points=None, matrix=matrix), "dimacs"),
        "one task": (generate("random", False, 1, 1), "dimacs"),
        "one vehicle": (replace(generate("random", True, 1, 6), vehicles=1), "exact"),
        "cannot be completed": (replace(small, vehicles=2, capacity=35.0), "sintef"),
        "nothing can be served": (replace(small, windows=closed), "dimacs"),
    }
