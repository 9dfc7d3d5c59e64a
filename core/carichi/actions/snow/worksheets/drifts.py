"""Snow that gathers against a taller building, a parapet or a projection."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from carichi.actions.common.building_sizes import Sizes
from carichi.actions.common.citation import Citation, coefficient
from carichi.actions.common.rulebook import Rulebook
from carichi.actions.common.worksheet import Working, Worksheet
from carichi.actions.snow.sketches.drifts import Drift, projection_sketch, step_sketch
from carichi.actions.snow.worksheets import laying
from carichi.actions.snow.worksheets import quantities as q
from carichi.actions.snow.worksheets.cylindrical import Cap
from carichi.actions.snow.worksheets.site_snow import SiteSnow
from carichi.errors import InputError, MissingInputError
from carichi.i18n import _
from carichi.options import Option
from carichi.project.inputs import Inputs, Known
from carichi.project.model import Project
from carichi.project.sheets import Sheet, Subject
from carichi.trace import (
    Finding,
    Limits,
    Quantity,
    Result,
    Status,
    Step,
    Term,
    evaluate,
    given,
    maximum,
    minimum,
)
from carichi.trace.exhibits import Drawing


class Obstacle(Option):
    PARAPET = "parapet", _("Parapet, with snow on one side")
    PROJECTION = "projection", _("Projection, with snow on both sides")


STEP = Quantity("height", "h", _("Difference in height"), "m", 2, Limits(0.01, 500))
UPPER = Quantity("upper_width", "b_1", _("Width of the upper roof"), "m", 2, q.SIZE)
LOWER = Quantity("lower_width", "b_2", _("Width of the lower roof"), "m", 2, q.SIZE)
PITCH = Quantity("pitch", "α", _("Pitch of the upper roof"), "°", 0, Limits(0, 90))
SLOPE = Quantity("slope_width", "b_s", _("Width of the slope that sheds snow"), "m", 2, q.SIZE)
LENGTH = Quantity("ls", "l_s", _("Length of the drift"), "m", 2, Limits(0.1, 100))
MU_UPPER = q.shape("mu_upper", "μ_sup", _("Shape coefficient of the upper slope"))
MU_S = q.shape("mu_s", "μ_s", _("Coefficient of sliding snow"))
BLOWN = q.shape("blown", "μ_w,0", _("Blown snow, before its limits"))
MU_W = q.shape("mu_w", "μ_w", _("Coefficient of blown snow"))
PEAK = q.load("q2", "q_2", _("Peak of the drift"))
AT_EDGE = q.load("q_edge", "q_b", _("Load at the end of the lower roof"))
OBSTACLE = Quantity("obstacle", "", _("Kind of obstacle"))
HEIGHT = Quantity("height", "h", _("Height of the obstacle"), "m", 2, Limits(0.01, 50))


@dataclass(frozen=True)
class StepRules:
    """`slope` gives the greatest shape coefficient of a slope, and `cap` the limit of μw."""

    citation: Citation
    length: Citation
    slope: Callable[[Step], Step]
    cap: Cap = lambda _project: 4.0


def step_worksheet(rule: StepRules) -> Worksheet:
    title = _("Drift against a taller building")
    return Worksheet("drift", Subject.SNOW, title, partial(_step, rule), _beside, laying.DRIFT)


def projection_worksheet(citation: Citation) -> Worksheet:
    title = _("Drift at a parapet or projection")
    work = partial(_projection, citation)
    return Worksheet("projection", Subject.SNOW, title, work, _of_parapet, laying.PROJECTION)


def _of_parapet(_edition: Rulebook, project: Project, sheet: Sheet) -> Known:
    height = Sizes(project).parapet
    if isinstance(height.error, MissingInputError):
        return {}
    if sheet.values.get(OBSTACLE.key) == Obstacle.PROJECTION:
        return {OBSTACLE.key: Obstacle.PARAPET}
    return {OBSTACLE.key: Obstacle.PARAPET, HEIGHT.key: height}


def _beside(_edition: Rulebook, project: Project, sheet: Sheet) -> Known:
    """The building is the lower roof, and its neighbour on that side the upper one."""
    side = laying.wall_side(project, sheet)
    known = {LOWER.key: Sizes(project).depth(side)}
    if each := next((each for each in project.building.neighbours if each.side is side), None):
        sizes = (
            (STEP, each.rise),
            (UPPER, each.width),
            (PITCH, each.pitch),
            (SLOPE, each.slope_width),
        )
        known |= {quantity.key: given(quantity, entry) for quantity, entry in sizes}
    return known


def _length(inputs: Inputs, citation: Citation, h: Step) -> Step:
    return coefficient(inputs, citation, LENGTH, lambda: minimum(maximum(2 * h, 5), 15))


def _sliding(
    rule: StepRules, inputs: Inputs, alpha: Step, b_1: Step, l_s: Step
) -> tuple[list[Result], Step]:
    """What μs needs, and μs."""
    if alpha.error or alpha.value <= 15:

        def none() -> Finding[Term]:
            return Finding(0, _("At {pitch}° the snow does not slide.", pitch=alpha.value))

        return [], coefficient(inputs, rule.citation, MU_S, none)
    half = _("On plan, from the ridge. Half the upper roof if it has two equal slopes.")
    b_s = inputs.number(SLOPE, b_1.content, half, harmless=True)
    upper = inputs.override(
        rule.slope(alpha).named(MU_UPPER),
        _("[[Raise it if the slope gathers snow and then sheds it.]]"),
        is_minimum=True,
    )

    def slid() -> Finding[Term]:
        if b_s.value > b_1.value:
            raise InputError(SLOPE.key, _("The slope cannot be wider than the upper roof."))
        note = _("Half the load of the upper slope, laid as a triangle over the drift.")
        return Finding(upper * b_s / l_s, note, status=Status.DERIVED)

    return [b_s, upper], coefficient(inputs, rule.citation, MU_S, slid)


def _step(rule: StepRules, edition: Rulebook, project: Project, inputs: Inputs) -> Working:
    citation, snow, most = rule.citation, SiteSnow(edition, project), rule.cap(project)
    h = inputs.number(STEP, 3, _("From the lower roof to the eaves of the upper one."))
    b_1 = inputs.number(UPPER, 12, _("On plan, at right angles to the wall."))
    b_2 = inputs.number(LOWER, 10, _("From the wall. The lower roof is taken as flat."))
    alpha = inputs.number(PITCH, 0, _("Of the slope that falls towards the lower roof."))
    l_s = _length(inputs, rule.length, h)
    mu_1 = coefficient(inputs, citation, q.MU1, lambda: 0.8)
    gamma = coefficient(inputs, citation, q.DENSITY, lambda: 2)
    blown = evaluate(
        BLOWN, citation.clause, lambda: minimum((b_1 + b_2) / (2 * h), snow.filling(gamma, h))
    )
    mu_w = coefficient(inputs, citation, MU_W, lambda: minimum(maximum(blown, 0.8), most))
    above, mu_s = _sliding(rule, inputs, alpha, b_1, l_s)
    mu_2 = evaluate(q.MU2, citation.clause, lambda: mu_s + mu_w)
    q_1, q_2 = snow.load(q.UNDRIFTED, mu_1), snow.load(PEAK, mu_2)
    cut = []
    if b_2.error or l_s.error or b_2.value < l_s.value:
        cut = [evaluate(AT_EDGE, citation.clause, lambda: q_2 - (q_2 - q_1) * (b_2 / l_s))]
    asked = [most] if isinstance(most, Step) else []
    results = [h, b_1, b_2, alpha, *snow.results, l_s, mu_1, q_1, gamma, blown, *asked]
    results += [mu_w, *above, mu_s, mu_2, q_2, *cut]
    drift = Drift(h, l_s, q_1, q_2)
    draw = partial(step_sketch, drift, b_1, b_2, alpha, cut[0] if cut else None)
    return Working(results, [q_2, q_1, l_s, *cut], [Drawing(q.CASES, draw)])


def _projection(citation: Citation, edition: Rulebook, project: Project, inputs: Inputs) -> Working:
    where = _("On a flat or nearly flat roof. It is a local check.")
    obstacle = inputs.option(OBSTACLE, Obstacle, Obstacle.PARAPET, where)
    snow = SiteSnow(edition, project)
    h = inputs.number(HEIGHT, 1.2, _("Above the roof."))
    l_s = _length(inputs, citation, h)
    mu_1 = coefficient(inputs, citation, q.MU1, lambda: 0.8)
    gamma = coefficient(inputs, citation, q.DENSITY, lambda: 2)
    mu_2 = coefficient(
        inputs, citation, q.MU2, lambda: minimum(maximum(snow.filling(gamma, h), 0.8), 2.0)
    )
    q_1, q_2 = snow.load(q.UNDRIFTED, mu_1), snow.load(PEAK, mu_2)
    results = [obstacle, h, *snow.results, l_s, mu_1, q_1, gamma, mu_2, q_2]
    both_sides = obstacle.content is Obstacle.PROJECTION
    draw = partial(projection_sketch, Drift(h, l_s, q_1, q_2), both_sides)
    return Working(results, [q_2, q_1, l_s], [Drawing(q.CASES, draw)])
