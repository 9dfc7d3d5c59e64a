"""NTC 2018, 3.4: what is its own in the snow load. Loads are in kN/m² on plan."""

from functools import partial

from carichi.actions.common.location import locate
from carichi.actions.common.return_period import REFERENCE_YEARS, return_period
from carichi.actions.snow.ntc import exposure_coefficient, ground_load, mu1, slopes
from carichi.actions.snow.quantities import CT, LC, MU1, QSN, VARIATION
from carichi.editions.ntc2018.zones import snow_zone
from carichi.geometry.building import Geometry
from carichi.i18n import _
from carichi.project.climate import SnowChoices
from carichi.project.model import Project
from carichi.trace import PI, Finding, Result, Status, Step, Term, exp, fixed, ln, rule, sqrt

# A slope under this pitch is flat, as it is for the wind (C3.3.8).
_FLAT = 5


@rule(QSN, "C3.4.1", Status.DERIVED)
def qsn(qsk: Step, t_r: Step, v: Step) -> Finding[Term]:
    """Ground load with another return period."""
    gumbel = 1 - v * (sqrt(6) / PI) * (ln(-ln(1 - 1 / t_r)) + 0.57722)
    misprint = _(
        "The Circolare prints a minus sign in the denominator, which gives a negative load. "
        "With a plus, the factor is 1 at 50 years, as it must be."
    )
    return Finding(qsk * (gumbel / (1 + 2.5923 * v)), misprint)


@rule(LC, "C3.4.3.2")
def l_c(length: Step, width: Step) -> Term:
    short, long = sorted((length, width), key=lambda side: side.value)
    return 2 * short - short**2 / long


@rule(MU1, "C3.4.3.2")
def mu1_large(l_c: Step) -> Finding[Term]:
    """Shape coefficient of a flat roof with Lc over 50 m."""
    note = _("The wind clears less snow from a large flat roof.")
    return Finding(0.8 * (1.25 - 0.25 * exp(-((l_c - 50) / 200))), note)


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


def _is_flat(alpha: Step) -> bool:
    return not alpha.error and alpha.value < _FLAT


def _large_roof(project: Project) -> Step | None:
    """Lc of a roof with a flat slope, unless it has no plan yet or is known to be small."""
    building, plan = project.building, Geometry(project)
    if None in (building.length, building.width) or not any(map(_is_flat, building.roof.pitches())):
        return None
    size = l_c(plan.length, plan.width)
    return size if size.error or size.value > 50 else None


def _roof(project: Project, ground: Step, c_e: Step, c_t: Step) -> list[Result]:
    size = _large_roof(project)
    if size is None:
        return slopes(project, ground, c_e, c_t)

    def shape(alpha: Step, parapet: bool) -> Step:
        return mu1_large(size) if _is_flat(alpha) else mu1(alpha, parapet)

    return [size, *slopes(project, ground, c_e, c_t, shape)]


def snow_results(project: Project) -> tuple[Result, ...]:
    choices = project.snow
    a_s = locate(project.site).altitude
    zone, ground = ground_load(snow_zone(project.site), a_s, choices.qsk)
    t_r = return_period(choices.return_period, "3.4.2")
    results: list[Result] = [zone, a_s, ground, t_r]
    if t_r.content != REFERENCE_YEARS:
        v = fixed(VARIATION, 0.6, "C3.4.1").overridden(choices.variation)
        v = v.judged_by(partial(qsn, ground, t_r))
        ground = qsn(ground, t_r, v)
        results += [v, ground]
    c_e, c_t = exposure_coefficient(project), _thermal_coefficient(choices)
    return (*results, c_e, c_t, *_roof(project, ground, c_e, c_t))
