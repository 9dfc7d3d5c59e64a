"""Plane pieces of walls and roofs, and how they are cut. Lengths are in m.

On plan, u runs with the wind from the windward wall, and v across it.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property

from carichi.trace.exhibits import XY

_NOTHING = 1e-9

Outline = tuple[XY, ...]


class Surface(Enum):
    WINDWARD = auto()
    LEEWARD = auto()
    SIDE = auto()
    FAR_SIDE = auto()
    """The other side wall, which is never the taller."""
    ROOF = auto()


@dataclass(frozen=True)
class Patch:
    """The `outline` is (u, v) on a roof, (u, z) on a side wall and (v, z) on the other walls.

    A roof's height above the eaves is `base` + `gradient` · (u, v). One that is `sheltered` by the
    spans around it adds nothing to the horizontal force.
    """

    surface: Surface
    outline: Outline
    gradient: XY = (0, 0)
    base: float = 0
    sheltered: bool = False

    @cached_property
    def _moments(self) -> tuple[float, float, float]:
        twice = first = second = 0.0
        for (x, y), (next_x, next_y) in self.edges():
            cross = x * next_y - next_x * y
            twice += cross
            first += (x + next_x) * cross
            second += (y + next_y) * cross
        return twice, first, second

    @property
    def area(self) -> float:
        """Of the outline: on plan, for a roof."""
        return abs(self._moments[0]) / 2

    @property
    def centre(self) -> XY:
        twice, first, second = self._moments
        return first / (3 * twice), second / (3 * twice)

    def edges(self) -> Iterable[tuple[XY, XY]]:
        return zip(self.outline, self.outline[1:] + self.outline[:1], strict=True)

    def rise_at(self, point: XY) -> float:
        return self.base + self.gradient[0] * point[0] + self.gradient[1] * point[1]

    def extent(self, axis: int) -> XY:
        along = [point[axis] for point in self.outline]
        return min(along), max(along)


Patches = tuple[Patch, ...]
ALONG: XY = (1, 0)
ACROSS: XY = (0, 1)
UP = ACROSS


def box(left: float, right: float, low: float, high: float) -> Outline:
    return (left, low), (right, low), (right, high), (left, high)


def within(patches: Iterable[Patch], normal: XY, limit: float, least: float = _NOTHING) -> Patches:
    """What lies where `normal` · point ≤ `limit`, less the pieces under the `least` area."""
    kept = (_clipped(patch, normal, limit) for patch in patches)
    return tuple(patch for patch in kept if patch and (not least or patch.area > least))


def beyond(patches: Iterable[Patch], normal: XY, limit: float, least: float = _NOTHING) -> Patches:
    return within(patches, (-normal[0], -normal[1]), -limit, least)


def cut(patches: Patches, normal: XY, *limits: float) -> list[Patches]:
    """The parts before, between and after parallel lines. A part may be empty."""
    parts = []
    for limit in limits:
        parts.append(within(patches, normal, limit))
        patches = beyond(patches, normal, limit)
    return [*parts, patches]


def _clipped(patch: Patch, normal: XY, limit: float) -> Patch | None:
    excess = [normal[0] * x + normal[1] * y - limit for x, y in patch.outline]
    if max(excess) <= 0:
        return patch
    if min(excess) >= 0:
        return None
    points = []
    for (start, end), here, there in zip(
        patch.edges(), excess, excess[1:] + excess[:1], strict=True
    ):
        if here <= 0:
            points.append(start)
        if here * there < 0:
            share = here / (here - there)
            points.append(
                (start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1]))
            )
    return Patch(patch.surface, tuple(points), patch.gradient, patch.base, patch.sheltered)
