"""The table and the sketch of the forces on the storeys."""

import math
from collections.abc import Sequence
from functools import partial

from carichi.actions.common.quantities import STOREY_FORCE
from carichi.drawing.svg import ACCENT, ACCENT_WASH, INK, MUTED, Sketch
from carichi.i18n import Language, Text, _
from carichi.structure.seismic.before_2003 import TORQUE
from carichi.structure.seismic.storeys import ELEVATION, SHEAR, Level, StoreyForces
from carichi.structure.whole import SEISMIC_WEIGHT
from carichi.trace import Result
from carichi.trace.exhibits import Drawing, Exhibit, Table

_WIDTH, _FRAME = 360, 90
_LONGEST_ARROW = 110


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


def force_exhibits(forces: StoreyForces) -> tuple[Exhibit, ...]:
    levels = forces.levels
    if not levels:
        return ()
    rows: list[list[Result | Text | str]] = [
        [
            each.name,
            each.elevation,
            each.weight,
            each.force,
            each.shear,
            *filter(None, [each.torque, each.at_sld]),
        ]
        for each in levels
    ]
    heads = (
        ELEVATION,
        SEISMIC_WEIGHT,
        STOREY_FORCE,
        SHEAR,
        *([TORQUE] if levels[0].torque else []),
        *([STOREY_FORCE.indexed("", "SLD")] if levels[0].at_sld else []),
    )
    return (
        Table(_("Forces by level"), ["", *heads], rows),
        Drawing(_("Forces on the storeys"), partial(forces_sketch, levels)),
    )
