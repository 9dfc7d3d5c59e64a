"""NTC 2008, 3.1.4: imposed loads, in kN and m."""

from dataclasses import replace

from carichi.actions.imposed import quantities as q
from carichi.actions.imposed.table import (
    PEDESTRIAN,
    STORED_GOODS,
    Row,
    category_choice,
    category_named,
    own_inputs,
    refuse_served,
    row_loads,
)
from carichi.errors import InputError
from carichi.i18n import _
from carichi.loads.rules import Imposed
from carichi.options import Option
from carichi.project.load_cases import ActionKind
from carichi.project.stacks import Stack, StackKind, Use
from carichi.trace import Choice, Status

_TABLE = "Tab. 3.1.II"


class Category(Option):
    A = "A"
    B1 = "B1"
    B2 = "B2"
    C1 = "C1"
    C2 = "C2"
    C3 = "C3"
    D1 = "D1"
    D2 = "D2"
    E1 = "E1"
    E2 = "E2"
    F = "F"
    G = "G"
    H1 = "H1"
    H3 = "H3"


# fmt: off
_ROWS: dict[Category, Row | None] = {  # None: case by case. H2 takes the category that it serves.
    #                qk     Qk    Hk
    Category.A:  Row(2.00,  2.00, 1.00),
    Category.B1: Row(2.00,  2.00, 1.00),
    Category.B2: Row(3.00,  2.00, 1.00),
    Category.C1: Row(3.00,  2.00, 1.00),
    Category.C2: Row(4.00,  4.00, 2.00),
    Category.C3: Row(5.00,  5.00, 3.00),
    Category.D1: Row(4.00,  4.00, 2.00),
    Category.D2: Row(5.00,  5.00, 2.00),
    Category.E1: Row(6.00,  6.00, 1.00, is_minimum=True, thrust=STORED_GOODS),
    Category.E2: None,
    Category.F:  Row(2.50, 10.00, 1.00, side=0.20, apart=1.80, thrust=PEDESTRIAN),
    Category.G:  None,
    Category.H1: Row(0.50,  1.20, 1.00),
    Category.H3: None,
}
# fmt: on

# Two sources agree on every qk, but on Qk and Hk only in these rows.
_LOCAL_LOADS_CONFIRMED = ("A", "B1", "B2", "C1", "C2", "C3")

_USES = {
    Category.A: (Use.DWELLING, Use.HOTEL),
    Category.B1: (Use.OFFICE,),
    Category.B2: (Use.PUBLIC_OFFICE,),
    Category.C1: (Use.WARD, Use.SCHOOL, Use.RESTAURANT),
    Category.C2: (Use.FIXED_SEATS,),
    Category.C3: (Use.MUSEUM, Use.GYM, Use.DANCE_HALL, Use.CROWD),
    Category.D1: (Use.SHOP,),
    Category.D2: (Use.MALL,),
    Category.E1: (Use.STORAGE,),
    Category.E2: (Use.INDUSTRY,),
    Category.F: (Use.GARAGE,),
    Category.G: (Use.HEAVY_GARAGE,),
    Category.H1: (Use.MAINTENANCE, Use.LOFT),
    Category.H3: (Use.SPECIAL_ROOF,),
}
_CATEGORIES = {use: category for category, uses in _USES.items() for use in uses}

KINDS = {str(each): ActionKind.read(each[0], "category") for each in Category}
# Tab. 2.5.I gives all roofs a ψ of zero, which cannot be meant for one that carries plant.
KINDS[Category.H3] = ActionKind.K


def imposed(stack: Stack) -> Imposed:
    usual = _CATEGORIES[stack.use]
    if stack.kind.is_stair_or_balcony:
        usual = _for_stairs(usual)
    category = category_choice(stack, "ntc2008", usual, _TABLE)
    if stack.kind is StackKind.ROOF and not category.value.startswith("H"):
        category = _as_terrace(category)
    return _loads(category, stack)


def imposed_in(category: str, stairs: bool, served: str | None) -> Imposed:
    if category.strip().upper() != "H2":
        refuse_served(served)
        name = category_named(category, Category, "H2")
        return _loads(Choice(q.CATEGORY, _for_stairs(name) if stairs else name, _TABLE), None)
    if served is None:
        needed = _(
            "Category H2 takes the loads of the use that it serves[[: name it|, which is not "
            "stated]]."
        )
        raise InputError("served", needed)
    name = category_named(served, Category)
    if stairs:
        return _loads(Choice(q.CATEGORY, _for_stairs(name), _TABLE), None)
    return _loads(_as_terrace(Choice(q.CATEGORY, name, _TABLE)), None)


def _for_stairs(served: Category) -> Category:
    """All balconies and common stairs are C2; they are not given less than what they serve."""
    row, stairs = _ROWS[served], _ROWS[Category.C2]
    assert stairs
    return served if row is None or row.qk > stairs.qk else Category.C2


def _as_terrace(category: Choice[Category]) -> Choice[Category]:
    return replace(category, note=_("An accessible roof (H2) takes the category that it serves."))


def _loads(category: Choice[Category], stack: Stack | None) -> Imposed:
    name = category.value
    loads = row_loads(_ROWS[name], name, _TABLE, stack)
    if name not in _LOCAL_LOADS_CONFIRMED:
        doubted = row_loads(_ROWS[name], name, _TABLE, stack, Status.UNCONFIRMED)
        loads = loads[0], *doubted[1:]
    if name is Category.F:
        # The footprint of 50 mm is that of 2018 too; this one is not.
        qk, point, side, line = loads
        side = replace(side, status=Status.UNCONFIRMED)
        loads = qk, point, own_inputs(stack, "ntc2008").override(side) if stack else side, line
    return Imposed(KINDS[name], loads[0], (category, *loads))
