"""Lattice towers: one rule from 1978 to today."""

from functools import partial

from carichi.actions.common.citation import Citation
from carichi.actions.common.rulebook import Rulebook
from carichi.actions.common.worksheet import Working, Worksheet
from carichi.actions.wind.sketches.tall import tower_sketch
from carichi.actions.wind.worksheets import quantities as q
from carichi.actions.wind.worksheets.segments import Segment, segmented
from carichi.actions.wind.worksheets.site_wind import SiteWind
from carichi.i18n import _
from carichi.options import Option
from carichi.project.inputs import Inputs
from carichi.project.model import Project
from carichi.project.sheets import Subject
from carichi.trace import Limits, Quantity, Result, Step, Term, evaluate
from carichi.trace.exhibits import Drawing


class Plan(Option):
    SQUARE = "square", _("Square or rectangular")
    TRIANGULAR = "triangular", _("Triangular")


class Bars(Option):
    TUBES = "tubes", _("Round tubes")
    OTHER = "other", _("Angles and other sections")


_COEFFICIENT = {Bars.TUBES: 2.4, Bars.OTHER: 2.8}
_DIAGONAL = 1.15

PLAN = Quantity("plan", "", _("Shape in plan"))
BARS = Quantity("bars", "", _("Section of the bars"))
FOOT_WIDTH = Quantity("foot_width", "b_1", _("Width at the foot"), "m", 2, q.SIZE)
TOP_WIDTH = Quantity("top_width", "b_2", _("Width at the top"), "m", 2, Limits(0, 500))
SOLID = Quantity("solid", "A", _("Solid area of one face"), "m²")
DIAGONAL = Quantity("diagonal", "k_d", _("Factor for diagonal wind"), "", 2, Limits(1, 3))
DIAGONAL_SHEAR = Quantity("shear_diagonal", "V_d", _("Shear, diagonal wind"), "kN")
DIAGONAL_MOMENT = Quantity("moment_diagonal", "M_d", _("Moment, diagonal wind"), "kNm", 1)


def tower_worksheet(citation: Citation) -> Worksheet:
    return Worksheet("tower", Subject.WIND, _("Lattice tower"), partial(_work, citation))


def _work(citation: Citation, edition: Rulebook, project: Project, inputs: Inputs) -> Working:
    plan = inputs.option(PLAN, Plan, Plan.SQUARE, _("A triangular tower has no diagonal case."))
    bars = inputs.option(BARS, Bars, Bars.OTHER, _("Tubes only if all the bars are round."))
    top = inputs.number(q.TOP, 30, q.ABOVE_GROUND)
    below = inputs.number(FOOT_WIDTH, 4, _("Of the face that the wind meets."))
    above = inputs.number(TOP_WIDTH, 1.5, _("The face tapers in a straight line."))
    solidity = inputs.number(q.SOLIDITY, 0.2, _("Solid area of one face over its outline."))
    wind = SiteWind(edition, project, inputs, top, slender=True)
    c = inputs.override(citation.step(q.SHAPE, lambda: _COEFFICIENT[bars.value]), q.FROM_TESTS)

    def load(segment: Segment, count: Step) -> list[Step]:
        def solid() -> Term:
            width = below + (above - below) * (segment.number - 0.5) / count
            return solidity * width * segment.height

        area = evaluate(segment.own(SOLID), citation.clause, solid)
        force = segment.own(q.FORCE)
        return [area, evaluate(force, citation.clause, lambda: wind.times(c, segment.qp) * area)]

    parts = segmented(wind, inputs, top, citation.clause, load)
    results: list[Result] = [plan, bars, top, below, above, solidity, *parts.inputs]
    results += [*wind.results, c, *parts.results]
    answers = [parts.shear, parts.moment]
    if plan.content is Plan.SQUARE:
        factor = citation.step(DIAGONAL, lambda: _DIAGONAL)
        factor = inputs.override(factor, _("For wind along the bisector of two faces."))
        answers += [
            evaluate(DIAGONAL_SHEAR, citation.clause, lambda: factor * parts.shear),
            evaluate(DIAGONAL_MOMENT, citation.clause, lambda: factor * parts.moment),
        ]
        results += [factor, *answers[2:]]
    draw = partial(tower_sketch, top, parts.inputs[0], below, above, parts.forces)
    return Working(results, answers, [Drawing(_("Elevation"), draw), *parts.tables])
