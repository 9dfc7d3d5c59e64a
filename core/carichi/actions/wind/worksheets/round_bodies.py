"""Slender cylinders and whole spheres."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from carichi.actions.common.citation import Citation
from carichi.actions.common.rulebook import Rulebook
from carichi.actions.common.worksheet import Working, Worksheet
from carichi.actions.wind.sketches.rounded import sphere_sketch
from carichi.actions.wind.sketches.tall import cylinder_sketch
from carichi.actions.wind.worksheets import quantities as q
from carichi.actions.wind.worksheets.segments import Segment, segmented
from carichi.actions.wind.worksheets.site_wind import SiteWind
from carichi.errors import InputError
from carichi.i18n import _
from carichi.project.inputs import Inputs
from carichi.project.model import Project
from carichi.project.sheets import Subject
from carichi.trace import PI, Finding, Quantity, Status, Step, Term, evaluate, maximum, sqrt
from carichi.trace.exhibits import Drawing

FLOW = Quantity("flow", "x", _("Diameter times the root of the pressure"))

Local = Callable[[SiteWind, Inputs], Working]
"""The pressures round the body, where an edition gives them."""


def _no_local(_wind: SiteWind, _inputs: Inputs) -> Working:
    return Working((), ())


def flow_in_newtons(diameter: Step, qp: Step) -> Term:
    """The pressure is in N/m², as in the circulars of 1996 and 2009."""
    return diameter * sqrt(1000 * qp)


def drag_in_newtons(x: Step) -> Term:
    if x.value <= 2.2:
        return 1.2
    # The line reaches 0.7 just before 4.2, and must not dip below the plateau that follows.
    return maximum(1.783 - 0.263 * x, 0.7) if x.value < 4.2 else 0.7


@dataclass(frozen=True)
class CylinderRule:
    citation: Citation
    flow: Callable[[Step, Step], Term] = flow_in_newtons
    drag: Callable[[Step], Term | Finding[Term]] = drag_in_newtons

    def steps(self, diameter: Step, qp: Step) -> tuple[Step, Step]:
        """The flow parameter and the shape coefficient."""
        x = evaluate(FLOW, self.citation.clause, lambda: self.flow(diameter, qp))
        return x, self.citation.step(q.SHAPE, lambda: self.drag(x))


def cylinder_worksheet(rule: CylinderRule, local: Local = _no_local) -> Worksheet:
    title = _("Cylinder, chimney or pole")
    return Worksheet("cylinder", Subject.WIND, title, partial(_cylinder, rule, local))


def sphere_worksheet(citation: Citation, local: Local = _no_local) -> Worksheet:
    return Worksheet("sphere", Subject.WIND, _("Sphere"), partial(_sphere, citation, local))


def _cylinder(
    rule: CylinderRule, local: Local, edition: Rulebook, project: Project, inputs: Inputs
) -> Working:
    polygon = _("For a regular polygon of 8 or more sides, that of the circle round it.")
    diameter = inputs.number(q.DIAMETER, 1.5, polygon)
    top = inputs.number(q.TOP, 20, q.ABOVE_GROUND)
    wind = SiteWind(edition, project, inputs, top, slender=True)
    x_top, c_top = rule.steps(diameter, wind.qp)
    c_top = inputs.override(c_top, _("At the top. A value entered here holds for every segment."))
    clause = rule.citation.clause

    def load(segment: Segment, _count: Step) -> list[Step]:
        steps = [c_top] if c_top.status is Status.USER else rule.steps(diameter, segment.qp)
        *flow, c = (_copy(step, segment.own(step.quantity)) for step in steps)
        force = evaluate(
            segment.own(q.FORCE),
            clause,
            lambda: wind.times(c, segment.qp) * diameter * segment.height,
        )
        return [*flow, c, force]

    parts, around = segmented(wind, inputs, top, clause, load), local(wind, inputs)
    draw = partial(cylinder_sketch, top, parts.inputs[0], diameter, parts.forces)
    given = [diameter, top, *parts.inputs]
    return Working(
        [*given, *wind.results, x_top, c_top, *parts.results, *around.results],
        [parts.shear, parts.moment, c_top, *around.answers],
        [Drawing(_("Elevation"), draw), *parts.tables, *around.exhibits],
    )


def _copy(step: Step, quantity: Quantity) -> Step:
    """A segment's coefficient is changed through the one at the top, which alone bears a badge."""
    return evaluate(quantity, step.clause, lambda: step.formula or step.value)


def _sphere(
    citation: Citation, local: Local, edition: Rulebook, project: Project, inputs: Inputs
) -> Working:
    diameter = inputs.number(q.DIAMETER, 10, _("Of the outer surface."))
    top = inputs.number(q.TOP, 14, q.ABOVE_GROUND)
    wind = SiteWind(edition, project, inputs, top)

    def disc() -> Term:
        if diameter.value > top.value:
            raise InputError(q.TOP.key, q.UNDERGROUND)
        return PI * (diameter / 2) ** 2

    c = inputs.override(citation.step(q.SHAPE, lambda: 0.35), q.FROM_TESTS)
    p, area = wind.pressure(q.PRESSURE, c), evaluate(q.AREA, citation.clause, disc)
    force = evaluate(q.FORCE, citation.clause, lambda: p * area)
    moment = evaluate(q.MOMENT, citation.clause, lambda: force * (top - diameter / 2))
    around = local(wind, inputs)
    return Working(
        [diameter, top, *wind.results, c, p, area, force, moment, *around.results],
        [force, moment, *around.answers],
        [Drawing(_("Elevation"), partial(sphere_sketch, diameter, top, force)), *around.exhibits],
    )
