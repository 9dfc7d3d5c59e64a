"""Circ. 18591/1978, Parte I, 2.3 and 2.4.1, and Allegato 1: characteristic and design values.

The formulas hold in any unit, so these results have none: they are in that of the data.
"""

from dataclasses import dataclass

from carichi.actions.common.quantities import MATERIAL
from carichi.actions.common.rulebook import Rulebook
from carichi.actions.common.worksheet import Working, Worksheet
from carichi.errors import InputError
from carichi.i18n import _
from carichi.options import Option
from carichi.project.inputs import Inputs
from carichi.project.model import Project
from carichi.project.sheets import Subject
from carichi.trace import (
    Choice,
    Expression,
    Finding,
    Limits,
    Quantity,
    Result,
    Status,
    Step,
    Term,
    evaluate,
    fixed,
    rule,
    sqrt,
    total,
)


class Measured(Option):
    STRENGTH = "strength", _("A strength")
    ACTION = "action", _("An action")


class Data(Option):
    EACH = "each", _("Each result")
    SUMMARY = "summary", _("Mean and standard deviation")


class Material(Option):
    CONCRETE = "concrete", _("Concrete")
    CONTROLLED_BARS = "controlled-bars", _("Bars, tested at the works")
    BARS = "bars", _("Bars, not tested at the works")
    STEEL = "steel", _("Structural steel")


@dataclass(frozen=True)
class _Factors:
    gamma_m: float
    gamma_0: float


_ANNEX = "Allegato 1"
# fmt: off
_FACTORS = {
    Material.CONCRETE:        _Factors(1.5,  1.10),
    Material.CONTROLLED_BARS: _Factors(1.05, 1.10),
    Material.BARS:            _Factors(1.20, 1.10),
    Material.STEEL:           _Factors(1.05, 1.12),
}
# fmt: on

_POSITIVE, _FACTOR, _FRACTILE = Limits(0.001, 1e7), Limits(1, 5), Limits(0, 30)
_ANY_UNIT = _("In any unit: the results are in the same.")

MEASURED = Quantity("measured", "", _("What was measured"))
DATA = Quantity("data", "", _("Data at hand"))
COUNT = Quantity("count", "n", _("Number of results"), "", 0, Limits(2, 30, whole=True))
SAMPLE = Quantity("sample", "x", _("Result"), "", 2, _POSITIVE)
MEAN = Quantity("mean", "x_m", _("Mean"), "", 2, _POSITIVE)
DEVIATION = Quantity("deviation", "s", _("Standard deviation"), "", 2, Limits(0, 1e7))
VARIATION = Quantity("variation", "δ", _("Coefficient of variation"), "", 3)
K = Quantity("k", "k", _("Factor of the 5 % fractile"), "", 3, _FRACTILE)
K_UPPER = Quantity("k_upper", "K", _("Factor of the 95 % fractile"), "", 3, _FRACTILE)
K_LOWER = Quantity("k_lower", "K′", _("Factor of the 5 % fractile"), "", 3, _FRACTILE)
RK = Quantity("Rk", "R_k", _("Characteristic strength"), "", 2, _POSITIVE)
FK_UPPER = Quantity("Fk", "F_k", _("Upper characteristic value"))
FK_LOWER = Quantity("Fk_lower", "F′_k", _("Lower characteristic value"))
CUBE = Quantity("cube", "R_ck", _("Characteristic cube strength"), "", 2, _POSITIVE)
GAMMA_M = Quantity("gamma_m", "γ_m", _("Factor of the material"), "", 2, _FACTOR)
GAMMA_0 = Quantity("gamma_0", "γ_0", _("Factor of the effects"), "", 2, _FACTOR)
DESIGN = Quantity("design", "R*", _("Design strength"))


def _positive(value: Expression, field: Quantity) -> Term:
    if value.value <= 0:
        scattered = _("The results are too scattered: the lower fractile is not above zero.")
        raise InputError(field.key, scattered)
    return value


def _statistics(inputs: Inputs) -> tuple[list[Result], Step, Step]:
    """The data, their mean and their standard deviation."""
    data = inputs.option(
        DATA, Data, Data.EACH, _("[[For over 30 results, give their statistics.]]"), harmless=True
    )
    if data.content is Data.SUMMARY:
        mean = inputs.number(MEAN, None, _ANY_UNIT)
        return [data], mean, inputs.number(DEVIATION, None, _("Of the sample, over n − 1."))
    n = inputs.number(COUNT, 3, _("Of specimens; for concrete, of samplings."), harmless=True)
    each = [
        inputs.number(
            SAMPLE.indexed(f"sample_{i}", str(i), _("Result {number}", number=i)), None, _ANY_UNIT
        )
        for i in range(1, int(n.content or 0) + 1)
    ]
    mean = evaluate(MEAN, "2.3.1", lambda: total(each) / n)
    s = evaluate(DEVIATION, "2.3.1", lambda: sqrt(total((x - mean) ** 2 for x in each) / (n - 1)))
    return [data, n, *each], mean, s


def samples(_edition: Rulebook, _project: Project, inputs: Inputs) -> Working:
    normal = _("A strength is taken to have a normal distribution.")
    measured = inputs.option(MEASURED, Measured, Measured.STRENGTH, normal)
    data, mean, s = _statistics(inputs)
    results = [measured, *data, mean, s]
    if measured.content is Measured.ACTION:
        why = _("It depends on the distribution, and the circular gives no value.")
        above, below = inputs.asked(K_UPPER, "2.3.2", why), inputs.asked(K_LOWER, "2.3.2", why)
        delta = evaluate(VARIATION, "2.3.2", lambda: s / mean)
        upper = evaluate(FK_UPPER, "2.3.2 (2)", lambda: mean * (1 + above * delta))
        lower = evaluate(
            FK_LOWER, "2.3.2 (3)", lambda: _positive(mean * (1 - below * delta), FK_LOWER)
        )
        return Working([*results, delta, above, below, upper, lower], [upper, lower, mean])
    few = _(
        "k = 1.645 holds for a whole population, so this strength is too high for a few results. "
        "The circular demands a larger k[[: take it from the material's code and enter it|, from "
        "the material's code]]."
    )
    k = fixed(K, 1.645, "2.3.1").warning(few)
    k = inputs.override(k, _("It grows as the results get fewer."), is_minimum=True)
    r_k = evaluate(RK, "2.3.1 (1)", lambda: _positive(mean - k * s, RK))
    return Working([*results, k, r_k], [r_k, mean, s])


@rule(GAMMA_M, _ANNEX)
def gamma_m(material: Choice[Material]) -> Term | Finding[Term]:
    factor = _FACTORS[material.value].gamma_m
    if material.value is Material.CONCRETE:
        return Finding(
            factor,
            _("[[The copy prints 15: its comma is lost|The value is reconstructed]]."),
            status=Status.DERIVED,
        )
    return factor


@rule(GAMMA_0, _ANNEX)
def gamma_0(material: Choice[Material]) -> Finding[Term]:
    note = _("The design effects, multiplied by it, must not exceed the design resistance.")
    return Finding(_FACTORS[material.value].gamma_0, note)


def design(_edition: Rulebook, _project: Project, inputs: Inputs) -> Working:
    scope = _("Only for the ultimate limit state of members in simple bending.")
    material = inputs.option(MATERIAL, Material, Material.CONCRETE, scope, _ANNEX)
    if material.content is Material.CONCRETE:
        cube = inputs.number(CUBE, None, _ANY_UNIT)
        strengths = [cube, evaluate(RK, _ANNEX, lambda: cube / 1.3)]
    else:
        strengths = [inputs.number(RK, None, _ANY_UNIT)]
    factor, on_effects = gamma_m(material), gamma_0(material)
    strength = evaluate(DESIGN, "2.4.1 (4)", lambda: strengths[-1] / factor)
    results = [material, *strengths, factor, strength, on_effects]
    return Working(results, [strength, factor, on_effects])


COMBINATIONS_WORKSHEETS = (
    Worksheet("samples", Subject.COMBINATIONS, _("Characteristic value"), samples),
    Worksheet("strength", Subject.COMBINATIONS, _("Design strength"), design),
)
