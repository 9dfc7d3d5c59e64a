"""D.M. 1996, 5: partitions and imposed loads, in kN and m."""

from carichi.actions.imposed import quantities as q
from carichi.actions.imposed.pre_ntc import partition_density
from carichi.actions.imposed.pre_ntc_masses import mass_share
from carichi.actions.imposed.table import (
    Row,
    category_choice,
    category_named,
    on_stairs,
    own_inputs,
    refuse_terrace,
    row_loads,
)
from carichi.i18n import _
from carichi.loads.rules import Imposed
from carichi.options import Option
from carichi.project.load_cases import ActionKind
from carichi.project.stacks import Stack, Use
from carichi.trace import Choice, Finding, Status, Step, Term, rule

_TABLE = "Prospetto 5.1"


class Category(Option):
    UNCROWDED = "1", _("1 – dwellings, hotels, private offices")
    CROWDED = "2", _("2 – restaurants, hospitals, public offices")
    VERY_CROWDED = "3", _("3 – halls, churches, shops")
    FREE_CROWD = "4", _("4 – dance halls, gyms, markets")
    STAIRS = "5", _("5 – balconies, common stairs")
    LOFT = "6", _("6 – lofts")
    ROOF = "7", _("7 – roofs without access")
    GARAGE = "8", _("8 – garages")
    ARCHIVE = "9", _("9 – archives, stores, workshops")
    SPECIAL = "special", _("Special roofs, heavy vehicles")


# fmt: off
_ROWS: dict[Category, tuple[Row | None, ActionKind]] = {  # None: case by case
    #                           kN/m²  kN    kN/m
    Category.UNCROWDED:    (Row(2.00,  2.00, 1.00), ActionKind.A),
    Category.CROWDED:      (Row(3.00,  2.00, 1.00), ActionKind.B),
    Category.VERY_CROWDED: (Row(4.00,  3.00, 1.50), ActionKind.C),
    Category.FREE_CROWD:   (Row(5.00,  4.00, 3.00), ActionKind.C),
    Category.STAIRS:       (Row(4.00,  2.00, 1.50), ActionKind.A),
    Category.LOFT:         (Row(1.00,  2.00, 1.00), ActionKind.A),
    Category.ROOF:         (Row(0.50,  1.20, None), ActionKind.H),
    Category.GARAGE:       (Row(2.50, 10.00, 1.00, side=0.20, apart=1.60), ActionKind.F),
    Category.ARCHIVE:      (Row(6.00,  6.00, 1.00, is_minimum=True), ActionKind.E),
    Category.SPECIAL:      (None, ActionKind.K),
}
# fmt: on

_USES = {
    Category.UNCROWDED: (Use.DWELLING, Use.HOTEL, Use.OFFICE),
    Category.CROWDED: (Use.WARD, Use.PUBLIC_OFFICE, Use.SCHOOL, Use.RESTAURANT),
    Category.VERY_CROWDED: (Use.FIXED_SEATS, Use.MUSEUM, Use.SHOP),
    Category.FREE_CROWD: (Use.GYM, Use.DANCE_HALL, Use.CROWD, Use.MALL),
    Category.LOFT: (Use.LOFT,),
    Category.ROOF: (Use.MAINTENANCE,),
    Category.GARAGE: (Use.GARAGE,),
    Category.ARCHIVE: (Use.STORAGE, Use.INDUSTRY),
    Category.SPECIAL: (Use.HEAVY_GARAGE, Use.SPECIAL_ROOF),
}
_CATEGORIES = {use: category for category, uses in _USES.items() for use in uses}
_UNLISTED = (Use.SCHOOL, Use.MUSEUM)

KINDS = {str(category): kind for category, (_row, kind) in _ROWS.items()}


def imposed(stack: Stack) -> Imposed:
    usual, stairs = _CATEGORIES[stack.use], stack.kind.is_stair_or_balcony
    category = category_choice(
        stack,
        "dm1996",
        _for_stairs(usual) if stairs else usual,
        _TABLE,
        is_listed=stairs or stack.use not in _UNLISTED,
    )
    if stairs:
        category = on_stairs(category, _qk(_for_stairs(usual)), _qk(usual))
    row, kind = _ROWS[category.value]
    is_public = KINDS[usual] in (ActionKind.B, ActionKind.C)
    if kind is ActionKind.A and (is_public or stack.use is Use.OFFICE):
        # The table of ψ goes by the use: offices, shops and schools share a row with their stairs.
        kind = ActionKind.B
    loads = row_loads(row, category.value, _TABLE, stack)
    mass = mass_share(stack, own_inputs(stack, "dm1996"))
    return Imposed(kind, loads[0], (category, *loads), excludes_snow=True, mass=mass)


def imposed_in(category: str, stairs: bool, served: str | None) -> Imposed:
    refuse_terrace(served)
    room = category_named(category, Category)
    name = _for_stairs(room) if stairs else room
    found = on_stairs(Choice[Category](q.CATEGORY, name, _TABLE), _qk(name), _qk(room))
    row, kind = _ROWS[name]
    loads = row_loads(row, name, _TABLE, None)
    return Imposed(kind, loads[0], (found, *loads))


def _qk(category: Category) -> float | None:
    row, _kind = _ROWS[category]
    return row.qk if row else None


def _for_stairs(served: Category) -> Category:
    return served if served is Category.FREE_CROWD else Category.STAIRS


@rule(q.PARTITIONS, "5.1", Status.DERIVED)
def g2(weight: Step, density: Step, use: Use) -> Finding[Term]:
    note = _("The decree allows an equivalent uniform load in dwellings, and gives no figure.")
    elsewhere = (_("The decree spreads the weight of partitions only in residential buildings."),)
    return Finding(weight * density, note, () if use in (Use.DWELLING, Use.HOTEL) else elsewhere)


def partitions(weight: Step, stack: Stack) -> tuple[Step, ...]:
    density = partition_density(stack)
    return density, own_inputs(stack, "dm1996").override(g2(weight, density, stack.use))
