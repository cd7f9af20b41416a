"""VRPLIB instances: VRPTW, and CVRP as the case without windows."""

from __future__ import annotations

import math
import re
import warnings
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial

import numpy as np

from framework.files import MAX_MATRIX_SITES, MAX_TASKS, FileCheck, require_at_most, split_fields
from problems.vrptw.network import Network, check_demand, check_window, read_capacity
from problems.vrptw.vrplib_syntax import Document, refuse, split_document

TYPES = ("CVRP", "ACVRP", "VRP", "VRPTW", "CVRPTW", "ACVRPTW")
ROUNDING_OF = {"EUC_2D": "nearest", "FLOOR_2D": "down", "CEIL_2D": "up", "EXACT_2D": "none"}
# Which triangle the numbers fill row by row, and how far from the diagonal it starts.
TRIANGLES = {
    "LOWER_ROW": (np.tril_indices, -1),
    "UPPER_COL": (np.tril_indices, -1),
    "LOWER_DIAG_ROW": (np.tril_indices, 0),
    "UPPER_DIAG_COL": (np.tril_indices, 0),
    "UPPER_ROW": (np.triu_indices, 1),
    "LOWER_COL": (np.triu_indices, 1),
    "UPPER_DIAG_ROW": (np.triu_indices, 0),
    "LOWER_DIAG_COL": (np.triu_indices, 0),
}


def parse_vrplib(text: str, source: str) -> Network:
    """Read an instance in the VRPLIB format.

    Args:
        text: The content of the file.
        source: The file's name in messages.

    Returns:
        The instance.

    Raises:
        InputError: With every fault in the file.
    """
    check = FileCheck(source, re.split(r"[\s;]+", text[: 2**20]))
    document = split_document(text, check)
    size = check.count(*document.entry("DIMENSION"), low=2)
    require_at_most(source, size - 1, MAX_TASKS, "customers")
    if document.word("TYPE", "CVRP") not in TYPES:
        refuse(check, document.entry("TYPE")[0], f"TYPE {document.word('TYPE')}")
    if size < 0:
        check.finish()
    network = _Reader(document, check, size).network()
    complete = document.ended or text[-100:].split()[-1:] == ["-1"]
    if not complete and not text.endswith("\n"):
        check.fault("", "it seems cut off: it ends in the middle of a line, without EOF")
    check.finish()
    if not complete:
        warnings.warn(f"{source} has no EOF. If it is cut off, data may be missing.", stacklevel=2)
    return network


class _Reader:
    """Reads the sections. Every array that it returns has the depot first."""

    def __init__(self, document: Document, check: FileCheck, size: int) -> None:
        self.document, self.check, self.size = document, check, size
        rows = document.sections.get("DEMAND", ("", []))[1]
        # Nodes are numbered from 1, or in some files from 0.
        self.first = 0 if any(split_fields(line)[0] == "0" for _, line in rows) else 1
        depot = self._depot()
        self.order = np.r_[depot, :depot, depot + 1 : size]

    def network(self) -> Network:
        check, document = self.check, self.document
        capacity = read_capacity(check, *document.entry("CAPACITY"))
        limited = "VEHICLES" in document.specifications
        demand = self._table("DEMAND", {"demand": 0}, partial(check_demand, capacity=capacity))
        if demand[0, 0] > 0:
            check.fault("DEMAND_SECTION", f"the depot has a demand of {demand[0, 0]:g}")
        network = Network(
            numbers=range(1, self.size),
            vehicles=check.count(*document.entry("VEHICLES")) if limited else None,
            capacity=capacity,
            demand=demand[:, 0],
            windows=self._windows(),
            service=self._service(),
            points=None,
        )
        return self._with_legs(network)

    def _depot(self) -> int:
        document, check = self.document, self.check
        place, rows = document.sections.get("DEPOT", ("", []))
        fields = [(f"line {at}", field) for at, line in rows for field in split_fields(line)]
        if fields and fields[-1][1] == "-1":
            fields.pop()
        depots = [check.count(*field, low=self.first) for field in fields]
        if len(depots) > 1:
            check.fault(place, "it asks for several depots, which are not supported")
        elif depots and depots[0] >= self.first + self.size:
            check.fault(place, f"there is no node {depots[0]}")
        elif depots:
            return max(depots[0] - self.first, 0)
        return 0

    def _table(
        self, section: str, lows: Mapping[str, float], rule: Callable[..., None] | None = None
    ) -> np.ndarray:
        """A section with a row for each node, in any order."""
        check, table = self.check, np.full((self.size, len(lows)), math.nan)
        if section not in self.document.sections:
            check.fault("", f"{section}_SECTION is missing; is the file cut off?")
            return table
        heading, rows = self.document.sections[section]
        for at, line in rows:
            place = f"line {at}"
            node, *values = check.record(place, split_fields(line), {"node": 0, **lows})
            if rule:
                rule(check, place, *values)
            if node % 1 == 0 and self.first <= node < self.first + self.size:
                check.unique(place, f"{section}_SECTION node", int(node))
                table[int(node) - self.first] = values
            elif not math.isnan(node):
                check.fault(f"{place}, column node", f"{node:g} is not one of {self.size} nodes")
        if len(rows) < self.size:
            check.fault(heading, f"{len(rows)} rows for {self.size} nodes; is the file cut off?")
        return table[self.order]

    def _windows(self) -> np.ndarray:
        if "TIME_WINDOW" in self.document.sections or "TW" in self.document.word("TYPE"):
            return self._table("TIME_WINDOW", {"ready": 0, "due": 0}, check_window)
        return np.tile([0.0, math.inf], (self.size, 1))

    def _service(self) -> np.ndarray:
        service = np.zeros(self.size)
        if "SERVICE_TIME" in self.document.sections:
            service[1:] = self._table("SERVICE_TIME", {"service": 0})[1:, 0]
        elif "SERVICE_TIME" in self.document.specifications:
            service[1:] = self.check.number(*self.document.entry("SERVICE_TIME"), 0)
        return service

    def _with_legs(self, network: Network) -> Network:
        document, axes = self.document, {"x": -math.inf, "y": -math.inf}
        explicit = "EDGE_WEIGHT" in document.sections
        kind = document.word("EDGE_WEIGHT_TYPE", "EXPLICIT" if explicit else "EUC_2D")
        if kind == "EXPLICIT" or explicit:
            shown = next((s for s in ("NODE_COORD", "DISPLAY_DATA") if s in document.sections), "")
            points = self._table(shown, axes) if shown else None
            return replace(network, points=points, matrix=self._matrix())
        if kind not in ROUNDING_OF:
            refuse(self.check, document.entry("EDGE_WEIGHT_TYPE")[0], f"EDGE_WEIGHT_TYPE {kind}")
            return network
        network = replace(network, points=self._table("NODE_COORD", axes))
        if "SCALE" in document.specifications:
            scale = float(self.check.count(*document.entry("SCALE")))
            return replace(network, rounding=ROUNDING_OF[kind], scale=scale)
        if kind == "EUC_2D" and "TIME_WINDOW" in document.sections:
            return network
        return replace(network, rounding=ROUNDING_OF[kind], scale=1.0)

    def _matrix(self) -> np.ndarray | None:
        check, size = self.check, self.size
        require_at_most(check.source, size, MAX_MATRIX_SITES, "nodes in a matrix")
        if self.document.word("SCALE", "1") != "1":
            refuse(check, self.document.entry("SCALE")[0], "SCALE beside a matrix")
        layout = self.document.word("EDGE_WEIGHT_FORMAT", "FULL_MATRIX")
        heading, rows = self.document.sections.get("EDGE_WEIGHT", ("EDGE_WEIGHT_SECTION", []))
        if layout != "FULL_MATRIX" and layout not in TRIANGLES:
            refuse(check, heading, f"EDGE_WEIGHT_FORMAT {layout}")
            return None
        if layout == "FULL_MATRIX":
            needed = size * size
        elif "DIAG" in layout:
            needed = size * (size + 1) // 2
        else:
            needed = size * (size - 1) // 2
        values, found = np.empty(needed), 0
        for at, line in rows:
            row = check.distances(f"line {at}", split_fields(line))
            values[found : found + len(row)] = row[: max(needed - found, 0)]
            found += len(row)
        if found != needed:
            check.fault(heading, f"{found} numbers, and a {layout} of {size} nodes has {needed}")
            return None
        if layout == "FULL_MATRIX":
            return values.reshape(size, size)[np.ix_(self.order, self.order)]
        triangle, offset = TRIANGLES[layout]
        matrix, cells = np.zeros((size, size)), triangle(size, offset)
        matrix[cells] = matrix[cells[::-1]] = values
        return matrix[np.ix_(self.order, self.order)]
