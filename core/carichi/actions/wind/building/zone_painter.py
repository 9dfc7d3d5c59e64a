"""Paints zones of wind pressure, with labels that never overlap."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import dist

from carichi.actions.wind.building.pressures import Loaded
from carichi.drawing.svg import ACCENT, FONT_SIZE, INK, MUTED, Sketch, text_width
from carichi.geometry.patches import Patch, Surface
from carichi.i18n import Language, format_number
from carichi.trace.exhibits import XY

WIDTH = 360
_LINE = FONT_SIZE + 1
_KEY_ROW, _KEY_COLUMNS = 34, 2
# The darkest shades still carry black text. In grey print the darker zone is the more loaded, and
# the sign in its label tells suction from pressure.
_SUCTION, _PRESSURE, _NEUTRAL = (112, 170, 230), (240, 148, 80), (246, 248, 251)

Outline = Sequence[XY]
_Box = tuple[float, float, float, float]


@dataclass(frozen=True)
class Tapping:
    """For a page: the action of each zone, by its key, and the key of the zone that is picked."""

    action: Callable[[str], str]
    picked: str = ""


@dataclass(frozen=True)
class Shown:
    """A zone and its outlines in px."""

    loaded: Loaded
    outlines: Sequence[Outline]

    @property
    def pressures(self) -> list[float]:
        """The worst suction and the worst pressure, as far as the zone has them."""
        least, greatest = self.loaded.least, self.loaded.greatest
        if least.error or greatest.error:
            return []
        found = [least.value] * (least.value < 0) + [greatest.value] * (greatest.value > 0)
        return found or [0]


@dataclass(frozen=True)
class _Label:
    lines: Sequence[str]
    centre: XY
    upright: bool = False

    @property
    def box(self) -> _Box:
        size: XY = max(map(text_width, self.lines)) + 3, _LINE * len(self.lines)
        width, height = reversed(size) if self.upright else size
        x, y = self.centre
        return x - width / 2, y - height / 2, x + width / 2, y + height / 2


class Painter:
    """A zone with no room for its pressures has them in a key below the drawing."""

    def __init__(self, zones: Sequence[Shown], strongest: float, language: Language) -> None:
        self._zones, self._strongest, self._language = zones, strongest, language
        self._labels: dict[str, list[_Label]] = {}
        self._taken: list[_Box] = []
        self._keyed = [zone for zone in zones if not self._label(zone)]
        for zone in self._keyed:
            self._squeeze_in(zone)

    @property
    def key_height(self) -> float:
        return _KEY_ROW * -(-len(self._keyed) // _KEY_COLUMNS)

    def paint(self, sketch: Sketch, key_top: float, tapping: Tapping | None) -> None:
        def group(zone: Shown) -> dict[str, str]:
            return {"data-action": tapping.action(zone.loaded.zone.name.key)} if tapping else {}

        for zone in self._zones:
            with sketch.group(group(zone)):
                for outline in zone.outlines:
                    sketch.polygon(*outline, fill=self._shade(zone), colour=INK)
        for zone in self._zones:
            key = zone.loaded.zone.name.key
            with sketch.group(group(zone)):
                for outline in zone.outlines if tapping and tapping.picked == key else ():
                    sketch.line(*outline, outline[0], outline[1], colour=ACCENT, width=4)
                for label in self._labels[key]:
                    _write(sketch, label)
        for index, zone in enumerate(self._keyed):
            row, column = divmod(index, _KEY_COLUMNS)
            x, y = 28 + column * 166, key_top + row * _KEY_ROW
            with sketch.group(group(zone)):
                sketch.box(x, y, 160, _KEY_ROW, "transparent", "none")
                sketch.box(x, y + 5, 34, 24, self._shade(zone))
                sketch.text(x + 17, y + 22, zone.loaded.zone.name.mark, bold=True)
                sketch.text(x + 42, y + 22, " / ".join(self._figures(zone)), "start")

    def _figures(self, zone: Shown) -> list[str]:
        written = (format_number(value, self._language, 2) for value in zone.pressures)
        return [text.replace("-", "−") if "-" in text else f"+{text}" for text in written]

    def _shade(self, zone: Shown) -> str:
        worst = max(zone.pressures, key=abs, default=0)
        share = abs(worst) / self._strongest if worst else 0
        full = _SUCTION if worst < 0 else _PRESSURE
        mixed = (pale + share * (deep - pale) for pale, deep in zip(_NEUTRAL, full, strict=True))
        return "#" + "".join(f"{round(part):02x}" for part in mixed)

    def _label(self, zone: Shown) -> bool:
        """Whether some outline has room for the pressures too."""
        mark, figures = zone.loaded.zone.name.mark, self._figures(zone)
        row = [f"{mark}  {' / '.join(figures)}".strip()]
        forms = [([mark, *figures], False), (row, False), (row, True)]
        labels = self._labels[zone.loaded.zone.name.key] = []
        whole = False
        for outline in sorted(zone.outlines, key=_size, reverse=True):
            centre = _centre(outline)
            tries = [_Label(lines, centre, upright) for lines, upright in forms if not whole]
            bare = [_Label([mark], centre), _Label([mark], centre, upright=True)]
            if label := next((each for each in tries + bare if _holds(outline, each.box)), None):
                whole = whole or label in tries
                labels.append(label)
                self._taken.append(label.box)
        return whole

    def _squeeze_in(self, zone: Shown) -> None:
        """A slanting strip is named even if its mark reaches over its edges."""
        labels = self._labels[zone.loaded.zone.name.key]
        for outline in () if labels else zone.outlines:
            label = _Label([zone.loaded.zone.name.mark], _centre(outline))
            x, y = label.centre
            fits = _holds(outline, (x - 2, y - 2, x + 2, y + 2))
            if fits and not any(_overlap(label.box, box) for box in self._taken):
                labels.append(label)
                self._taken.append(label.box)


def chain(
    sketch: Sketch, points: Sequence[XY], lengths: Sequence[float], language: Language
) -> None:
    """Dimensions end to end, level or plumb. If most have no room, they are listed instead."""
    parts = list(pairwise(points))
    texts = [
        _figure(length, dist(*part), language) for part, length in zip(parts, lengths, strict=True)
    ]
    if texts.count("") > len(texts) / 2 > 1:
        listed = " + ".join(format_number(length, language, 2) for length in lengths[:8])
        whole = dist(points[0], points[-1])
        while text_width(f"{listed} + …") > whole:
            listed = listed.rpartition(" + ")[0]
        sketch.dimension(points[0], points[-1], f"{listed} + …")
        texts = [""] * len(texts)
    elif not texts[0] and points[0][1] == points[1][1]:
        # The windward strip matters most, and there is room before it.
        x, y = points[1]
        first = format_number(lengths[0], language, 2)
        sketch.text(x - 2, y + FONT_SIZE + 4, first, "end", MUTED)
    for (start, end), text in zip(parts, texts, strict=True):
        sketch.dimension(start, end, text)


def _figure(length: float, room: float, language: Language) -> str:
    texts = (format_number(length, language, digits) for digits in (2, 1))
    return next((text for text in texts if text_width(text) + 3 <= room), "")


def _write(sketch: Sketch, label: _Label) -> None:
    x, y = label.centre
    for index, line in enumerate(label.lines):
        offset = (index - (len(label.lines) - 1) / 2) * _LINE + 4.5
        at = (x + offset, y) if label.upright else (x, y + offset)
        sketch.text(*at, line, bold=index == 0, upright=label.upright)


def _edges(outline: Outline) -> Iterator[tuple[XY, XY]]:
    return pairwise([*outline, outline[0]])


def _size(outline: Outline) -> float:
    return Patch(Surface.ROOF, tuple(outline)).area


def _centre(outline: Outline) -> XY:
    return Patch(Surface.ROOF, tuple(outline)).centre if _size(outline) > 1e-6 else outline[0]


def _holds(outline: Outline, box: _Box) -> bool:
    left, top, right, bottom = box
    return all(_inside(outline, (x, y)) for x in (left, right) for y in (top, bottom))


def _inside(outline: Outline, point: XY) -> bool:
    x, y = point
    crossings = sum(
        (y1 > y) != (y2 > y) and x < x1 + (y - y1) * (x2 - x1) / (y2 - y1)
        for (x1, y1), (x2, y2) in _edges(outline)
    )
    return crossings % 2 == 1


def _overlap(first: _Box, second: _Box) -> bool:
    return all(first[axis] < second[axis + 2] and second[axis] < first[axis + 2] for axis in (0, 1))
