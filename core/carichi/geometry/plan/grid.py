"""Places on the grid, and their names. Axes are lettered along x and numbered along y."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from string import ascii_uppercase

from carichi.geometry.patches import Outline, box
from carichi.trace.exhibits import XY

Node = tuple[int, int]
"""Where two axes cross. A bay is known by the node at its front left corner."""
Edge = tuple[int, int, int]
"""From a node to the next along x (0) or y (1)."""

_PLACE = re.compile(r"([A-Z])([1-9][0-9]?)([xy]?)")


@dataclass(frozen=True)
class Grid:
    xs: tuple[float, ...]
    ys: tuple[float, ...]

    def bays(self) -> Iterator[Node]:
        return product(range(len(self.xs) - 1), range(len(self.ys) - 1))

    def nodes(self) -> Iterator[Node]:
        return product(range(len(self.xs)), range(len(self.ys)))

    def edges(self) -> Iterator[Edge]:
        for i, j in self.nodes():
            yield from [(i, j, 0)] if i + 1 < len(self.xs) else []
            yield from [(i, j, 1)] if j + 1 < len(self.ys) else []

    def at(self, node: Node) -> XY:
        return self.xs[node[0]], self.ys[node[1]]

    def size(self, bay: Node) -> XY:
        i, j = bay
        return self.xs[i + 1] - self.xs[i], self.ys[j + 1] - self.ys[j]

    def outline(self, bay: Node) -> Outline:
        i, j = bay
        return box(self.xs[i], self.xs[i + 1], self.ys[j], self.ys[j + 1])

    def length(self, edge: Edge) -> float:
        i, j, axis = edge
        return self.ys[j + 1] - self.ys[j] if axis else self.xs[i + 1] - self.xs[i]


def ends(edge: Edge) -> tuple[Node, Node]:
    i, j, axis = edge
    return (i, j), (i + 1 - axis, j + axis)


def beside(edge: Edge) -> tuple[Node, Node]:
    """The bay before it and the bay after it. Either may lie off the grid."""
    i, j, axis = edge
    return (i - axis, j - 1 + axis), (i, j)


def around(bay: Node) -> tuple[Edge, Edge, Edge, Edge]:
    """Front, back, left and right."""
    i, j = bay
    return (i, j, 0), (i, j + 1, 0), (i, j, 1), (i + 1, j, 1)


def meeting(node: Node) -> tuple[Edge, Edge, Edge, Edge]:
    """The edges that end there, then those that start there. Any may lie off the grid."""
    i, j = node
    return (i - 1, j, 0), (i, j - 1, 1), (i, j, 0), (i, j, 1)


def place_key(place: Node | Edge) -> str:
    """`B2`; for an edge, `B2x` or `B2y`."""
    return f"{ascii_uppercase[place[0]]}{place[1] + 1}{''.join('xy'[n] for n in place[2:])}"


def place_of(key: str) -> tuple[int, ...] | None:
    found = _PLACE.fullmatch(key)
    if not found:
        return None
    return ord(found[1]) - ord("A"), int(found[2]) - 1, *("xy".index(n) for n in found[3])


def stretch_name(start: Node, end: Node) -> str:
    return f"{place_key(start)}-{place_key(end)}"


def bay_name(bay: Node) -> str:
    """By two opposite corners."""
    return stretch_name(bay, (bay[0] + 1, bay[1] + 1))
