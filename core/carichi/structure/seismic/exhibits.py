"""The table and the sketch of the forces on the storeys."""

import math
from collections.abc import Sequence
from functools import partial

from carichi.actions.common.quantities import STOREY_FORCE
from carichi.drawing.svg import ACCENT, ACCENT_WASH, INK, MUTED, Sketch
from carichi.i18n import Language, Text, _
from carichi.structure.seismic.before_2003 import TORQUE
from carichi.structure.seismic.storeys import ELEVATION, SHEAR, Level, Shaking, StoreyForces
from carichi.structure.seismic.torsion import STOREY_TORQUE
from carichi.structure.whole import SEISMIC_WEIGHT
from carichi.trace import Quantity, Result, Step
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
    """The tables of forces and of torques, then the sketch."""
    levels, cases = forces.levels, forces.cases
    if not levels:
        return ()
    columns: list[tuple[Quantity, Sequence[Step]]] = [
        (ELEVATION, [each.elevation for each in levels]),
        (SEISMIC_WEIGHT, [each.weight for each in levels]),
        (STOREY_FORCE, [each.force for each in levels]),
        (SHEAR, [each.shear for each in levels]),
    ]
    if least := [each.torque for each in levels if each.torque]:
        columns.append((TORQUE, least))
    if cases:
        is_two_way = cases[0].base_shear is not cases[1].base_shear
        distinct = cases if is_two_way else cases[::2]
        first, *others = ((_head(STOREY_FORCE, x, cases, is_two_way), x.forces) for x in distinct)
        columns[2:] = [first, (_head(SHEAR, cases[0], cases, is_two_way), columns[3][1]), *others]
    tables = [_table(_("Forces by level, along X and along Y"), levels, columns)]
    if twisting := [(_head(STOREY_TORQUE, x, cases, True), x.torques) for x in cases if x.torques]:
        tables.append(_table(_("Torques of the accidental eccentricity, ±"), levels, twisting))
    return *tables, Drawing(_("Forces on the storeys"), partial(forces_sketch, levels))


def _head(quantity: Quantity, case: Shaking, cases: Sequence[Shaking], by_axis: bool) -> Quantity:
    tags = [case.axis.lower()] * by_axis + [str(case.state)] * (len(cases) > 2)
    return quantity.indexed("", ",".join(tags)) if tags else quantity


def _table(
    title: Text, levels: Sequence[Level], columns: Sequence[tuple[Quantity, Sequence[Step]]]
) -> Table:
    rows: list[list[Result | Text | str]] = [
        [level.name, *(cells[n] for _head, cells in columns)] for n, level in enumerate(levels)
    ]
    return Table(title, ["", *(head for head, _cells in columns)], rows)
