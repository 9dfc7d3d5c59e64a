"""From WGS84, which maps and receivers use, to the ED50 of the hazard grid."""

import math

from carichi.site.point import Point, geocentric

# EPSG:1133 takes ED50 to WGS84 with -87, -98 and -121 m.
_SHIFT_KM = (0.087, 0.098, 0.121)
# The International ellipsoid of 1924.
_SEMI_MAJOR_AXIS_KM = 6378.388
_ECCENTRICITY_SQUARED = (2 - 1 / 297) / 297


def to_ed50(point: Point) -> Point:
    x, y, z = (
        coordinate + shift
        for coordinate, shift in zip(
            geocentric(point.latitude, point.longitude), _SHIFT_KM, strict=True
        )
    )
    parallel = math.hypot(x, y)
    phi = math.radians(point.latitude)
    for _pass in range(3):
        sine = math.sin(phi)
        normal = _SEMI_MAJOR_AXIS_KM / math.sqrt(1 - _ECCENTRICITY_SQUARED * sine * sine)
        phi = math.atan2(z + _ECCENTRICITY_SQUARED * normal * sine, parallel)
    return Point(math.degrees(phi), math.degrees(math.atan2(y, x)))
