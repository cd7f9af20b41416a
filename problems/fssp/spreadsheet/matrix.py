"""A sheet of travel times: from the site that names the row to the site that names the column."""

from __future__ import annotations

import itertools
import math
import re
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from framework.files import MAX_MATRIX_SITES, FileCheck, Sheet, at_most, require_at_most
from problems.fssp.rules import as_text
from problems.fssp.spreadsheet.headings import folded, split_heading
from problems.fssp.spreadsheet.tables import ROWS_ABOVE_A_HEADER, Records
from problems.fssp.spreadsheet.times import duration


class MatrixHeader(NamedTuple):
    """A matrix's first row. `sites` are those of its labels that some worker or task has."""

    row: int
    cells: list[Any]
    sites: set[str]


def matrix_header(sheet: Sheet, tables: Sequence[Records]) -> MatrixHeader:
    """The row near the top that names the most sites."""
    cells = (cell for t in tables for column in ("site", "id") for _, cell in t.column(column))
    wanted = set(map(_label, cells)) - {""}
    top = itertools.islice(sheet.rows(), ROWS_ABOVE_A_HEADER)
    headers = (MatrixHeader(*row, wanted.intersection(map(_label, row[1]))) for row in top)
    return max(headers, key=lambda header: len(header.sites), default=MatrixHeader(0, [], set()))


def read_matrix(
    sheet: Sheet, tables: Sequence[Records], whole: FileCheck
) -> tuple[np.ndarray, np.ndarray]:
    """The times between the sites in use, and the site of each node."""
    header = matrix_header(sheet, tables)
    require_at_most(sheet.source, len(header.cells) - 1, MAX_MATRIX_SITES, "sites in a matrix")
    sample = (cell for _, cells in itertools.islice(sheet.rows(), 50) for cell in cells)
    check = FileCheck(sheet.source, sample, whole, comma_likely=sheet.separator == ";")
    if not header.sites:
        check.fault("", "the first row and the first column must name the sites, or give the ids")
        return np.zeros((0, 0)), np.zeros(0)
    nodes = _sites_of_nodes(tables, header.sites, sheet.name)
    index_of = {site: index for index, site in enumerate(dict.fromkeys(filter(None, nodes)))}
    matrix = _times(sheet, check, header, index_of) * split_heading(sheet.name)[1]
    return matrix, np.array([index_of.get(node, 0) for node in nodes])


def _label(cell: Any) -> str:
    return folded(as_text(cell))


def _sites_of_nodes(tables: Sequence[Records], named: set[str], sheet_name: str) -> list[str]:
    """Each row's site, or its id if that is what the matrix names. "" after a fault."""
    nodes: list[str] = []
    ids_as_sites: set[str] = set()
    for table in tables:
        by_site = any(_label(site) in named for _, site in table.column("site"))
        for site, own_id in zip(table.column("site"), table.column("id"), strict=True):
            place, value = site if by_site and site[1] != "" else own_id
            label = _label(value)
            if label not in named:
                table.check.fault(place, f"{sheet_name} has no column for '{value}'")
            elif place == own_id[0]:
                if label in ids_as_sites:
                    table.check.fault(place, f"{value} names two places: add a column site")
                ids_as_sites.add(label)
            nodes.append(label if label in named else "")
    return nodes


def _times(
    sheet: Sheet, check: FileCheck, header: MatrixHeader, index_of: dict[str, int]
) -> np.ndarray:
    columns, width = _columns(check, header, index_of), len(header.cells)
    names = [header.cells[column] for column in columns]
    side = _label_column(sheet, header)
    matrix, missing = (
        np.full((len(columns),) * 2, math.nan),
        dict(zip(index_of, names, strict=True)),
    )
    below = (row for row in sheet.rows() if row[0] > header.row and len(row[1]) > side)
    for number, cells in at_most(sheet.source, below, MAX_MATRIX_SITES, "sites in a matrix"):
        place, origin = f"row {number}", index_of.get(label := _label(cells[side]))
        if origin is None:
            continue
        check.unique(place, "site", names[origin])
        missing.pop(label, None)
        if len(cells) == columns[origin] == width - 1:  # The last cell of the diagonal is empty.
            cells.append("")
        if len(cells) != max(width, side + 1):
            check.fault(place, f"the row has {len(cells)} cells and the header has {width}")
            continue
        values = [cells[column] for column in columns]
        values[origin] = 0 if values[origin] in ("", "-") else values[origin]
        matrix[origin] = _row(check, place, values, names)
    for name in missing.values():
        check.fault("", f"there is no row for '{name}'; is the matrix cut off?")
    return matrix


def _columns(check: FileCheck, header: MatrixHeader, index_of: dict[str, int]) -> list[int]:
    """The column of each site in use."""
    column_of = {}
    for column, label in enumerate(map(_label, header.cells)):
        if label in index_of:
            check.unique(f"row {header.row}, column {column + 1}", "the column of", label)
            column_of[label] = column
    return [column_of[site] for site in index_of]


def _label_column(sheet: Sheet, header: MatrixHeader) -> int:
    """The first column, unless the table is indented or its rows are labelled on the right."""
    cells = next((cells for number, cells in sheet.rows() if number > header.row), [""])
    first = next((column for column, cell in enumerate(cells) if cell != ""), 0)
    on_the_right = _label(cells[first]) not in header.sites and _label(cells[-1]) in header.sites
    heads_a_site = first < len(header.cells) and _label(header.cells[first]) in header.sites
    return len(cells) - 1 if on_the_right and heads_a_site else first


def _row(check: FileCheck, place: str, values: list[Any], names: list[Any]) -> Any:
    if re.search("[:a-z]", "".join(map(str, values))):  # 0:25, 25 min or a time cell
        cells = zip(names, values, strict=True)
        return [duration(check, f"{place}, column {name}", value) for name, value in cells]
    return check.distances(place, values, names)
