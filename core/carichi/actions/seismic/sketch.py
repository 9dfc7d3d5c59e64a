"""The site in its cell of the hazard grid."""

import math
from collections.abc import Sequence

from carichi.actions.seismic.origin import Origin
from carichi.drawing.svg import ACCENT, MUTED, SURFACE, Sketch
from carichi.i18n import Language, _
from carichi.site import Point
from carichi.trace import Step
from carichi.trace.exhibits import XY

_WIDTH = 360
_CELL = 190


def cell_sketch(origin: Origin, ag: Sequence[Step], language: Language) -> str:
    """SVG, with north at the top, of four nodes and the `ag` of each."""
    assert origin.point
    squeeze = math.cos(math.radians(origin.point.latitude))
    xs = [node.point.longitude * squeeze for node in origin.nodes]
    ys = [node.point.latitude for node in origin.nodes]
    scale = _CELL / max(max(xs) - min(xs), max(ys) - min(ys))

    def placed(point: Point) -> XY:
        across = point.longitude * squeeze - (min(xs) + max(xs)) / 2
        return _WIDTH / 2 + across * scale, 24 + (max(ys) - point.latitude) * scale

    sketch = Sketch(_WIDTH, _CELL + 48, _("The site in its cell of the grid").render(language))
    corners, (site_x, site_y) = [placed(node.point) for node in origin.nodes], placed(origin.point)
    sketch.polygon(*(corners[n] for n in (0, 1, 3, 2)), fill=SURFACE, colour=MUTED)
    for node, value, (x, y) in zip(origin.nodes, ag, corners, strict=True):
        sketch.line((x, y), (site_x, site_y), colour=ACCENT, dashed=True)
        sketch.box(x - 4, y - 4, 8, 8, "white")
        is_west = x < _WIDTH / 2
        beside = x - 10 if is_west else x + 10
        sketch.text(beside, y - 3, str(node.id), "end" if is_west else "start", MUTED)
        shown = f"{value.format(language)} g"
        sketch.text(beside, y + 13, shown, "end" if is_west else "start", bold=True)
    turns = [n * math.pi / 8 for n in range(16)]
    dot = [(site_x + 6 * math.cos(turn), site_y + 6 * math.sin(turn)) for turn in turns]
    sketch.polygon(*dot, fill=ACCENT, colour="white")
    return sketch.svg()
