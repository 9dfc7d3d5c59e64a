"""Excel workbooks. A formula gives the value that was saved with it."""

import io
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import chain, islice
from typing import Any

from carichi.errors import InputError
from carichi.i18n import _
from carichi.tabular.delimited import separator_of, text_tab
from carichi.tabular.rows import NO_TABLE, Cell, Row, Tab, filled_rows, refusal

MAX_INFLATED_MEGABYTES = 64

_SAMPLE_ROWS = 20


def workbook_tabs(content: bytes) -> Iterator[Tab]:
    # Imported here: they are slow to load, and most sessions open no workbook.
    import zipfile

    import openpyxl

    with refusing_damage():
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            members = archive.infolist()
        if not any(member.filename.startswith("xl/") for member in members):
            raise refusal(NO_TABLE)
        # No member is ever inflated beyond the size that it declares.
        if sum(member.file_size for member in members) > MAX_INFLATED_MEGABYTES * 2**20:
            raise refusal(
                _(
                    "The workbook exceeds {limit} MB once unpacked. Save the one sheet as CSV.",
                    limit=MAX_INFLATED_MEGABYTES,
                )
            )
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(
                io.BytesIO(content), read_only=True, data_only=True, keep_links=False
            )
    for tab in book.worksheets:
        if tab.sheet_state == "visible":
            length = tab.max_row or 0
            yield Tab(tab.title, split_if_packed(filled_rows(_cells(tab))), length)


@contextmanager
def refusing_damage() -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception as error:
        # The libraries pass on whatever their readers of ZIP, XML and binary records raise.
        raise refusal(_("The workbook is damaged. Open it and save it again.")) from error


def _cells(tab: Any) -> Iterator[tuple[int, list[Cell]]]:
    # Some programs declare too small a range, which would cut the table short.
    tab.reset_dimensions()
    with refusing_damage():
        for number, values in enumerate(tab.iter_rows(values_only=True), 1):
            yield number, [as_cell(value) for value in values]


def as_cell(value: Any) -> Cell:
    if type(value) in (float, int):
        return float(value)
    return "" if value is None else str(value).strip()


def split_if_packed(rows: Iterator[Row]) -> Iterator[Row]:
    """Excel opens a CSV with another country's separator into its first column."""
    first = list(islice(rows, _SAMPLE_ROWS))
    lines = [str(row[0]) for row in first]
    separator = separator_of("\n".join(lines))
    if any(len(row.cells) > 1 for row in first) or not any(separator in line for line in lines):
        yield from chain(first, rows)
        return
    numbered = {row.number: " ".join(str(row[0]).splitlines()) for row in chain(first, rows)}
    text = "\n".join(numbered.get(number, "") for number in range(1, max(numbered) + 1))
    yield from text_tab(text).rows
