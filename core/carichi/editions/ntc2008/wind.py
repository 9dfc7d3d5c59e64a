"""NTC 2008, 3.3: wind. Velocities are in m/s, pressures in kN/m², heights in m."""

from dataclasses import dataclass, replace

from carichi.actions.common.location import locate
from carichi.actions.common.return_period import REFERENCE_YEARS
from carichi.actions.wind import quantities as q
from carichi.actions.wind.ntc import above_1500, cd, cr, qr
from carichi.actions.wind.pressure import FRICTION, Clauses, pressures, vr
from carichi.editions.ntc2008.zones import wind_zone
from carichi.i18n import _
from carichi.project.climate import RETURN_PERIOD, Finish
from carichi.project.inputs import Inputs, assumptions
from carichi.project.model import Project
from carichi.project.site import WindZone
from carichi.trace import (
    Choice,
    Entry,
    Finding,
    Result,
    Status,
    Step,
    Term,
    evaluate,
    fixed,
    minimum,
    rule,
)


@dataclass(frozen=True)
class _Zone:
    vb0: float
    a0: float
    ka: float


# fmt: off
_ZONES = {  # Tab. 3.3.I
    #                  vb,0  a0    ka
    WindZone.Z1: _Zone(25,   1000, 0.010),
    WindZone.Z2: _Zone(25,    750, 0.015),
    WindZone.Z3: _Zone(27,    500, 0.020),
    WindZone.Z4: _Zone(28,    500, 0.020),
    WindZone.Z5: _Zone(28,    750, 0.015),
    WindZone.Z6: _Zone(28,    500, 0.020),
    WindZone.Z7: _Zone(28,   1000, 0.015),
    WindZone.Z8: _Zone(30,   1500, 0.010),
    WindZone.Z9: _Zone(31,    500, 0.020),
}
# fmt: on

_CIRCULAR = "Circ. 617/2009, C3.3"
_CLAUSES = Clauses(
    roughness="Tab. 3.3.III",
    figure="Fig. 3.3.2",
    terrain="Tab. 3.3.II",
    exposure="3.3.7",
    pressure="3.3.4",
    friction="3.3.5",
)


@rule(q.VB, "3.3")
def vb(vb0: Step, ka: Step, a_s: Step, a0: Step) -> Finding[Term]:
    if a_s.value <= a0.value:
        return Finding(vb0, _("The site is not above the reference altitude."), above_1500(a_s))
    altitude = a_s if a_s.value <= 1500 else minimum(a_s, 1500)
    return Finding(vb0 + ka * (altitude - a0), warnings=above_1500(a_s))


def _return(entry: Entry | None, inputs: Inputs) -> tuple[Step, Step]:
    """The decree knows only 50 years; its circular has the formula that 2018 took over."""
    t_r = fixed(RETURN_PERIOD, REFERENCE_YEARS, "3.3").overridden(entry)
    if t_r.content == REFERENCE_YEARS:
        return t_r, replace(cr(t_r), clause="3.3")
    if not t_r.error and t_r.value < REFERENCE_YEARS:
        t_r = t_r.warning(
            _("A return period under 50 years is only for construction stages, and never under 10.")
        )
    return t_r, inputs.override(replace(cr(t_r), clause=_CIRCULAR, status=Status.UNCONFIRMED))


def _kinetic_pressure(project: Project, zone: Choice[WindZone], a_s: Step) -> list[Step]:
    inputs = assumptions(project, "ntc2008")
    v_b0 = evaluate(q.VB0, "Tab. 3.3.I", lambda: _ZONES[zone.value].vb0)
    a_0 = evaluate(q.A0, "Tab. 3.3.I", lambda: _ZONES[zone.value].a0)
    k_a = evaluate(q.KA, "Tab. 3.3.I", lambda: _ZONES[zone.value].ka)
    # The sources differ only on zone 8, where ka never acts.
    is_doubted = zone.content is WindZone.Z8
    k_a = inputs.override(replace(k_a, status=Status.UNCONFIRMED) if is_doubted else k_a)
    v_b = vb(v_b0, k_a, a_s, a_0).overridden(project.wind.vb, is_minimum=True)
    t_r, c_r = _return(project.wind.return_period, inputs)
    v_r = vr(v_b, c_r, c_r.clause)
    return [v_b0, a_0, k_a, v_b, t_r, c_r, v_r, qr(v_r)]


def wind_results(project: Project) -> tuple[Result, ...]:
    finish = project.wind.finish
    zone, a_s = wind_zone(project.site), locate(project.site).altitude
    *velocities, q_r = _kinetic_pressure(project, zone, a_s)
    zone = zone.judged_by(lambda each: _kinetic_pressure(project, each, a_s)[-1])
    z = q.reference_height(project)
    c_p = fixed(q.CP, 0.8, _CIRCULAR, Status.UNCONFIRMED, q.WINDWARD_WALL)
    c_d = replace(cd(project, z), clause="3.3.8", status=Status.UNCONFIRMED)
    surface = _("Surface: {finish}.", finish=finish.label)
    sureness = Status.CODE if finish is Finish.VERY_ROUGH else Status.UNCONFIRMED
    c_f = fixed(q.CF, FRICTION[finish], _CIRCULAR, sureness, surface)
    c_f = assumptions(project, "ntc2008").override(c_f)
    return (zone, a_s, *velocities, q_r, *pressures(project, _CLAUSES, zone, q_r, z, c_p, c_d, c_f))
