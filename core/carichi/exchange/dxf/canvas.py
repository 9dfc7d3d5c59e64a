"""A drawing in DXF release 12, the plainest that every CAD program opens. Lengths are in m."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from enum import IntEnum

from carichi.exchange.names import numeral
from carichi.trace.exhibits import XY

_Tag = tuple[int, str | float]
_METRES = 6
_LONGEST_TEXT = 240
_STYLE = "CARICHI"
_DASHES = {"CONTINUOUS": (), "CAR_ASSE": (10, -1.5, 1, -1.5), "CAR_TRATTO": (3, -1.5)}
"""In mm on paper. A negative length is a gap."""
_SIMPLER = str.maketrans({"−": "-", "\u2011": "-", "\\": "/", "^": " "})


@dataclass(frozen=True)
class Layer:
    """`colour` is an index of AutoCAD's palette."""

    name: str
    colour: int = 7
    dashes: str = "CONTINUOUS"


class Align(IntEnum):
    LEFT = 0
    CENTRE = 1
    RIGHT = 2


class Canvas:
    """Places count from the `origin`. `mm` is a millimetre of paper, at the `scale` 1:n."""

    def __init__(self, scale: int) -> None:
        self.scale, self.mm = scale, scale / 1000
        self.origin: XY = (0, 0)
        self._layers: dict[str, Layer] = {"0": Layer("0")}
        self._entities: list[str] = []
        self.low: XY = (0, 0)
        self.high: XY = (0, 0)

    def line(self, layer: Layer, start: XY, end: XY) -> None:
        self._add("LINE", layer, *self._point(start), *self._point(end, 1))

    def path(
        self, layer: Layer, points: Iterable[XY], *, closed: bool = False, width: float = 0
    ) -> None:
        """`width` is in mm."""
        widths = [(40, width * self.mm), (41, width * self.mm)] if width else []
        self._add("POLYLINE", layer, (66, 1), (10, 0), (20, 0), (30, 0), (70, int(closed)), *widths)
        for point in points:
            self._add("VERTEX", layer, *self._point(point), *widths)
        self._add("SEQEND", layer)

    def square(self, layer: Layer, centre: XY, side: float) -> None:
        """Filled. `side` is in mm."""
        (x, y), half = centre, side * self.mm / 2
        corners = ((x + i * half, y + j * half) for j in (-1, 1) for i in (-1, 1))
        self._add("SOLID", layer, *(x for n, at in enumerate(corners) for x in self._point(at, n)))

    def circle(self, layer: Layer, centre: XY, radius: float) -> None:
        """`radius` is in mm."""
        self._add("CIRCLE", layer, *self._point(centre), (40, radius * self.mm))

    def text(
        self,
        layer: Layer,
        at: XY,
        words: str,
        height: float = 2,
        align: Align = Align.CENTRE,
        *,
        upright: bool = False,
    ) -> None:
        """`at` is halfway up its capitals, whose `height` is in mm."""
        if not (words := _harmless(words)):
            return
        width, axis = self.width(words, height), int(upright)
        start, end = list(at), list(at)
        start[axis] -= width * align / 2
        end[axis] = start[axis] + width
        self._reach((end[0], end[1]))
        self._add(
            "TEXT",
            layer,
            *self._point((start[0], start[1])),
            *((40, height * self.mm), (1, words), (50, 90 * axis), (7, _STYLE), (72, int(align))),
            *self._point(at, 1),
            (73, 2),
        )

    def width(self, words: str, height: float = 2) -> float:
        """A generous estimate."""
        return 0.74 * len(words) * height * self.mm

    def content(self) -> bytes:
        parts = (
            _written(_section("HEADER", self._header())),
            _written(_section("TABLES", self._tables())),
            _written([(0, "SECTION"), (2, "ENTITIES")]),
            *self._entities,
            _written([(0, "ENDSEC"), (0, "EOF")]),
        )
        return "".join(parts).encode("cp1252")

    def _add(self, kind: str, layer: Layer, *tags: _Tag) -> None:
        self._layers.setdefault(layer.name, layer)
        self._entities.append(_written([(0, kind), (8, layer.name), *tags]))

    def _reach(self, point: XY) -> XY:
        x, y = point[0] + self.origin[0], point[1] + self.origin[1]
        self.low = min(self.low[0], x), min(self.low[1], y)
        self.high = max(self.high[0], x), max(self.high[1], y)
        return x, y

    def _point(self, point: XY, number: int = 0) -> list[_Tag]:
        x, y = self._reach(point)
        return [(10 + number, x), (20 + number, y), (30 + number, 0)]

    def _header(self) -> Iterator[_Tag]:
        yield from ((9, "$ACADVER"), (1, "AC1009"), (9, "$DWGCODEPAGE"), (3, "ANSI_1252"))
        # Release 12 had no unit of its own, but later readers look for these two.
        yield from ((9, "$INSUNITS"), (70, _METRES), (9, "$MEASUREMENT"), (70, 1))
        for name, (x, y) in (("$EXTMIN", self.low), ("$EXTMAX", self.high)):
            yield from ((9, name), (10, x), (20, y), (30, 0))

    def _tables(self) -> Iterator[_Tag]:
        (left, bottom), (right, top) = self.low, self.high
        view: list[_Tag] = [(10, 0), (20, 0), (11, 1), (21, 1)]
        view += [(12, (left + right) / 2), (22, (bottom + top) / 2), (16, 0), (26, 0), (36, 1)]
        view += [(40, 1.1 * max(top - bottom, (right - left) / 1.6)), (41, 1.6), (42, 50)]
        yield from _table("VPORT", {"*ACTIVE": view})
        yield from _table("LTYPE", {name: self._dashes(name) for name in _DASHES})
        layers = self._layers.values()
        yield from _table("LAYER", {x.name: [(62, x.colour), (6, x.dashes)] for x in layers})
        font: list[_Tag] = [(40, 0), (41, 1), (50, 0), (71, 0), (42, 2 * self.mm), (3, "arial.ttf")]
        yield from _table("STYLE", {_STYLE: [*font, (4, "")]})

    def _dashes(self, name: str) -> list[_Tag]:
        lengths = [each * self.mm for each in _DASHES[name]]
        head: list[_Tag] = [(3, name), (72, 65), (73, len(lengths)), (40, sum(map(abs, lengths)))]
        return [*head, *((49, each) for each in lengths)]


def _section(name: str, tags: Iterable[_Tag]) -> list[_Tag]:
    return [(0, "SECTION"), (2, name), *tags, (0, "ENDSEC")]


def _table(kind: str, entries: dict[str, list[_Tag]]) -> Iterator[_Tag]:
    yield from ((0, "TABLE"), (2, kind), (70, len(entries)))
    for name, tags in entries.items():
        yield from ((0, kind), (2, name), (70, 0))
        yield from tags
    yield 0, "ENDTAB"


def _written(tags: Iterable[_Tag]) -> str:
    return "".join(
        f"{code:3}\r\n{value if isinstance(value, str) else numeral(round(value, 5))}\r\n"
        for code, value in tags
    )


def _harmless(words: str) -> str:
    """One line with no code for formats or fields. What the code page lacks goes by number."""
    words = "".join(x if x.isprintable() else " " for x in words.translate(_SIMPLER))
    written = ""
    for letter in re.sub("%(?=[%<])", "% ", " ".join(words.split())):
        if not letter.encode("cp1252", "ignore"):
            letter = f"\\U+{ord(letter):04X}" if ord(letter) <= 0xFFFF else "?"
        if len(written) + len(letter) > _LONGEST_TEXT:
            break
        written += letter
    return written
