"""Where the axes fall on the screen, in px. A span too short for a finger is drawn longer."""

from bisect import bisect_right
from collections.abc import Iterable
from itertools import accumulate, pairwise

from carichi.geometry.plan.grid import Edge, Node, ends
from carichi.geometry.plan.layout import Layouts
from carichi.trace.exhibits import XY

BAND = 44
"""Of the labels, at the left and below."""
MARGIN = 24
"""Round the grid. An overhang is drawn within it."""

_TOUCH = 44
_LEAST_SPAN = 46
_EASY_SPAN = 64
_ROOM = 540
_MOST_ZOOM = 1.6


class Paper:
    def __init__(self, plan: Layouts, level: int) -> None:
        self.plan, self.layout = plan, plan.levels[level]
        self._axes = plan.grid.xs, plan.grid.ys
        spans = [[b - a for a, b in pairwise(axes)] for axes in self._axes]
        longest = max(axes[-1] for axes in self._axes)
        easy = max(_EASY_SPAN / min(map(min, spans)), 220 / longest)
        self.scale = min(easy, _ROOM / longest)
        across, up = ([max(round(x * self.scale), _LEAST_SPAN) for x in each] for each in spans)
        self.least = min(*across, *up)
        self.xs = list(accumulate(across, initial=BAND + MARGIN))
        self.ys = [MARGIN + sum(up) - each for each in accumulate(up, initial=0)]
        self.width, self.height = self.xs[-1] + MARGIN, self.ys[0] + MARGIN + BAND
        self.narrowest = round(self.width * max(_TOUCH / self.least, 0.9))
        self.widest = round(self.width * max(1, min(_MOST_ZOOM, 620 / self.height)))

    def node(self, node: Node) -> tuple[int, int]:
        return self.xs[node[0]], self.ys[node[1]]

    def centre(self, bay: Node) -> tuple[int, int]:
        i, j = bay
        return (self.xs[i] + self.xs[i + 1]) // 2, (self.ys[j] + self.ys[j + 1]) // 2

    def bay(self, bay: Node) -> str:
        i, j = bay
        return f"M{self.xs[i]} {self.ys[j]}H{self.xs[i + 1]}V{self.ys[j + 1]}H{self.xs[i]}z"

    def edge(self, edge: Edge) -> str:
        (x0, y0), (x1, y1) = map(self.node, ends(edge))
        return f"M{x0} {y0}L{x1} {y1}"

    def outline(self, points: Iterable[XY]) -> str:
        """Of points in metres."""
        return "M" + "L".join(f"{self._at(0, x):.0f} {self._at(1, y):.0f}" for x, y in points) + "z"

    def _at(self, axis: int, metres: float) -> float:
        axes, drawn = self._axes[axis], (self.xs, self.ys)[axis]
        within = min(max(metres, 0), axes[-1])
        n = min(bisect_right(axes, within), len(axes) - 1)
        share = (within - axes[n - 1]) / (axes[n] - axes[n - 1])
        beyond = min(max((metres - within) * self.scale, -MARGIN), MARGIN)
        return drawn[n - 1] + share * (drawn[n] - drawn[n - 1]) + (-beyond if axis else beyond)
