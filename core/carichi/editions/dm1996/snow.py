"""D.M. 1996, 6: snow. Loads are in kN/m² on plan, altitudes in m, pitches in degrees."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from carichi.actions.common.location import locate
from carichi.actions.common.return_period import shorter_than
from carichi.actions.common.zones import SNOW_ZONE
from carichi.actions.snow import quantities as q
from carichi.editions.dm1996.zones import SnowZone, snow_zone
from carichi.i18n import _
from carichi.project.climate import RETURN_PERIOD
from carichi.project.inputs import Inputs, assumptions
from carichi.project.model import Project
from carichi.project.site import ALTITUDE
from carichi.trace import (
    Calculation,
    Choice,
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
    ln,
    maximum,
    minimum,
    rule,
)


@dataclass(frozen=True)
class _Ground:
    """The load at 200 m and at 750 m, each with its rise over the next 1000 m."""

    lowland: float
    first_rise: float
    upland: float
    second_rise: float


# fmt: off
_GROUND = {  # 6.1
    SnowZone.I:   _Ground(1.60, 3,   3.25, 8.5),
    SnowZone.II:  _Ground(1.15, 2.6, 2.58, 8.5),
    SnowZone.III: _Ground(0.75, 2.2, 1.96, 8.5),
}
# fmt: on

REFERENCE_YEARS = 200
_TABLE = "Tab. 6.1"

MU2 = replace(q.MU1, key="mu2", symbol="μ_2", label=_("Shape coefficient, drifted side"))
MU_STAR = replace(q.MU1, key="mu1_star", symbol="μ_1*", label=_("Shape coefficient, one side only"))
RETURN_FACTOR = Quantity(
    "snow_return",
    "α_Rn",
    _("Return coefficient"),
    "",
    3,
    Limits(0.1, 3),
    safe_side=SafeSide.GREATER,
)


@rule(q.QSK, "6.1")
def qsk(zone: Choice[SnowZone], a_s: Step) -> Term | Finding[Term]:
    """Ground load with a return period of about 200 years."""
    row = _GROUND[zone.value]
    if a_s.value <= 200:
        return Finding(row.lowland, _("The zone's value up to 200 m."))
    if a_s.value <= 750:
        return row.lowland + row.first_rise * ((a_s - 200) / 1000)
    if a_s.value <= 1500:
        return row.upland + row.second_rise * ((a_s - 750) / 1000)
    highest = row.upland + row.second_rise * ((minimum(a_s, 1500) - 750) / 1000)
    return Finding(highest, warnings=(q.above_1500("6.1"),))


@rule(RETURN_FACTOR, "Circ. 156/1996, C.6.9", Status.UNCONFIRMED)
def return_factor(t_r: Step) -> Term:
    return 0.273 * (1 - 0.5 * ln(-ln(1 - 1 / t_r)))


@rule(q.MU1, _TABLE)
def mu1(alpha: Step) -> Term:
    if alpha.value <= 30:
        return 0.8
    return 0.8 * ((60 - alpha) / 30) if alpha.value <= 60 else 0


@rule(MU2, _TABLE)
def mu2(alpha: Step) -> Term:
    if alpha.value <= 15:
        return 0.8
    if alpha.value <= 30:
        return 0.8 + 0.4 * ((alpha - 15) / 30)
    return (60 - alpha) / 30 if alpha.value <= 60 else 0


@rule(MU_STAR, _TABLE)
def mu1_star(alpha: Step) -> Term | Finding[Term]:
    if not 15 < alpha.value <= 60:
        return 0.8 if alpha.value <= 15 else 0
    merged = _(
        "[[The two copies of the table put this formula in different columns. ]]It is read as one "
        "cell from 15° to 60°, which joins 0.8 to 0."
    )
    return Finding(0.8 * ((60 - alpha) / 45), merged, status=Status.DERIVED)


def _held(shape: Callable[[Step], Step], alpha: Step, parapet: bool) -> Step:
    """6.2: behind a parapet no coefficient is less than 0.8."""
    mu = shape(alpha)
    if not parapet or mu.error or mu.value >= 0.8:
        return mu
    held = Finding(maximum(mu.formula or mu.value, 0.8), _("The snow cannot slide off."))
    return evaluate(mu.quantity, "6.2", lambda: held)


def _slope(
    ground: Step, alpha: Step, parapet: bool, number: int | None, inputs: Inputs
) -> list[tuple[Step, Step]]:
    """Each shape coefficient of one slope with its load. A single slope has no number."""
    pairs = []
    for shape in (mu1, mu2, mu1_star) if number else (mu1, mu1_star):
        mu = _held(shape, alpha, parapet)
        load = q.QS
        if shape is not mu1:
            label = _("Snow load with {mu}", mu=mu.quantity.symbol.replace("_", ""))
            load = load.indexed(f"qs_{mu.key}", mu.quantity.symbol.replace("_", ""), label)
        if number:
            mu, load = mu.named(_of_slope(mu.quantity, number)), _of_slope(load, number)
        mu = inputs.override(mu, is_minimum=True)
        pairs.append((mu, _load(load, mu, ground)))
    return pairs


def _load(quantity: Quantity, mu: Step, ground: Step) -> Step:
    return evaluate(quantity, "6", lambda: mu * ground)


def _of_slope(quantity: Quantity, number: int) -> Quantity:
    label = _("{name}, slope {number}", name=quantity.label, number=number)
    return quantity.indexed(quantity.key + ("_2" if number == 2 else ""), str(number), label)


def _roof(project: Project, ground: Step, inputs: Inputs) -> list[Result]:
    roof = project.building.roof
    pitches = q.snow_pitches(roof)
    numbers = (1, 2) if len(pitches) == 2 else (None,)
    slopes = [
        _slope(ground, alpha, parapet, number, inputs)
        for alpha, parapet, number in zip(pitches, roof.holds_snow(), numbers, strict=True)
    ]
    loads = [[load for _mu, load in slope] for slope in slopes]
    if len(slopes) == 1:
        whole, half = loads[0]
        cases = q.layouts("Fig. 6.3", Status.UNCONFIRMED, (whole,), (half, None), (None, half))
    else:
        (left, left_drift, left_alone), (right, right_drift, right_alone) = loads
        drifted = (left_drift, right), (left, right_drift)
        cases = q.layouts(
            "Fig. 6.4", Status.UNCONFIRMED, *drifted, (left_alone, None), (None, right_alone)
        )
    return [*pitches, *(step for slope in slopes for pair in slope for step in pair), cases]


def snow_results(project: Project) -> tuple[Result, ...]:
    inputs = assumptions(project, "dm1996")
    zone, a_s = snow_zone(project), locate(project.site).altitude
    ground = inputs.override(qsk(zone, a_s), q.FROM_LOCAL_DATA, is_minimum=True)
    t_r = inputs.override(
        fixed(replace(RETURN_PERIOD, key="snow_return_period"), REFERENCE_YEARS, "6.1")
    )
    if not t_r.error and t_r.value < REFERENCE_YEARS:
        t_r = t_r.warning(shorter_than(REFERENCE_YEARS))
    zone = zone.judged_by(lambda each: qsk(each, a_s))
    results: list[Result] = [zone, a_s, ground, t_r.named(RETURN_PERIOD)]
    if t_r.content != REFERENCE_YEARS:
        factor, reference = inputs.override(return_factor(t_r)), ground
        ground = evaluate(q.QSN, factor.clause, lambda: factor * reference)
        results += [factor, ground]
    return (*results, *_roof(project, ground, inputs))


def qsk_at(snow: Calculation, altitude: float) -> float:
    return qsk(snow.choice(SNOW_ZONE.key), Step(ALTITUDE, altitude)).value
