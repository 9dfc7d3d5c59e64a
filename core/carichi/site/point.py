"""Points on the WGS84 ellipsoid."""

import math
from dataclasses import dataclass

from carichi.errors import InputError
from carichi.i18n import _

Vector = tuple[float, float, float]

_SEMI_MAJOR_AXIS_KM = 6378.137
_ECCENTRICITY_SQUARED = 0.00669437999014
_MEAN_DIAMETER_KM = 2 * 6371.0088


@dataclass(frozen=True, slots=True)
class Point:
    """WGS84 coordinates in degrees, positive to the north and to the east."""

    latitude: float
    longitude: float

    def __post_init__(self) -> None:
        if not abs(self.latitude) <= 90:
            raise InputError("latitude", _("The latitude must be between -90° and 90°"))
        if not abs(self.longitude) <= 180:
            raise InputError("longitude", _("The longitude must be between -180° and 180°"))

    def distance_km(self, other: "Point") -> float:
        """Ground distance, within 0.01 % of the geodesic across Italy."""
        here = geocentric(self.latitude, self.longitude)
        return arc_km(math.dist(here, geocentric(other.latitude, other.longitude)))


def geocentric(latitude: float, longitude: float) -> Vector:
    """Cartesian coordinates in km, in which a distance needs no trigonometry."""
    phi, lam = math.radians(latitude), math.radians(longitude)
    sine = math.sin(phi)
    normal = _SEMI_MAJOR_AXIS_KM / math.sqrt(1 - _ECCENTRICITY_SQUARED * sine * sine)
    parallel = normal * math.cos(phi)
    return (
        parallel * math.cos(lam),
        parallel * math.sin(lam),
        normal * (1 - _ECCENTRICITY_SQUARED) * sine,
    )


def arc_km(chord_km: float) -> float:
    """The distance over the ground between two points that are `chord_km` apart."""
    return _MEAN_DIAMETER_KM * math.asin(min(1.0, chord_km / _MEAN_DIAMETER_KM))


def chord_to_segment_km(point: Vector, start: Vector, end: Vector) -> float:
    """The straight distance from a point to the nearest point of a segment."""
    x, y, z = point[0] - start[0], point[1] - start[1], point[2] - start[2]
    dx, dy, dz = end[0] - start[0], end[1] - start[1], end[2] - start[2]
    along = x * dx + y * dy + z * dz
    if along <= 0:
        return math.hypot(x, y, z)
    share = min(1.0, along / (dx * dx + dy * dy + dz * dz))
    return math.hypot(x - share * dx, y - share * dy, z - share * dz)
