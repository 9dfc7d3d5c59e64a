"""Packs the shoreline in short stretches, and marks those that belong to lagoons."""

import math
from collections.abc import Iterator
from itertools import groupby, pairwise
from pathlib import Path

import shapely
from shapely import Geometry, LineString, STRtree

from carichi.site import Point
from carichi.site.dataset import UNITS_PER_DEGREE, Vertex
from carichi_build.geodata.packing import path_columns, quantise, write_columns
from carichi_build.geodata.territory import Territory

# In degrees.
_TOLERANCE = 0.0004
_LONGEST_SEGMENT = 0.03
_FOREIGN_SHORES_WITHIN = 1.0
_UNCHARTED_BEYOND = 0.004
# ISTAT counts lagoons as land, so a shore this far inside its outline is not on the open sea.
_LAGOON_BEYOND = 0.008

_SEGMENTS_PER_STRETCH = 16


def write_coast(path: Path, shoreline: list[LineString], territory: Territory) -> None:
    country = shapely.multipolygons(shapely.simplify(territory.lands, _TOLERANCE))
    inland = country.buffer(-_LAGOON_BEYOND)
    shapely.prepare([country, inland])
    lines = [line for line in shoreline if shapely.dwithin(country, line, _FOREIGN_SHORES_WITHIN)]
    lines += _uncharted(lines, territory)
    stretches = [stretch for line in lines for stretch in _stretches(line, inland)]
    write_columns(
        path,
        [
            [math.ceil(10 * _reach_km(vertices)) for vertices, _in_lagoon in stretches],
            [in_lagoon for _vertices, in_lagoon in stretches],
            *path_columns([vertices for vertices, _in_lagoon in stretches]),
        ],
    )


def _uncharted(lines: list[LineString], territory: Territory) -> list[LineString]:
    """ISTAT's shore where GSHHG has none nearby: islets, ports, and much of northern Tuscany,
    which GSHHG draws a kilometre inland."""
    shore = shapely.multilinestrings([land.exterior for land in territory.lands])
    shore = shore.difference(territory.frontier).segmentize(_UNCHARTED_BEYOND)
    segments = shapely.linestrings(
        [segment for line in shore.geoms for segment in pairwise(line.coords)]
    )
    charted = STRtree([edge for line in lines for edge in map(LineString, pairwise(line.coords))])
    near = set(charted.query(shapely.centroid(segments), "dwithin", _UNCHARTED_BEYOND)[0])
    far = [segment for index, segment in enumerate(segments) if index not in near]
    return list(shapely.line_merge(shapely.multilinestrings(far)).geoms)


def _stretches(line: LineString, inland: Geometry) -> Iterator[tuple[list[Vertex], bool]]:
    def in_lagoon(segment: tuple[Vertex, Vertex]) -> bool:
        x, y = (sum(ends) / 2 / UNITS_PER_DEGREE for ends in zip(*segment, strict=True))
        return bool(shapely.contains_xy(inland, x, y))

    vertices = quantise(line.simplify(_TOLERANCE).segmentize(_LONGEST_SEGMENT).coords)
    for lagoon, group in groupby(pairwise(vertices), in_lagoon):
        segments = list(group)
        for first in range(0, len(segments), _SEGMENTS_PER_STRETCH):
            run = segments[first : first + _SEGMENTS_PER_STRETCH]
            yield [run[0][0], *(end for _start, end in run)], lagoon


def _reach_km(vertices: list[Vertex]) -> float:
    first, *others = (Point(y / UNITS_PER_DEGREE, x / UNITS_PER_DEGREE) for x, y in vertices)
    return max(first.distance_km(other) for other in others)
