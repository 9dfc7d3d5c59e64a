"""The site on a map of Italy, and among the provinces around it."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from carichi.drawing.svg import ACCENT, ACCENT_WASH, INK, MUTED, SURFACE, Sketch, text_width
from carichi.i18n import Language, _
from carichi.site import Place, boundary_of, outlines
from carichi.trace.exhibits import XY

_WIDTH, _HEIGHT = 360, 200
_BORDER = "#a9b4c2"
_KM_PER_DEGREE = 111.2
_SCALE_KM = 20
# Vertices closer than this, in px, cannot be told apart on paper.
_GRAIN = 2.2


@dataclass(frozen=True)
class _View:
    """`span` is the degrees of latitude from top to bottom."""

    latitude: float
    longitude: float
    span: float

    def __call__(self, latitude: float, longitude: float) -> XY:
        scale = _HEIGHT / self.span
        east = (longitude - self.longitude) * math.cos(math.radians(self.latitude))
        return _WIDTH / 2 + east * scale, _HEIGHT / 2 - (latitude - self.latitude) * scale


def italy_sketch(place: Place, language: Language) -> str:
    view = _View(41.3, 12.55, 12.0)
    sketch = Sketch(_WIDTH, _HEIGHT, _("The site in Italy").render(language))
    _provinces(sketch, view, place, 0.4)
    sketch.dot(view(place.point.latitude, place.point.longitude), 4.5, INK)
    return sketch.svg()


def surroundings_sketch(place: Place, language: Language) -> str:
    view = _View(place.point.latitude, place.point.longitude, 0.7)
    sketch = Sketch(_WIDTH, _HEIGHT, _("The comune and its surroundings").render(language))
    _provinces(sketch, view, place, 1)
    for ring in boundary_of(place.comune):
        if points := _visible(view(point.latitude, point.longitude) for point in ring):
            sketch.polygon(*points, fill="#a9c8ec", colour=ACCENT)
    x, y = _WIDTH / 2, _HEIGHT / 2
    sketch.dot((x, y), 4.5, INK)
    name = place.comune.name
    sketch.text(min(x + 9, _WIDTH - 6 - text_width(name)), y - 9, name, "start", bold=True)
    end = 14 + _SCALE_KM / _KM_PER_DEGREE * _HEIGHT / view.span
    foot = _HEIGHT - 14
    sketch.line((14, foot - 5), (14, foot), (end, foot), (end, foot - 5), width=1.5)
    sketch.text(end + 6, foot, f"{_SCALE_KM} km", "start")
    sketch.box(0.5, 0.5, _WIDTH - 1, _HEIGHT - 1, "none", MUTED)
    return sketch.svg()


def _provinces(sketch: Sketch, view: _View, place: Place, line: float) -> None:
    with sketch.group({"stroke-width": str(line)}):
        for area in outlines():
            corners = (
                view(max(area.latitudes), min(area.longitudes)),
                view(min(area.latitudes), max(area.longitudes)),
            )
            (left, top), (right, bottom) = corners
            if right < 0 or left > _WIDTH or bottom < 0 or top > _HEIGHT:
                continue
            if points := _visible(map(view, area.latitudes, area.longitudes)):
                fill = ACCENT_WASH if area.province == place.comune.province else SURFACE
                sketch.polygon(*points, fill=fill, colour=_BORDER)


def _visible(ring: Iterable[XY]) -> list[XY]:
    """Thinned, and with what lies outside pressed onto the frame: Word cannot clip a shape."""
    kept: list[XY] = []
    for x, y in ring:
        point = min(max(x, 0.5), _WIDTH - 0.5), min(max(y, 0.5), _HEIGHT - 0.5)
        if not kept or math.dist(point, kept[-1]) >= _GRAIN:
            kept.append(point)
    return kept if len(kept) > 2 else []
