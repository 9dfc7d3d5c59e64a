"""C3.3.8.3: buildings of circular plan. Angles are in degrees from the windward point."""

import math
from dataclasses import astuple, dataclass
from functools import cache

from carichi.actions.common.building_sizes import from_sizes
from carichi.actions.common.rulebook import Rulebook
from carichi.actions.common.worksheet import Working, Worksheet
from carichi.actions.wind.building.sheet_pressures import worst_pressures
from carichi.actions.wind.quantities import VR
from carichi.actions.wind.sketches.rounded import ring_sketch
from carichi.actions.wind.worksheets import quantities as q
from carichi.actions.wind.worksheets.site_wind import SiteWind
from carichi.editions.ntc2018.wind_worksheets.mean_velocity import mean_velocity
from carichi.errors import InputError
from carichi.i18n import Language, Text, _
from carichi.options import Option
from carichi.project.inputs import Inputs
from carichi.project.model import Project
from carichi.project.sheets import Subject
from carichi.trace import (
    Calculation,
    Choice,
    Finding,
    Number,
    Quantity,
    Status,
    Step,
    Term,
    cos,
    evaluate,
    lookup,
    rule,
    sin,
)
from carichi.trace.exhibits import XY, Drawing, Table, possible
from carichi.trace.expression import expression

_CLAUSE, _TABLE = "C3.3.8.3", "Tab. C3.3.XVIII"
_PSI = Number(2) / 3


class Regime(Option):
    LOW = "5e5", "Re = 5·10⁵"
    MIDDLE = "2e6", "Re = 2·10⁶"
    HIGH = "1e7", "Re = 10⁷"


@dataclass(frozen=True)
class _Row:
    cpm: float
    cpb: float
    am: float
    ab: float


# fmt: off
_ROWS = {  # Tab. C3.3.XVIII
    #                    cpm   cpb   αm  αb
    Regime.LOW:    _Row(-2.2, -0.4,  85, 135),
    Regime.MIDDLE: _Row(-1.9, -0.7,  80, 120),
    Regime.HIGH:   _Row(-1.5, -0.8,  75, 105),
}
# fmt: on

RATIO = Quantity("ratio", "h/d", _("Height over diameter"))
REYNOLDS = Quantity("reynolds", "Re", _("Reynolds number"), "", 0)
REGIME = Quantity("regime", "", _("Row of the table"))
PARAMETERS = (
    Quantity("cpm", "c_pm", _("Least coefficient")),
    Quantity("cpb", "c_pb", _("Coefficient in the wake")),
    Quantity("am", "α_m", _("Angle of the least coefficient"), "°", 0),
    Quantity("ab", "α_b", _("Angle at which the wake starts"), "°", 0),
)
EXTERNAL = Quantity("cpe", "c_pe", _("External coefficient"), "", 3)
LOCAL = Quantity("p", "p", _("Pressure at the angle θ"), "kN/m²", 3)
SUCTION = Quantity("p_min", "p_min", _("Greatest suction"), "kN/m²", 3)
DRAG = Quantity("drag", "c_x", _("Drag coefficient"), "", 3)


@rule(RATIO, _CLAUSE)
def slenderness(top: Step, diameter: Step) -> Term:
    if top.value > 5 * diameter.value:
        slender = _(
            "This rule holds up to a height of five diameters. Beyond it, [[use a cylinder|that of "
            "a cylinder holds]]."
        )
        raise InputError(q.TOP.key, slender)
    return top / diameter


@rule(REYNOLDS, _CLAUSE)
def reynolds(vm: Step, diameter: Step) -> Term:
    return vm * diameter / Number(15e-6, "ν")


@lookup(REGIME, _TABLE, Status.UNCONFIRMED)
def regime(number: Step) -> Finding[Regime]:
    if number.value < float(Regime.LOW):
        raise InputError(
            REGIME.key,
            _(
                "The table starts at Re = 500 000: [[use a cylinder|below it the rule for a "
                "cylinder holds]]."
            ),
        )
    nearest = min(Regime, key=lambda row: abs(math.log(float(row) / number.value)))
    note = _("The nearest row. The table holds for a roughness up to 0.0005 of the diameter.")
    return Finding(nearest, note)


def external(angle: Step, cpm: Step, cpb: Step, am: Step, ab: Step) -> Term:
    """cp0 of [C3.3.5] times ψ of [C3.3.6]."""
    if angle.value <= am.value:
        return 1 - (1 - cpm) * sin(90 * angle / am) ** 2
    if angle.value >= ab.value:
        return cpb * _PSI
    turn = cos(90 * (angle - am) / (ab - am))
    return (cpb - (cpb - cpm) * turn**2) * (_PSI + (1 - _PSI) * turn)


@cache
def _curve(row: Regime) -> tuple[XY, ...]:
    """cpe at every 2.5°."""
    values = [Step(*each) for each in zip(PARAMETERS, astuple(_ROWS[row]), strict=True)]
    angles = [Step(q.ANGLE, 2.5 * n) for n in range(73)]
    return tuple((angle.value, expression(external(angle, *values)).value) for angle in angles)


@rule(DRAG, _CLAUSE, Status.DERIVED)
def drag(row: Choice[Regime], ratio: Step) -> Finding[Term]:
    if ratio.error:
        raise ratio.error
    along = [c * math.cos(math.radians(angle)) for angle, c in _curve(row.value)]
    integral = (sum(along) - (along[0] + along[-1]) / 2) * math.pi / (len(along) - 1)
    note = _("The pressures summed round the plan, over the diameter. Friction is left out.")
    return Finding(integral, note)


def _work(edition: Rulebook, project: Project, inputs: Inputs) -> Working:
    diameter = inputs.number(q.DIAMETER, 12, _("Of a silo, a tank or a round building."))
    top = inputs.number(q.TOP, 10, _("Up to five diameters."))
    angle = inputs.number(q.ANGLE, 0, _("Where the pressure is wanted."), harmless=True)
    wind = SiteWind(edition, project, inputs, top)
    ratio = slenderness(top, diameter)
    vm = mean_velocity(wind.calculation.step(VR.key), wind.calculation)
    vm = inputs.override(vm, _("It only picks the row of the table."))
    number = reynolds(vm, diameter)
    row = inputs.choice(regime(number), Regime, _("[[Between two rows, try both.]]"))

    def parameter(index: int) -> Step:
        def cell() -> Term:
            if ratio.error:
                raise ratio.error
            value: float = astuple(_ROWS[row.value])[index]
            return value

        return evaluate(PARAMETERS[index], _TABLE, cell)

    parameters = [parameter(index) for index in range(len(PARAMETERS))]
    cpe = evaluate(EXTERNAL, _CLAUSE, lambda: external(angle, *parameters))
    p, suction = wind.pressure(LOCAL, cpe), wind.pressure(SUCTION, parameters[0])
    cx = drag(row, ratio)
    lower = _lower_band(wind, diameter, ratio)

    def resultant(arm: bool) -> Term:
        whole = wind.times(cx) * diameter
        if not lower:
            return whole * top**2 / 2 if arm else whole * top
        band = wind.times(cx, lower[-1]) * diameter
        if arm:
            return band * diameter**2 / 2 + whole * (top**2 - diameter**2) / 2
        return band * diameter + whole * (top - diameter)

    shear = evaluate(q.SHEAR, _CLAUSE, lambda: resultant(arm=False))
    moment = evaluate(q.MOMENT, _CLAUSE, lambda: resultant(arm=True))

    def draw(language: Language) -> str:
        if ratio.error:
            raise ratio.error
        return ring_sketch(_curve(row.value), angle, diameter, language)

    flow = [ratio, vm, number, row, *parameters]
    return Working(
        [diameter, top, angle, *wind.results, *flow, cpe, p, suction, *lower, cx, shear, moment],
        [p, suction, shear, moment],
        [
            Drawing(_("Pressure round the plan"), draw),
            *possible(lambda: _table(wind, parameters, lower)),
        ],
    )


def _lower_band(wind: SiteWind, diameter: Step, ratio: Step) -> list[Step]:
    """A building taller than it is wide takes, up to one diameter, the pressure at that height."""
    if ratio.error or ratio.value <= 1:
        return []

    def own(step: Step) -> Step:
        label = _("{name}, up to one diameter", name=step.quantity.label)
        return step.named(step.quantity.indexed(f"{step.key}_low", "d", label))

    return [own(step) for step in wind.at(diameter)]


def _table(wind: SiteWind, parameters: list[Step], lower: list[Step]) -> Table:
    def line(degrees: int) -> list[Step]:
        def own(quantity: Quantity, band: str = "") -> Quantity:
            return quantity.indexed(f"{quantity.key}_at_{degrees}{band}", str(degrees))

        angle = Step(own(q.ANGLE), degrees)
        c = evaluate(own(EXTERNAL), _CLAUSE, lambda: external(angle, *parameters))
        below = [wind.pressure(own(LOCAL, "_low"), c, lower[-1])] if lower else []
        return [angle, c, wind.pressure(own(LOCAL), c), *below]

    am, ab = (int(each.value) for each in parameters[2:])
    heads: list[Quantity | Text] = [q.ANGLE, EXTERNAL, LOCAL]
    title = _("Pressure round the plan")
    if lower:
        heads.append(LOCAL.indexed("p_low", "d"))
        title = _("Pressure round the plan; the last column holds up to one diameter")
    return Table(title, heads, [line(each) for each in sorted({*range(0, ab, 15), am, ab, 180})])


def _extremes(found: Calculation) -> list[Step]:
    """At the windward point, and at the angle of the least coefficient."""
    parameters = [found.step(each.key) for each in PARAMETERS]
    windward = evaluate(EXTERNAL, _CLAUSE, lambda: external(Step(q.ANGLE, 0.0), *parameters))
    return [Step(EXTERNAL, windward.value, _CLAUSE), parameters[0]]


_NO_ROOF = _(
    "the rule has no coefficient for the roof, which takes the worst of the wall's instead. The "
    "horizontal forces of the sheet are not among the building's load cases."
)

WORKSHEET = Worksheet(
    "circular",
    Subject.WIND,
    _("Circular building"),
    _work,
    from_sizes(lambda sizes: {q.DIAMETER.key: sizes.longer, q.TOP.key: sizes.height}),
    worst_pressures("WR", _extremes, _NO_ROOF, Status.UNCONFIRMED),
)
