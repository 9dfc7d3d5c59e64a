"""Tables as CSV, or as the tabbed text that spreadsheets paste."""

import csv
import io
from collections.abc import Iterable, Sequence

from carichi.i18n import Language, format_number

Cell = str | float

_FORMULA_MARKS = ("=", "+", "-", "@")


def tabbed(rows: Iterable[Sequence[Cell]], decimal_sign: str) -> str:
    return _delimited(rows, decimal_sign, "\t")


def csv_text(rows: Iterable[Sequence[Cell]], decimal_sign: str) -> str:
    """With a decimal comma the separator is a semicolon, as Excel has it in Italy."""
    text = _delimited(rows, decimal_sign, ";" if decimal_sign == "," else ",")
    # Excel needs the byte order mark to read accents; other programs are happier without it.
    return text if text.isascii() else f"\ufeff{text}"


def _delimited(rows: Iterable[Sequence[Cell]], decimal_sign: str, separator: str) -> str:
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(
        [_written(cell, decimal_sign) for cell in row] for row in rows
    )
    return text.getvalue()


def _written(cell: Cell, decimal_sign: str) -> str:
    if not isinstance(cell, str):
        return format_number(cell, Language.EN).replace(".", decimal_sign)
    # A spreadsheet would run such a name as a formula.
    return f"'{cell}" if cell.lstrip().startswith(_FORMULA_MARKS) else cell
