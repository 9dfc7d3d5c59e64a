"""The divisions of the wind map that do not follow provinces: islands, and the Sardinian line."""

import math
from enum import Enum
from functools import cache
from typing import NamedTuple

from carichi.site.dataset import read_rows
from carichi.site.point import Point


class Landmass(Enum):
    MAINLAND = "mainland"
    SICILY = "sicily"
    SARDINIA = "sardinia"
    MINOR_ISLAND = "minor-island"


class SardiniaSide(Enum):
    """The side of the line from Capo Teulada to Isola di Maddalena."""

    EAST = "east"
    WEST = "west"


@cache
def sardinian_line() -> tuple[Point, Point]:
    """The southern tip of Capo Teulada and the centroid of the island of La Maddalena."""
    south, north = (Point(float(row[1]), float(row[2])) for row in read_rows("sardinian-line.tsv"))
    return south, north


def east_of_sardinian_line_km(point: Point) -> float:
    """The distance from the line, negative to its west. The line is straight in degrees."""
    south, north = sardinian_line()
    slope = (north.longitude - south.longitude) / (north.latitude - south.latitude)
    degrees = point.longitude - south.longitude - slope * (point.latitude - south.latitude)
    shrink = math.cos(math.radians(point.latitude))
    return 111.2 * degrees * shrink / math.hypot(1, slope * shrink)


def sardinia_side(point: Point) -> SardiniaSide:
    return SardiniaSide.EAST if east_of_sardinian_line_km(point) > 0 else SardiniaSide.WEST


class _Box(NamedTuple):
    name: str
    south: float
    north: float
    west: float
    east: float


# Islands in a lagoon or at the end of a short bridge, which ISTAT draws as part of the land beside
# them. The boxes are rough: they decide a warning, never a value.
_ATTACHED_ISLANDS = (
    _Box("Venezia", 45.410, 45.465, 12.295, 12.415),
    _Box("Burano, Torcello", 45.465, 45.510, 12.370, 12.440),
    _Box("Lido, Pellestrina", 45.233, 45.410, 12.280, 12.400),
    _Box("Chioggia", 45.205, 45.233, 12.260, 12.288),
    _Box("Grado", 45.665, 45.715, 13.250, 13.460),
    _Box("Monte Argentario", 42.350, 42.452, 11.070, 11.190),
    _Box("Monte Argentario", 42.350, 42.410, 11.190, 11.220),
    _Box("Nisida", 40.790, 40.800, 14.155, 14.170),
    _Box("Taranto Vecchia", 40.472, 40.481, 17.222, 17.235),
    _Box("Gallipoli", 40.051, 40.060, 17.970, 17.981),
    _Box("Augusta", 37.210, 37.241, 15.213, 15.232),
    _Box("Ortigia", 37.052, 37.066, 15.288, 15.303),
)


def attached_island_at(point: Point) -> str | None:
    """The name of the lagoon or bridged island at this point, if there is one."""
    for box in _ATTACHED_ISLANDS:
        if box.south <= point.latitude <= box.north and box.west <= point.longitude <= box.east:
            return box.name
    return None
