"""The building to scale, in section and on plan."""

from functools import partial
from itertools import accumulate
from math import dist

from carichi.drawing.svg import ACCENT, ACCENT_WASH, MUTED, SURFACE, Sketch, shortened
from carichi.geometry.building import Geometry
from carichi.geometry.roof import roof_profile
from carichi.i18n import Language, _
from carichi.project.roof import RoofEdge, RoofForm
from carichi.trace import Step

_WIDTH = 360
_PARAPET = 8


def section_sketch(geometry: Geometry, language: Language) -> str:
    """SVG, cut across the ridge. Raises InputError while a size is blank."""
    building, width, height = geometry.project.building, geometry.width.value, geometry.height.value
    scale = min(230 / width, 240 / max(height, 0.1))
    span = width * scale
    left, ground = 44 + (230 - span) / 2, 16 + height * scale
    right = left + span
    sketch = Sketch(_WIDTH, ground + 40, _("Section of the building").render(language))
    levels = [0.0, *accumulate(storey.value for storey in geometry.storey_heights)]
    eaves = ground - levels[-1] * scale
    profile = roof_profile(building.roof, geometry.length, geometry.width)
    roof = [(left + x * scale, eaves - z * scale) for x, z in profile]
    sketch.polygon(*roof, (right, ground), (left, ground), fill=SURFACE, colour=MUTED)

    labelled = ground + 20
    for index, level in enumerate(levels):
        y = ground - level * scale
        is_top = index == len(levels) - 1
        if not is_top:
            sketch.line((left, y), (right, y), colour=ACCENT, width=min(3, 1.5 * scale))
            clear = (levels[index + 1] - level) * scale
            if clear >= 20 and span >= 70:
                name = shortened(building.level_name(index).render(language), span - 8)
                sketch.text(left + span / 2, y - clear / 2 + 4, name, colour=MUTED)
        if is_top or (labelled - y >= 16 and y - eaves >= 16):
            labelled = y
            sketch.line((right + 4, y), (right + 14, y), colour=MUTED)
            sketch.text(
                right + 18, y + 4, f"+{geometry.eaves.quantity.format(level, language)}", "start"
            )
    sketch.line(*roof, colour=ACCENT, width=3)
    for parapet, (x, y) in zip(building.roof.parapets(), (roof[0], roof[-1]), strict=False):
        if parapet:
            sketch.line((x, y), (x, y - _PARAPET), width=3)
    if building.roof.form is RoofForm.FLAT and building.roof.edge is RoofEdge.PARAPET:
        for x in (left, right):
            sketch.line((x, eaves), (x, ground - height * scale), width=3)
    sketch.line((left - 8, ground), (right + 4, ground), width=2)
    sketch.dimension((left, ground + 14), (right, ground + 14), _metres(geometry.width, language))
    sketch.dimension((left - 18, ground), (left - 18, 16), _metres(geometry.height, language))
    return sketch.svg()


def plan_sketch(geometry: Geometry, language: Language) -> str:
    """SVG. Raises InputError while a size is blank."""
    roof = geometry.project.building.roof
    scale = min(290 / geometry.length.value, 170 / geometry.width.value)
    length, width = geometry.length.value * scale, geometry.width.value * scale
    left, top = 44 + (290 - length) / 2, 8 + max(0, 30 - width / 2)
    bottom = top + width
    sketch = Sketch(_WIDTH, bottom + 40, _("Plan of the building").render(language))
    sketch.box(left, top, length, width, ACCENT_WASH, ACCENT)
    if roof.form is RoofForm.HIP:
        run, right = min(length, width) / 2, left + length
        ridge = (left + run, top + run), (right - run, bottom - run)
        corners = [(left, top), (left, bottom), (right, top), (right, bottom)]
        for corner in corners:
            sketch.line(corner, min(ridge, key=partial(dist, corner)), colour=ACCENT, dashed=True)
        sketch.line(*ridge, colour=ACCENT, dashed=True)
    elif roof.form not in (RoofForm.FLAT, RoofForm.MONOPITCH):
        profile = roof_profile(roof, geometry.length, geometry.width)
        for across in dict.fromkeys(x for x, _z in profile[1:-1]):
            y = bottom - across * scale
            sketch.line((left, y), (left + length, y), colour=ACCENT, dashed=True)
    below, beside = bottom + 14, left - 14
    sketch.dimension((left, below), (left + length, below), _metres(geometry.length, language))
    sketch.dimension((beside, bottom), (beside, top), _metres(geometry.width, language))
    return sketch.svg()


def _metres(size: Step, language: Language) -> str:
    return f"{size.format(language)} m"
