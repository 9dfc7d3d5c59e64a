"""Distance from the large lakes."""

import math
from functools import cache
from itertools import pairwise

from carichi.site.dataset import UNITS_PER_DEGREE, Paths, read_columns
from carichi.site.point import Point, chord_to_segment_km, geocentric

REACH_KM = 2.0
"""The code's strip is 1 km wide, and the outlines may be wrong by as much again."""

# More than REACH_KM in either direction, anywhere in Italy.
_MARGIN = 0.03 * UNITS_PER_DEGREE


def lake_distance_km(point: Point) -> float | None:
    """To the nearest lake within REACH_KM. It is zero on a lake, and on its islands."""
    x, y = point.longitude * UNITS_PER_DEGREE, point.latitude * UNITS_PER_DEGREE
    here = geocentric(point.latitude, point.longitude)
    paths, boxes = _lakes()
    nearest = math.inf
    for index, (west, south, east, north) in enumerate(boxes):
        if west - _MARGIN <= x <= east + _MARGIN and south - _MARGIN <= y <= north + _MARGIN:
            inside = False
            for (x1, y1), (x2, y2) in pairwise(paths[index]):
                if (y1 > y) != (y2 > y) and x < x1 + (y - y1) * (x2 - x1) / (y2 - y1):
                    inside = not inside
                if min(y1, y2) - _MARGIN <= y <= max(y1, y2) + _MARGIN:
                    start = geocentric(y1 / UNITS_PER_DEGREE, x1 / UNITS_PER_DEGREE)
                    end = geocentric(y2 / UNITS_PER_DEGREE, x2 / UNITS_PER_DEGREE)
                    nearest = min(nearest, chord_to_segment_km(here, start, end))
            if inside:
                return 0.0
    return nearest if nearest <= REACH_KM else None


@cache
def _lakes() -> tuple[Paths, list[tuple[int, int, int, int]]]:
    paths = Paths(read_columns("lakes.bin.gz"))
    outlines = (zip(*paths[index], strict=True) for index in range(len(paths)))
    return paths, [(min(xs), min(ys), max(xs), max(ys)) for xs, ys in outlines]
