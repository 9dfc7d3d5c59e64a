"""NTC 2018, 3.4: snow. Loads are in kN/m² on plan, altitudes in m, pitches in degrees."""

from dataclasses import dataclass

from carichi.editions.ntc2018.zones import SNOW_ZONE, snow_zone
from carichi.i18n import _
from carichi.mechanics.geometry import Geometry
from carichi.mechanics.location import locate
from carichi.mechanics.return_period import REFERENCE_YEARS, return_period
from carichi.mechanics.snow import (
    CE,
    CT,
    DRIFT_SHARE,
    LC,
    MU1,
    MU1_LEFT,
    MU1_RIGHT,
    QS,
    QS_LEFT,
    QS_LEFT_DRIFTED,
    QS_RIGHT,
    QS_RIGHT_DRIFTED,
    QSK,
    QSN,
    VARIATION,
)
from carichi.project.climate import SnowChoices, SnowExposure
from carichi.project.model import Project
from carichi.project.roof import RoofForm
from carichi.project.site import ALTITUDE, SnowZone
from carichi.trace import (
    PI,
    Calculation,
    Choice,
    Finding,
    Result,
    Status,
    Step,
    Term,
    exp,
    fixed,
    ln,
    minimum,
    rule,
    sqrt,
)


@dataclass(frozen=True)
class _Ground:
    lowland: float
    factor: float
    scale: float


# fmt: off
_GROUND = {  # 3.4.2                as ≤ 200 m   factor · [1 + (as / scale)²]
    SnowZone.ALPINE:        _Ground(1.50,        1.39,    728),
    SnowZone.MEDITERRANEAN: _Ground(1.50,        1.35,    602),
    SnowZone.II:            _Ground(1.00,        0.85,    481),
    SnowZone.III:           _Ground(0.60,        0.51,    481),
}
# fmt: on

# Tab. 3.4.I
_EXPOSURE = {SnowExposure.WINDSWEPT: 0.9, SnowExposure.NORMAL: 1.0, SnowExposure.SHELTERED: 1.1}


@rule(QSK, "3.4.2")
def qsk(zone: Choice[SnowZone], a_s: Step) -> Term | Finding[Term]:
    """Ground load with a return period of 50 years."""
    row = _GROUND[zone.value]
    if a_s.value <= 200:
        return Finding(row.lowland, _("The zone's value up to 200 m."))
    if a_s.value <= 1500:
        return row.factor * (1 + (a_s / row.scale) ** 2)
    above = _(
        "Above 1500 m the snow load must come from local data. The value shown is that at 1500 m, "
        "which is only a minimum (§ 3.4.2)."
    )
    return Finding(row.factor * (1 + (minimum(a_s, 1500) / row.scale) ** 2), warnings=(above,))


@rule(QSN, "C3.4.1", Status.DERIVED)
def qsn(qsk: Step, t_r: Step, v: Step) -> Finding[Term]:
    """Ground load with another return period."""
    gumbel = 1 - v * (sqrt(6) / PI) * (ln(-ln(1 - 1 / t_r)) + 0.57722)
    misprint = _(
        "The Circolare prints a minus sign in the denominator, which gives a negative load. "
        "With a plus, the factor is 1 at 50 years, as it must be."
    )
    return Finding(qsk * (gumbel / (1 + 2.5923 * v)), misprint)


@rule(MU1, "Tab. 3.4.II")
def mu1(alpha: Step, parapet: bool) -> Finding[Term]:
    """Shape coefficient of one slope."""
    if alpha.value <= 30:
        return Finding(0.8, _("Pitch up to 30°."))
    if parapet:
        return Finding(0.8, _("The snow cannot slide off."), clause="3.4.3.1")
    if alpha.value < 60:
        return Finding(0.8 * ((60 - alpha) / 30))
    return Finding(0, _("Pitch of 60° or more."))


@rule(LC, "C3.4.3.2")
def l_c(length: Step, width: Step) -> Term:
    short, long = sorted((length, width), key=lambda side: side.value)
    return 2 * short - short**2 / long


@rule(MU1, "C3.4.3.2")
def mu1_large(l_c: Step) -> Finding[Term]:
    """Shape coefficient of a flat roof with Lc over 50 m."""
    note = _("The wind clears less snow from a large flat roof.")
    return Finding(0.8 * (1.25 - 0.25 * exp(-((l_c - 50) / 200))), note)


@rule(QS, "3.4.1")
def qs(ground: Step, mu: Step, c_e: Step, c_t: Step) -> Term:
    """Load on a slope."""
    return ground * mu * c_e * c_t


@rule(QS_LEFT_DRIFTED, "3.4.3.3")
def drifted(share: Step, full: Step) -> Term:
    """Load left on the slope that the wind has swept."""
    return share * full


def _thermal_coefficient(choices: SnowChoices) -> Step:
    c_t = fixed(CT, 1, "3.4.5").overridden(choices.thermal_coefficient)
    if c_t.error or c_t.value >= 1:
        return c_t
    return c_t.warning(
        _(
            "A thermal coefficient below 1 is discouraged. It needs a ground load above 1.5 kN/m² "
            "and a roof that transmits more than 1 W/m²K (§ C3.4.5)."
        )
    )


def _large_roof(project: Project) -> Step | None:
    """Lc of a flat roof, unless it has no plan yet or is known to be small."""
    building, plan = project.building, Geometry(project)
    if building.roof.form is not RoofForm.FLAT or None in (building.length, building.width):
        return None
    size = l_c(plan.length, plan.width)
    return size if size.error or size.value > 50 else None


def _slopes(project: Project, ground: Step, c_e: Step, c_t: Step) -> list[Step]:
    roof, choices = project.building.roof, project.snow
    pitches = roof.pitches()
    if size := _large_roof(project):
        mu = mu1_large(size).overridden(choices.mu1, is_minimum=True)
        return [*pitches, size, mu, qs(ground, mu, c_e, c_t)]
    first = mu1(pitches[0], roof.parapet).overridden(choices.mu1, is_minimum=True)
    if len(pitches) == 1:
        return [*pitches, first, qs(ground, first, c_e, c_t)]
    first = first.named(MU1_LEFT)
    second = mu1(pitches[1], roof.parapet_2).named(MU1_RIGHT)
    second = second.overridden(choices.mu1_2, is_minimum=True)
    left = qs(ground, first, c_e, c_t).named(QS_LEFT)
    right = qs(ground, second, c_e, c_t).named(QS_RIGHT)
    unseen = _("The code gives this only in a drawing, which has not been checked.")
    share = fixed(DRIFT_SHARE, 0.5, "Fig. 3.4.3", Status.UNCONFIRMED, unseen)
    share = share.overridden(choices.drift_share)
    swept = drifted(share, left), drifted(share, right).named(QS_RIGHT_DRIFTED)
    return [*pitches, first, second, left, right, share, *swept]


def snow_results(project: Project) -> tuple[Result, ...]:
    choices = project.snow
    zone, a_s = snow_zone(project.site), locate(project.site).altitude
    ground = qsk(zone, a_s).overridden(choices.qsk, is_minimum=True)
    t_r = return_period(choices.return_period, "3.4.2")
    results: list[Result] = [zone, a_s, ground, t_r]
    if t_r.content != REFERENCE_YEARS:
        v = fixed(VARIATION, 0.6, "C3.4.1").overridden(choices.variation)
        ground = qsn(ground, t_r, v)
        results += [v, ground]
    terrain = _("Site: {exposure}.", exposure=choices.exposure.label)
    c_e = fixed(CE, _EXPOSURE[choices.exposure], "Tab. 3.4.I", note=terrain)
    c_t = _thermal_coefficient(choices)
    return (*results, c_e, c_t, *_slopes(project, ground, c_e, c_t))


def qsk_at(snow: Calculation, altitude: float) -> float:
    return qsk(snow.choice(SNOW_ZONE.key), Step(ALTITUDE, altitude)).value
