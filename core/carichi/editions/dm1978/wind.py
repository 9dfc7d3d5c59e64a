"""Circ. 18591/1978, 3.4.1 and 3.4.2: the static pressure of the wind. Heights are in m."""

from dataclasses import replace

from carichi.actions.common.location import locate
from carichi.actions.wind import quantities as q
from carichi.editions.dm1978.zones import WindZone, wind_zoning
from carichi.errors import InputError
from carichi.geometry.building import Geometry
from carichi.i18n import _
from carichi.project.inputs import assumptions
from carichi.project.model import Project
from carichi.trace import (
    Calculation,
    Choice,
    Expression,
    Finding,
    Limits,
    Quantity,
    Result,
    SafeSide,
    Status,
    Step,
    Term,
    evaluate,
    fixed,
    minimum,
    rule,
)
from carichi.trace.units import KGF

# Prospetto 3.II, in kgf/m²
_Q20 = {WindZone.Z1: 60, WindZone.Z2: 80, WindZone.Z3: 100, WindZone.Z4: 120}

Q20 = Quantity(
    "q20",
    "q_20",
    _("Kinetic pressure at 20 m"),
    "kN/m²",
    3,
    Limits(0.1, 10),
    safe_side=SafeSide.GREATER,
)
TOTAL_HEIGHT = replace(
    q.ANY_HEIGHT,
    key="total_height",
    symbol="H",
    label=_("Height of the whole construction"),
    safe_side=SafeSide.GREATER,
)
RISE = Quantity("rise", "h_r", _("Height of the hill under the site"), "m", 1, Limits(0, 500))
KINETIC = replace(q.QP, symbol="q", label=_("Kinetic pressure"))
SHAPE = replace(q.CP, symbol="c", label=_("Coefficient of exposure and shape"))


@rule(Q20, "Prospetto 3.II")
def q20(zone: Choice[WindZone]) -> Term | Finding[Term]:
    pressure = _Q20[zone.value] * KGF
    if zone.value is not WindZone.Z1:
        return pressure
    misread = _(
        "[[The copy prints 80 kgf/m², as for zone 2. ]]The series rises by 20, so 60 is taken."
    )
    return Finding(pressure, misread, status=Status.DERIVED)


@rule(KINETIC, "3.4.2.4")
def kinetic(q20: Step, total: Expression, z: Expression) -> Finding[Term]:
    """At the level z of a construction whose whole height is `total`."""
    if total.value <= 10:
        return Finding(0.75 * q20, _("On the whole construction."), clause="3.4.2.2")
    if total.value <= 20:
        repaired = _(
            "On the whole construction. [[The copy prints H + 2; only|Only]] H + 20 joins the "
            "other clauses at 10 m and at 20 m."
        )
        return Finding(q20 * ((total + 20) / 40), repaired, (), Status.DERIVED, "3.4.2.3")
    if z.value <= 20:
        return Finding(q20, _("On the parts up to 20 m."))
    level = z if z.value <= 100 else minimum(z, 100)
    pieced = _(
        "[[The copy has the 60 split over two lines. ]]The pressure is constant above 100 m."
    )
    return Finding(q20 + 60 * ((level - 20) / 100) * KGF, pieced, status=Status.DERIVED)


def _on_rise(q20: Step, total: Step, z: Step, rise: Step) -> Step:
    """The footnote of 3.4.2: on a small hill or islet, heights count from its foot."""
    if rise.content == 0 and not rise.error:
        return kinetic(q20, total, z)
    blank = next((each for each in (total, z, rise) if each.error), None)
    return kinetic(q20, blank, blank) if blank else kinetic(q20, total + rise, z + rise)


def _total_height(project: Project, z: Step) -> Step:
    def tallest() -> Term:
        if not project.building.storeys:
            return z
        return max(Geometry(project).height, z, key=lambda height: height.value)

    help = _("Of the tallest part, from the ground.")
    total = assumptions(project, "dm1978").override(evaluate(TOTAL_HEIGHT, "3.4.2", tallest), help)
    if not total.error and not z.error and total.value < z.value:
        low = _("The construction cannot be lower than the height at which the pressure is wanted.")
        return replace(total, error=InputError(TOTAL_HEIGHT.key, low))
    return total


def wind_results(project: Project) -> tuple[Result, ...]:
    reasons, zone = wind_zoning(project)
    local = _("It may be changed where the local climate justifies it.")
    q_20 = assumptions(project, "dm1978").override(q20(zone), local)
    z = q.reference_height(project, q.ANY_HEIGHT)
    total = _total_height(project, z)
    hill = _("On a small hill or islet, from its foot to the site.")
    rise = assumptions(project, "dm1978").override(fixed(RISE, 0, "3.4.2"), hill)
    pressure = _on_rise(q_20, total, z, rise)
    c = fixed(SHAPE, 0.8, "3.4.3.1", note=q.WINDWARD_WALL).overridden(project.wind.cp)
    p = evaluate(q.P, "3.4.1.2", lambda: c * pressure)
    site = (locate(project.site).altitude, *reasons) if reasons else ()
    return (*site, zone.judged_by(q20), q_20, z, total, rise, pressure, c, p)


def qp_at(wind: Calculation, height: float) -> float:
    q_20, total, rise = (wind.step(each.key) for each in (Q20, TOTAL_HEIGHT, RISE))
    return _on_rise(q_20, total, Step(q.HEIGHT, height), rise).value
