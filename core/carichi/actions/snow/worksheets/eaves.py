"""Local effects on a slope: snow that overhangs the eaves, and snow held by a guard."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

from carichi.actions.common.building_sizes import from_sizes
from carichi.actions.common.citation import Citation, coefficient
from carichi.actions.common.rulebook import Rulebook
from carichi.actions.common.worksheet import Working, Worksheet
from carichi.actions.snow.quantities import QS
from carichi.actions.snow.sketches.eaves import guard_sketch, overhang_sketch
from carichi.actions.snow.worksheets import laying
from carichi.actions.snow.worksheets import quantities as q
from carichi.actions.snow.worksheets.site_snow import SiteSnow
from carichi.i18n import _
from carichi.project.inputs import Inputs
from carichi.project.model import Project
from carichi.project.roof import PITCH
from carichi.project.sheets import Subject
from carichi.trace import (
    Finding,
    Limits,
    Quantity,
    SafeSide,
    Status,
    Step,
    Term,
    evaluate,
    maximum,
    minimum,
    sin,
)
from carichi.trace.exhibits import Drawing

MU = q.shape("mu", "μ", _("Shape coefficient"))
IRREGULARITY = Quantity("k", "k", _("Factor of the overhang's shape"), "", 2, Limits(0, 10))
OVERHANG = Quantity("qse", "q_se", _("Line load on the edge"), "kN/m")
HELD = Quantity("held", "b", _("Width of snow held"), "m", 2, q.SIZE)
FORCE = Quantity("Fs", "F_s", _("Force on the guard, along the slope"), "kN/m")

_LOCAL = _("It is a local check, which does not enter the combinations of the whole structure.")


@dataclass(frozen=True)
class EavesRules:
    """`slope` gives the greatest shape coefficient of a slope from which snow can slide.

    An edition with its own factor `k` of the overhang has no limit of altitude either.
    """

    citation: Citation
    slope: Callable[[Step], Step]
    k: Callable[[Project], Step] | None = None


def overhang_worksheet(rule: EavesRules) -> Worksheet:
    title, work = _("Overhanging snow"), partial(_overhang, rule)
    # The gentler slope holds more snow.
    start = from_sizes(lambda sizes: {PITCH.key: sizes.pitch(min)})
    return Worksheet("overhang", Subject.SNOW, title, work, start, laying.OVERHANG)


def guard_worksheet(rule: EavesRules) -> Worksheet:
    start = from_sizes(lambda of: {PITCH.key: of.if_pitched(of.pitch()), HELD.key: of.run})
    return Worksheet("guard", Subject.SNOW, _("Snow guard"), partial(_guard, rule), start)


def _by_depth(inputs: Inputs, citation: Citation, q_s: Step, gamma: Step) -> list[Step]:
    """The depth of the snow, and k."""
    usual = _("The circular does not say how to find it: this is the usual way.")
    unstated = Citation(citation.clause, Status.UNCONFIRMED, usual)
    d = coefficient(inputs, unstated, q.DEPTH, lambda: q_s / gamma)

    def k() -> Term:
        return d * gamma if d.value < 0.001 else minimum(3 / d, d * gamma)

    return [d, coefficient(inputs, citation, IRREGULARITY, k)]


def _overhang(rule: EavesRules, edition: Rulebook, project: Project, inputs: Inputs) -> Working:
    citation, snow = rule.citation, SiteSnow(edition, project)
    alpha = inputs.number(PITCH, 25, q.FROM_HORIZONTAL)
    worst = _("The heaviest case on the slope, with no drift from elsewhere.")
    mu = inputs.override(rule.slope(alpha).named(MU), worst, is_minimum=True)
    q_s = snow.load(QS, mu)
    # Denser snow overhangs less.
    gamma = coefficient(inputs, citation, replace(q.DENSITY, safe_side=SafeSide.SMALLER), lambda: 3)
    *depth, k = [rule.k(project)] if rule.k else _by_depth(inputs, citation, q_s, gamma)
    q_se = evaluate(OVERHANG, citation.clause, lambda: Finding(k * q_s**2 / gamma, _LOCAL))
    if not rule.k and not snow.altitude.error and snow.altitude.value <= 800:
        q_se = q_se.warning(_("The circular asks for this load only at sites above 800 m."))
    results = [alpha, *snow.results, mu, q_s, gamma, *depth, k, q_se]
    draw = partial(overhang_sketch, alpha, q_s, q_se, depth[0] if depth else None)
    return Working(results, [q_se, q_s], [Drawing(_("Section"), draw)])


def _guard(rule: EavesRules, edition: Rulebook, project: Project, inputs: Inputs) -> Working:
    snow = SiteSnow(edition, project)
    alpha = inputs.number(PITCH, 30, q.FROM_HORIZONTAL)
    b = inputs.number(HELD, 4, _("On plan, up to the next guard or to the ridge."))

    def held() -> Finding[Term]:
        return Finding(maximum(rule.slope(alpha), 0.8), _("The snow cannot slide off."))

    mu = coefficient(inputs, rule.citation, MU, held)
    q_s = snow.load(QS, mu)
    force = evaluate(FORCE, rule.citation.clause, lambda: Finding(q_s * b * sin(alpha), _LOCAL))
    draw = partial(guard_sketch, alpha, b, q_s, force)
    results = [alpha, b, *snow.results, mu, q_s, force]
    return Working(results, [force, q_s], [Drawing(_("Section"), draw)])
