"""Packs the territory as arcs that neighbours share, each simplified once."""

import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path

import shapely
from shapely import LineString, Point, STRtree

from carichi.site import Landmass
from carichi.site.boundaries import BOX_UNITS
from carichi.site.dataset import UNITS_PER_DEGREE, Vertex
from carichi_build.geodata.istat import Listing
from carichi_build.geodata.packing import path_columns, quantise, steps, write_columns
from carichi_build.geodata.territory import Piece, Territory

Coordinate = tuple[float, float]
Chain = tuple[Coordinate, ...]

# In degrees. A line between two comuni of one province decides no zone, so it can be coarser.
_TOLERANCE_BETWEEN_PROVINCES = 0.0002
_TOLERANCE_WITHIN_PROVINCE = 0.0007


def write_boundaries(
    path: Path, territory: Territory, listings: list[Listing], centres: list[Point]
) -> None:
    pieces = sorted(territory.pieces, key=lambda piece: (_box(piece)[1], _box(piece)[0]))
    rings = [
        (piece, tuple(ring.coords)[:-1])
        for piece in pieces
        for ring in (piece.polygon.exterior, *piece.polygon.interiors)
    ]
    frontier = [tuple(line.coords) for line in territory.frontier.geoms]
    nodes = _junctions([ring for _piece, ring in rings]) | {frontier[0][0], frontier[0][-1]}

    numbers: dict[Chain, int] = {}
    provinces_beside: dict[Chain, list[str]] = defaultdict(list)
    arc_counts, arc_numbers, backwards = [], [], []
    for piece, ring in rings:
        chains = list(_cut(ring, nodes))
        arc_counts.append(len(chains))
        for chain in chains:
            arc = min(chain, chain[::-1])
            provinces_beside[arc].append(listings[piece.owner].province.code)
            arc_numbers.append(numbers.setdefault(arc, len(numbers)))
            backwards.append(arc != chain)

    frontier_edges = {frozenset(edge) for line in frontier for edge in pairwise(line)}
    tree = STRtree(centres)
    boxes = [_box(piece) for piece in pieces]
    write_columns(
        path,
        [
            [piece.owner for piece in pieces],
            [list(Landmass).index(piece.landmass) for piece in pieces],
            [piece.inshore for piece in pieces],
            steps((south for _west, south, _east, _north in boxes), bias=0),
            [north - south for _west, south, _east, north in boxes],
            [west for west, _south, _east, _north in boxes],
            [east - west for west, _south, east, _north in boxes],
            [1 + len(piece.polygon.interiors) for piece in pieces],
            arc_counts,
            steps(arc_numbers),
            backwards,
            [frozenset(arc[:2]) in frontier_edges for arc in numbers],
            *path_columns([_simplify(arc, provinces_beside[arc], tree) for arc in numbers]),
        ],
    )


def _box(piece: Piece) -> tuple[int, int, int, int]:
    """West, south, east and north, rounded outwards."""
    west, south, east, north = (
        round(bound * UNITS_PER_DEGREE) / BOX_UNITS for bound in piece.polygon.bounds
    )
    return math.floor(west), math.floor(south), math.ceil(east), math.ceil(north)


def _junctions(rings: list[Chain]) -> set[Coordinate]:
    """The vertices where more than two edges meet."""
    neighbours: dict[Coordinate, set[Coordinate]] = defaultdict(set)
    for ring in rings:
        for start, end in pairwise((*ring, ring[0])):
            neighbours[start].add(end)
            neighbours[end].add(start)
    return {vertex for vertex, others in neighbours.items() if len(others) > 2}


def _cut(ring: Chain, nodes: set[Coordinate]) -> Iterator[Chain]:
    """The ring from node to node. One without nodes is cut where its twin will be cut too."""
    cuts = [index for index, vertex in enumerate(ring) if vertex in nodes]
    cuts = cuts or [ring.index(min(ring))]
    twice = ring * 2
    for start, end in pairwise((*cuts, cuts[0] + len(ring))):
        yield twice[start : end + 1]


def _simplify(arc: Chain, provinces: list[str], centres: STRtree) -> list[Vertex]:
    internal = len(provinces) == 2 and provinces[0] == provinces[1]
    tolerance = _TOLERANCE_WITHIN_PROVINCE if internal else _TOLERANCE_BETWEEN_PROVINCES
    line = LineString(arc)
    # An arc that passes by a centre stays as it is, or it might leave the centre outside.
    if not centres.query(line, "dwithin", tolerance * 1.5).size:
        line = shapely.simplify(line, tolerance)
    return quantise(line.coords)
