"""The building to scale, in section and on plan."""

from itertools import accumulate

from carichi.i18n import Language, _
from carichi.mechanics.geometry import Geometry
from carichi.project.roof import RoofForm
from carichi.report.roof_outline import roof_outline
from carichi.report.svg import ACCENT, ACCENT_WASH, MUTED, SURFACE, Sketch, shortened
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
    rise = (height - levels[-1]) * scale
    outline = roof_outline([pitch.value for pitch in building.roof.pitches()], level_eaves=True)
    roof = [(left + x * span, eaves - min(y * span, rise)) for x, y in outline]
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
    if roof.form is RoofForm.DUOPITCH:
        ridge = roof_outline([pitch.value for pitch in roof.pitches()], level_eaves=True)[1][0]
        y = bottom - ridge * width
        sketch.line((left, y), (left + length, y), colour=ACCENT, dashed=True)
    below, beside = bottom + 14, left - 14
    sketch.dimension((left, below), (left + length, below), _metres(geometry.length, language))
    sketch.dimension((beside, bottom), (beside, top), _metres(geometry.width, language))
    return sketch.svg()


def _metres(size: Step, language: Language) -> str:
    return f"{size.format(language)} m"
