"""D.M. 1996, 7: wind. Velocities are in m/s, pressures in kN/m², heights in m."""

from dataclasses import dataclass, replace

from carichi.actions.common.location import locate
from carichi.actions.common.return_period import REFERENCE_YEARS, shorter_than
from carichi.actions.wind import quantities as q
from carichi.actions.wind.pressure import FRICTION, Clauses, pressures, vr
from carichi.editions.dm1996.zones import wind_zone
from carichi.i18n import _
from carichi.project.climate import RETURN_PERIOD
from carichi.project.inputs import assumptions
from carichi.project.model import Project
from carichi.project.site import WindZone
from carichi.trace import Choice, Finding, Result, Status, Step, Term, evaluate, fixed, ln, rule


@dataclass(frozen=True)
class _Zone:
    v0: float
    a0: float
    ka: float


# fmt: off
_ZONES = {  # Tab. 7.1. Every ka differs from the later codes, and so does v0 in zones 7 and 8.
    #                  vref,0  a0    ka
    WindZone.Z1: _Zone(25,     1000, 0.012),
    WindZone.Z2: _Zone(25,      750, 0.024),
    WindZone.Z3: _Zone(27,      500, 0.030),
    WindZone.Z4: _Zone(28,      500, 0.030),
    WindZone.Z5: _Zone(28,      750, 0.024),
    WindZone.Z6: _Zone(28,      500, 0.030),
    WindZone.Z7: _Zone(29,     1000, 0.024),
    WindZone.Z8: _Zone(31,     1500, 0.012),
    WindZone.Z9: _Zone(31,      500, 0.030),
}
# fmt: on

# The figure is lost: its cells are those of the later codes, and its columns are unchecked.
_CLAUSES = Clauses(
    roughness="Tab. 7.3",
    figure="Fig. 7.2",
    terrain="Tab. 7.2",
    exposure="7.5",
    pressure="7.2",
    friction="7.3",
    figure_status=Status.UNCONFIRMED,
)
V0 = replace(q.VB0, symbol="v_ref,0")
VREF = replace(q.VB, symbol="v_ref")
QREF = replace(q.QR, symbol="q_ref")


@rule(VREF, "7.4")
def vref(v0: Step, ka: Step, a_s: Step, a0: Step) -> Term | Finding[Term]:
    if a_s.value <= a0.value:
        return Finding(v0, _("The site is not above the reference altitude."))
    return v0 + ka * (a_s - a0)


@rule(q.CR, "Circ. 156/1996, C.7.4.1", Status.UNCONFIRMED)
def cr(t_r: Step) -> Term | Finding[Term]:
    if t_r.value == REFERENCE_YEARS:
        return Finding(1, _("The text fixes this value for 50 years."), (), Status.CODE, "7.4")
    return 0.65 * (1 - 0.14 * ln(-ln(1 - 1 / t_r)))


@rule(QREF, "7.4")
def qref(v: Step) -> Term:
    return v**2 / 1.6 / 1000


def _kinetic_pressure(project: Project, zone: Choice[WindZone], a_s: Step) -> list[Step]:
    inputs = assumptions(project, "dm1996")
    v_0 = evaluate(V0, "Tab. 7.1", lambda: _ZONES[zone.value].v0)
    a_0 = evaluate(q.A0, "Tab. 7.1", lambda: _ZONES[zone.value].a0)
    k_a = evaluate(q.KA, "Tab. 7.1", lambda: _ZONES[zone.value].ka)
    v_ref = vref(v_0, k_a, a_s, a_0).overridden(project.wind.vb, is_minimum=True)
    t_r = fixed(RETURN_PERIOD, REFERENCE_YEARS, "7.4").overridden(project.wind.return_period)
    if not t_r.error and t_r.value < REFERENCE_YEARS:
        t_r = t_r.warning(shorter_than(REFERENCE_YEARS))
    c_r = cr(t_r) if t_r.content == REFERENCE_YEARS else inputs.override(cr(t_r))
    v_r = vr(v_ref, c_r, c_r.clause)
    return [v_0, a_0, k_a, v_ref, t_r, c_r, v_r, qref(v_r)]


def wind_results(project: Project) -> tuple[Result, ...]:
    finish = project.wind.finish
    zone, a_s = wind_zone(project.site), locate(project.site).altitude
    *velocities, q_ref = _kinetic_pressure(project, zone, a_s)
    zone = zone.judged_by(lambda each: _kinetic_pressure(project, each, a_s)[-1])
    z = q.reference_height(project, q.ANY_HEIGHT)
    same = _("The windward wall. The circulars of 1978 and 2009 both give this value.")
    c_p = fixed(q.CP, 0.8, "Circ. 156/1996, C.7.6.1", Status.DERIVED, same)
    charts = _("It is read from the charts of Circolare 156/1996[[: enter it]].")
    c_d = assumptions(project, "dm1996").asked(q.CD, "7.2", charts)
    surface = _("Surface: {finish}.", finish=finish.label)
    c_f = fixed(q.CF, FRICTION[finish], "Circ. 156/1996, C.7.7", Status.UNCONFIRMED, surface)
    c_f = assumptions(project, "dm1996").override(c_f)
    loads = pressures(project, _CLAUSES, zone, q_ref, z, c_p, c_d, c_f)
    return (zone, a_s, *velocities, q_ref, *loads)
