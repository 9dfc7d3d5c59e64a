"""A board with the grid of a plan on it: its axes and spans, labels that keep apart, a legend."""

from collections.abc import Sequence
from itertools import accumulate, pairwise
from string import ascii_uppercase

from carichi.drawing.board import FAINT, WIDTH, Board, circle
from carichi.drawing.svg import INK, MUTED, shortened, text_width
from carichi.geometry.plan.grid import Edge, Node, ends
from carichi.geometry.plan.layout import Layouts
from carichi.i18n import Language, Text
from carichi.project.plan import SPANS
from carichi.trace.exhibits import XY

Box = tuple[float, float, float, float]
"""Left, top, right and bottom, in px."""

LONGEST_OVERHANG = 26
_LEAST_SPAN = 36
_LINE = 17


class PlanBoard(Board):
    """The front is at the foot. A span too short to be read is drawn longer; its label tells it.

    `margin` is kept free around the grid, and `bay` is the most that a usual bay needs, in px.
    """

    def __init__(
        self, plan: Layouts, title: Text, language: Language, width: int, margin: XY, bay: float
    ) -> None:
        super().__init__(0, title, language)
        self.grid, self._width = plan.grid, width
        spans = [[b - a for a, b in pairwise(axes)] for axes in (plan.grid.xs, plan.grid.ys)]
        rooms = width - 58 - 2 * margin[0], 660 if width > WIDTH else 340
        usual = min(sorted(each)[len(each) // 2] for each in spans)
        self.scale = bay / usual
        while any(sum(self._drawn(each)) > room for each, room in zip(spans, rooms, strict=True)):
            self.scale *= 0.98
        across, down = map(self._drawn, spans)
        left, top = (width - sum(across) + 46) / 2, margin[1] + 6
        self.xs = [*accumulate(across, initial=left)]
        self.ys = [top + sum(down) - each for each in accumulate(down, initial=0.0)]
        self._taken: list[Box] = []
        self._axes(spans, left - margin[0] - 10, self.ys[0] + margin[1] + 10)
        self._next = self.ys[0] + margin[1] + 70

    def _drawn(self, spans: Sequence[float]) -> list[float]:
        return [max(_LEAST_SPAN, each * self.scale) for each in spans]

    def _axes(self, spans: list[list[float]], left: float, foot: float) -> None:
        for number, x in enumerate(self.xs):
            self.line((x, self.ys[-1] - 4), (x, foot + 18), colour=FAINT, dashed=True)
            self._bubble((x, foot + 28), ascii_uppercase[number])
        for number, y in enumerate(self.ys):
            self.line((left - 17, y), (self.xs[-1] + 4, y), colour=FAINT, dashed=True)
            self._bubble((left - 27, y), str(number + 1))
        for (start, end), span in zip(pairwise(self.xs), spans[0], strict=True):
            self.dimension((start, foot), (end, foot), "")
            self.text((start + end) / 2, foot + 14, self._metres(span), colour=MUTED)
        for (start, end), span in zip(pairwise(self.ys), spans[1], strict=True):
            self.dimension((left, start), (left, end), "")
            self.text(left - 4, (start + end) / 2, self._metres(span), colour=MUTED, upright=True)

    def _metres(self, span: float) -> str:
        return SPANS[0].format(span, self.language)

    def _bubble(self, centre: XY, name: str) -> None:
        self.polygon(*circle(centre, 10)[::2], fill="white", colour=MUTED)
        self.text(centre[0], centre[1] + 4.5, name)

    def node(self, node: Node) -> XY:
        return self.xs[node[0]], self.ys[node[1]]

    def edge(self, edge: Edge) -> tuple[XY, XY]:
        start, end = ends(edge)
        return self.node(start), self.node(end)

    def bay(self, bay: Node) -> Box:
        i, j = bay
        return self.xs[i], self.ys[j + 1], self.xs[i + 1], self.ys[j]

    def fill(self, box: Box, fill: str, colour: str = FAINT) -> None:
        self.box(box[0], box[1], box[2] - box[0], box[3] - box[1], fill, colour)

    def column(self, centre: XY) -> None:
        self.box(centre[0] - 4, centre[1] - 4, 8, 8, INK)

    def claim(self, *boxes: Box) -> bool:
        """Takes the room for all of them, or for none."""
        taken = [*self._taken]
        for box in boxes:
            left, top, right, bottom = box
            if any(left < x[2] and x[0] < right and top < x[3] and x[1] < bottom for x in taken):
                return False
            taken.append(box)
        self._taken = taken
        return True

    def along(self, edge: Edge, words: str, side: int = 1) -> Box:
        """The room for a label at the middle of an edge: below or right of it, or else -1."""
        (x0, y0), (x1, y1) = self.edge(edge)
        half, across = text_width(words) / 2, 11 * side
        x, y = (x0 + x1) / 2, (y0 + y1) / 2
        if edge[2]:
            return x + across - 6, y - half, x + across + 6, y + half
        return x - half, y + across - 6, x + half, y + across + 6

    def label(self, box: Box, words: str, colour: str, *, upright: bool = False) -> None:
        x, y = (box[0] + box[2]) / 2, (box[1] + box[3]) / 2
        self.text(x + 4.5 * upright, y + 4.5 * (not upright), words, colour=colour, upright=upright)

    def legend(self, name: Text | str, figures: Sequence[str] = ()) -> Box:
        """Writes an entry, and gives the room for its sample."""
        words = name if isinstance(name, str) else name.render(self.language)
        sample, room = (8, self._next - 10, 28, self._next + 2), self._width - 40
        if figures:
            lines, figures = [shortened(words, room - 8) + ":"], [*figures]
            pieces = [each + ";" for each in figures[:-1]] + figures[-1:]
        else:
            first, *pieces = words.split()
            lines = [first]
        for piece in pieces:
            longer = f"{lines[-1]} {piece}"
            lines[-1:] = [longer] if text_width(longer) <= room else [lines[-1], piece]
        for line in lines:
            self.text(36, self._next, shortened(line, room), "start")
            self._next += _LINE
        return sample

    def stroke(self, sample: Box, colour: str, width: float) -> None:
        y = (sample[1] + sample[3]) / 2
        self.line((sample[0], y), (sample[2], y), colour=colour, width=width)

    def svg(self) -> str:
        self._size = self._width, self._next - 8
        return super().svg()


def centre(box: Box) -> XY:
    return (box[0] + box[2]) / 2, (box[1] + box[3]) / 2
