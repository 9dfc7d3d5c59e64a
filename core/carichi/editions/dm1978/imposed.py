"""Circ. 18591/1978, 2.1 and 3.1: partitions and imposed loads."""

from dataclasses import dataclass, replace

from carichi.actions.imposed import quantities as q
from carichi.actions.imposed.pre_ntc import partition_density
from carichi.actions.imposed.pre_ntc_masses import mass_share
from carichi.actions.imposed.table import (
    case_by_case,
    category_choice,
    category_named,
    on_stairs,
    only_a_minimum,
    own_inputs,
    refuse_terrace,
    with_typed,
)
from carichi.errors import InputError
from carichi.i18n import Text, _
from carichi.loads.rules import Imposed, Ranking
from carichi.options import Option
from carichi.project.load_cases import ActionKind
from carichi.project.stacks import PARTITION_HEIGHT, Stack, Use
from carichi.trace import Choice, Finding, Quantity, Status, Step, Term, evaluate, recorded, rule
from carichi.trace.units import KGF

_TABLE = "Prospetto 3.I"


class Category(Option):
    DWELLING = "1", _("1 – dwellings, private offices")
    CROWDED = "2", _("2 – shops, restaurants, banks, classrooms")
    VERY_CROWDED = "3", _("3 – halls, churches, gyms")
    DANCE_HALL = "4", _("4 – dance halls, stands without seats")
    HOUSE_STAIRS = "5", _("5 – balconies and stairs of dwellings")
    PUBLIC_STAIRS = "6", _("6 – balconies and stairs of public buildings")
    LOFT = "7", _("7 – accessible lofts")
    GARAGE = "8", _("8 – garages, cars up to 2.5 t")
    ARCHIVE = "9", _("9 – archives, libraries")
    ROOF = "roof", _("Roof, least load")
    HEAVY = "heavy", _("Heavy workshops, garages, warehouses")


@dataclass(frozen=True)
class _Row:
    load: float | None
    thrust: float | None
    kind: ActionKind


# fmt: off
_ROWS = {  # Prospetto 3.I in kgf/m² (None: case by case); 3.1.2, the thrust on a handrail in kgf/m
    Category.DWELLING:      _Row(200,  80,   ActionKind.A),
    Category.CROWDED:       _Row(350,  120,  ActionKind.C),
    Category.VERY_CROWDED:  _Row(500,  120,  ActionKind.C),
    Category.DANCE_HALL:    _Row(600,  120,  ActionKind.C),
    Category.HOUSE_STAIRS:  _Row(400,  80,   ActionKind.A),
    Category.PUBLIC_STAIRS: _Row(500,  120,  ActionKind.C),
    Category.LOFT:          _Row(100,  80,   ActionKind.A),
    Category.GARAGE:        _Row(300,  120,  ActionKind.F),
    Category.ARCHIVE:       _Row(600,  120,  ActionKind.E),
    Category.ROOF:          _Row(50,   None, ActionKind.H),
    Category.HEAVY:         _Row(None, 120,  ActionKind.E),
}
# fmt: on

_USES = {
    Category.DWELLING: (Use.DWELLING, Use.HOTEL, Use.OFFICE),
    Category.CROWDED: (Use.WARD, Use.PUBLIC_OFFICE, Use.SCHOOL, Use.RESTAURANT, Use.SHOP),
    Category.VERY_CROWDED: (Use.FIXED_SEATS, Use.MUSEUM, Use.GYM, Use.MALL),
    Category.DANCE_HALL: (Use.DANCE_HALL, Use.CROWD),
    Category.LOFT: (Use.LOFT,),
    Category.GARAGE: (Use.GARAGE,),
    Category.ARCHIVE: (Use.STORAGE,),
    Category.ROOF: (Use.MAINTENANCE,),
    Category.HEAVY: (Use.INDUSTRY, Use.HEAVY_GARAGE, Use.SPECIAL_ROOF),
}
_CATEGORIES = {use: category for category, uses in _USES.items() for use in uses}
_UNLISTED = (Use.HOTEL, Use.WARD, Use.MUSEUM)

KINDS = {str(category): row.kind for category, row in _ROWS.items()}

# 3.1.1: the roof and the two most loaded floors count in full.
STOREY_REDUCTION = Ranking((ActionKind.A,), (1, 1, 0.9, 0.8, 0.7, 0.6, 0.5), "3.1.1")


def imposed(stack: Stack) -> Imposed:
    room = _CATEGORIES[stack.use]
    usual = _for_stairs(room) if stack.kind.is_stair_or_balcony else room
    category = category_choice(stack, "dm1978", usual, _TABLE, is_listed=stack.use not in _UNLISTED)
    category = on_stairs(category, _ROWS[usual].load, _ROWS[room].load)
    loads = with_typed(_loads(category.value), stack)
    mass = mass_share(stack, own_inputs(stack, "dm1978"))
    # The least load of a roof includes its snow, so the two are alternatives.
    is_roof = category.value is Category.ROOF
    return Imposed(KINDS[category.value], loads[0], (category, *loads), is_roof, mass)


def imposed_in(category: str, stairs: bool, served: str | None) -> Imposed:
    refuse_terrace(served)
    room = category_named(category, Category)
    name = _for_stairs(room) if stairs else room
    found = on_stairs(
        Choice[Category](q.CATEGORY, name, _TABLE), _ROWS[name].load, _ROWS[room].load
    )
    loads = _loads(name)
    return Imposed(KINDS[name], loads[0], (found, *loads))


def _for_stairs(served: Category) -> Category:
    is_private = KINDS[served] in (ActionKind.A, ActionKind.H)
    return Category.HOUSE_STAIRS if is_private else Category.PUBLIC_STAIRS


def _loads(category: Category) -> list[Step]:
    row = _ROWS[category]
    if category is Category.ROOF:
        return [
            _in_kgf(q.QK, 50, "3.1.1", _("Snow, wind and the rest together are never less.")),
            _in_kgf(q.POINT_LOAD, 100, "3.1.1", _("On members reached for maintenance.")),
        ]
    qk = _in_kgf(q.QK, row.load, _TABLE) if row.load else case_by_case(category, "3.1.1", [q.QK])[0]
    if category is Category.ARCHIVE:
        lost = _(
            "[[The number is lost in the copy: it|The number]] is taken from the same row of 1996."
        )
        qk = replace(qk, status=Status.DERIVED, note=lost).warning(only_a_minimum(category))
    assert row.thrust
    where = _("On the handrail: 80 kgf/m in dwellings, 120 in public places, more on stands.")
    return [qk, _in_kgf(q.LINE_LOAD, row.thrust, "3.1.2", where)]


def _in_kgf(quantity: Quantity, value: float, clause: str, note: Text | None = None) -> Step:
    return evaluate(quantity, clause, lambda: Finding(value * KGF, note))


@rule(q.PARTITIONS, "2.1")
def g2(weight: Step, height: Step, density: Step, use: Use) -> Finding[Term]:
    if round(weight.value / height.value / KGF.value, 6) >= 150:
        heavy = _(
            "Partitions of 150 kgf/m² or more cannot be spread: [[place them|they count]] where "
            "they stand."
        )
        raise InputError(q.PARTITION_WEIGHT.key, heavy)
    elsewhere = (_("The circular spreads the weight of partitions only in ordinary dwellings."),)
    return Finding(1.5 * weight * density, warnings=() if use is Use.DWELLING else elsewhere)


def partitions(weight: Step, stack: Stack) -> tuple[Step, ...]:
    height, density = recorded(PARTITION_HEIGHT, stack.partition_height), partition_density(stack)
    return height, density, g2(weight, height, density, stack.use)
