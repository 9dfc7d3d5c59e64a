"""The nodes of the grid, and the cell that they form around a site."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from carichi.i18n import Text, _
from carichi.site.point import Point

RETURN_PERIODS = (30, 50, 72, 101, 140, 201, 475, 975, 2475)
ROW_STEP = 222
"""The ID of the next node to the south is this much greater; that to the east, 1."""
REACH = 0.3
"""In degrees. No two corners of a cell are farther apart."""
GREATEST_AG = 0.6247
"""Of the national grid, in g."""
AG_RANGE = (0.005, 1.0)
F0_RANGE = (2.0, 4.0)
TC_RANGE = (0.05, 1.0)

# Half the last digit of coordinates with five decimals, and a little more.
_ON_NODE_KM = 0.001


@dataclass(frozen=True, slots=True)
class Curve:
    """ag (g), F0 and Tc* (s) at each of RETURN_PERIODS."""

    ag: tuple[float, ...]
    f0: tuple[float, ...]
    tc_star: tuple[float, ...]

    def fault(self) -> Text | None:
        """Why these cannot be the values of a place in Italy."""
        columns = (
            ("ag/g", self.ag, AG_RANGE),
            ("F0", self.f0, F0_RANGE),
            ("Tc*", self.tc_star, TC_RANGE),
        )
        for name, values, (low, high) in columns:
            if len(values) != len(RETURN_PERIODS):
                return _("{name} needs a value for each of the nine return periods.", name=name)
            if min(values) < low or max(values) > high:
                value = min(values) if min(values) < low else max(values)
                return _(
                    "{name} at {period} years comes to {value}, outside {low} to {high}.",
                    name=name,
                    period=RETURN_PERIODS[values.index(value)],
                    value=value,
                    low=low,
                    high=high,
                )
        if any(later < earlier for earlier, later in pairwise(self.ag)):
            return _("ag does not rise with the return period.")
        return None


@dataclass(frozen=True, slots=True)
class Node:
    """Its `point` is in ED50."""

    id: int
    point: Point
    curve: Curve


def enclosing(points: dict[int, Point], site: Point) -> tuple[int, ...]:
    """The IDs of the cell that contains `site`; one ID if it is on a node; none if in no cell."""
    for id, point in points.items():
        if abs(point.latitude - site.latitude) < 1e-4 and point.distance_km(site) < _ON_NODE_KM:
            return (id,)
    for id in sorted(points):
        ring = (id, id + ROW_STEP, id + ROW_STEP + 1, id + 1)
        if all(corner in points for corner in ring) and _inside([points[c] for c in ring], site):
            return tuple(sorted(ring))
    return ()


def nodes_around(nodes: Iterable[Node], site: Point) -> tuple[Node, ...]:
    by_id = {node.id: node for node in nodes}
    return tuple(by_id[id] for id in enclosing({id: by_id[id].point for id in by_id}, site))


def _inside(ring: Sequence[Point], site: Point) -> bool:
    """The grid is turned against the meridians. `ring` runs anticlockwise."""
    sides = [
        (end.longitude - start.longitude) * (site.latitude - start.latitude)
        - (end.latitude - start.latitude) * (site.longitude - start.longitude)
        for start, end in pairwise((*ring, ring[0]))
    ]
    return min(sides) >= -1e-12 and max(sides) > 0
