"""What every plan has: its axes and sizes, and under it a title and a legend."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from textwrap import wrap

from carichi.exchange.dxf import layers
from carichi.exchange.dxf.canvas import Align, Canvas, Layer
from carichi.geometry.plan.grid import Edge, ends, place_key
from carichi.i18n import Language, Text, _, format_number, render
from carichi.structure.plan.carried import PlanLoads
from carichi.structure.plan.paths import reach_of
from carichi.trace import Step
from carichi.trace.exhibits import XY

COLUMN_SIDE, WALL_WIDTH, BEARING_WIDTH = 3, 1, 2.4
"""In mm. They are symbols, and not to scale."""

_ROW, _SYMBOL, _BETWEEN = 4.2, 13, 45
_LINE_LENGTH = 105


class Sheet:
    """Each plan starts to the right of all that is drawn, with its A1 on the line y = 0."""

    def __init__(self, plan: PlanLoads, canvas: Canvas, language: Language) -> None:
        self.plan, self.canvas, self.language, self.mm = plan, canvas, language, canvas.mm
        self.grid = plan.layouts.grid
        reaches = (
            reach_of(deck, plan.geometry, edge)
            for deck in plan.paths.decks
            for edge in deck.layout.overhangs
        )
        self._margin = max(reaches, default=0) + 10 * self.mm
        self._row = 0.0

    def begin(self, title: Text) -> None:
        canvas, mm = self.canvas, self.mm
        if canvas.high[0]:
            canvas.origin = (float(int(canvas.high[0] + self._margin + _BETWEEN * mm) + 1), 0)
        for axis in (0, 1):
            self._axes(axis)
        self._row = -self._margin - 24 * mm
        canvas.text(layers.TITLES, (0, self._row), self.say(title), 3.5, Align.LEFT)
        self._row -= 3 * mm
        project = self.plan.model.project
        scale = _("Lengths in m. Lettering for 1:{scale}", scale=canvas.scale)
        about = (project.name[:60], self.plan.model.edition.title, scale)
        self.remark(" – ".join(self.say(each) for each in about if each), layers.TITLES)
        self._row -= 2 * mm

    def say(self, words: Text | str) -> str:
        return render(words, self.language, on_paper=True)

    def figure(self, step: Step, digits: int | None = None) -> str:
        """Raises InputError for a blank one."""
        digits = step.quantity.digits if digits is None else digits
        return format_number(step.value, self.language, digits)

    def loads(self, steps: Iterable[Step]) -> list[str]:
        return [f"{x.quantity.symbol.replace('_', '')} {self.figure(x)}" for x in steps]

    def edge(self, edge: Edge) -> tuple[XY, XY]:
        start, end = ends(edge)
        return self.grid.at(start), self.grid.at(end)

    def along(self, layer: Layer, edge: Edge, words: str, side: int) -> None:
        """Beside its middle: above it or to its left, or with `side` -1 the other way."""
        (x0, y0), (x1, y1) = self.edge(edge)
        x, y, off = (x0 + x1) / 2, (y0 + y1) / 2, side * 3 * self.mm
        at = (x - off, y) if edge[2] else (x, y + off)
        self.canvas.text(layer, at, words, upright=bool(edge[2]))

    def legend(self, words: Text | str) -> XY:
        """A line of it. Returns the middle of the room for its symbol."""
        middle = 5 * self.mm, self._row - _ROW * self.mm
        self.remark(words, indent=_SYMBOL)
        return middle

    def stroke(self, layer: Layer, words: Text | str, width: float = 0) -> None:
        """A line of the legend, for a kind of line."""
        x, y = self.legend(words)
        self.canvas.path(layer, [(x - 5 * self.mm, y), (x + 5 * self.mm, y)], width=width)

    def swatch(self, layer: Layer, words: Text | str) -> None:
        """A line of the legend, for a kind of area."""
        (x, y), across, up = self.legend(words), 5 * self.mm, 1.4 * self.mm
        corners = ((x + i * across, y + j * up) for i, j in ((-1, -1), (1, -1), (1, 1), (-1, 1)))
        self.canvas.path(layer, corners, closed=True)

    def remark(self, words: Text | str, layer: Layer = layers.LEGEND, indent: float = 0) -> None:
        for line in wrap(self.say(words), _LINE_LENGTH):
            self._row -= _ROW * self.mm
            self.canvas.text(layer, (indent * self.mm, self._row), line, 2, Align.LEFT)

    def table(self, rows: Sequence[Sequence[str]]) -> None:
        """Its first row is the head, and its first column has names."""
        canvas, mm = self.canvas, self.mm
        widths = [max(map(canvas.width, column)) + 4 * mm for column in zip(*rows, strict=True)]
        self._row -= 2 * mm
        for number, (name, *cells) in enumerate(rows):
            self._row -= _ROW * mm
            canvas.text(layers.LEGEND, (0, self._row), name, 2, Align.LEFT)
            for index, cell in enumerate(cells, 2):
                canvas.text(layers.LEGEND, (sum(widths[:index]), self._row), cell, 2, Align.RIGHT)
            if number in (0, len(rows) - 1):
                under = self._row - _ROW * mm / 2
                canvas.line(layers.LEGEND, (0, under), (sum(widths), under))
        self._row -= 2 * mm

    def stranded(self, levels: Iterable[int]) -> None:
        """Marks the loads that have nothing under them."""
        places = {each.place: None for n in levels for each in self.plan.paths.decks[n].stranded}
        for place in places:
            (x0, y0), (x1, y1) = self.edge(place) if len(place) == 3 else [self.grid.at(place)] * 2
            self.canvas.circle(layers.WARNINGS, ((x0 + x1) / 2, (y0 + y1) / 2), 3)
        if places:
            middle = self.legend(_("Nothing under it: see the warnings"))
            self.canvas.circle(layers.WARNINGS, middle, 1.5)

    def _axes(self, axis: int) -> None:
        canvas, mm, out = self.canvas, self.mm, -self._margin
        places, across = (self.grid.xs, self.grid.ys)[:: -1 if axis else 1]

        def at(along: float, off: float) -> XY:
            return (off, along) if axis else (along, off)

        for number, place in enumerate(places):
            name = str(number + 1) if axis else place_key((number, 0))[0]
            canvas.line(layers.AXES, at(place, out - 5 * mm), at(place, across[-1] + 5 * mm))
            canvas.circle(layers.SIZES, at(place, out - 8.5 * mm), 3.5)
            canvas.text(layers.SIZES, at(place, out - 8.5 * mm), name, 3)
            canvas.line(layers.SIZES, at(place - mm, out - mm), at(place + mm, out + mm))
        canvas.line(layers.SIZES, at(0, out), at(places[-1], out))
        for start, end in pairwise(places):
            size = format_number(end - start, self.language, 2)
            middle = at((start + end) / 2, out + (-2 if axis else 2) * mm)
            canvas.text(layers.SIZES, middle, size, upright=bool(axis))
