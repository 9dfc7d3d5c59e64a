"""The territory of each comune.

A territory is one or more patches, each in one piece on one landmass. A patch is bounded by rings,
and a ring is a chain of arcs. Neighbours share their arc, so that there is no gap between them.
"""

import math
from array import array
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import accumulate, pairwise
from typing import NamedTuple

from carichi.site.comuni import Comune, all_comuni
from carichi.site.dataset import BIAS, UNITS_PER_DEGREE, Paths, Runs, Vertex, read_columns
from carichi.site.landmasses import Landmass
from carichi.site.point import Point, chord_to_segment_km, geocentric

BOX_UNITS = 100
"""Bounding boxes are rounded outwards to this many units, about 1 km."""

_KM_PER_DEGREE = 111.0


class Edge(NamedTuple):
    """The nearest stretch of a patch's boundary."""

    distance_km: float
    on_frontier: bool


@dataclass(frozen=True, slots=True)
class Arc:
    vertices: list[Vertex]
    on_frontier: bool


@dataclass(frozen=True, slots=True)
class Patch:
    comune: Comune
    landmass: Landmass
    inshore: bool
    """It is on an island or breakwater that all but touches the mainland, Sicily or Sardinia."""
    arcs: tuple[tuple[Arc, ...], ...]
    """Of each ring, the outer one first."""

    def contains(self, point: Point) -> bool:
        x, y = point.longitude * UNITS_PER_DEGREE, point.latitude * UNITS_PER_DEGREE
        inside = False
        for ring in self.arcs:
            for arc in ring:
                for start, end in pairwise(arc.vertices):
                    if (start[1] > y) != (end[1] > y):
                        # Sorted, so that both neighbours round alike on the edge that they share.
                        (x1, y1), (x2, y2) = sorted((start, end))
                        inside ^= x < x1 + (y - y1) * (x2 - x1) / (y2 - y1)
        return inside

    def nearest_edge(self, point: Point) -> Edge:
        here = geocentric(point.latitude, point.longitude)
        edges = []
        for ring in self.arcs:
            for arc in ring:
                path = [
                    geocentric(y / UNITS_PER_DEGREE, x / UNITS_PER_DEGREE) for x, y in arc.vertices
                ]
                distance = min(chord_to_segment_km(here, *segment) for segment in pairwise(path))
                # Rounded to a millimetre, so that two arcs tie at the vertex that they share.
                edges.append(Edge(round(distance, 6), arc.on_frontier))
        return min(edges, key=lambda edge: (edge.distance_km, not edge.on_frontier))

    def rings(self) -> list[tuple[Point, ...]]:
        """Closed rings, the outer one first."""
        return [
            tuple(
                Point(y / UNITS_PER_DEGREE, x / UNITS_PER_DEGREE)
                for x, y in [ring[0].vertices[0], *(v for arc in ring for v in arc.vertices[1:])]
            )
            for ring in self.arcs
        ]

    def area_km2(self) -> float:
        """Within the outer ring, to about 1 %."""
        ring = self.rings()[0]
        degrees = sum(
            (b.longitude - a.longitude) * (a.latitude + b.latitude) / 2 for a, b in pairwise(ring)
        )
        return abs(degrees) * _KM_PER_DEGREE**2 * math.cos(math.radians(ring[0].latitude))


def boundary_of(comune: Comune) -> tuple[tuple[Point, ...], ...]:
    """The closed rings around a comune, its islands and exclaves, and the enclaves within it."""
    return tuple(ring for patch in patches_of(comune) for ring in patch.rings())


def patches_of(comune: Comune) -> list[Patch]:
    return [_patch(index) for index in _atlas().owned_by(comune.code)]


def patches_near(point: Point, radius_km: float = 0.0) -> Iterator[Patch]:
    """Every patch within `radius_km` of the point, and some that are farther."""
    return map(_patch, _atlas().boxes_near(point, radius_km))


class _Atlas:
    """The packed file. Patches are in order of their southern edge."""

    def __init__(self) -> None:
        columns = read_columns("boundaries.bin.gz")
        self._owners, self._landmasses, self._inshore = columns[:3]
        south_steps, self._heights, self._wests, self._widths = columns[3:7]
        ring_counts, arc_counts, arc_steps, self._backwards, self._on_frontier = columns[7:12]
        self._paths = Paths(columns[12:])
        self._souths = array("i", accumulate(south_steps))
        self._tallest = max(self._heights)
        self._rings = Runs(ring_counts)
        self._links = Runs(arc_counts)
        self._arcs = array("i", accumulate(step - BIAS for step in arc_steps))
        self._by_code = array("i", sorted(range(len(self._owners)), key=self._code))

    def _code(self, index: int) -> str:
        return all_comuni()[self._owners[index]].code

    def owned_by(self, code: str) -> Iterable[int]:
        first = bisect_left(self._by_code, code, key=self._code)
        return self._by_code[first : bisect_right(self._by_code, code, first, key=self._code)]

    def boxes_near(self, point: Point, radius_km: float) -> Iterator[int]:
        scale = UNITS_PER_DEGREE / BOX_UNITS
        x, y = point.longitude * scale, point.latitude * scale
        dy = radius_km / _KM_PER_DEGREE * scale
        dx = dy / math.cos(math.radians(point.latitude))
        first = bisect_left(self._souths, y - dy - self._tallest)
        for index in range(first, bisect_right(self._souths, y + dy)):
            if (
                -dx <= x - self._wests[index] <= self._widths[index] + dx
                and y - self._souths[index] <= self._heights[index] + dy
            ):
                yield index

    def patch(self, index: int) -> Patch:
        return Patch(
            comune=all_comuni()[self._owners[index]],
            landmass=list(Landmass)[self._landmasses[index]],
            inshore=bool(self._inshore[index]),
            arcs=tuple(tuple(map(self._arc, self._links[ring])) for ring in self._rings[index]),
        )

    def _arc(self, link: int) -> Arc:
        index = self._arcs[link]
        vertices = self._paths[index]
        if self._backwards[link]:
            vertices.reverse()
        return Arc(vertices, bool(self._on_frontier[index]))


@cache
def _atlas() -> _Atlas:
    return _Atlas()


@lru_cache(maxsize=256)
def _patch(index: int) -> Patch:
    return _atlas().patch(index)
