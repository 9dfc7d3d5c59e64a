"""NTC 2018, 7.3.1: the greatest behaviour factor at SLV."""

from dataclasses import dataclass, replace

from carichi.actions.seismic.rules import Q
from carichi.actions.seismic.systems import Declared, System
from carichi.geometry.plan.layout import laid_out
from carichi.i18n import _
from carichi.options import Option
from carichi.project.building import Structure
from carichi.project.inputs import Answer
from carichi.project.load_cases import Axis
from carichi.trace import (
    Choice,
    Finding,
    Limits,
    Number,
    Quantity,
    Result,
    SafeSide,
    Status,
    Step,
    Term,
    fixed,
    maximum,
    minimum,
    rule,
)

_TABLE = "Tab. 7.3.II"

DUCTILITY = Quantity("ductility", "", _("Ductility class"))
FRAMING = Quantity("framing", "", _("Storeys and bays"))
RATIO = Quantity(
    "alpha_ratio", "r", _("Overstrength ratio αu/α1"), "", 2, Limits(1, 2.5), SafeSide.SMALLER
)
USUAL_RATIO = RATIO.indexed("alpha_regular", "0", _("Ratio αu/α1, if regular in plan"))
SLENDERNESS = Quantity("alpha0", "α_0", _("Height over length of the walls"), "", 2, Limits(0, 100))
Q0 = Quantity("q0", "q_0", _("Basic behaviour factor"), "", 2)
KW = Quantity("kw", "k_w", _("Factor for squat walls"), "", 2)
KR = Quantity("KR", "K_R", _("Factor of regularity in height"), "", 1)
Q_LOW = Quantity("q_CDB", "q_CDB", _("Behaviour factor in CD“B”"), "", 2)


class Ductility(Option):
    NONE = "none", _("Non-dissipative")
    B = "B", _("CD“B”, medium")
    A = "A", _("CD“A”, high")


class Framing(Option):
    ONE_STOREY = "one-storey", _("One storey")
    ONE_BAY = "one-bay", _("Several storeys, one bay")
    SEVERAL = "several", _("Several storeys and bays")


@dataclass(frozen=True)
class _R:
    """A cell that is multiplied by αu/α1."""

    times: float


_FRAMES = {Framing.ONE_STOREY: 1.1, Framing.ONE_BAY: 1.2, Framing.SEVERAL: 1.3}
_BRACES = {Framing.ONE_STOREY: 1.1, Framing.ONE_BAY: 1.2, Framing.SEVERAL: 1.2}

# fmt: off
_ROWS: dict[System, tuple[float | _R | None, float | _R, float | dict[Framing, float] | None]] = {
    # Tab. 7.3.II, and αu/α1 from 7.4.3.2, 7.5.2.2 and 7.8.1.3. Masonry has one column.
    #                                    CD"A"     CD"B"     αu/α1
    System.CONCRETE_FRAME:              (_R(4.5),  _R(3.0),  _FRAMES),
    System.CONCRETE_MIXED_FRAME:        (_R(4.5),  _R(3.0),  _FRAMES),
    System.CONCRETE_MIXED_WALL:         (_R(4.5),  _R(3.0),  1.2),
    System.CONCRETE_COUPLED_WALLS:      (_R(4.5),  _R(3.0),  1.2),
    System.CONCRETE_WALLS:              (_R(4.0),  3.0,      1.1),
    System.CONCRETE_TWO_WALLS:          (_R(4.0),  3.0,      1.0),
    System.CONCRETE_TORSIONAL:          (3.0,      2.0,      None),
    System.CONCRETE_PENDULUM:           (2.0,      1.5,      None),
    System.CONCRETE_FRAMED_PENDULUM:    (3.5,      2.5,      None),
    System.PRECAST_PANELS:              (_R(4.0),  3.0,      None),
    System.PRECAST_CELLS:               (3.0,      2.0,      None),
    System.PRECAST_COLUMNS:             (3.5,      2.5,      None),
    System.STEEL_FRAME:                 (_R(5.0),  4.0,      _FRAMES),
    System.STEEL_ECCENTRIC:             (_R(5.0),  4.0,      _BRACES),
    System.STEEL_DIAGONAL:              (4.0,      4.0,      None),
    System.STEEL_V:                     (2.5,      2.0,      None),
    System.STEEL_PENDULUM:              (_R(2.0),  2.0,      1.0),
    System.STEEL_BRACED_FRAME:          (_R(4.0),  4.0,      None),
    System.STEEL_INFILLED:              (2.0,      2.0,      None),
    System.TIMBER_GLUED:                (3.0,      2.0,      None),
    System.TIMBER_NAILED_TRUSSES:       (3.0,      2.0,      None),
    System.TIMBER_PORTALS:              (4.0,      2.5,      None),
    System.TIMBER_NAILED:               (5.0,      3.0,      None),
    System.TIMBER_CLT:                  (None,     2.5,      None),
    System.TIMBER_TRUSSES:              (None,     2.5,      None),
    System.TIMBER_INFILLED:             (None,     2.5,      None),
    System.TIMBER_OTHER:                (None,     1.5,      None),
    System.MASONRY_ORDINARY:            (None,     _R(1.75), 1.7),
    System.MASONRY_REINFORCED:          (None,     _R(2.5),  1.5),
    System.MASONRY_REINFORCED_CAPACITY: (None,     _R(3.0),  1.3),
    System.MASONRY_CONFINED:            (None,     _R(2.0),  1.6),
    System.MASONRY_CONFINED_CAPACITY:   (None,     _R(3.0),  1.3),
}
# fmt: on

_WITH_KW = (
    *(System.CONCRETE_MIXED_WALL, System.CONCRETE_COUPLED_WALLS, System.CONCRETE_WALLS),
    *(System.CONCRETE_TWO_WALLS, System.CONCRETE_TORSIONAL, System.PRECAST_PANELS),
)
_RATIO_CLAUSES = {
    Structure.CONCRETE: "7.4.3.2",
    Structure.STEEL: "7.5.2.2",
    Structure.MASONRY: "7.8.1.3",
}
_DEMANDS = {
    Structure.TIMBER: _("The joints must have the ductility that § 7.7.3 demands of the class."),
    Structure.MASONRY: _("For new buildings."),
}


@rule(Q0, _TABLE)
def q_0(system: System, cell: float | _R, ratio: Step | None) -> Finding[Term]:
    # The transcription leaves this cell blank, as if it were one with that above.
    status = Status.UNCONFIRMED if system is System.TIMBER_INFILLED else None
    basic = cell.times * (ratio or 1) if isinstance(cell, _R) else cell
    return Finding(basic, _DEMANDS.get(system.material), status=status)


@rule(RATIO, "7.3.1")
def irregular_ratio(usual: Step) -> Finding[Term]:
    return Finding((1 + usual) / 2, _("The building is not regular in plan."))


@rule(KW, "7.3.1")
def k_w(alpha_0: Step) -> Term:
    free = (1 + alpha_0) / 3
    return maximum(free, 0.5) if free.value < 0.5 else minimum(free, 1) if free.value > 1 else free


@rule(KR, "7.3.1")
def k_r(regular: Choice[Answer]) -> Term:
    return 1.0 if regular.value else 0.8


@rule(Q, "7.3.1")
def q_lim(basic: Step, squat: Step | None, regularity: Step) -> Term:
    product = basic * squat * regularity if squat else basic * regularity
    return product if product.value >= 1 else maximum(product, 1)


@rule(Q, "7.3.1 [7.3.2]")
def q_nd(low: Step) -> Term:
    free = Number(2) / 3 * low
    return maximum(free, 1) if free.value < 1 else minimum(free, 1.5)


def behaviour(declared: Declared, system: Choice[System]) -> tuple[list[Result], Step]:
    """What the limit follows from, and the limit."""
    kind, ductility = system.value, _ductility(declared, system.value)
    high, low, _usual = _ROWS[kind]
    cell = high if high and ductility and ductility.content is Ductility.A else low
    working: list[Result] = [system, *filter(None, [ductility])]
    ratio = squat = None
    if isinstance(cell, _R):
        *premises, last = _ratio(declared, kind)
        assert isinstance(last, Step)
        ratio = declared.own.override(last, _("Or that of a pushover analysis."))
        working += [*premises, ratio]
    working.append(basic := q_0(kind, cell, ratio))
    if kind in _WITH_KW:
        prevailing = _("The sum of their heights over that of their lengths. From 2 up, kw is 1.")
        alpha_0 = declared.own.number(SLENDERNESS, 0.5, prevailing)
        working += [alpha_0, squat := k_w(alpha_0)]
    working += [declared.regular, regularity := k_r(declared.regular)]
    limit = q_lim(basic, squat, regularity)
    if ductility and ductility.content is Ductility.NONE:
        return [*working, limit.named(Q_LOW)], q_nd(limit.named(Q_LOW))
    return working, limit


def _ductility(declared: Declared, system: System) -> Choice[Ductility] | None:
    """Masonry has no class, but may be non-dissipative."""
    help = _("A dissipative structure needs the details of its class (§ 7.2.2).")
    found = declared.shared.option(DUCTILITY, Ductility, Ductility.NONE, help, harmless=True)
    if system.material is Structure.MASONRY:
        return found if found.status is Status.USER and found.content is Ductility.NONE else None
    if found.content is Ductility.A and _ROWS[system][0] is None:
        lower = _("{system}: Tab. 7.3.II has no CD“A”, so CD“B” is taken.", system=system.label)
        return found.warning(lower)
    return found


def _ratio(declared: Declared, system: System) -> list[Result]:
    """The last is αu/α1."""
    usual, clause = _ROWS[system][2], _RATIO_CLAUSES[system.material]
    if usual is None:
        least = _("The code gives no usual value for this system, so the least is taken.")
        return [fixed(RATIO, 1, clause, Status.DERIVED, least)]
    premises: list[Result] = [declared.regular_plan]
    if isinstance(usual, dict):
        premises.insert(0, framing := _framing(declared))
        if framing.error:
            return [*premises, Step(RATIO, clause=clause, error=framing.error)]
        usual = usual[framing.value]
    if declared.regular_plan.value:
        return [*premises, fixed(RATIO, usual, clause)]
    regular = fixed(USUAL_RATIO, usual, clause)
    return [*premises, regular, irregular_ratio(regular)]


def _framing(declared: Declared) -> Choice[Framing]:
    """Until it is known, the least that the building may have.

    One system for both axes has the bays of the axis with fewer.
    """
    storeys, plan = len(declared.project.building.storeys), laid_out(declared.project)
    known = {FRAMING.key: Framing.ONE_STOREY} if storeys == 1 else {}
    if plan and storeys > 1:
        axes = [declared.axis is Axis.Y] if declared.two_ways.value else [False, True]
        bays = min(len({bay[axis] for bay in plan.footprint}) for axis in axes)
        known = {FRAMING.key: Framing.SEVERAL if bays > 1 else Framing.ONE_BAY}
    least = Framing.ONE_BAY if storeys > 1 else Framing.ONE_STOREY
    found = replace(declared.own, known=known).option(FRAMING, Framing, least, harmless=True)
    built = known.get(FRAMING.key, Framing.SEVERAL)
    if found.error or _FRAMES[found.value] <= _FRAMES[built]:
        return found
    return found.warning(
        _(
            "The frames are declared as “{declared}”, but the building has “{built}”.",
            declared=found.value.label,
            built=built.label,
        )
    )
