"""Plain tabs of a workbook: a head in the first row, and no formula or merged cell."""

import io
from collections.abc import Generator, Iterable, Sequence
from dataclasses import dataclass

from xlsxwriter import Workbook

from carichi.errors import InputError
from carichi.i18n import _
from carichi.report.formats import storable

Cell = str | float | None
Cells = Sequence[Cell]

_MOST_ROWS = 2**20
_ROWS_A_TURN = 50


@dataclass(frozen=True)
class Tab:
    """With no `head` it is made of labels and prose. `widths` are those of its first columns."""

    name: str
    head: Cells
    rows: Iterable[Cells]
    widths: Sequence[float] = ()


def book(tabs: Sequence[Tab]) -> Generator[float, None, bytes]:
    """It yields the share of the work that is done."""
    output = io.BytesIO()
    workbook = Workbook(output, {"in_memory": True})
    bold = workbook.add_format({"bold": True, "bottom": 1})
    prose = workbook.add_format({"text_wrap": True, "valign": "top"})
    for done, tab in enumerate(tabs):
        sheet, rows = workbook.add_worksheet(tab.name), [tab.head] if tab.head else []
        for column in range(max(len(tab.head), len(tab.widths))):
            fitting = max(9, len(str(tab.head[column])) + 2) if tab.head else 0
            width = tab.widths[column] if column < len(tab.widths) else 0
            sheet.set_column(column, column, max(width, fitting))
        if tab.head:
            sheet.freeze_panes(1, 1)
        for number, row in enumerate(each for part in (rows, tab.rows) for each in part):
            if number >= _MOST_ROWS:
                raise InputError("output", _("The table is too long for a workbook."))
            look = prose if not tab.head else None if number else bold
            for column, cell in enumerate(row):
                if isinstance(cell, str) and cell:
                    # Written as text, so that no name becomes a formula or a link.
                    sheet.write_string(number, column, storable(cell), look)
                elif isinstance(cell, int | float):
                    sheet.write_number(number, column, cell, look)
            if not number % _ROWS_A_TURN:
                yield 0.9 * (done + number / (number + 1000)) / len(tabs)
    workbook.close()
    return output.getvalue()
