"""Tables of data: their columns take the room that they need, and their heads are repeated."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate, chain

from carichi.report.columns import column_widths
from carichi.report.document.printed import Cell, Grid
from carichi.report.fonts import MUTED, RULE, WASH, Face, Style
from carichi.report.pdf.boxes import Box, columns, length, patch, row, stack, word, words, wrapped
from carichi.report.pdf.figures import caption_words
from carichi.report.pdf.formulas import symbol
from carichi.report.pdf.pages import Strip

GAP, EDGE = 6.0, 3.0
"""Above a table, and between its edge and its text."""

_GUTTER, _LEAST_GUTTER = 9.0, 4.0
# A longer word is cut rather than widen its column.
_LONGEST_WORD = 110
# So many rows stay together at each end of a table.
_ENDS = 2
_FOLDED = range(6, 41)

_Pieces = Sequence[Box]


def value_words(cell: Cell, style: Style) -> list[Box]:
    plain = style.but(Face.REGULAR)
    unit = cell.unit if cell.unit in ("", "°") else f"\u00a0{cell.unit}"
    pieces = words(cell.text + unit + " " * bool(cell.beside), style)
    if cell.symbol:
        pieces[:1] = [row([symbol(cell.symbol, plain), word(" = ", plain), *pieces[:1]])]
    # Without brackets, two numbers side by side would read as one.
    return pieces + words(cell.beside and f"({cell.beside})", plain.but(colour=MUTED))


def half_of(width: float) -> float:
    return (width - 12) / 2


def ruled(box: Box, width: float, padding: float = 1.2) -> Box:
    """As a row, with a line under it."""
    box = box.padded(padding, padding)
    return box.over((0, box.below - 0.2, patch(width, 0.4, RULE)))


def row_strips(rows: Sequence[Box], gap: float, head: Box | None = None) -> list[Strip]:
    last = len(rows) - 1
    breaks = range(_ENDS - 1, last - _ENDS + 1) if last > 2 * _ENDS else ()
    return [
        Strip(box, gap * (not at), at != last and at not in breaks, head=head)
        for at, box in enumerate(rows)
    ]


class Table:
    def __init__(self, grid: Grid) -> None:
        self._grid = grid
        self._measure(Style())

    def _measure(self, style: Style) -> None:
        self._style = style
        self._heads = [_head_words(head, style) for head in self._grid.heads]
        known = {cell: value_words(cell, style) for cell in set(chain(*self._grid.rows))}
        self._rows = [[known[cell] for cell in cells] for cells in self._grid.rows]
        self._least, self._snug, self._wanted = [], [], []
        for head, *cells in zip(self._heads, *self._rows, strict=True):
            distinct = list({id(cell): cell for cell in cells}.values())
            longest = max((each.width - each.space for each in chain(head, *distinct)), default=0)
            self._least.append(min(longest, _LONGEST_WORD))
            self._snug.append(max([self._least[-1], *map(length, distinct)]))
            self._wanted.append(max(self._snug[-1], length(head)))

    @property
    def least_width(self) -> float:
        return sum(self._least) + _LEAST_GUTTER * (len(self._least) - 1) + 2 * EDGE

    @property
    def snug_width(self) -> float:
        """At which no cell needs a second line."""
        return sum(self._snug) + _GUTTER * (len(self._snug) - 1) + 2 * EDGE

    def strips(self, width: float) -> list[Strip]:
        """A long and narrow table is folded in two.

        Its text shrinks only if its longest words and numbers would not fit side by side.
        """
        while self.least_width > width and self._style.size > 4:
            self._measure(self._style.but(scale=0.94))
        title = wrapped(caption_words(self._grid.caption), width).padded(bottom=2)
        half = half_of(width)
        if self.snug_width <= half and (middle := self._middle()):
            head, *rows = self._boxes(half)
            left, right = stack([head, *rows[:middle]]), stack([head, *rows[middle:]])
            return [Strip(stack([title, columns([(0, left), (width - half, right)], width)]), GAP)]
        head, *rows = self._boxes(width)
        strips = row_strips(rows, 0, head)
        name: _Pieces = ()
        for at, (first, *_others) in enumerate(self._rows):
            name = first or name
            if name and not first and length(name) <= self._widths(width)[0][0]:
                # At the top of a page, a row with no name shows that of its group.
                named = head.over(*row(name).at(EDGE, head.below + rows[at].above))
                strips[at] = replace(strips[at], head=named)
        return [Strip(stack([title, head]), GAP, keeps=True), *strips]

    def _middle(self) -> int:
        """Where to fold it, or 0. A row with no name stays under the one that names it."""
        rows = self._grid.rows
        named = [at for at, (name, *_others) in enumerate(rows) if name.text or name.symbol]
        middle = min(named, key=lambda at: abs(at - len(rows) / 2 - 0.1), default=0)
        return middle if len(rows) in _FOLDED and 1 / 3 <= middle / len(rows) <= 2 / 3 else 0

    def _boxes(self, width: float) -> list[Box]:
        """The head, then each row."""
        widths, gutter = self._widths(width)
        starts = list(accumulate((each + gutter for each in widths), initial=EDGE))
        places = list(zip(starts, widths, self._grid.numeric, strict=False))

        def line(cells: Sequence[_Pieces]) -> Box:
            return columns(
                (
                    (x + is_number * (room - cell[0].width), cell[0])
                    if len(cell) == 1 and cell[0].width <= room
                    else (x, wrapped(cell, room, is_number))
                    for cell, (x, room, is_number) in zip(cells, places, strict=False)
                ),
                width,
            )

        heads = self._heads
        if any(length(head) > room + 0.01 for head, room in zip(heads, widths, strict=True)):
            heads = [
                _unit_under(head, room, is_number) if cell.unit else head
                for cell, head, (_x, room, is_number) in zip(
                    self._grid.heads, heads, places, strict=True
                )
            ]
        head = line(heads).padded(1.5, 1.5)
        head = head.over(
            (0, -head.above, patch(width, head.height, WASH)),
            (0, head.below - 0.5, patch(width, 0.5, MUTED)),
        )
        padding = 0.5 if self._grid.is_dense else 1
        return [head, *(ruled(line(cells), width, padding) for cells in self._rows)]

    def _widths(self, width: float) -> tuple[list[float], float]:
        """With the gutter: what is left over parts the columns."""
        gutters = max(len(self._least) - 1, 1)
        room = width - 2 * EDGE
        gutter = min(_GUTTER, max((room - sum(self._least)) / gutters / 2, _LEAST_GUTTER))
        widths = column_widths(self._least, self._snug, self._wanted, room - gutter * gutters)
        return widths, (room - sum(widths)) / gutters


def _unit_under(head: _Pieces, room: float, align: float) -> list[Box]:
    return [stack([wrapped(head[:-1], room, align), wrapped(head[-1:], room, align)])]


def _head_words(head: Cell, style: Style) -> list[Box]:
    name = [symbol(head.symbol, style)] if head.symbol else words(head.text, style.but(Face.BOLD))
    if not head.unit:
        return name
    if name:
        name[-1] = row([name[-1], word(" ", style)])
    return [*name, *words(f"[{head.unit}]".replace(" ", "\u00a0"), style.but(colour=MUTED))]
