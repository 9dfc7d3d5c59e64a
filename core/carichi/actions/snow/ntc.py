"""NTC 3.4: snow. Loads are in kN/m² on plan, altitudes in m, pitches in degrees."""

from collections.abc import Callable
from dataclasses import dataclass

from carichi.actions.common.zones import SNOW_ZONE
from carichi.actions.snow.quantities import (
    CE,
    DRIFT_SHARE,
    MU1,
    MU1_LEFT,
    MU1_RIGHT,
    ONLY_DRAWN,
    QS,
    QS_LEFT,
    QS_LEFT_DRIFTED,
    QS_RIGHT,
    QS_RIGHT_DRIFTED,
    QSK,
    above_1500,
    layouts,
    snow_pitches,
)
from carichi.i18n import _
from carichi.project.climate import Roughness, SnowExposure
from carichi.project.model import Project
from carichi.project.site import ALTITUDE, SnowZone
from carichi.trace import (
    Calculation,
    Choice,
    Entry,
    Finding,
    Result,
    Status,
    Step,
    Term,
    fixed,
    minimum,
    rule,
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
    return Finding(
        row.factor * (1 + (minimum(a_s, 1500) / row.scale) ** 2), warnings=(above_1500("3.4.2"),)
    )


@rule(MU1, "Tab. 3.4.II")
def mu1(alpha: Step, parapet: bool) -> Finding[Term]:
    """Shape coefficient of one slope."""
    if alpha.value <= 30:
        return Finding(0.8, _("Pitch up to 30°."))
    if parapet:
        return Finding(0.8, _("The snow cannot slide off."), clause="3.4.3.1")
    if alpha.value < 60:
        return Finding(0.8 * ((60 - alpha) / 30), _("With no parapet or snow guard at the eaves."))
    return Finding(0, _("Pitch of 60° or more."))


@rule(QS, "3.4.1")
def qs(ground: Step, mu: Step, c_e: Step, c_t: Step) -> Term:
    """Load on a slope."""
    return ground * mu * c_e * c_t


@rule(QS_LEFT_DRIFTED, "3.4.3.3")
def drifted(share: Step, full: Step) -> Term:
    """Load left on the slope that the wind has swept."""
    return share * full


def exposure_coefficient(project: Project) -> Step:
    exposure = project.snow.exposure
    terrain = _("Site: {exposure}.", exposure=exposure.label)
    c_e = fixed(CE, _EXPOSURE[exposure], "Tab. 3.4.I", note=terrain)
    is_built_up = project.wind.roughness in (Roughness.A, Roughness.B)
    if exposure is not SnowExposure.WINDSWEPT or not (is_built_up or project.building.neighbours):
        return c_e
    return c_e.warning(
        _(
            "A windswept site is open on all sides, with no taller buildings or trees "
            "(Tab. 3.4.I). The roughness class, or a taller neighbour, says otherwise."
        )
    )


def ground_load(zone: Choice[SnowZone], a_s: Step, typed: Entry | None) -> tuple[Result, Step]:
    """The zone, which is told if it was chosen milder than the site's, and qsk."""
    ground = qsk(zone, a_s).overridden(typed, is_minimum=True)
    return zone.judged_by(lambda each: qsk(each, a_s)), ground


def slopes(
    project: Project, ground: Step, c_e: Step, c_t: Step, shape: Callable[[Step, bool], Step] = mu1
) -> list[Result]:
    """The shape coefficients and loads of the building's roof, with its load cases."""
    roof, choices = project.building.roof, project.snow
    pitches, parapets = snow_pitches(roof), roof.holds_snow()
    first = shape(pitches[0], parapets[0]).overridden(choices.mu1, is_minimum=True)
    if len(pitches) == 1:
        return [*pitches, first, qs(ground, first, c_e, c_t)]
    first = first.named(MU1_LEFT)
    second = shape(pitches[1], parapets[1]).named(MU1_RIGHT)
    second = second.overridden(choices.mu1_2, is_minimum=True)
    left = qs(ground, first, c_e, c_t).named(QS_LEFT)
    right = qs(ground, second, c_e, c_t).named(QS_RIGHT)
    share = fixed(DRIFT_SHARE, 0.5, "Fig. 3.4.3", Status.UNCONFIRMED, ONLY_DRAWN)
    share = share.overridden(choices.drift_share)
    swept = drifted(share, left), drifted(share, right).named(QS_RIGHT_DRIFTED)
    cases = layouts("3.4.3.3", Status.CODE, (left, right), (swept[0], right), (left, swept[1]))
    return [*pitches, first, second, left, right, share, *swept, cases]


def qsk_at(snow: Calculation, altitude: float) -> float:
    return qsk(snow.choice(SNOW_ZONE.key), Step(ALTITUDE, altitude)).value
