"""Marks on paper, the boxes that hold them, and lines of text.

Lengths are in pt. In a box, x runs from its left edge and y down from its first baseline.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from carichi.report.fonts import Style, printable
from carichi.report.pdf.images import Raster

MM = 72 / 25.4
# Of a line of text, in ems.
ABOVE, BELOW = 0.88, 0.29

_WORDS = re.compile("[^ ]+ *| +")


class Words(NamedTuple):
    text: str
    style: Style
    width: float
    is_upright: bool = False


class Ink(NamedTuple):
    """Operators of PDF, for which y runs down."""

    operators: str


class Bitmap(NamedTuple):
    raster: Raster
    width: float
    height: float


class Link(NamedTuple):
    anchor: str
    width: float
    height: float


class PageOf(NamedTuple):
    """The number of a heading's page, which ends where it is placed."""

    anchor: str
    style: Style


Mark = Words | Ink | Bitmap | Link | PageOf
Placed = tuple[float, float, Mark]


class Box(NamedTuple):
    """`space` is the blank at the end of its width, which may hang out of a line."""

    width: float = 0
    above: float = 0
    below: float = 0
    marks: Sequence[Placed] = ()
    space: float = 0

    @property
    def height(self) -> float:
        return self.above + self.below

    def at(self, x: float, y: float = 0) -> list[Placed]:
        return [(left + x, down + y, mark) for left, down, mark in self.marks]

    def padded(self, top: float = 0, bottom: float = 0, left: float = 0) -> "Box":
        marks = self.at(left) if left else self.marks
        return Box(self.width + left, self.above + top, self.below + bottom, marks)

    def over(self, *backdrop: Placed) -> "Box":
        return self._replace(marks=[*backdrop, *self.marks])

    def hung(self) -> "Box":
        """With its baseline at its top."""
        return Box(self.width, 0, self.height, self.at(0, self.above))


@lru_cache(4096)
def word(text: str, style: Style) -> Box:
    width = style.width(text)
    space = style.width(" ") * text.endswith(" ")
    marks = ((0, 0, Words(text, style, width)),)
    return Box(width, ABOVE * style.size, BELOW * style.size, marks, space)


def words(text: str, style: Style) -> list[Box]:
    return [word(each, style) for each in _WORDS.findall(printable(text))]


def row(boxes: Sequence[Box]) -> Box:
    """Side by side, on one baseline."""
    if len(boxes) == 1:
        return boxes[0]
    x = above = below = 0.0
    marks: list[Placed] = []
    for box in boxes:
        marks += box.at(x)
        x, above, below = x + box.width, max(above, box.above), max(below, box.below)
    return Box(x, above, below, marks, boxes[-1].space if boxes else 0)


def columns(cells: Iterable[tuple[float, Box]], width: float) -> Box:
    """Each at its own x, on one baseline."""
    above = below = 0.0
    marks: list[Placed] = []
    for x, box in cells:
        marks += box.at(x)
        above, below = max(above, box.above), max(below, box.below)
    return Box(width, above, below, marks)


def stack(boxes: Sequence[Box], align: float = 0, width: float = 0) -> Box:
    """One under another. `align` is 0 for left, 0.5 for centred and 1 for right."""
    if not boxes:
        return Box(width)
    width = width or max(box.width for box in boxes)
    y = -boxes[0].above
    marks: list[Placed] = []
    for box in boxes:
        marks += box.at(align * (width - box.width + box.space), y + box.above)
        y += box.above + box.below
    return Box(width, boxes[0].above, y, marks)


def length(pieces: Sequence[Box]) -> float:
    """On one line."""
    return sum(piece.width for piece in pieces) - pieces[-1].space if pieces else 0


def broken(pieces: Iterable[Box], width: float) -> list[list[Box]]:
    """As many to a line as fit. A word that is longer than a line is cut."""
    lines: list[list[Box]] = []
    used, width = float("inf"), width + 0.01
    for whole in pieces:
        for piece in _cut(whole, width) if whole.width - whole.space > width else (whole,):
            if used + piece.width - piece.space > width:
                lines.append([])
                used = 0
            lines[-1].append(piece)
            used += piece.width
    return lines


def _cut(piece: Box, width: float) -> Iterator[Box]:
    if len(piece.marks) != 1 or not isinstance(mark := piece.marks[0][2], Words):
        yield piece
        return
    start, used = 0, 0.0
    for index, letter in enumerate(mark.text):
        used += mark.style.width(letter)
        if used > width and index > start:
            yield word(mark.text[start:index], mark.style)
            start, used = index, mark.style.width(letter)
    yield word(mark.text[start:], mark.style)


def wrapped(pieces: Iterable[Box], width: float, align: float = 0) -> Box:
    return stack([row(line) for line in broken(pieces, width)], align, width)


def shortened(text: str, style: Style, width: float) -> Box:
    text = printable(text)
    if style.width(text) <= width:
        return word(text, style)
    first = next(_cut(word(text, style), width - style.width("…")))
    return row([first, word("…", style)])


def rgb(colour: str) -> str:
    return " ".join(f"{part / 255:.3f}" for part in bytes.fromhex(colour))


@lru_cache(256)
def patch(width: float, height: float, colour: str) -> Ink:
    """A filled rectangle, or a rule, from its top left corner."""
    return Ink(f"{rgb(colour)} rg 0 0 {width:.2f} {height:.2f} re f")
