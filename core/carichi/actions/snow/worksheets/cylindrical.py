"""A roof whose section is an arc of a circle."""

from collections.abc import Callable
from functools import partial

from carichi.actions.common.building_sizes import from_sizes
from carichi.actions.common.citation import Citation, coefficient
from carichi.actions.common.rulebook import Rulebook
from carichi.actions.common.worksheet import Working, Worksheet
from carichi.actions.snow.quantities import ONLY_DRAWN
from carichi.actions.snow.sketches.roofs import cylindrical_sketch
from carichi.actions.snow.worksheets import laying
from carichi.actions.snow.worksheets import quantities as q
from carichi.actions.snow.worksheets.site_snow import SiteSnow
from carichi.errors import InputError
from carichi.i18n import _
from carichi.project.inputs import Inputs
from carichi.project.model import Project
from carichi.project.sheets import Subject
from carichi.trace import Finding, Limits, Quantity, Status, Step, Term, evaluate, minimum, sin
from carichi.trace.exhibits import Drawing

SPAN = Quantity("span", "b", _("Span in plan"), "m", 2, q.SIZE)
RISE = Quantity("rise", "h", _("Rise"), "m", 2, q.SIZE)
RADIUS = Quantity("radius", "R", _("Radius"), "m")
LOADED = Quantity("ls", "l_s", _("Loaded length"), "m")
MU3 = q.shape("mu3", "μ_3", _("Shape coefficient of the drift"))
SHARE = Quantity("share", "k", _("Share on the other side"), "", 1, Limits(0, 1))
PEAK = q.load("q3", "q_3", _("Peak of the drift"))
LESSER = q.load("q3_lesser", "q_3,min", _("Peak on the other side"))

Cap = Callable[[Project], Term]
"""The most that a coefficient may be: a number, or a step if the user has to give it."""


def cylindrical_worksheet(citation: Citation, cap: Cap = lambda _project: 2.0) -> Worksheet:
    title, work = _("Cylindrical roof"), partial(_work, citation, cap)
    start = from_sizes(lambda sizes: {SPAN.key: sizes.span, RISE.key: sizes.rise})
    return Worksheet("cylindrical", Subject.SNOW, title, work, start, laying.CYLINDRICAL)


def _radius(b: Step, h: Step) -> Term:
    if h.value > b.value / 2:
        raise InputError(RISE.key, _("The rise cannot exceed half the span."))
    return b**2 / (8 * h) + h / 2


def _loaded(b: Step, radius: Step) -> Finding[Term]:
    within_60 = 2 * radius * sin(60)
    if b.value <= within_60.value:
        return Finding(b, _("The arc is nowhere steeper than 60°."))
    return Finding(within_60, _("No snow lies where the arc is steeper than 60°."))


def _work(
    citation: Citation, cap: Cap, edition: Rulebook, project: Project, inputs: Inputs
) -> Working:
    b = inputs.number(SPAN, 20, _("The section is taken as an arc of a circle."))
    h = inputs.number(RISE, 3, _("From the eaves to the crown."))
    radius = evaluate(RADIUS, citation.clause, lambda: _radius(b, h))
    l_s = evaluate(LOADED, citation.clause, lambda: _loaded(b, radius))
    snow, most = SiteSnow(edition, project), cap(project)

    def drifted() -> Term:
        # An impossible arc has no coefficient either.
        _radius(b, h)
        return minimum(0.2 + 10 * (h / b), most)

    drawn = Citation(citation.clause, Status.UNCONFIRMED, ONLY_DRAWN)
    mu1 = coefficient(inputs, drawn, q.MU1, lambda: 0.8)
    mu3 = coefficient(inputs, citation, MU3, drifted)
    share = coefficient(inputs, drawn, SHARE, lambda: 0.5)
    uniform, peak = snow.load(q.UNDRIFTED, mu1), snow.load(PEAK, mu3)
    lesser = evaluate(LESSER, citation.clause, lambda: share * peak)
    asked = [most] if isinstance(most, Step) else []
    results = [b, h, radius, l_s, *snow.results, mu1, uniform, *asked, mu3, peak, share, lesser]
    draw = partial(cylindrical_sketch, b, h, l_s, uniform, lesser, peak)
    return Working(results, [peak, lesser, uniform, l_s], [Drawing(q.CASES, draw)])
