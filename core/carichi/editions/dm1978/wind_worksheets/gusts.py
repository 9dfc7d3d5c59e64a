"""3.4.4.2: the three coefficients of the dynamic pressure, and its effect over the height."""

from collections.abc import Callable
from dataclasses import dataclass

from carichi.actions.common.rulebook import Rulebook
from carichi.editions.dm1978.wind_worksheets.periods import Scheme, first_period
from carichi.errors import InputError
from carichi.i18n import _
from carichi.options import Option
from carichi.project.inputs import Inputs, assumptions
from carichi.project.model import Project
from carichi.trace import Choice, Finding, Limits, Quantity, Result, Status, Step, Term, rule

CLAUSE = "3.4.4.2"


class Build(Option):
    CONCRETE = "concrete", _("R.c. building with walls")
    MIXED = "mixed", _("Steel building with walls, or bare r.c. frame")
    STEEL = "steel", _("Bare steel frame")


class Reading(Option):
    PRODUCT = "product", "φ·(1 + ξ·τ)"
    SUM = "sum", "φ + ξ·τ"


_K = {Build.CONCRETE: 0.70, Build.MIXED: 1.0, Build.STEEL: 1.30}
_STRIPS = 40

TOP = Quantity("top", "H", _("Height of the top"), "m", 2, Limits(0.1, 500))
BUILD = Quantity("build", "", _("Kind of construction"))
LEVEL = Quantity("level", "h", _("Level considered"), "m", 2, Limits(0, 500))
XI = Quantity("xi", "ξ", _("Dynamic coefficient"), "", 3, Limits(0, 10))
TAU = Quantity("tau", "τ", _("Pulsation coefficient"), "", 3)
PHI = Quantity("phi", "φ", _("Reduction coefficient"), "", 3)
READING = Quantity("dynamic_form", "", _("Form of the dynamic factor"))
FACTOR = Quantity("factor", "β", _("Dynamic factor"), "", 3)


@rule(XI, CLAUSE)
def xi(build: Choice[Build], period: Step) -> Finding[Term]:
    k = _K[build.value]
    if period.value > 5:
        return Finding(2.5 * k)
    square = _(
        "[[The print has lost the square of T; with it|With the square of T]] the formula meets "
        "the printed limit."
    )
    return Finding(k * (period - 0.10 * period**2), square, status=Status.DERIVED)


@rule(TAU, CLAUSE)
def tau(level: Step) -> Term:
    if level.value <= 40:
        return 0.32
    if level.value <= 120:
        return 0.32 - 0.10 * (level / 80 - 0.5)
    return 0.22 - 0.10 * (level / 240 - 0.5) if level.value < 360 else 0.12


@rule(PHI, CLAUSE)
def phi(top: Step) -> Term:
    if top.value <= 40:
        return 0.60
    return 0.60 + 0.30 * (top / 80 - 0.5) if top.value < 120 else 0.90


@rule(FACTOR, CLAUSE, Status.DERIVED)
def factor(reading: Choice[Reading], phi: Step, xi: Step, tau: Step) -> Term:
    return phi * (1 + xi * tau) if reading.value is Reading.PRODUCT else phi + xi * tau


@dataclass(frozen=True)
class Gusts:
    """How a structure answers to gusts. `to_period` are the steps that end with its period."""

    top: Step
    level: Step
    period: Step
    reading: Choice[Reading]
    xi: Step
    phi: Step
    build: Choice[Build]
    to_period: list[Result]

    @classmethod
    def read(
        cls,
        edition: Rulebook,
        project: Project,
        inputs: Inputs,
        top: Step,
        usual: tuple[Scheme, Build],
    ) -> "Gusts":
        assumed = assumptions(project, edition.key)
        steps, period = first_period(inputs, assumed, top, usual[0])
        nearest = _("It sets ξ.[[ For another kind, take the nearest or enter ξ.]]")
        build = inputs.option(BUILD, Build, usual[1], nearest, CLAUSE)
        level = inputs.override(_the_top(top), _("Where the answers are wanted."))
        if not level.error and not top.error and level.value > top.value:
            above = InputError(LEVEL.key, _("The level cannot be above the top."))
            level = Step(LEVEL, error=above, status=Status.USER, question=level.question)
        amplifier = inputs.override(xi(build, period), _("[[Replace it with a better estimate.]]"))
        reading = _reading(assumed)
        return cls(top, level, period, reading, amplifier, phi(top), build, [*steps, period])

    def at(self, level: Step) -> tuple[Step, Step]:
        """τ and the dynamic factor."""
        pulsation = tau(level)
        return pulsation, factor(self.reading, self.phi, self.xi, pulsation)

    def factor_at(self, height: float) -> float:
        return self.at(Step(LEVEL, height))[1].value

    def about_the_foot(self, load: Callable[[float], float], power: int = 1) -> Finding[Term]:
        """The moment of a load per metre of height, or its shear if `power` is 0."""
        strip = self.top.value / _STRIPS
        heights = [(n + 0.5) * strip for n in range(_STRIPS)]
        summed = sum(load(height) * height**power * strip for height in heights)
        note = _("Summed over the height, in {count} strips.", count=_STRIPS)
        return Finding(summed, note, status=Status.DERIVED)


@rule(LEVEL, "")
def _the_top(top: Step) -> Term:
    return top


def _reading(assumed: Inputs) -> Choice[Reading]:
    doubt = _(
        "[[The formula is damaged in the copy. ]]The first form is the likelier, the second the "
        "greater.[[ The choice holds for every sheet of this edition.]]"
    )
    return assumed.option(READING, Reading, None, doubt, CLAUSE)
