"""Packs the coarse shapes of the provinces."""

from collections import defaultdict
from dataclasses import dataclass, replace
from pathlib import Path

import shapely
from shapely import LineString, Polygon, affinity, ops

from carichi.site import Landmass, Province, SardiniaSide
from carichi.site.map_outlines import SIDES
from carichi_build.geodata.istat import Listing
from carichi_build.geodata.packing import path_columns, quantise, write_columns
from carichi_build.geodata.territory import Territory

# In degrees and square degrees. The smallest shape keeps San Nicola, in the Tremiti.
_TOLERANCE = 0.0145
_ISLAND_TOLERANCE = 0.005
_SMALLEST_SHAPE = 0.5e-4


@dataclass(frozen=True, slots=True)
class _Shape:
    province: Province
    landmass: Landmass
    side: SardiniaSide | None
    polygon: Polygon


def write_outlines(
    path: Path, territory: Territory, listings: list[Listing], provinces: list[Province]
) -> None:
    shapes = [
        part
        for shape in _dissolve(territory, listings)
        for part in _split(shape, territory.sardinian_line)
    ]
    islands = [shape for shape in shapes if shape.landmass is Landmass.MINOR_ISLAND]
    others = [shape for shape in shapes if shape.landmass is not Landmass.MINOR_ISLAND]
    shapes = _simplify(others, _TOLERANCE) + _simplify(islands, _ISLAND_TOLERANCE)
    shapes.sort(key=lambda shape: -Polygon(shape.polygon.exterior).area)
    write_columns(
        path,
        [
            [provinces.index(shape.province) for shape in shapes],
            [list(Landmass).index(shape.landmass) for shape in shapes],
            [SIDES.index(shape.side) for shape in shapes],
            *path_columns([quantise(shape.polygon.exterior.coords) for shape in shapes]),
        ],
    )


def _dissolve(territory: Territory, listings: list[Listing]) -> list[_Shape]:
    groups: dict[tuple[Province, Landmass], list[Polygon]] = defaultdict(list)
    for piece in territory.pieces:
        groups[listings[piece.owner].province, piece.landmass].append(piece.polygon)
    return [
        _Shape(province, landmass, None, polygon)
        for (province, landmass), polygons in groups.items()
        for polygon in shapely.get_parts(shapely.union_all(polygons))
        if polygon.area >= _SMALLEST_SHAPE
    ]


def _split(shape: _Shape, line: LineString) -> list[_Shape]:
    if shape.landmass is not Landmass.SARDINIA:
        return [shape]
    blade = affinity.scale(line, 2, 2)
    west = blade.buffer(10, single_sided=True)
    return [
        replace(
            shape,
            side=SardiniaSide.WEST
            if west.contains(polygon.representative_point())
            else SardiniaSide.EAST,
            polygon=polygon,
        )
        for polygon in ops.split(shape.polygon, blade).geoms
    ]


def _simplify(shapes: list[_Shape], tolerance: float) -> list[_Shape]:
    """All together, so that a border stays the same line for both neighbours."""
    mosaic = shapely.coverage_clean([shape.polygon for shape in shapes], gap_width=0.01)
    return [
        replace(shape, polygon=polygon)
        for shape, simple in zip(shapes, shapely.coverage_simplify(mosaic, tolerance), strict=True)
        for polygon in shapely.get_parts(simple)
        if not polygon.is_empty
    ]
