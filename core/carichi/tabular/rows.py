"""What a table is read into, and how large it may be."""

import math
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from carichi.errors import InputError, SizeLimit
from carichi.i18n import Text, _

MAX_MEGABYTES = 16
MAX_BYTES = MAX_MEGABYTES * 2**20
MAX_ROWS = 100_000
MAX_CELLS = 2_000_000
SIZE_LIMIT = SizeLimit(MAX_BYTES, _("A table cannot exceed {limit} MB.", limit=MAX_MEGABYTES))
NO_TABLE = _("This is neither a CSV file nor an Excel workbook (XLSX or XLS).")

Cell = str | float
"""A workbook's number, or trimmed text. `Quantity.read` takes either, and questions `1.250`."""


@dataclass(frozen=True, slots=True)
class Row:
    """`number` is the one that an editor or a spreadsheet shows."""

    number: int
    cells: tuple[Cell, ...]

    def __getitem__(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else ""


@dataclass(frozen=True)
class Tab:
    """`rows` can be gone through once, and hold no empty one. `length` is an estimate, or 0."""

    name: str
    rows: Iterator[Row]
    length: int


def refusal(cause: Text, row: Row | None = None) -> InputError:
    if row:
        cause = _("Row {number}: {cause}", number=row.number, cause=cause)
    return InputError("file", cause)


def filled_rows(numbered: Iterable[tuple[int, Sequence[Cell]]]) -> Iterator[Row]:
    """The rows that hold something, without their empty cells at the end."""
    count = 0
    for number, cells in numbered:
        count += len(cells)
        if number > MAX_ROWS or count > MAX_CELLS:
            raise refusal(
                _(
                    "A table cannot exceed {rows} rows or {cells} cells.",
                    rows=MAX_ROWS,
                    cells=MAX_CELLS,
                )
            )
        end = len(cells)
        while end and cells[end - 1] == "":
            end -= 1
        if end:
            yield Row(number, tuple(cells[:end]))


def heading(cell: Cell) -> str:
    """The letters and digits of a column's name, in lower case and without accents."""
    letters = unicodedata.normalize("NFKD", str(cell)).casefold()
    return "".join(letter for letter in letters if letter.isalnum())


def plain_number(cell: Cell) -> float | None:
    """For columns too small to have thousands: a comma and a point both mark the decimals."""
    try:
        number = float(cell.replace(",", ".").replace("_", "?") if isinstance(cell, str) else cell)
    except ValueError:
        return None
    return number if math.isfinite(number) else None
