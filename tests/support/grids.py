"""A made-up hazard grid around L'Aquila, and the national one where a copy is at hand."""

import csv
import io
import os
from functools import cache
from pathlib import Path

import openpyxl
import pytest
import xlwt

from carichi.site.hazard import identity
from carichi.site.hazard.reading import grid_in, read_grid

PERIODS = (30, 50, 72, 101, 140, 201, 475, 975, 2475)
HEADER = ["OBJECTID", "ID", "LON", "LAT"]
HEADER += [f"T{period}{name}" for period in PERIODS for name in ("ag", "F0", "Tc")]
STAND_IN_SIZE = 7

NATIONAL = Path(os.getenv("CARICHI_HAZARD_GRID") or "spettri2008.csv")
needs_national = pytest.mark.skipif(not NATIONAL.exists(), reason="no copy of the national grid")


def node_id(south, east):
    return 20000 + 222 * south + east


def position(south, east):
    """Latitude and longitude. Like the real grid, this one is turned against the meridians."""
    return round(42.48 - 0.05 * south + 0.003 * east, 5), round(
        13.22 + 0.07 * east + 0.004 * south, 5
    )


def hazard(south, east, period):
    """ag in tenths of g, F0 and Tc*: powers of the period, so any period can be checked."""
    ratio = period / 475
    return (
        (2.0 + 0.1 * east + 0.04 * south) * ratio**0.4,
        (2.4 + 0.01 * east) * ratio**0.01,
        (0.3 + 0.01 * south) * ratio**0.1,
    )


def rows(size=6):
    places = [(south, east) for east in range(size) for south in range(size)]
    return [
        [number, node_id(*place), *reversed(position(*place))]
        + [round(value, 6) for period in PERIODS for value in hazard(*place, period)]
        for number, place in enumerate(places, 1)
    ]


def as_csv(table=None, separator=",", decimal="."):
    def written(cell):
        return cell if isinstance(cell, str) else str(cell).replace(".", decimal)

    table = [HEADER, *rows()] if table is None else table
    return "".join(separator.join(map(written, row)) + "\r\n" for row in table)


def as_workbook(*tabs):
    book = openpyxl.Workbook(write_only=True)
    for table in tabs:
        tab = book.create_sheet()
        for row in table:
            tab.append(row)
    book.save(file := io.BytesIO())
    return file.getvalue()


def as_xls(*tabs):
    """In the format of Excel 97. With no tabs, the made-up grid."""
    book = xlwt.Workbook()
    for number, table in enumerate(tabs or [[HEADER, *rows()]], 1):
        tab = book.add_sheet(f"Foglio{number}")
        for row, cells in enumerate(table):
            for column, cell in enumerate(cells):
                tab.write(row, column, cell)
    book.save(file := io.BytesIO())
    return file.getvalue()


@cache
def national():
    return grid_in(NATIONAL)


def national_rows():
    """As text, without the header."""
    with NATIONAL.open() as file:
        return [*csv.reader(file)][1:]


def pass_for_national(monkeypatch):
    """A grid that stands in for the national one. Results are cached, so no other has its size."""
    grid = read_grid(as_csv(rows(STAND_IN_SIZE)).encode())
    monkeypatch.setattr(identity, "NATIONAL_DIGESTS", (grid.identity.digest,))
    monkeypatch.setattr(identity, "NATIONAL_NODES", len(grid))
    return grid
