"""Load cases, one above another, over the roof that carries them."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from carichi.drawing.board import FAINT, WIDTH, Board
from carichi.drawing.svg import ACCENT, ACCENT_WASH, MUTED, SURFACE, text_width
from carichi.i18n import Language, Text, _
from carichi.trace import Step
from carichi.trace.exhibits import XY

LEFT, RIGHT = 36, 344

_ROW, _TALLEST = 82, 36
_GAP, _SPACE = 14, 10

Ordinate = tuple[float, Step | None]
"""A place in px and the load there. None is no snow."""


@dataclass(frozen=True)
class Case:
    """The load runs straight from each ordinate to the next; two at one place make a jump."""

    name: Text
    ordinates: Sequence[Ordinate]


def uniform(start: float, end: float, load: Step | None) -> list[Ordinate]:
    return [(start, load), (end, load)]


class Diagram(Board):
    """`top` is where the roof may begin, and `room` the height kept for it and its sizes."""

    def __init__(self, title: Text, cases: Sequence[Case], room: float, language: Language) -> None:
        self._last_base = len(cases) * _ROW - _SPACE
        self.top = self._last_base + 22
        super().__init__(self.top + room, title, language)
        loads = [load.value for case in cases for _x, load in case.ordinates if load]
        self._scale = _TALLEST / max(*loads, 0.01)
        self.text(WIDTH - 4, 15, _("Loads in kN/m²").render(language), "end", MUTED)
        for row, case in enumerate(cases, 1):
            if row > 1:
                rule = (row - 1) * _ROW
                self.line((0, rule), (WIDTH, rule), colour=SURFACE)
            self._case(case, row * _ROW - _SPACE)

    def guides(self, *points: XY) -> None:
        """From the last case down to points of the roof."""
        for x, y in points:
            self.line((x, self._last_base), (x, y), colour=FAINT, dashed=True)

    def roof(self, outline: Sequence[XY], floor: float) -> None:
        feet = (outline[-1][0], floor), (outline[0][0], floor)
        self.polygon(*outline, *feet, fill=SURFACE, colour=MUTED)
        self.line(*outline, width=3)

    def chain(self, y: float, edges: Sequence[float], sizes: Sequence[Step]) -> None:
        """Dimensions end to end. A label longer than its stretch moves aside."""
        labels = [self.stated(size) for size in sizes]
        middles = [(start + end) / 2 for start, end in pairwise(edges)]
        for start, end in pairwise(edges):
            self.dimension((start, y), (end, y), "")
        for x, label in zip(spread(middles, labels), labels, strict=True):
            self.text(x, y + 17, label, colour=MUTED)

    def _case(self, case: Case, base: float) -> None:
        outline = [
            (x, base - self._scale * (load.value if load else 0)) for x, load in case.ordinates
        ]
        feet = (outline[-1][0], base), (outline[0][0], base)
        self.text(4, base + _SPACE - _ROW + 15, case.name.render(self.language), "start", MUTED)
        self.polygon(*outline, *feet, fill=ACCENT_WASH, colour=ACCENT)
        marks = _marks(case.ordinates)
        labels = [load.format(self.language) for _x, load in marks]
        for x, label in zip(spread([x for x, _load in marks], labels), labels, strict=True):
            reach = text_width(label) / 2
            y = _highest(outline, x - reach, x + reach, base)
            self.text(x, y - 5, label, colour=ACCENT, bold=True)


def spread(wanted: Sequence[float], labels: Sequence[str]) -> list[float]:
    """The middles of labels in a row, moved no more than it takes to be apart and in the frame."""
    halves = [(text_width(label) + _GAP) / 2 for label in labels]
    middles, edge = [], 0.0
    for x, half in zip(wanted, halves, strict=True):
        middles.append(max(x, edge + half))
        edge = middles[-1] + half
    edge = WIDTH
    for index in reversed(range(len(middles))):
        middles[index] = min(middles[index], edge - halves[index])
        edge = middles[index] - halves[index]
    return middles


def _marks(ordinates: Sequence[Ordinate]) -> list[tuple[float, Step]]:
    """One for each run of an equal load, at its middle."""
    runs: list[tuple[float, float, Step | None]] = []
    for x, load in ordinates:
        if runs and _value(runs[-1][2]) == _value(load):
            runs[-1] = runs[-1][0], x, load
        else:
            runs.append((x, x, load))
    return [((start + end) / 2, load) for start, end, load in runs if load]


def _value(load: Step | None) -> float | None:
    return round(load.value, 9) if load else None


def _highest(outline: Sequence[XY], left: float, right: float, base: float) -> float:
    """Of the outline between two places."""
    heights = [y for x, y in outline if left <= x <= right]
    for (x1, y1), (x2, y2) in pairwise(outline):
        heights += [y1 + (y2 - y1) * (x - x1) / (x2 - x1) for x in (left, right) if x1 < x < x2]
    return min(heights, default=base)
