"""NTC 2018, 3.1.4: imposed loads, in kN and m."""

from dataclasses import replace

from carichi.actions.imposed import quantities as q
from carichi.actions.imposed.table import (
    PEDESTRIAN,
    STORED_GOODS,
    Row,
    category_choice,
    category_named,
    refuse_served,
    row_loads,
)
from carichi.errors import InputError
from carichi.i18n import _
from carichi.loads.rules import Imposed
from carichi.options import Option
from carichi.project.load_cases import ActionKind
from carichi.project.stacks import Stack, StackKind, Use
from carichi.trace import Choice, Number, Result, Step, Term, maximum, minimum, rule

_TABLE = "Tab. 3.1.II"


class Category(Option):
    A = "A"
    B1 = "B1"
    B2 = "B2"
    C1 = "C1"
    C2 = "C2"
    C3 = "C3"
    C4 = "C4"
    C5 = "C5"
    D1 = "D1"
    D2 = "D2"
    E1 = "E1"
    E2 = "E2"
    F = "F"
    G = "G"
    H = "H"
    K = "K"


# fmt: off
_ROWS: dict[Category, Row | None] = {  # None: case by case
    #                qk     Qk    Hk
    Category.A:  Row(2.00,  2.00, 1.00),
    Category.B1: Row(2.00,  2.00, 1.00),
    Category.B2: Row(3.00,  2.00, 1.00),
    Category.C1: Row(3.00,  3.00, 1.00),
    Category.C2: Row(4.00,  4.00, 2.00),
    Category.C3: Row(5.00,  5.00, 3.00),
    Category.C4: Row(5.00,  5.00, 3.00),
    Category.C5: Row(5.00,  5.00, 3.00),
    Category.D1: Row(4.00,  4.00, 2.00),
    Category.D2: Row(5.00,  5.00, 2.00),
    Category.E1: Row(6.00,  7.00, 1.00, is_minimum=True, thrust=STORED_GOODS),
    Category.E2: None,
    Category.F:  Row(2.50, 10.00, 1.00, side=0.10, apart=1.80, thrust=PEDESTRIAN),
    Category.G:  Row(5.00, 50.00, 1.00, side=0.20, apart=1.80, thrust=PEDESTRIAN, is_minimum=True),
    Category.H:  Row(0.50,  1.20, 1.00),
    Category.K:  None,
}
# Common stairs, balconies and ballatoi: the row of A and B, and the least values for C and D.
_STAIRS =        Row(4.00,  4.00, 2.00)
# fmt: on

_USES = {
    Category.A: (Use.DWELLING, Use.HOTEL, Use.WARD),
    Category.B1: (Use.OFFICE,),
    Category.B2: (Use.PUBLIC_OFFICE,),
    Category.C1: (Use.SCHOOL, Use.RESTAURANT),
    Category.C2: (Use.FIXED_SEATS,),
    Category.C3: (Use.MUSEUM,),
    Category.C4: (Use.GYM, Use.DANCE_HALL),
    Category.C5: (Use.CROWD,),
    Category.D1: (Use.SHOP,),
    Category.D2: (Use.MALL,),
    Category.E1: (Use.STORAGE,),
    Category.E2: (Use.INDUSTRY,),
    Category.F: (Use.GARAGE,),
    Category.G: (Use.HEAVY_GARAGE,),
    Category.H: (Use.MAINTENANCE, Use.LOFT),
    Category.K: (Use.SPECIAL_ROOF,),
}
_CATEGORIES = {use: category for category, uses in _USES.items() for use in uses}
_A_TO_D = (ActionKind.A, ActionKind.B, ActionKind.C, ActionKind.D)

KINDS = {str(each): ActionKind.read(each[0], "category") for each in Category}


def imposed(stack: Stack) -> Imposed:
    """A roof over a use of categories A to D is an accessible one: category I."""
    usual = _CATEGORIES[stack.use]
    category = category_choice(stack, "ntc2018", usual, _TABLE, is_listed=stack.use is not Use.LOFT)
    terrace = stack.kind is StackKind.ROOF and KINDS[category.value] in _A_TO_D
    return _loads(category, stack.kind.is_stair_or_balcony, terrace, stack)


def imposed_in(category: str, stairs: bool, served: str | None) -> Imposed:
    terrace = category.strip().upper() == "I"
    if terrace:
        category = (served or "").strip().upper()
        if KINDS.get(category) not in _A_TO_D:
            needed = _(
                "Category I takes the loads of the use that it serves, from A to D2[[: name it|, "
                "which is not stated]]."
            )
            raise InputError("served", needed)
    else:
        refuse_served(served)
    name = category_named(category, Category, "I")
    return _loads(Choice(q.CATEGORY, name, _TABLE), stairs, terrace, None)


def _loads(category: Choice[Category], stairs: bool, terrace: bool, stack: Stack | None) -> Imposed:
    name = category.value
    row, kind = _ROWS[name], KINDS[name]
    if row and stairs and kind in _A_TO_D:
        row = Row(
            max(row.qk, _STAIRS.qk), max(row.Qk, _STAIRS.Qk), max(row.Hk or 0, _STAIRS.Hk or 0)
        )
        category = replace(category, note=_("The row of common stairs, balconies and ballatoi."))
    elif stairs:
        category = category.warning(
            _(
                "Category {name} has no row for stairs and balconies in Tab. 3.1.II, so its own "
                "is taken. Common stairs and balconies of A to D take at least 4.00 kN/m².",
                name=str(name),
            )
        )
    names: tuple[Result, ...] = (category,)
    if terrace:
        note = _("An accessible roof, with the loads of category {name}.", name=name)
        kind, names = (
            ActionKind.I,
            (Choice(q.CATEGORY, "I", _TABLE, note=note), category.named(q.SERVED)),
        )
    loads = row_loads(row, name, _TABLE, stack)
    return Imposed(kind, loads[0], (*names, *loads))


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
