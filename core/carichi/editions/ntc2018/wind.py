"""NTC 2018, 3.3: wind. Velocities are in m/s, pressures in kN/m², heights in m."""

from dataclasses import dataclass

from carichi.actions.common.location import locate
from carichi.actions.common.return_period import return_period
from carichi.actions.wind import quantities as q
from carichi.actions.wind.ntc import above_1500, cd, cr, qr
from carichi.actions.wind.pressure import FRICTION, Clauses, pressures, vr
from carichi.editions.ntc2018.zones import wind_zone
from carichi.i18n import _
from carichi.project.model import Project
from carichi.project.site import WindZone
from carichi.trace import Choice, Finding, Result, Step, Term, evaluate, fixed, minimum, rule


@dataclass(frozen=True)
class _Zone:
    vb0: float
    a0: float
    ks: float


# fmt: off
_ZONES = {  # Tab. 3.3.I
    #                  vb,0  a0    ks
    WindZone.Z1: _Zone(25,   1000, 0.40),
    WindZone.Z2: _Zone(25,    750, 0.45),
    WindZone.Z3: _Zone(27,    500, 0.37),
    WindZone.Z4: _Zone(28,    500, 0.36),
    WindZone.Z5: _Zone(28,    750, 0.40),
    WindZone.Z6: _Zone(28,    500, 0.36),
    WindZone.Z7: _Zone(28,   1000, 0.54),
    WindZone.Z8: _Zone(30,   1500, 0.50),
    WindZone.Z9: _Zone(31,    500, 0.32),
}
# fmt: on

_CLAUSES = Clauses(
    roughness="Tab. 3.3.III",
    figure="Fig. 3.3.2",
    terrain="Tab. 3.3.II",
    exposure="3.3.7",
    pressure="3.3.4",
    friction="3.3.5",
    coast_is_open=True,
)


@rule(q.CA, "3.3.1")
def ca(a_s: Step, a0: Step, ks: Step) -> Term | Finding[Term]:
    if a_s.value <= a0.value:
        return Finding(1, _("The site is not above the reference altitude."))
    return 1 + ks * ((a_s if a_s.value <= 1500 else minimum(a_s, 1500)) / a0 - 1)


@rule(q.VB, "3.3.1")
def vb(vb0: Step, ca: Step, a_s: Step) -> Finding[Term]:
    return Finding(vb0 * ca, warnings=above_1500(a_s))


def _kinetic_pressure(project: Project, zone: Choice[WindZone], a_s: Step) -> list[Step]:
    v_b0 = evaluate(q.VB0, "Tab. 3.3.I", lambda: _ZONES[zone.value].vb0)
    a_0 = evaluate(q.A0, "Tab. 3.3.I", lambda: _ZONES[zone.value].a0)
    k_s = evaluate(q.KS, "Tab. 3.3.I", lambda: _ZONES[zone.value].ks)
    c_a = ca(a_s, a_0, k_s)
    v_b = vb(v_b0, c_a, a_s).overridden(project.wind.vb, is_minimum=True)
    t_r = return_period(project.wind.return_period, "3.3.2")
    c_r = cr(t_r)
    v_r = vr(v_b, c_r, "3.3.2")
    return [v_b0, a_0, k_s, c_a, v_b, t_r, c_r, v_r, qr(v_r)]


def wind_results(project: Project) -> tuple[Result, ...]:
    choices = project.wind
    zone, a_s = wind_zone(project.site), locate(project.site).altitude
    *velocities, q_r = _kinetic_pressure(project, zone, a_s)
    zone = zone.judged_by(lambda each: _kinetic_pressure(project, each, a_s)[-1])
    z = q.reference_height(project)
    windward = _("The windward wall of a building at least as tall as it is deep.")
    c_p = fixed(q.CP, 0.8, "Tab. C3.3.I", note=windward)
    surface = _("Surface: {finish}.", finish=choices.finish.label)
    c_f = fixed(q.CF, FRICTION[choices.finish], "Tab. C3.3.XIX", note=surface)
    loads = pressures(project, _CLAUSES, zone, q_r, z, c_p, cd(project, z), c_f)
    return (zone, a_s, *velocities, q_r, *loads)
