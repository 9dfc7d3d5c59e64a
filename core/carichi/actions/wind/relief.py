"""The topography coefficient of the circulars of 1996 and 2009, and its way into the wind."""

from dataclasses import replace

from carichi.actions.common.citation import Citation
from carichi.actions.common.sheet_kinds import TITLES
from carichi.actions.wind.quantities import CT, HEIGHT
from carichi.errors import InputError, MissingInputError
from carichi.i18n import Text, _, verbatim
from carichi.options import Option
from carichi.project.inputs import Inputs
from carichi.project.model import Project
from carichi.trace import Limits, Quantity, Result, Status, Step, Term, fixed, maximum

KIND = "topography"
ROUNDING = 0.0051
"""A typed coefficient has two decimals."""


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


GROUND = Step(
    HEIGHT,
    0.0,
    status=Status.DERIVED,
    note=_("One coefficient serves at every height, so it is taken where it is greatest."),
)


class Relief:
    """A sheet's hill or slope. `z` is the height at which ct is wanted, unless one is entered."""

    def __init__(self, citation: Citation, inputs: Inputs, z: Step) -> None:
        self._citation = citation
        alone = _("For an isolated relief.")
        self.position = inputs.option(POSITION, Position, Position.CREST, alone)
        self.rise = rise = inputs.number(RISE, 50, _("From its foot to its top."))
        self.run = run = inputs.number(RUN, 200, _("On the windward side."))
        self.setback = self.climb = None
        if self.position.content is Position.PLATEAU:
            self.setback = inputs.number(
                SETBACK, 50, _("From the top of the slope to the structure.")
            )
        elif self.position.content is Position.SLOPE:
            self.climb = inputs.number(CLIMB, 25, _("Of the ground at the structure."))
        self.z = z = inputs.override(z, _("That of the pressure; once the sheet is applied, 0."))
        b = citation.step(BETA, lambda: beta(z, rise))
        self.beta = inputs.override(b, _("It falls as z/H grows."))
        g = citation.step(GAMMA, lambda: gamma(rise, run))
        self.gamma = inputs.override(g, _("It grows with H/D."))
        self.ct = citation.step(CT, lambda: self._coefficient(self.beta))

    @property
    def results(self) -> list[Result]:
        place = filter(None, (self.setback, self.climb))
        return [self.position, self.rise, self.run, *place, self.z, self.beta, self.gamma, self.ct]

    def at(self, height: float) -> float:
        own = self._citation.step(BETA, lambda: beta(Step(HEIGHT, height), self.rise))
        return self._citation.step(CT, lambda: self._coefficient(own)).value

    def _coefficient(self, b: Step) -> Term:
        g, rise = self.gamma, self.rise
        if self.position.error:
            raise self.position.error
        if self.setback:
            return maximum(1 + b * g * (1 - 0.1 * self.setback / rise), 1)
        if self.climb is None:
            return 1 + b * g
        if self.climb.value > rise.value:
            raise InputError(CLIMB.key, _("A point of the slope cannot be above its top."))
        return 1 + b * g * self.climb / rise


def site_ct(project: Project, clause: str, z: Step) -> Step:
    """The greatest of 1 and the applied sheets, unless one is typed. It names those left out."""
    found, hills = fixed(CT, 1, clause), list[tuple[Text, Step]]()
    for sheet in (each for each in project.sheets.wind if each.kind == KIND):
        title = verbatim(sheet.name or TITLES[KIND])
        ct = Relief(Citation(clause), Inputs(sheet.values), GROUND if sheet.applied else z).ct
        hills.append((title, ct))
        if not sheet.applied or isinstance(ct.error, MissingInputError) or found.error:
            continue
        if ct.error:
            cause = _("{label}: {cause}", label=title, cause=ct.error.message)
            found = replace(found, content=None, error=InputError(CT.key, cause))
        elif ct.value > found.value:
            note = _("From “{name}”.", name=title)
            found = Step(CT, ct.value, clause, Status.DERIVED, note)
    found = found.overridden(project.wind.ct, is_minimum=True)
    for title, ct in hills if not found.error else ():
        if ct.error or ct.value > found.value + ROUNDING:
            found = found.warning(
                _("The wind pressures do not use the coefficient of “{name}”.", name=title)
            )
    return found
