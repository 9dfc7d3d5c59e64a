"""3.4.4.3: the period of the first mode, in s."""

from collections.abc import Callable

from carichi.actions.wind.worksheets import quantities as q
from carichi.actions.wind.worksheets.vortex import GRAVITY
from carichi.i18n import Text, _
from carichi.options import Option
from carichi.project.inputs import Inputs
from carichi.trace import Finding, Limits, Quantity, Result, Status, Step, Term, rule, sqrt

_CLAUSE = "3.4.4.3"


class Scheme(Option):
    MASONRY = "masonry", _("Masonry building")
    WALLS = "walls", _("Building with r.c. shear walls")
    CONCRETE_FRAME = "concrete-frame", _("Building with an r.c. frame")
    STEEL_FRAME = "steel-frame", _("Building with a steel frame")
    UNIFORM = "uniform", _("Tower of uniform section")
    TAPERED = "tapered", _("Tapered tower")
    KNOWN = "known", _("From a separate analysis")


SCHEME = Quantity("scheme", "", _("How the period is found"))
BASE = Quantity("base", "l", _("Length of the base along the wind"), "m", 2, q.SIZE)
MODULUS = Quantity("modulus", "E", _("Elastic modulus"), "MPa", 0, Limits(100, 1e6))
INERTIA = Quantity("inertia", "I", _("Second moment of area"), "m⁴", 4, Limits(1e-8, 1e6))
_FACTOR = _("Coefficient of the period")
K_WALLS = Quantity("k_walls", "k_T", _FACTOR, "", 2, Limits(0.01, 0.5))
K_STEEL = Quantity("k_steel", "k_T", _FACTOR, "", 2, Limits(0.01, 0.5))
K_TAPERED = Quantity("k_tapered", "K", _FACTOR, "", 2, Limits(0.1, 5))


def _repaired(formula: Term, note: Text) -> Finding[Term]:
    return Finding(formula, note, status=Status.DERIVED)


_ROOTS = _(
    "[[The roots are scattered in the print; this is the layout that they fit|The formula is "
    "reconstructed]]."
)
_SQUARE = _(
    "[[The print has lost the square of the height, which the units demand|The units demand the "
    "square of the height]]."
)


@rule(q.PERIOD, _CLAUSE)
def masonry(top: Step, base: Step) -> Finding[Term]:
    return _repaired(0.06 * top / sqrt(base) * sqrt(top / (2 * base + top)), _ROOTS)


@rule(q.PERIOD, _CLAUSE)
def shear_walls(k: Step, top: Step, base: Step) -> Finding[Term]:
    return _repaired(k * top / sqrt(base) * sqrt(top / (base + top)), _ROOTS)


@rule(q.PERIOD, _CLAUSE)
def frame(k: Term, top: Step, base: Step) -> Term:
    return k * top / sqrt(base)


@rule(q.PERIOD, _CLAUSE)
def tower(k: Term, top: Step, weight: Step, modulus: Step, inertia: Step) -> Finding[Term]:
    return _repaired(k * top**2 * sqrt(weight / (GRAVITY * 1000 * modulus * inertia)), _SQUARE)


def first_period(
    inputs: Inputs, assumed: Inputs, top: Step, usual: Scheme
) -> tuple[list[Result], Step]:
    """The steps that lead to the period, and the period. `assumed` are the edition's answers."""
    # A period entered under another edition is the same structure's.
    usual = Scheme.KNOWN if q.PERIOD.key in inputs.entries else usual
    scheme = inputs.option(SCHEME, Scheme, usual, _("The formulas are approximate."), _CLAUSE)
    if scheme.error:
        return [scheme], Step(q.PERIOD, error=scheme.error)
    if scheme.value is Scheme.KNOWN:
        return [scheme], inputs.number(q.PERIOD, None, _("Infills and cladding may be counted."))
    read: Callable[[Scheme, Inputs, Inputs, Step], tuple[list[Step], Step]]
    read = _of_tower if scheme.value in (Scheme.UNIFORM, Scheme.TAPERED) else _of_building
    steps, period = read(scheme.value, inputs, assumed, top)
    return [scheme, *steps], period


def _of_building(
    scheme: Scheme, inputs: Inputs, assumed: Inputs, top: Step
) -> tuple[list[Step], Step]:
    base = inputs.number(BASE, 15, _("Its greatest size in that direction."))
    if scheme is Scheme.MASONRY:
        return [base], masonry(top, base)
    if scheme is Scheme.CONCRETE_FRAME:
        return [base], frame(0.09, top, base)
    if scheme is Scheme.WALLS:
        lost = _(
            "[[It is illegible in the print. The French NV 65 rules are recalled to have 0.08|The "
            "value is not established]]."
        )
        k = assumed.asked(K_WALLS, _CLAUSE, lost)
        return [base, k], shear_walls(k, top, base)
    doubt = _(
        "[[The print seems to have 0.08, which would make steel stiffer than concrete. The French "
        "NV 65 rules are recalled to have 0.10|The value is not established]]."
    )
    k = assumed.asked(K_STEEL, _CLAUSE, doubt)
    return [base, k], frame(k, top, base)


def _of_tower(
    scheme: Scheme, inputs: Inputs, _assumed: Inputs, top: Step
) -> tuple[list[Step], Step]:
    at_base = _("Of the section at the base.")
    section = [
        inputs.number(q.WEIGHT, None, at_base),
        inputs.number(MODULUS, None, _("Of the structure's material.")),
        inputs.number(INERTIA, None, at_base),
    ]
    if scheme is Scheme.UNIFORM:
        return section, tower(1.79, top, *section)
    k = inputs.number(
        K_TAPERED,
        None,
        _(
            "[[Read it from Fig. 3-10, which was not available|It is given by Fig. 3-10 of the "
            "circular]]."
        ),
    )
    return [*section, k], tower(k, top, *section)
