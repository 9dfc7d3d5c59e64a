"""The topography coefficient of the circulars of 1996 and 2009."""

from dataclasses import replace
from functools import partial

from carichi.actions.common.citation import Citation
from carichi.actions.common.rulebook import Rulebook, Topic
from carichi.actions.common.worksheet import Working, Worksheet
from carichi.actions.wind.quantities import CT, HEIGHT
from carichi.actions.wind.sketches.hill import hill_sketch
from carichi.errors import InputError
from carichi.i18n import _
from carichi.options import Option
from carichi.project.inputs import Inputs
from carichi.project.model import Project
from carichi.project.sheets import Subject
from carichi.trace import Limits, Quantity, Status, Step, Term, maximum
from carichi.trace.exhibits import Chart, Drawing, Mark, Series, possible


class Position(Option):
    CREST = "crest", _("On the crest of a hill")
    PLATEAU = "plateau", _("On the level above a slope")
    SLOPE = "slope", _("On the slope")


POSITION = Quantity("position", "", _("Where the structure stands"))
RISE = Quantity("hill_height", "H", _("Height of the slope"), "m", 1, Limits(1, 3000))
RUN = Quantity("hill_length", "D", _("Length of the slope in plan"), "m", 1, Limits(1, 30000))
SETBACK = Quantity("setback", "x", _("Distance from the edge"), "m", 1, Limits(0, 30000))
CLIMB = Quantity("climb", "h", _("Height above the foot of the slope"), "m", 1, Limits(0, 3000))
BETA = Quantity("beta", "β", _("Height factor"), "", 3, Limits(0, 1))
GAMMA = Quantity("gamma", "γ", _("Steepness factor"), "", 3, Limits(0, 1))


def beta(z: Step, rise: Step) -> Term:
    ratio = z / rise
    if ratio.value <= 0.75:
        return 0.5
    return 0.8 - 0.4 * ratio if ratio.value < 2 else 0


def gamma(rise: Step, run: Step) -> Term:
    ratio = rise / run
    if ratio.value <= 0.1:
        return 0
    return 5 * (ratio - 0.1) if ratio.value < 0.3 else 1


def topography_worksheet(citation: Citation) -> Worksheet:
    return Worksheet("topography", Subject.WIND, _("Hill or slope"), partial(_work, citation))


def _work(citation: Citation, edition: Rulebook, project: Project, inputs: Inputs) -> Working:
    position = inputs.option(POSITION, Position, Position.CREST, _("For an isolated relief."))
    rise = inputs.number(RISE, 50, _("From its foot to its top."))
    run = inputs.number(RUN, 200, _("On the windward side."))
    place = []
    if position.content is Position.PLATEAU:
        place.append(inputs.number(SETBACK, 50, _("From the top of the slope to the structure.")))
    elif position.content is Position.SLOPE:
        place.append(inputs.number(CLIMB, 25, _("Of the ground at the structure.")))
    wind = edition.calculate(Topic.WIND, project)
    z = replace(wind.step(HEIGHT.key), computed=None)
    z = inputs.override(z, _("That of the pressure, unless changed here."))

    def coefficient(b: Step, g: Step) -> Term:
        if position.value is Position.CREST:
            return 1 + b * g
        if position.value is Position.PLATEAU:
            return maximum(1 + b * g * (1 - 0.1 * place[0] / rise), 1)
        if place[0].value > rise.value:
            raise InputError(CLIMB.key, _("A point of the slope cannot be above its top."))
        return 1 + b * g * place[0] / rise

    b = inputs.override(citation.step(BETA, lambda: beta(z, rise)), _("It falls as z/H grows."))
    g = inputs.override(citation.step(GAMMA, lambda: gamma(rise, run)), _("It grows with H/D."))
    ct = citation.step(CT, lambda: coefficient(b, g))
    ct = _against(ct, wind.step(CT.key))

    def chart() -> Chart:
        def at(height: float) -> float:
            own = citation.step(BETA, lambda: beta(Step(z.quantity, height), rise))
            return citation.step(CT, lambda: coefficient(own, g)).value

        heights = (0, 0.75 * rise.value, 2 * rise.value, max(2.5 * rise.value, z.value))
        line = Series("", tuple((at(height), height) for height in heights))
        mark = None if b.status is Status.USER else Mark((ct.value, z.value), ct)
        return Chart(_("Topography coefficient against height"), CT, z.quantity, (line,), mark)

    sketch = partial(
        hill_sketch,
        rise,
        run,
        setback=place[0] if position.content is Position.PLATEAU else None,
        climb=place[0] if position.content is Position.SLOPE else None,
    )
    return Working(
        [position, rise, run, *place, z, b, g, ct],
        [ct, b, g],
        [Drawing(_("Section of the ground"), sketch), *possible(chart)],
    )


def _against(ct: Step, in_use: Step) -> Step:
    """A sheet changes nothing else in the project, so it says how its result is applied."""
    if ct.error or (not in_use.error and abs(ct.value - in_use.value) <= 0.0051):
        return ct
    return ct.warning(
        _(
            "The wind pressures do not use this value yet. To apply it, open “Pressure” and enter "
            "{value} as the topography coefficient, among the overrides.",
            value=round(ct.value, 2),
        )
    )
