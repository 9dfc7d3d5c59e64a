"""Workbooks of Excel 97 to 2003 (XLS). They give the same cells as the newer ones."""

import io
from collections.abc import Iterator

import xlrd
from xlrd.biffh import XLRDError
from xlrd.compdoc import CompDoc
from xlrd.sheet import Sheet

from carichi.i18n import _
from carichi.tabular.rows import NO_TABLE, Cell, Tab, filled_rows, refusal
from carichi.tabular.workbook import as_cell, refusing_damage, split_if_packed

_STREAMS = {"workbook", "book"}
_PASSWORD = _("The workbook has a password. Save it without one.")


def old_workbook_tabs(content: bytes) -> Iterator[Tab]:
    with refusing_damage():
        _check_container(content)
        try:
            # xlrd would print its remarks among a command's results.
            book = xlrd.open_workbook(
                file_contents=content, logfile=io.StringIO(), on_demand=True, ragged_rows=True
            )
        except XLRDError as error:
            if "encrypted" in str(error):
                raise refusal(_PASSWORD) from error
            raise
    for index in range(book.nsheets):
        with refusing_damage():
            tab = book.sheet_by_index(index)
            book.unload_sheet(index)
        if not tab.visibility:
            rows = filled_rows(_cells(tab, book.datemode))
            yield Tab(tab.name, split_if_packed(rows), tab.nrows)


def _check_container(content: bytes) -> None:
    """Old Word files, and an XLSX with a password, come in the same container."""
    container = CompDoc(content, logfile=io.StringIO())
    names = {entry.name.lower() for entry in container.dirlist}
    if "encryptedpackage" in names:
        raise refusal(_PASSWORD)
    if not names & _STREAMS:
        raise refusal(NO_TABLE)
    # In a small damaged file, xlrd would follow a loop of short sectors for ever.
    for entry in container.dirlist:
        if entry.name.lower() in _STREAMS and entry.tot_size < _short_limit(content):
            sector = entry.first_SID
            for _step in container.SSAT:
                sector = container.SSAT[sector] if sector >= 0 else sector
            if sector >= 0:
                raise ValueError("The sectors form a loop")


def _short_limit(content: bytes) -> int:
    """A stream under this size is kept in short sectors."""
    return int.from_bytes(content[56:60], "little", signed=True)


def _cells(tab: Sheet, datemode: int) -> Iterator[tuple[int, list[Cell]]]:
    def cell(kind: int, value: Cell) -> Cell:
        # These three are stored as numbers, and must not pass for a weight or an ag.
        if kind == xlrd.XL_CELL_ERROR:
            return xlrd.error_text_from_code.get(int(value), "#N/A")
        if kind == xlrd.XL_CELL_BOOLEAN:
            return str(bool(value))
        if kind == xlrd.XL_CELL_DATE:
            return str(xlrd.xldate_as_datetime(float(value), 1 if datemode else 0))
        return as_cell(value)

    with refusing_damage():
        for row in range(tab.nrows):
            yield row + 1, list(map(cell, tab.row_types(row), tab.row_values(row)))
