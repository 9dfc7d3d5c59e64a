"""Reads and checks the file of the grid: Allegato B, Tabella 1."""

from collections import deque
from collections.abc import Generator, Iterator
from pathlib import Path

from carichi.errors import InputError
from carichi.i18n import _
from carichi.site.hazard.columns import Columns, columns_of
from carichi.site.hazard.grid import Grid, grid_of
from carichi.site.hazard.identity import NATIONAL_NODES
from carichi.site.hazard.nodes import GREATEST_AG, REACH, ROW_STEP, Curve, Node
from carichi.site.point import Point
from carichi.tabular import MAX_BYTES, Row, Tab, plain_number, read_tabs, refusal
from carichi.trace.numerals import readings

_ROWS_A_STEP = 100
_MOST_TITLES = 10
# A title may hold the nine return periods; a node has thirty numbers.
_NUMBERS_OF_A_NODE = 15


def read_grid(content: bytes) -> Grid:
    """From a CSV file or a workbook. Raises InputError with the row and the cause of a fault."""
    return next(step for step in reading(content) if isinstance(step, Grid))


def grid_in(path: str | Path) -> Grid:
    try:
        with Path(path).open("rb") as file:
            return read_grid(file.read(MAX_BYTES + 1))
    except OSError:
        cause = _("The file could not be read.")
    except InputError as error:
        cause = error.message
    raise InputError("grid", _("{label}: {cause}", label=str(path), cause=cause))


def reading(content: bytes) -> Iterator[float | Grid]:
    """The share that has been read, every few rows; at last the grid."""
    nodes: dict[int, Node] = {}
    for tab in read_tabs(content):
        nodes = yield from _nodes(tab)
        if nodes:
            break
    if not nodes:
        raise refusal(
            _(
                "This is not the hazard grid. Its rows have ID, LON and LAT, then ag, F0 and Tc* "
                "for nine return periods."
            )
        )
    _check_unit(nodes)
    _check_neighbours(nodes)
    yield 1.0
    yield grid_of(nodes.values())


def _nodes(tab: Tab) -> Generator[float, None, dict[int, Node]]:
    nodes: dict[int, Node] = {}
    titles: deque[Row] = deque(maxlen=_MOST_TITLES)
    columns = None
    for count, row in enumerate(tab.rows):
        if count % _ROWS_A_STEP == 0:
            yield min(1.0, row.number / (tab.length or NATIONAL_NODES))
        numbers = [plain_number(cell) for cell in row.cells]
        if len(numbers) - numbers.count(None) < _NUMBERS_OF_A_NODE and not _begun(row, columns):
            titles.append(row)
            continue
        columns = columns or columns_of(titles, row)
        node = _node(row, numbers, columns)
        if nodes.setdefault(node.id, node) != node:
            raise refusal(_("node {id} appears twice, with other values.", id=node.id), row)
    return nodes


def _begun(row: Row, columns: Columns | None) -> bool:
    """A node cut short is a fault; a repeated header or a footnote is not."""
    return columns is not None and None not in (
        plain_number(row[columns.id]),
        plain_number(row[columns.longitude]),
    )


def _node(row: Row, numbers: list[float | None], columns: Columns) -> Node:
    def number(column: int) -> float:
        found = numbers[column] if column < len(numbers) else None
        if found is not None:
            return found
        if row[column] == "":
            raise refusal(_("column {column} is empty.", column=column + 1), row)
        given = " ".join(str(row[column]).split())[:40]
        cause = _("“{given}” in column {column} is not a number.", given=given, column=column + 1)
        raise refusal(cause, row)

    latitude, longitude = number(columns.latitude), number(columns.longitude)
    if not (35 <= latitude <= 48 and 6 <= longitude <= 19):
        cause = _(
            "latitude {latitude}, longitude {longitude} is not in Italy.",
            latitude=latitude,
            longitude=longitude,
        )
        raise refusal(cause, row)
    values = tuple(map(number, columns.values))
    curve = Curve(tuple([ag / 10 for ag in values[:9]]), values[9:18], values[18:])
    if fault := curve.fault():
        hint = _("Check the order of the columns, and that ag is given in tenths of g.")
        raise refusal(_("{first} {second}", first=fault, second=hint), row)
    return Node(_id(row, columns.id), Point(latitude, longitude), curve)


def _id(row: Row, column: int) -> int:
    """A spreadsheet may have grouped its thousands, and `13.000` is then no node 13."""
    cell = row[column]
    found = readings(cell)[-1:] if isinstance(cell, str) else (cell,)
    if not found or found[0] % 1 or not 0 < found[0] < 10**6:
        raise refusal(_("“{given}” is not the ID of a node.", given=str(cell)[:40]), row)
    return int(found[0])


def _check_unit(nodes: dict[int, Node]) -> None:
    greatest = max(node.curve.ag[-1] for node in nodes.values())
    if greatest < 1.01 * GREATEST_AG / 10:
        raise refusal(
            _(
                "No ag is above {value}, so it seems to be in g. It must be in tenths of g, as in "
                "the annex.",
                value=round(10 * greatest, 4),
            )
        )
    # This also tells m/s² from tenths of g, which differ by 2 %.
    if len(nodes) == NATIONAL_NODES and abs(greatest / GREATEST_AG - 1) > 0.005:
        raise refusal(
            _(
                "The greatest ag is {value}, but in the national grid it is {known} tenths of g. "
                "Check the unit.",
                value=round(10 * greatest, 3),
                known=10 * GREATEST_AG,
            )
        )


def _check_neighbours(nodes: dict[int, Node]) -> None:
    for id, node in nodes.items():
        for step in (1, ROW_STEP):
            if other := nodes.get(id + step):
                east = other.point.longitude - node.point.longitude
                south = node.point.latitude - other.point.latitude
                along, across = (east, south) if step == 1 else (south, east)
                if not abs(across) < along < 0.9 * REACH:
                    raise refusal(
                        _(
                            "Nodes {first} and {second} should be neighbours, but their "
                            "coordinates say otherwise. Check the ID column.",
                            first=id,
                            second=other.id,
                        )
                    )
    if not any({id + 1, id + ROW_STEP, id + ROW_STEP + 1} <= nodes.keys() for id in nodes):
        raise refusal(_("No four nodes form a cell. Check the ID column."))
