"""Distance from the coast.

The shoreline is cut into short stretches, each within a known reach of its first vertex, and the
stretches are grouped by cell. A search opens the nearest of these first, and stops when nothing
that is still closed can be nearer than what it has found.
"""

import heapq
import math
from array import array
from collections.abc import Sequence
from functools import cache, lru_cache
from itertools import pairwise
from typing import NamedTuple

from carichi.site.dataset import UNITS_PER_DEGREE, Paths, Vertex, read_columns
from carichi.site.point import Point, Vector, arc_km, chord_to_segment_km, geocentric

_CELL_UNITS = UNITS_PER_DEGREE // 2


def coast_distance_km(point: Point) -> float:
    """To the nearest shore, lagoons included, from either side. Valid in and near Italy."""
    return _distance_km(point, _cells(lagoons=True))


def open_sea_distance_km(point: Point) -> float:
    """The same without the shores of lagoons, coastal lakes and river mouths."""
    return _distance_km(point, _cells(lagoons=False))


class _Ball(NamedTuple):
    """A stretch, or a cell of stretches, and a sphere that holds it."""

    centre: Vector
    radius_km: float
    stretch: int = -1
    members: Sequence[int] = ()
    """The stretches of a cell. Their balls are made when it is first opened."""


def _distance_km(point: Point, cells: list[_Ball]) -> float:
    here = geocentric(point.latitude, point.longitude)
    queue = [(math.dist(here, ball.centre) - ball.radius_km, ball) for ball in cells]
    heapq.heapify(queue)
    nearest = math.inf
    while queue and queue[0][0] < nearest:
        ball = heapq.heappop(queue)[1]
        for member in map(_ball, ball.members):
            heapq.heappush(queue, (math.dist(here, member.centre) - member.radius_km, member))
        if not ball.members:
            for start, end in pairwise(_stretch(ball.stretch)):
                nearest = min(nearest, chord_to_segment_km(here, start, end))
    return arc_km(nearest)


class _Shoreline(NamedTuple):
    paths: Paths
    reaches: Sequence[int]
    """In tenths of a km."""
    in_lagoon: Sequence[int]

    def ball(self, stretch: int) -> _Ball:
        return _Ball(_vector(self.paths.start(stretch)), self.reaches[stretch] / 10, stretch)


@cache
def _shoreline() -> _Shoreline:
    reaches, in_lagoon, *columns = read_columns("coast.bin.gz")
    return _Shoreline(Paths(columns), reaches, in_lagoon)


@cache
def _cells(*, lagoons: bool) -> list[_Ball]:
    shoreline = _shoreline()
    groups: dict[tuple[int, int], list[int]] = {}
    for stretch, in_lagoon in enumerate(shoreline.in_lagoon):
        if lagoons or not in_lagoon:
            x, y = shoreline.paths.start(stretch)
            groups.setdefault((x // _CELL_UNITS, y // _CELL_UNITS), []).append(stretch)
    cells = []
    for members in groups.values():
        balls = [shoreline.ball(stretch) for stretch in members]
        centre = balls[len(balls) // 2].centre
        radius = max(math.dist(centre, ball.centre) + ball.radius_km for ball in balls)
        cells.append(_Ball(centre, radius, members=array("i", members)))
    return cells


@cache
def _ball(stretch: int) -> _Ball:
    return _shoreline().ball(stretch)


@lru_cache(maxsize=512)
def _stretch(index: int) -> list[Vector]:
    return [_vector(vertex) for vertex in _shoreline().paths[index]]


def _vector(vertex: Vertex) -> Vector:
    return geocentric(vertex[1] / UNITS_PER_DEGREE, vertex[0] / UNITS_PER_DEGREE)
