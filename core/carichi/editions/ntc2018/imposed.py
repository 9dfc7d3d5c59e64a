"""NTC 2018, 3.1.3 and 3.1.4: partitions and imposed loads, in kN and m."""

from dataclasses import dataclass

from carichi.errors import InputError, MissingInputError
from carichi.i18n import Text, _
from carichi.mechanics import imposed as q
from carichi.mechanics.load_rules import Imposed, TypedPsi
from carichi.project.load_cases import ActionKind
from carichi.project.stacks import Stack, StackKind, Use
from carichi.trace import (
    Choice,
    Finding,
    Number,
    Quantity,
    Step,
    Term,
    evaluate,
    fixed,
    maximum,
    minimum,
    rule,
)

_TABLE = "Tab. 3.1.II"


@dataclass(frozen=True)
class _Row:
    """Qk acts on each of `footprints` squares, of that `side`."""

    qk: float
    Qk: float
    Hk: float
    footprints: int = 1
    side: float = 0.05


# fmt: off
_ROWS: dict[str, _Row | None] = {  # None: case by case
    #          qk    Qk     Hk
    "A":  _Row(2.00,  2.00, 1.00),
    "B1": _Row(2.00,  2.00, 1.00),
    "B2": _Row(3.00,  2.00, 1.00),
    "C1": _Row(3.00,  3.00, 1.00),
    "C2": _Row(4.00,  4.00, 2.00),
    "C3": _Row(5.00,  5.00, 3.00),
    "C4": _Row(5.00,  5.00, 3.00),
    "C5": _Row(5.00,  5.00, 3.00),
    "D1": _Row(4.00,  4.00, 2.00),
    "D2": _Row(5.00,  5.00, 2.00),
    "E1": _Row(6.00,  7.00, 1.00),
    "E2": None,
    "F":  _Row(2.50, 10.00, 1.00, 2, 0.10),
    "G":  _Row(5.00, 50.00, 1.00, 2, 0.20),
    "H":  _Row(0.50,  1.20, 1.00),
    "K":  None,
}
# Common stairs, balconies and ballatoi: the row of A and B, and the least values for C and D.
_STAIRS = _Row(4.00,  4.00, 2.00)

_PARTITIONS = (  # 3.1.3: G2 up to (kN/m), g2 (kN/m²)
    (1.00, 0.40), (2.00, 0.80), (3.00, 1.20), (4.00, 1.60), (5.00, 2.00),
)
# fmt: on

_CATEGORIES = {
    Use.DWELLING: "A",
    Use.HOTEL: "A",
    Use.WARD: "A",
    Use.OFFICE: "B1",
    Use.PUBLIC_OFFICE: "B2",
    Use.SCHOOL: "C1",
    Use.RESTAURANT: "C1",
    Use.FIXED_SEATS: "C2",
    Use.MUSEUM: "C3",
    Use.GYM: "C4",
    Use.DANCE_HALL: "C4",
    Use.CROWD: "C5",
    Use.SHOP: "D1",
    Use.MALL: "D2",
    Use.STORAGE: "E1",
    Use.INDUSTRY: "E2",
    Use.GARAGE: "F",
    Use.HEAVY_GARAGE: "G",
    Use.MAINTENANCE: "H",
    Use.SPECIAL_ROOF: "K",
}
_A_TO_D = (ActionKind.A, ActionKind.B, ActionKind.C, ActionKind.D)
_HORIZONTAL_NOTES = {
    "E1": _("The thrust of stored goods is extra."),
    "F": _("For pedestrian parapets and partitions only; vehicle barriers go case by case."),
    "G": _("For pedestrian parapets and partitions only; vehicle barriers go case by case."),
}


def category_of(use: Use) -> str:
    return _CATEGORIES[use]


def imposed(stack: Stack) -> Imposed:
    """A roof over a use of categories A to D is an accessible one: category I."""
    category = category_of(stack.use)
    stairs = stack.kind in (StackKind.STAIR, StackKind.BALCONY)
    terrace = stack.kind is StackKind.ROOF and category[0] in _A_TO_D
    return _loads(category, stairs, terrace, (stack.qk, stack.point_load, stack.line_load))


def imposed_in(category: str, stairs: bool, served: str | None) -> Imposed:
    name = category.strip().upper()
    terrace = name == "I"
    if terrace:
        name = (served or "").strip().upper()
        if name not in _ROWS or name[0] not in _A_TO_D:
            needed = _(
                "Category I takes the loads of the use that it serves, from A to D2: name it."
            )
            raise InputError("served", needed)
    elif served is not None:
        raise InputError("served", _("Only category I serves another."))
    if name not in _ROWS:
        unknown = _(
            "{field}: “{given}” is not one of {allowed}.",
            field=q.CATEGORY.label,
            given=category[:40],
            allowed=", ".join(sorted([*_ROWS, "I"])),
        )
        raise InputError("category", unknown)
    return _loads(name, stairs, terrace, (None, None, None))


def _loads(category: str, stairs: bool, terrace: bool, typed: TypedPsi) -> Imposed:
    row, note = _ROWS[category], None
    if row and stairs and category[0] in _A_TO_D:
        row = _Row(max(row.qk, _STAIRS.qk), max(row.Qk, _STAIRS.Qk), max(row.Hk, _STAIRS.Hk))
        note = _("The row of common stairs, balconies and ballatoi.")
    elif stairs:
        note = _("This category has no row for stairs and balconies, so its own is taken.")
    if terrace:
        note = _("An accessible roof, with the loads of category {name}.", name=category)
    name: Choice[str] = Choice(q.CATEGORY, "I" if terrace else category, _TABLE, note=note)
    loads = _tabulated(category, row) if row else _case_by_case(category)
    qk, point, line = (
        load.overridden(entry, is_minimum=True) for load, entry in zip(loads, typed, strict=True)
    )
    apart = _("Two, 1.80 m apart; each takes half of Qk.") if row and row.footprints > 1 else None
    side = fixed(q.FOOTPRINT, row.side if row else _STAIRS.side, "3.1.4.2", note=apart)
    return Imposed(ActionKind.read(name.value[0], "category"), qk, (name, qk, point, side, line))


def _tabulated(category: str, row: _Row) -> tuple[Step, Step, Step]:
    qk = fixed(q.QK, row.qk, _TABLE)
    if category in ("E1", "G"):
        least = _("Category {name}: this is only a minimum. Assess the real loads.", name=category)
        qk = qk.warning(least)
    local = _("For local checks; it does not add to qk.")
    wheels: Term = Number(row.footprints) * row.Qk if row.footprints > 1 else row.Qk
    where = _("For local checks: 1.20 m above the floor, or at the top of a parapet.")
    if category in _HORIZONTAL_NOTES:
        where = _("{first} {second}", first=where, second=_HORIZONTAL_NOTES[category])
    return (
        qk,
        evaluate(q.POINT_LOAD, _TABLE, lambda: Finding(wheels, local)),
        fixed(q.LINE_LOAD, row.Hk, _TABLE, note=where),
    )


def _case_by_case(category: str) -> tuple[Step, Step, Step]:
    needed = _("Category {name}: the imposed loads must be assessed case by case.", name=category)

    def blank(quantity: Quantity) -> Step:
        return Step(quantity, clause=_TABLE, error=MissingInputError(quantity.key, needed))

    return blank(q.QK), blank(q.POINT_LOAD), blank(q.LINE_LOAD)


@rule(q.PARTITIONS, "3.1.3")
def partitions(weight: Step, use: Use) -> Finding[Term]:
    if weight.value == 0:
        return Finding(0)
    warnings: tuple[Text, ...] = ()
    if category_of(use)[0] not in (ActionKind.A, ActionKind.B):
        warnings = (_("§ 3.1.3 spreads the weight of partitions only in dwellings and offices."),)
    for limit, g2 in _PARTITIONS:
        if round(weight.value, 9) <= limit:
            note = _("Up to {limit} kN/m, on a floor that can spread the load.", limit=limit)
            return Finding(g2, note, warnings)
    heavy = _("Partitions over 5 kN/m cannot be spread: place them where they stand (§ 3.1.3).")
    raise InputError(q.PARTITION_WEIGHT.key, heavy)


@rule(q.ALPHA_A, "3.1.4.1")
def alpha_a(kind: ActionKind, psi0: Step, area: Step) -> Term:
    """For one member of a floor, with its area of influence in m²."""
    if kind not in (*_A_TO_D, ActionKind.H, ActionKind.I):
        barred = _("Category {kind} may not be reduced for the area (§ 3.1.4.1).", kind=kind)
        raise InputError(q.INFLUENCE_AREA.key, barred)
    alpha = minimum(Number(5) / 7 * psi0 + 10 / area, 1)
    return maximum(alpha, 0.6) if kind in (ActionKind.C, ActionKind.D) else alpha


@rule(q.ALPHA_N, "3.1.4.1")
def alpha_n(kind: ActionKind, psi0: Step, n: Step) -> Term:
    """For a column or wall under n loaded storeys."""
    if kind not in _A_TO_D:
        barred = _("Category {kind} may not be reduced for the storeys (§ 3.1.4.1).", kind=kind)
        raise InputError(q.STOREYS.key, barred)
    if n.value <= 2:
        few = _("The reduction for the storeys needs more than two loaded ones (§ 3.1.4.1).")
        raise InputError(q.STOREYS.key, few)
    return (2 + (n - 2) * psi0) / n
