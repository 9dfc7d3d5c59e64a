"""Distance from the coast.

The shoreline is cut into short stretches, each within a known reach of its first vertex, and the
stretches are grouped by cell. A search opens the nearest of these first, and stops when nothing
that is still closed can be nearer than what it has found.
"""

import heapq
import math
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
    members: tuple["_Ball", ...] = ()


def _distance_km(point: Point, cells: list[_Ball]) -> float:
    here = geocentric(point.latitude, point.longitude)
    queue = [(math.dist(here, ball.centre) - ball.radius_km, ball) for ball in cells]
    heapq.heapify(queue)
    nearest = math.inf
    while queue and queue[0][0] < nearest:
        ball = heapq.heappop(queue)[1]
        for member in ball.members:
            heapq.heappush(queue, (math.dist(here, member.centre) - member.radius_km, member))
        if not ball.members:
            for start, end in pairwise(_stretch(ball.stretch)):
                nearest = min(nearest, chord_to_segment_km(here, start, end))
    return arc_km(nearest)


class _Shoreline(NamedTuple):
    paths: Paths
    balls: list[_Ball]
    in_lagoon: list[bool]


@cache
def _shoreline() -> _Shoreline:
    reaches, in_lagoon, *columns = read_columns("coast.bin.gz")
    paths = Paths(columns)
    balls = [
        _Ball(_vector(paths.start(index)), tenths / 10, index)
        for index, tenths in enumerate(reaches)
    ]
    return _Shoreline(paths, balls, [bool(flag) for flag in in_lagoon])


@cache
def _cells(*, lagoons: bool) -> list[_Ball]:
    shoreline = _shoreline()
    groups: dict[tuple[int, int], list[_Ball]] = {}
    for ball in shoreline.balls:
        if lagoons or not shoreline.in_lagoon[ball.stretch]:
            x, y = shoreline.paths.start(ball.stretch)
            groups.setdefault((x // _CELL_UNITS, y // _CELL_UNITS), []).append(ball)
    cells = []
    for members in groups.values():
        centre = members[len(members) // 2].centre
        radius = max(math.dist(centre, ball.centre) + ball.radius_km for ball in members)
        cells.append(_Ball(centre, radius, members=tuple(members)))
    return cells


@lru_cache(maxsize=512)
def _stretch(index: int) -> list[Vector]:
    return [_vector(vertex) for vertex in _shoreline().paths[index]]


def _vector(vertex: Vertex) -> Vector:
    return geocentric(vertex[1] / UNITS_PER_DEGREE, vertex[0] / UNITS_PER_DEGREE)
