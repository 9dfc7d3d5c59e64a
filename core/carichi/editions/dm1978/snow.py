"""Circ. 18591/1978, 3.2: snow, on plan. Altitudes are in m, pitches in degrees."""

from dataclasses import replace

from carichi.actions.common.location import locate
from carichi.actions.common.zones import SNOW_ZONE
from carichi.actions.snow import quantities as q
from carichi.editions.dm1978.zones import SnowZone, snow_zone
from carichi.i18n import _
from carichi.project.inputs import assumptions
from carichi.project.model import Project
from carichi.project.site import ALTITUDE
from carichi.trace import Calculation, Choice, Finding, Result, Status, Step, Term, rule
from carichi.trace.units import KGF

# 3.2.2, in kgf/m²
_LOWLAND = {SnowZone.I: 90, SnowZone.II: 60}

LEVEL_LOAD = replace(q.QSK, symbol="q_n", label=_("Snow load on a level roof"))
REDUCTION = replace(q.MU1, symbol="k", label=_("Reduction for the pitch"))
_OF_TWO_SLOPES = (
    (REDUCTION.indexed("mu1", "1", _("Reduction for the pitch of slope 1")), q.QS_LEFT),
    (REDUCTION.indexed("mu1_2", "2", _("Reduction for the pitch of slope 2")), q.QS_RIGHT),
)


@rule(LEVEL_LOAD, "3.2.2")
def level_load(zone: Choice[SnowZone], h: Step) -> Term:
    if h.value <= 300:
        return _LOWLAND[zone.value] * KGF
    return (_LOWLAND[zone.value] + 0.15 * (h - 300)) * KGF


@rule(REDUCTION, "3.2.3")
def reduction(alpha: Step, parapet: bool) -> Term | Finding[Term]:
    if alpha.value <= 20:
        return Finding(1, _("Pitch up to 20°."))
    if parapet:
        return Finding(1, _("The snow cannot slide off."))
    if alpha.value <= 60:
        return 1 - 0.025 * (alpha - 20)
    lost = _("[[The sentence is half lost in the copy; the|The]] reduction reaches zero at 60°.")
    return Finding(0, lost, status=Status.DERIVED)


@rule(q.QS, "3.2.3")
def qs(level: Step, k: Step) -> Finding[Term]:
    return Finding(level * k, _("Pockets of snow must be allowed for too (§ 3.2.4)."))


def snow_results(project: Project) -> tuple[Result, ...]:
    inputs, roof = assumptions(project, "dm1978"), project.building.roof
    zone, h = snow_zone(project), locate(project.site).altitude
    level = inputs.override(level_load(zone, h), q.FROM_LOCAL_DATA, is_minimum=True)
    pitches = q.snow_pitches(roof)
    names = _OF_TWO_SLOPES if len(pitches) == 2 else ((REDUCTION, q.QS),)
    zone = zone.judged_by(lambda each: level_load(each, h))
    results: list[Result] = [zone, h, level, *pitches]
    for alpha, parapet, (factor, load) in zip(pitches, roof.holds_snow(), names, strict=True):
        k = inputs.override(reduction(alpha, parapet).named(factor), is_minimum=True)
        results += [k, qs(level, k).named(load)]
    return tuple(results)


def qsk_at(snow: Calculation, altitude: float) -> float:
    return level_load(snow.choice(SNOW_ZONE.key), Step(ALTITUDE, altitude)).value
