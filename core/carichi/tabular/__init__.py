"""CSV files and Excel workbooks, as people save them, read into plain rows.

Rows are read as they are asked for, so a long file can show its progress. Any step may raise
InputError with the cause.
"""

from collections.abc import Iterator

from carichi.i18n import _
from carichi.tabular.delimited import decoded, text_sheet
from carichi.tabular.rows import (
    MAX_BYTES,
    SIZE_LIMIT,
    Cell,
    Row,
    Sheet,
    heading,
    plain_number,
    refusal,
)
from carichi.tabular.workbook import workbook_sheets

__all__ = [
    "MAX_BYTES",
    "SIZE_LIMIT",
    "Cell",
    "Row",
    "Sheet",
    "heading",
    "plain_number",
    "read_sheets",
    "refusal",
    "text_sheet",
]

_ZIP = b"PK\x03\x04"
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"


def read_sheets(content: bytes) -> Iterator[Sheet]:
    """The visible sheets of a workbook, or the one of a text. The content tells which it is."""
    SIZE_LIMIT.check(content)
    if content.startswith(_OLD_OFFICE):
        raise refusal(
            _("This is an old Excel file, or one with a password. Save it as XLSX or CSV.")
        )
    if content.startswith(_ZIP):
        yield from workbook_sheets(content)
    else:
        yield text_sheet(decoded(content))
