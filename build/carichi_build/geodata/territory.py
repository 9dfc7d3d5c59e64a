"""Italy as a gapless mosaic of comuni, with the landmass of every piece."""

from dataclasses import dataclass

import shapely
from shapely import Geometry, LineString, MultiLineString, Point, Polygon, STRtree

from carichi.site import Landmass
from carichi_build.geodata.istat import Listing

# Lengths are in degrees and areas in square degrees: precise enough for these choices.
_KM = 1 / 100
_INSHORE = 0.5 * _KM
_LARGEST_ROCK = 0.2 * _KM**2

_CAMPIONE_D_ITALIA = Point(8.969, 45.974)
_MAIN_ISLAND_OF_LA_MADDALENA = Point(9.41, 41.225)
_SAN_MARINO_AND_VATICAN = shapely.multipoints([(12.46, 43.94), (12.453, 41.903)])
# Where the frontiers with France and with Slovenia reach the sea.
_FRONTIER_ENDS = (Point(7.5297, 43.784), Point(13.723, 45.5945))
# ISTAT draws the island of Sant'Antioco as part of Sardinia. This cuts it off at its bridge.
_SANT_ANTIOCO_BRIDGE = shapely.box(8.4675, 39.0565, 8.4677, 39.0605)


@dataclass(frozen=True, slots=True)
class Piece:
    owner: int
    """The index of its comune."""
    polygon: Polygon
    landmass: Landmass
    inshore: bool


@dataclass(frozen=True, slots=True)
class Territory:
    shapes: list[Geometry]
    """Of each comune."""
    pieces: list[Piece]
    lands: list[Polygon]
    """The connected parts of the country, from large to small."""
    frontier: MultiLineString
    sardinian_line: LineString


def assemble(listings: list[Listing], polygons: dict[int, Geometry]) -> Territory:
    shapes = [shapely.union_all([polygons[code] for code in item.parts]) for item in listings]
    for index in STRtree(shapes).query(_SANT_ANTIOCO_BRIDGE, "intersects"):
        shapes[index] = shapes[index].difference(_SANT_ANTIOCO_BRIDGE)
    shapes = _cleaned(_without_holes(_cleaned(shapes)))

    lands = _lands(shapes)
    kinds = [_kind(land, lands[:3]) for land in lands]
    tree = STRtree(lands)
    pieces = [
        Piece(owner, polygon, *kinds[tree.query(polygon.representative_point(), "within")[0]])
        for owner, shape in enumerate(shapes)
        for polygon in shapely.get_parts(shape)
    ]
    return Territory(shapes, pieces, lands, _frontier(lands), _sardinian_line(lands))


def _cleaned(shapes: list[Geometry]) -> list[Geometry]:
    """Without overlaps and slivers, and with the same vertices on both sides of a border."""
    cleaned = shapely.coverage_clean(shapes, gap_width=0.01 * _KM)
    if not shapely.coverage_is_valid(cleaned):
        raise ValueError("The boundaries of neighbouring comuni do not match")
    return list(cleaned)


def _lands(shapes: list[Geometry]) -> list[Polygon]:
    country = shapely.coverage_union_all(shapes)
    return sorted(shapely.get_parts(country), key=lambda land: -land.area)


def _without_holes(shapes: list[Geometry]) -> list[Geometry]:
    """Gives land that no comune covers, the papal villas of Castel Gandolfo, to a neighbour."""
    filled = list(shapes)
    tree = STRtree(shapes)
    for hole in map(Polygon, _lands(shapes)[0].interiors):
        if not hole.intersects(_SAN_MARINO_AND_VATICAN):
            shared = {
                index: hole.intersection(shapes[index]).length
                for index in sorted(tree.query(hole, "intersects"))
            }
            neighbour = max(shared, key=shared.__getitem__)
            filled[neighbour] = filled[neighbour].union(hole)
    return filled


def _kind(land: Polygon, largest: list[Polygon]) -> tuple[Landmass, bool]:
    """The landmass of a connected part, and whether it lies just off one of the three largest."""
    if land.contains(_CAMPIONE_D_ITALIA):
        return Landmass.MAINLAND, False
    landmasses = (Landmass.MAINLAND, Landmass.SICILY, Landmass.SARDINIA)
    for large, landmass in zip(largest, landmasses, strict=True):
        if land is large:
            return landmass, False
    for large, landmass in zip(largest, landmasses, strict=True):
        shapely.prepare(large)
        if shapely.dwithin(large, land, _INSHORE):
            return landmass if land.area < _LARGEST_ROCK else Landmass.MINOR_ISLAND, True
    return Landmass.MINOR_ISLAND, False


def _frontier(lands: list[Polygon]) -> MultiLineString:
    ring = list(lands[0].exterior.coords)[:-1]
    vertices = shapely.points(ring)
    first, last = sorted(shapely.distance(vertices, end).argmin() for end in _FRONTIER_ENDS)
    halves = LineString(ring[first : last + 1]), LineString(ring[last:] + ring[: first + 1])
    alps = max(halves, key=lambda half: half.centroid.y)
    campione = next(land for land in lands if land.contains(_CAMPIONE_D_ITALIA))
    return MultiLineString([line.coords for line in (alps, campione.exterior, *lands[0].interiors)])


def _sardinian_line(lands: list[Polygon]) -> LineString:
    capo_teulada = min(lands[2].exterior.coords, key=lambda vertex: vertex[1])
    maddalena = next(land for land in lands if land.contains(_MAIN_ISLAND_OF_LA_MADDALENA))
    ends = (capo_teulada, maddalena.centroid.coords[0])
    return LineString([(round(x, 4), round(y, 4)) for x, y in ends])
