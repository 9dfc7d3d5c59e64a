"""CSV files and Excel workbooks, as people save them, read into plain rows.

Rows are read as they are asked for, so a long file can show its progress. Any step may raise
InputError with the cause.
"""

from collections.abc import Iterator

from carichi.tabular.delimited import decoded, text_tab
from carichi.tabular.rows import (
    MAX_BYTES,
    SIZE_LIMIT,
    Cell,
    Row,
    Tab,
    heading,
    plain_number,
    refusal,
)
from carichi.tabular.workbook import workbook_tabs

__all__ = [
    "MAX_BYTES",
    "SIZE_LIMIT",
    "Cell",
    "Row",
    "Tab",
    "heading",
    "plain_number",
    "read_tabs",
    "refusal",
    "text_tab",
]

_ZIP = b"PK\x03\x04"
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"


def read_tabs(content: bytes) -> Iterator[Tab]:
    """The visible tabs of a workbook, or the one of a text. The content tells which it is."""
    SIZE_LIMIT.check(content)
    if content.startswith(_OLD_OFFICE):
        # Imported here: most sessions open no such file.
        from carichi.tabular.old_workbook import old_workbook_tabs

        yield from old_workbook_tabs(content)
    elif content.startswith(_ZIP):
        yield from workbook_tabs(content)
    else:
        yield text_tab(decoded(content))
