"""NTC 2018, 3.3: wind. Velocities are in m/s, pressures in kN/m², heights in m."""

from dataclasses import dataclass

from carichi.editions.ntc2018.zones import wind_zone
from carichi.errors import MissingInputError
from carichi.i18n import _
from carichi.mechanics import wind as q
from carichi.mechanics.geometry import Geometry
from carichi.mechanics.location import locate
from carichi.mechanics.return_period import REFERENCE_YEARS, return_period
from carichi.mechanics.wind_profile import TERRAIN, exposure_category, exposure_coefficient
from carichi.project.climate import ExposureCategory, Finish, Roughness
from carichi.project.model import Project
from carichi.project.site import WindZone
from carichi.trace import (
    Calculation,
    Choice,
    Finding,
    Number,
    Result,
    Status,
    Step,
    Term,
    evaluate,
    fixed,
    ln,
    lookup,
    minimum,
    rule,
    sqrt,
)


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

# Tab. C3.3.XIX
_FRICTION = {Finish.SMOOTH: 0.01, Finish.ROUGH: 0.02, Finish.VERY_ROUGH: 0.04}

_AIR_DENSITY = Number(1.25, "ρ")
_COASTAL_STRIP_KM = 2


@rule(q.CA, "3.3.1")
def ca(a_s: Step, a0: Step, ks: Step) -> Term | Finding[Term]:
    if a_s.value <= a0.value:
        return Finding(1, _("The site is not above the reference altitude."))
    return 1 + ks * ((a_s if a_s.value <= 1500 else minimum(a_s, 1500)) / a0 - 1)


@rule(q.VB, "3.3.1")
def vb(vb0: Step, ca: Step, a_s: Step) -> Term | Finding[Term]:
    if a_s.value <= 1500:
        return vb0 * ca
    above = _(
        "Above 1500 m the wind velocity must come from local data. The value shown is that at "
        "1500 m, which is only a minimum (§ 3.3.1)."
    )
    return Finding(vb0 * ca, warnings=(above,))


@rule(q.CR, "3.3.2")
def cr(t_r: Step) -> Term | Finding[Term]:
    if t_r.value == REFERENCE_YEARS:
        return Finding(1, _("The text fixes this value for 50 years."))
    return 0.75 * sqrt(1 - 0.2 * ln(-ln(1 - 1 / t_r)))


@rule(q.VR, "3.3.2")
def vr(vb: Step, cr: Step) -> Term:
    return vb * cr


@rule(q.QR, "3.3.6")
def qr(vr: Step) -> Term:
    return 0.5 * _AIR_DENSITY * vr**2 / 1000


def roughness_class(picked: Roughness | None, coast: Step) -> Choice[Roughness]:
    """Tab. 3.3.III: D on the coast; elsewhere C, which takes in whatever fits no other class."""
    if coast.error and not isinstance(coast.error, MissingInputError):
        blank: Choice[Roughness] = Choice(q.ROUGHNESS, None, "Tab. 3.3.III", error=coast.error)
        return blank.overridden(picked)
    coastal = not coast.error and coast.value <= _COASTAL_STRIP_KM
    if coastal:
        note = _("Class D is compulsory within 2 km of the coast.")
        assumed: Choice[Roughness] = Choice(q.ROUGHNESS, Roughness.D, "Tab. 3.3.III", note=note)
    else:
        note = _("Assumed until the terrain is chosen. Open ground and lake shores are class D.")
        assumed = Choice(q.ROUGHNESS, Roughness.C, "Tab. 3.3.III", Status.UNCONFIRMED, note)
    roughness = assumed.overridden(picked)
    if coastal and roughness.value is not Roughness.D:
        return roughness.warning(
            _("The site is within 2 km of the coast, where Tab. 3.3.III demands class D.")
        )
    return roughness


@lookup(q.EXPOSURE, "Fig. 3.3.2")
def exposure(
    zone: Choice[WindZone], roughness: Choice[Roughness], coast: Step, a_s: Step
) -> Finding[ExposureCategory]:
    return exposure_category(zone.value, roughness.value, coast, a_s)


ce = rule(q.CE, "3.3.7")(exposure_coefficient)


@rule(q.QP, "3.3.4")
def qp(qr: Step, ce: Step) -> Term:
    return qr * ce


@rule(q.CD, "3.3.9")
def cd(*heights: Step) -> Finding[Term]:
    """`heights` are all that the building is known to reach."""
    if all(height.value <= 80 for height in heights):
        return Finding(1, _("For regular buildings up to 80 m and for industrial sheds."))
    raise MissingInputError(
        q.CD.key, _("Above 80 m the dynamic coefficient must come from a specific study: enter it.")
    )


@rule(q.P, "3.3.4")
def p(qr: Step, ce: Step, cp: Step, cd: Step) -> Term:
    return qr * ce * cp * cd


@rule(q.PF, "3.3.5")
def pf(qr: Step, ce: Step, cf: Step) -> Term:
    return qr * ce * cf


def _kinetic_pressure(project: Project, zone: Choice[WindZone], a_s: Step) -> list[Step]:
    v_b0 = evaluate(q.VB0, "Tab. 3.3.I", lambda: _ZONES[zone.value].vb0)
    a_0 = evaluate(q.A0, "Tab. 3.3.I", lambda: _ZONES[zone.value].a0)
    k_s = evaluate(q.KS, "Tab. 3.3.I", lambda: _ZONES[zone.value].ks)
    c_a = ca(a_s, a_0, k_s)
    v_b = vb(v_b0, c_a, a_s).overridden(project.wind.vb, is_minimum=True)
    t_r = return_period(project.wind.return_period, "3.3.2")
    c_r = cr(t_r)
    v_r = vr(v_b, c_r)
    return [v_b0, a_0, k_s, c_a, v_b, t_r, c_r, v_r, qr(v_r)]


def _terrain(project: Project, zone: Choice[WindZone]) -> tuple[list[Result], list[Step]]:
    """How the exposure category is found, and its kr, z0 and zmin."""
    location, choices = locate(project.site), project.wind
    roughness = roughness_class(choices.roughness, location.coast)
    category = exposure(zone, roughness, location.coast, location.altitude)
    category = category.overridden(choices.exposure)
    reasons: list[Result] = [] if choices.exposure else [location.coast, roughness]
    return [*reasons, category], [
        evaluate(q.KR, "Tab. 3.3.II", lambda: TERRAIN[category.value].kr),
        evaluate(q.Z0, "Tab. 3.3.II", lambda: TERRAIN[category.value].z0),
        evaluate(q.Z_MIN, "Tab. 3.3.II", lambda: TERRAIN[category.value].z_min),
    ]


def _known_heights(project: Project) -> list[Step]:
    geometry = Geometry(project)
    return [height for height in (geometry.eaves, geometry.height) if not height.error]


def wind_results(project: Project) -> tuple[Result, ...]:
    choices = project.wind
    zone, a_s = wind_zone(project.site), locate(project.site).altitude
    *velocities, q_r = _kinetic_pressure(project, zone, a_s)
    category, (k_r, z_0, z_min) = _terrain(project, zone)
    z = q.reference_height(project)
    c_t = fixed(q.CT, 1, "3.3.7").overridden(choices.ct, is_minimum=True)
    c_e = ce(z, k_r, z_0, z_min, c_t)
    windward = _("The windward wall of a building at least as tall as it is deep.")
    c_p = fixed(q.CP, 0.8, "Tab. C3.3.I", note=windward).overridden(choices.cp)
    c_d = cd(z, *_known_heights(project)).overridden(choices.cd)
    surface = _("Surface: {finish}.", finish=choices.finish.label)
    c_f = fixed(q.CF, _FRICTION[choices.finish], "Tab. C3.3.XIX", note=surface)
    return (
        *(zone, a_s, *velocities, q_r),
        *(*category, k_r, z_0, z_min, z, c_t, c_e, qp(q_r, c_e)),
        *(c_p, c_d, p(q_r, c_e, c_p, c_d), c_f, pf(q_r, c_e, c_f)),
    )


def qp_at(wind: Calculation, height: float) -> float:
    terrain = (wind.step(quantity.key) for quantity in (q.KR, q.Z0, q.Z_MIN, q.CT))
    return qp(wind.step(q.QR.key), ce(Step(q.HEIGHT, height), *terrain)).value
