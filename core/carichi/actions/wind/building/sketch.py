"""The zones of the roof on plan, and of the walls in elevation. The wind comes from the left.

Thin strips are drawn wider than they are, so the dimensions tell their size.
"""

from collections.abc import Callable, Iterable
from itertools import pairwise

from carichi.actions.wind.building.analysis import Zoned
from carichi.actions.wind.building.body import Body
from carichi.actions.wind.building.zone_painter import WIDTH, Painter, Shown, Tapping, chain
from carichi.drawing.svg import ACCENT, MUTED, SURFACE, Sketch
from carichi.drawing.uneven_axis import UnevenAxis, stations
from carichi.geometry.patches import Patch, Surface
from carichi.i18n import Language, Text, _
from carichi.project.roof import RoofForm
from carichi.trace.exhibits import XY

_LEFT, _SPAN, _TOP = 56, 296, 30
_THINNEST = 34
_DIMENSION = 27
_FRONT_SPAN = 136

_Placing = Callable[[XY], XY]


def roof_plan(body: Body, zoned: Zoned, language: Language, tapping: Tapping | None = None) -> str:
    """SVG."""
    b, d = body.b.value, body.d.value
    patches = _patches(zoned, Surface.ROOF)
    along, across = _square_edges(patches, 0, d), _square_edges(patches, 1, b)
    depth = min(max(_SPAN * b / d, 170, _THINNEST * len(across)), 280)
    span = min(max(depth * d / b, 220, _THINNEST * len(along)), _SPAN)
    left = _LEFT + (_SPAN - span) / 2
    x, y = UnevenAxis(along, left, span, _THINNEST), UnevenAxis(across, _TOP, depth, _THINNEST)
    if body.roof.form is RoofForm.HIP and len(body.slopes) > 1:
        x = UnevenAxis(_hipped_ends(patches, 0, d), left, span, span)
        y = UnevenAxis(_hipped_ends(patches, 1, b), _TOP, depth, depth)
    shown = _shown(zoned, Surface.ROOF, lambda point: (x(point[0]), y(point[1])))
    painter = Painter(shown, _strongest(zoned), language)
    bottom = _TOP + depth
    key_top = bottom + 14 + _DIMENSION * _tiers(along)
    sketch = _board(key_top + painter.key_height, _("Zones of the roof"), language)
    _wind(sketch, left, _("Wind at {angle}°", angle=body.direction), language)
    painter.paint(sketch, key_top, tapping)
    _dimensions(sketch, along, lambda u, tier: (x(u), bottom + 12 + tier), language)
    _dimensions(sketch, across, lambda v, tier: (left - 10 - 0.85 * tier, y(v)), language)
    return sketch.svg()


def wall_elevations(
    body: Body, zoned: Zoned, language: Language, tapping: Tapping | None = None
) -> str:
    """SVG: a side wall, and below it the windward and the leeward wall."""
    b, d, h = body.b.value, body.d.value, body.h.value
    along = stations(
        [0, d, *(u for patch in _patches(zoned, Surface.SIDE) for u in patch.extent(0))]
    )
    tall = min(max(_SPAN * h / d, 84), 150)
    span = min(max(tall * d / h, 170), _SPAN)
    left, ground = _LEFT + (_SPAN - span) / 2, _TOP + tall
    x = UnevenAxis(along, left, span, _THINNEST + 12)

    def side(point: XY) -> XY:
        return x(point[0]), ground - tall * point[1] / h

    bands = [each.zone.ze.value for each in zoned.zones if each.zone.ze]
    heights = stations([0, *(bands or [body.eaves.value]), h])
    front_top = ground + 44 + _DIMENSION * _tiers(along)
    front_tall = min(max(_FRONT_SPAN * h / b, 110 if bands else 84), 150)
    base = front_top + front_tall
    z = UnevenAxis(heights, base, -front_tall, _THINNEST if bands else 0)

    def front(start: float) -> _Placing:
        return lambda point: (start + _FRONT_SPAN * point[0] / b, z(point[1]))

    starts = {Surface.WINDWARD: _LEFT, Surface.LEEWARD: _LEFT + _SPAN - _FRONT_SPAN}
    shown = _shown(zoned, Surface.SIDE, side)
    for surface, start in starts.items():
        shown += _shown(zoned, surface, front(start))
    painter = Painter(shown, _strongest(zoned), language)
    key_top = base + 14 + _DIMENSION
    sketch = _board(key_top + painter.key_height, _("Zones of the walls"), language)
    _wind(sketch, left, _("Side wall"), language)
    _roof_behind(sketch, body, 0, side)
    for start, name in zip(starts.values(), (_("Windward"), _("Leeward")), strict=True):
        _roof_behind(sketch, body, 1, front(start))
        sketch.text(start + _FRONT_SPAN / 2, front_top - 10, name.render(language), colour=MUTED)
        chain(sketch, [(start, base + 12), (start + _FRONT_SPAN, base + 12)], [b], language)
    painter.paint(sketch, key_top, tapping)
    _dimensions(sketch, along, lambda u, tier: (x(u), ground + 12 + tier), language)
    chain(sketch, [(left - 10, ground), (left - 10, _TOP)], [h], language)
    _dimensions(sketch, heights, lambda up, tier: (_LEFT - 10 - 0.85 * tier, z(up)), language)
    return sketch.svg()


def _board(height: float, title: Text, language: Language) -> Sketch:
    sketch = Sketch(WIDTH, height + 22, title.render(language))
    caption = _("Net pressures in kN/m², sizes in m. Not to scale.")
    sketch.text(WIDTH / 2, height + 16, caption.render(language), colour=MUTED)
    return sketch


def _wind(sketch: Sketch, left: float, caption: Text, language: Language) -> None:
    tip, y = left + 40, _TOP - 16
    sketch.line((left, y), (tip - 8, y), colour=ACCENT, width=2.5)
    sketch.polygon((tip, y), (tip - 11, y - 5), (tip - 11, y + 5), fill=ACCENT, colour=ACCENT)
    sketch.text(tip + 8, y + 4.5, caption.render(language), "start", MUTED)


def _roof_behind(sketch: Sketch, body: Body, axis: int, place: _Placing) -> None:
    """The slopes that show above a wall which runs along `axis`."""
    seen = [patch for patch in body.top if patch.gradient[1 - axis]]
    for patch in seen[:2]:
        points = ((point[axis], body.eaves.value + patch.rise_at(point)) for point in patch.outline)
        sketch.polygon(*map(place, points), fill=SURFACE, colour=MUTED)


def _patches(zoned: Zoned, surface: Surface) -> list[Patch]:
    return [
        patch for each in zoned.zones for patch in each.zone.patches if patch.surface is surface
    ]


def _shown(zoned: Zoned, surface: Surface, place: _Placing) -> list[Shown]:
    found = []
    for each in zoned.zones:
        patches = [patch for patch in each.zone.patches if patch.surface is surface]
        if patches:
            found.append(Shown(each, [list(map(place, patch.outline)) for patch in patches]))
    return found


def _strongest(zoned: Zoned) -> float:
    """One scale of shades serves the roof and the walls."""
    ends = (end for each in zoned.zones for end in (each.least, each.greatest))
    return max((abs(end.value) for end in ends if not end.error), default=0)


def _hipped_ends(patches: Iterable[Patch], axis: int, size: float) -> list[float]:
    """A slanting line stays straight only if the scale does not change along it."""
    edges = (edge for patch in patches for edge in patch.edges())
    slanting = [
        edge for edge in edges if all(abs(p - q) > 1e-7 for p, q in zip(*edge, strict=True))
    ]
    reach = max(min(point[axis], size - point[axis]) for edge in slanting for point in edge)
    return stations([0, reach, size - reach, size] if 4 * reach < size else [0, size])


def _square_edges(patches: Iterable[Patch], axis: int, size: float) -> list[float]:
    """Where along `axis` a boundary crosses it at a right angle."""
    edges = (edge for patch in patches for edge in patch.edges())
    crossing = (
        start[axis]
        for start, end in edges
        if abs(start[axis] - end[axis]) < 1e-7 < abs(start[1 - axis] - end[1 - axis])
    )
    return stations([0, size, *crossing])


def _tiers(marks: list[float]) -> int:
    return 2 if len(marks) > 2 else 1


def _dimensions(
    sketch: Sketch, marks: list[float], at: Callable[[float, float], XY], language: Language
) -> None:
    """The parts, and beyond them the whole."""
    for tier, ends in enumerate([marks, [marks[0], marks[-1]]][: _tiers(marks)]):
        points = [at(mark, tier * _DIMENSION) for mark in ends]
        chain(sketch, points, [high - low for low, high in pairwise(ends)], language)
