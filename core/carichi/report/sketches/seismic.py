"""The site in its cell of the hazard grid, and the forces on the storeys."""

import math
from collections.abc import Sequence

from carichi.i18n import Language, _
from carichi.mechanics.seismic.source import Source
from carichi.mechanics.seismic.storeys import Level
from carichi.report.sketches.svg import ACCENT, ACCENT_WASH, INK, MUTED, SURFACE, Sketch
from carichi.site import Point
from carichi.trace import Step
from carichi.trace.exhibits import XY

_WIDTH = 360
_CELL = 190
_FRAME = 90
_LONGEST_ARROW = 110


def cell_sketch(source: Source, ag: Sequence[Step], language: Language) -> str:
    """SVG, with north at the top, of four nodes and the `ag` of each."""
    assert source.point
    squeeze = math.cos(math.radians(source.point.latitude))
    xs = [node.point.longitude * squeeze for node in source.nodes]
    ys = [node.point.latitude for node in source.nodes]
    scale = _CELL / max(max(xs) - min(xs), max(ys) - min(ys))

    def placed(point: Point) -> XY:
        across = point.longitude * squeeze - (min(xs) + max(xs)) / 2
        return _WIDTH / 2 + across * scale, 24 + (max(ys) - point.latitude) * scale

    sketch = Sketch(_WIDTH, _CELL + 48, _("The site in its cell of the grid").render(language))
    corners, (site_x, site_y) = [placed(node.point) for node in source.nodes], placed(source.point)
    sketch.polygon(*(corners[n] for n in (0, 1, 3, 2)), fill=SURFACE, colour=MUTED)
    for node, value, (x, y) in zip(source.nodes, ag, corners, strict=True):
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


def forces_sketch(levels: Sequence[Level], language: Language) -> str:
    """SVG. Raises InputError while a force is blank."""
    greatest, top = max(level.force.value for level in levels), levels[0].elevation.value
    height = min(300, max(110, 46 * len(levels)))
    left, ground = 190, 16 + height
    sketch = Sketch(_WIDTH, ground + 32, _("Forces on the storeys").render(language))
    sketch.box(left, 16, _FRAME, height, ACCENT_WASH, MUTED)
    labelled = -math.inf
    for level in levels:
        y = ground - level.elevation.value / top * height
        sketch.line((left, y), (left + _FRAME, y), colour=INK, width=2)
        tail = left - 2
        if level.force.value:
            tail -= max(9, round(_LONGEST_ARROW * level.force.value / greatest))
            sketch.line((tail, y), (left - 8, y), colour=ACCENT, width=2.5)
            head = ((left - 2, y), (left - 11, y - 4), (left - 11, y + 4))
            sketch.polygon(*head, fill=ACCENT, colour=ACCENT)
        if y - labelled >= 15:
            labelled = y
            sketch.text(tail - 6, y + 4, f"{level.force.format(language)} kN", "end", bold=True)
            elevation = f"{level.elevation.format(language)} m"
            sketch.text(left + _FRAME + 8, y + 4, elevation, "start", MUTED)
    sketch.line((left - 16, ground), (left + _FRAME + 16, ground), width=2)
    shear = _("Base shear {shear} kN", shear=levels[-1].shear.format(language))
    sketch.text(left + _FRAME / 2, ground + 22, shear.render(language), colour=MUTED)
    return sketch.svg()
