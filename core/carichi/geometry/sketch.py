"""The building to scale, in section and on plan."""

from collections.abc import Iterable
from functools import partial
from itertools import accumulate
from math import dist

from carichi.drawing.board import FAINT, WIDTH, Board
from carichi.drawing.svg import ACCENT, ACCENT_WASH, MUTED, SURFACE, shortened, text_width
from carichi.geometry.building import Geometry
from carichi.geometry.patches import box
from carichi.geometry.plan.grid import ends
from carichi.geometry.plan.layout import Layouts, border, laid_out
from carichi.geometry.roof import roof_profile
from carichi.i18n import Language, _
from carichi.project.building import RISE, Building
from carichi.project.roof import RoofEdge, RoofForm, Side
from carichi.trace import Step, given
from carichi.trace.exhibits import XY

_PARAPET = 8
_NEIGHBOUR = 22
"""Only so much is drawn of what stands against the building."""
_NAMES = {
    Side.FRONT: _("Front"),
    Side.BACK: _("Back"),
    Side.LEFT: _("Left"),
    Side.RIGHT: _("Right"),
}


def section_sketch(geometry: Geometry, language: Language) -> str:
    """SVG, cut across the ridge, the front on the left. Raises InputError while a size is blank."""
    building, width, height = geometry.project.building, geometry.width.value, geometry.height.value
    levels = [0.0, *accumulate(storey.value for storey in geometry.storey_heights)]
    profile = roof_profile(building.roof, geometry.length, geometry.width)
    edges = {Side.FRONT: levels[-1] + profile[0][1], Side.BACK: levels[-1] + profile[-1][1]}
    rises = _rises(building)
    tops = {side: edges.get(side, height) + _legible(rise, height) for side, rise in rises.items()}
    before, after = (_NEIGHBOUR * (side in tops) for side in edges)
    room, tallest = 230 - before - after, max(height, 0.1, *tops.values())
    scale = min(room / width, 240 / tallest)
    span = width * scale
    left, ground = 44 + before + (room - span) / 2, 18 + tallest * scale
    right = left + span
    sketch = Board(ground + 40, _("Section of the building"), language)
    eaves = ground - levels[-1] * scale
    roof = [(left + x * scale, eaves - z * scale) for x, z in profile]
    for side, top in tops.items():
        _taller(sketch, side, rises[side], roof, ground, ground - top * scale)
    if building.is_open:
        for side, (x, y) in zip(edges, (roof[0], roof[-1]), strict=True):
            if side not in tops:
                sketch.line((x, y), (x, ground), colour=MUTED, width=3)
    else:
        sketch.polygon(*roof, (right, ground), (left, ground), fill=SURFACE, colour=MUTED)

    labelled, marks = ground + 20, right + after
    for index, level in enumerate(levels):
        y = ground - level * scale
        is_top = index == len(levels) - 1
        if not is_top and (index or not building.is_open):
            sketch.line((left, y), (right, y), colour=ACCENT, width=min(3, 1.5 * scale))
            clear = (levels[index + 1] - level) * scale
            if clear >= 20 and span >= 70:
                name = shortened(building.level_name(index).render(language), span - 8)
                sketch.text(left + span / 2, y - clear / 2 + 4, name, colour=MUTED)
        if is_top or (labelled - y >= 16 and y - eaves >= 16):
            labelled = y
            sketch.line((marks + 4, y), (marks + 14, y), colour=MUTED)
            sketch.text(
                marks + 18, y + 4, f"+{geometry.eaves.quantity.format(level, language)}", "start"
            )
    if building.is_open:
        sketch.line((left, eaves), (right, eaves), colour=FAINT, dashed=True)
    sketch.line(*roof, colour=ACCENT, width=3)
    for parapet, (x, y) in zip(building.roof.parapets(), (roof[0], roof[-1]), strict=False):
        if parapet:
            sketch.line((x, y), (x, y - _PARAPET), width=3)
    ridge = ground - height * scale
    if building.roof.form is RoofForm.FLAT and building.roof.edge is RoofEdge.PARAPET:
        for x in (left, right):
            sketch.line((x, eaves), (x, ridge), width=3)
    sketch.line((left - before - 8, ground), (marks + 4, ground), width=2)
    below, beside = ground + 14, left - before - 18
    sketch.dimension((left, below), (right, below), _metres(geometry.width, language))
    sketch.dimension((beside, ground), (beside, ridge), _metres(geometry.height, language))
    if span >= 150:
        sketch.text(left, below + 17, _NAMES[Side.FRONT].render(language), "start", MUTED)
        sketch.text(right, below + 17, _NAMES[Side.BACK].render(language), "end", MUTED)
    return sketch.svg()


def _rises(building: Building) -> dict[Side, Step]:
    return {each.side: given(RISE, each.rise) for each in building.neighbours}


def _legible(rise: Step, height: float) -> float:
    """A tower next door would leave no room for the building; the label tells its size."""
    return min(rise.content or height / 2, 2 * height)


def _taller(
    sketch: Board, side: Side, rise: Step, roof: list[XY], ground: float, top: float
) -> None:
    """One at an end lies beyond the cut, and is only outlined."""
    (left, _y), (right, _y) = roof[0], roof[-1]
    if not side.axis:
        outline = (left, roof[0][1]), (left, top), (right, top), (right, roof[-1][1])
        sketch.line(*outline, colour=MUTED, dashed=True)
        return
    x, y = roof[-1 if side.is_far else 0]
    sketch.box(x if side.is_far else x - _NEIGHBOUR, top, _NEIGHBOUR, ground - top, FAINT, MUTED)
    label = "" if rise.error else _metres(rise, sketch.language)
    if label and y - top >= text_width(label) and right - left >= 60:
        beside = x - 10 if side.is_far else x + 26
        sketch.dimension((beside, y), (beside, top), label)


def plan_sketch(geometry: Geometry, language: Language) -> str:
    """SVG, with the front at the foot. Raises InputError while a size is blank."""
    building = geometry.project.building
    roof = building.roof
    scale = min(250 / geometry.length.value, 170 / geometry.width.value)
    length, width = geometry.length.value * scale, geometry.width.value * scale
    margin = max(0, 32 - width / 2)
    left, top = 68 + (250 - length) / 2, 30 + margin
    right, bottom = left + length, top + width
    sketch = Board(bottom + margin + 60, _("Plan of the building"), language)
    if plan := laid_out(geometry.project):
        _footprint(sketch, plan, (left, bottom), scale)
    else:
        sketch.box(left, top, length, width, ACCENT_WASH, ACCENT)
    if roof.form is RoofForm.HIP:
        run = min(length, width) / 2
        ridge = (left + run, top + run), (right - run, bottom - run)
        corners = [(left, top), (left, bottom), (right, top), (right, bottom)]
        for corner in corners:
            sketch.line(corner, min(ridge, key=partial(dist, corner)), colour=ACCENT, dashed=True)
        sketch.line(*ridge, colour=ACCENT, dashed=True)
    elif roof.form not in (RoofForm.FLAT, RoofForm.MONOPITCH):
        profile = roof_profile(roof, geometry.length, geometry.width)
        for across in dict.fromkeys(x for x, _z in profile[1:-1]):
            y = bottom - across * scale
            sketch.line((left, y), (right, y), colour=ACCENT, dashed=True)
    _sides(sketch, building, (left, top), (right, bottom))
    if min(length, width) >= 56:
        _axes(sketch, (left, bottom))
    else:
        _axes(sketch, (WIDTH - 60, bottom + margin + 52))
    below, beside = bottom + _NEIGHBOUR + 10, left - _NEIGHBOUR - 10
    sketch.dimension((left, below), (right, below), _metres(geometry.length, language))
    sketch.dimension((beside, bottom), (beside, top), _metres(geometry.width, language))
    return sketch.svg()


def _footprint(sketch: Board, plan: Layouts, origin: XY, scale: float) -> None:
    """Within its rectangle. A top storey that is set back is outlined too."""

    def drawn(points: Iterable[XY]) -> list[XY]:
        return [(origin[0] + x * scale, origin[1] - y * scale) for x, y in points]

    grid = plan.grid
    around = drawn(box(0, grid.xs[-1], 0, grid.ys[-1]))
    sketch.line(*around, around[0], colour=FAINT, dashed=True)
    for bay in sorted(plan.footprint):
        sketch.polygon(*drawn(grid.outline(bay)), fill=ACCENT_WASH, colour=FAINT)
    for edge in sorted({*border(plan.footprint), *border(plan.levels[-1].outline)}):
        sketch.line(*drawn(map(grid.at, ends(edge))), colour=ACCENT)


def _sides(sketch: Board, building: Building, top_left: XY, bottom_right: XY) -> None:
    """Each has its name, on a grey band if something taller stands there."""
    (left, top), (right, bottom) = top_left, bottom_right
    bands = {
        Side.FRONT: (left, bottom, right - left, _NEIGHBOUR),
        Side.BACK: (left, top - _NEIGHBOUR, right - left, _NEIGHBOUR),
        Side.LEFT: (left - _NEIGHBOUR, top, _NEIGHBOUR, bottom - top),
        Side.RIGHT: (right, top, _NEIGHBOUR, bottom - top),
    }
    for side, (x, y, across, down) in bands.items():
        if side in _rises(building):
            sketch.box(x, y, across, down, FAINT, MUTED)
        name, upright = _NAMES[side].render(sketch.language), not side.axis
        sketch.text(
            x + across / 2 + 4 * upright, y + down / 2 + 4 * side.axis, name, upright=upright
        )


def _axes(sketch: Board, origin: XY) -> None:
    x, y = origin
    sketch.arrow(origin, (x + 40, y), MUTED)
    sketch.arrow(origin, (x, y - 40), MUTED)
    sketch.text(x + 38, y - 8, "x", bold=True)
    sketch.text(x + 11, y - 31, "y", bold=True)


def _metres(size: Step, language: Language) -> str:
    return f"{size.format(language)} m"
