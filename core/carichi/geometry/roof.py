"""How high a roof rises, and where its slopes lie. Lengths are in m, from the level eaves."""

from carichi.errors import InputError
from carichi.i18n import _
from carichi.project.roof import PARAPET_HEIGHT, Roof, RoofEdge, RoofForm
from carichi.trace import Expression, Step, minimum, recorded, tan
from carichi.trace.exhibits import XY


def is_level(roof: Roof) -> bool:
    """Between level eaves, a slope with no pitch leaves the other no width."""
    return min(pitch.value for pitch in roof.pitches()) == 0


def roof_rise(roof: Roof, length: Step, width: Step) -> Expression | None:
    """From the eaves to the highest point; None if nothing stands above them."""
    if roof.form is RoofForm.FLAT and roof.edge is RoofEdge.PARAPET:
        return recorded(PARAPET_HEIGHT, roof.parapet_height)
    if is_level(roof):
        return None
    first, last = roof.pitches()[0], roof.pitches()[-1]
    if max(first.value, last.value) > 85:
        raise InputError("pitch", _("A roof steeper than 85° has no height to speak of."))
    match roof.form:
        case RoofForm.MONOPITCH:
            return width * tan(first)
        case RoofForm.HIP:
            return minimum(length, width) / 2 * tan(first)
        case RoofForm.SAWTOOTH:
            return width / roof.span_count() * tan(first)
        case RoofForm.MULTISPAN | RoofForm.TROUGH:
            return width / (2 * roof.span_count()) * tan(first)
        case _ if roof.pitch_2 is None:
            return width / 2 * tan(first)
        case _:
            return width / (1 / tan(first) + 1 / tan(last))


def roof_profile(roof: Roof, length: Step, width: Step) -> list[XY]:
    """The section across the width, through the highest point, from the eave of slope 1."""
    across = width.value
    rise = None if is_level(roof) else roof_rise(roof, length, width)
    if rise is None:
        return [(0, 0), (across, 0)]
    top, count = rise.value, int(roof.span_count().value)
    run = top / tan(roof.pitches()[0]).value
    if roof.form is RoofForm.HIP and across > length.value:
        return [(0, 0), (run, top), (across - run, top), (across, 0)]
    starts = [across * span / count for span in range(count + 1)]
    if roof.form in (RoofForm.MONOPITCH, RoofForm.SAWTOOTH):
        return [(x, z) for x in starts for z in (top, 0)][1:-1]
    edge, middle = (top, 0.0) if roof.form is RoofForm.TROUGH else (0.0, top)
    return [point for x in starts for point in ((x, edge), (x + run, middle))][:-1]
