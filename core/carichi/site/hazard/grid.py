"""The grid in memory: flat arrays that are ready as soon as they are unpacked."""

import zlib
from array import array
from bisect import bisect_left
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

from carichi.errors import InputError
from carichi.i18n import Text, _
from carichi.site.hazard.identity import UNIT, Identity, identity_of
from carichi.site.hazard.nodes import REACH, RETURN_PERIODS, Curve, Node, enclosing
from carichi.site.point import Point

_MAGIC = b"carichi-grid-1\n"
_VALUES = 3 * len(RETURN_PERIODS)


@dataclass(frozen=True, eq=False)
class Grid:
    """Nodes run from south to north, so that those near a site are found by bisection."""

    ids: "array[int]"
    latitudes: "array[int]"
    longitudes: "array[int]"
    values: "array[int]"

    def __len__(self) -> int:
        return len(self.ids)

    @cached_property
    def identity(self) -> Identity:
        return identity_of(self.ids, self.latitudes, self.longitudes, self.values)

    @property
    def is_national(self) -> bool:
        return self.identity.is_national

    @property
    def extent(self) -> Text:
        return self.identity.verdict

    def around(self, site: Point) -> tuple[Node, ...]:
        """The corners of the cell that contains a point in ED50, or the node that it is on."""
        north, east, reach = site.latitude * UNIT, site.longitude * UNIT, REACH * UNIT
        band = range(*(bisect_left(self.latitudes, north + side) for side in (-reach, reach)))
        near = {self.ids[at]: at for at in band if abs(self.longitudes[at] - east) <= reach}
        points = {id: self._point(at) for id, at in near.items()}
        return tuple(self._node(near[id]) for id in enclosing(points, site))

    def ag_map(self, return_period: int) -> Iterator[tuple[float, float, float]]:
        """Latitude, longitude and ag of every node, at one of RETURN_PERIODS."""
        column = self.values[RETURN_PERIODS.index(return_period) :: _VALUES]
        for north, east, ag in zip(self.latitudes, self.longitudes, column, strict=True):
            yield north / UNIT, east / UNIT, ag / UNIT

    def packed(self) -> bytes:
        columns = (self.ids, self.latitudes, self.longitudes, self.values)
        return _MAGIC + zlib.compress(b"".join(column.tobytes() for column in columns), 1)

    def _point(self, at: int) -> Point:
        return Point(self.latitudes[at] / UNIT, self.longitudes[at] / UNIT)

    def _node(self, at: int) -> Node:
        values = tuple(each / UNIT for each in self.values[at * _VALUES : (at + 1) * _VALUES])
        count = len(RETURN_PERIODS)
        curve = Curve(values[:count], values[count:-count], values[-count:])
        return Node(self.ids[at], self._point(at), curve)


def grid_of(nodes: Iterable[Node]) -> Grid:
    ordered = sorted(nodes, key=lambda node: (node.point.latitude, node.id))

    def scaled(numbers: Iterable[float]) -> "array[int]":
        return array("i", [round(number * UNIT) for number in numbers])

    curves = [node.curve for node in ordered]
    return Grid(
        array("i", [node.id for node in ordered]),
        scaled(node.point.latitude for node in ordered),
        scaled(node.point.longitude for node in ordered),
        scaled([value for each in curves for value in each.ag + each.f0 + each.tc_star]),
    )


def unpacked(content: bytes) -> Grid:
    """From `Grid.packed`, whose checksum vouches for values that were checked on import."""
    numbers = array("i")
    try:
        numbers.frombytes(zlib.decompress(content.removeprefix(_MAGIC)))
    except (zlib.error, ValueError):
        del numbers[:]
    count, rest = divmod(len(numbers), 3 + _VALUES)
    if rest or not count:
        raise InputError("grid", _("The stored hazard grid is damaged. Load its file again."))
    ids, latitudes, longitudes = (numbers[n * count : (n + 1) * count] for n in range(3))
    return Grid(ids, latitudes, longitudes, numbers[3 * count :])
