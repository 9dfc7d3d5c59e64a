"""Writes a workbook row by row. Text is never taken for a formula, a number or a link."""

import re
from collections.abc import Container, Sequence
from enum import Enum
from typing import Any

from carichi.drawing.svg import ACCENT, MUTED
from carichi.i18n import Language, Text
from carichi.report.document.report import Report
from carichi.report.formats import storable
from carichi.trace import Result, Step

Content = Result | Text | str | float

_A4 = 9
_LONGEST_NAME = 31


class Look(Enum):
    PLAIN = ()
    TITLE = (("bold", True), ("font_size", 15), ("font_color", ACCENT))
    HEADING = (("bold", True), ("font_size", 12))
    CAPTION = (("bold", True), ("font_color", ACCENT))
    HEAD = (("bold", True), ("bg_color", "#e8f1fb"), ("bottom", 1), ("text_wrap", True))
    QUIET = (("font_color", MUTED),)
    NOTICE = (("italic", True), ("font_color", "#7a4b00"), ("text_wrap", True))
    WRAPPED = (("text_wrap", True), ("valign", "top"))
    POINTS = (("num_format", "0.0000"),)


class Book:
    def __init__(self, workbook: Any, report: Report) -> None:
        self.workbook = workbook
        self.report = report
        self._formats: dict[tuple[object, ...], Any] = {}

    def tab(self, name: Text, widths: Sequence[float]) -> "Tab":
        """`widths` are those of its columns, in characters."""
        title = re.sub(r"[][:*?/\\]", " ", self.report.say(name))[:_LONGEST_NAME]
        native = self.workbook.add_worksheet(title)
        for column, width in enumerate(widths):
            native.set_column(column, column, width)
        native.set_paper(_A4)
        native.set_landscape()
        native.fit_to_pages(1, 0)
        native.set_footer(f"&L&8{self.report.stamp}&R&8&A – &P / &N")
        return Tab(self, native)

    def format(self, look: Look, **properties: object) -> Any:
        key = (look, *properties.items())
        if key not in self._formats:
            self._formats[key] = self.workbook.add_format({**dict(look.value), **properties})
        return self._formats[key]


class Tab:
    """`native` is XlsxWriter's own object."""

    def __init__(self, book: Book, native: Any) -> None:
        self._book = book
        self.native = native
        self.next_row = 0

    def row(
        self, cells: Sequence[Content], look: Look = Look.PLAIN, right: Container[int] = ()
    ) -> None:
        """The texts in the columns `right` stand over numbers, and are aligned as those are."""
        for column, cell in enumerate(cells):
            self._write(column, cell, look, column in right)
        self.next_row += 1

    def skip(self) -> None:
        self.next_row += 1

    def freeze(self) -> None:
        """Keeps the rows so far in view, and on every printed page."""
        self.native.freeze_panes(self.next_row, 1)
        self.native.repeat_rows(0, self.next_row - 1)

    def print_columns(self, count: int) -> None:
        """Of the rows so far. What runs on to their right would shrink the page to nothing."""
        self.native.print_area(0, 0, self.next_row, count - 1)

    def _write(self, column: int, cell: Content, look: Look, is_right: bool) -> None:
        book, at = self._book, (self.next_row, column)
        if isinstance(cell, Step) and not cell.error:
            decimals = len(cell.format(Language.EN).partition(".")[2])
            shown = f"0.{'0' * decimals}".rstrip(".")
            self.native.write_number(*at, cell.value, book.format(look, num_format=shown))
            return
        if isinstance(cell, int | float):
            self.native.write_number(*at, cell, book.format(look))
            return
        if isinstance(cell, Result):
            cell = "—" if cell.error else cell.format(book.report.language)
        text = storable(book.report.say(cell))
        if not text and look is not Look.HEAD:
            return
        side = {"align": "right"} if is_right else {"align": "left", "indent": 1} if column else {}
        # The prefix keeps it text even after the cell has been edited.
        guard = {"quote_prefix": True} if text.lstrip().startswith(("=", "+", "-", "@")) else {}
        # XlsxWriter takes a string of this form for ready XML.
        text += " " * text.endswith("</r>")
        self.native.write_string(*at, text, book.format(look, **side, **guard))
