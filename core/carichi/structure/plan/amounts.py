"""How much of each floor, wall and section something carries. Statics needs no more than that."""

from enum import StrEnum
from typing import NamedTuple


class Of(StrEnum):
    FLOOR = "floor"
    """m² of a stack."""
    RELIEF = "relief"
    """m² of an overhang, negative, which it lifts off the far side of the bay behind it."""
    NEAR = "near"
    FAR = "far"
    """m² of a roof under one part of an uneven load, weighed towards its first or last ordinate."""
    WALL = "wall"
    """m² of a stack."""
    BEAM = "beam"
    COLUMN = "column"
    """m of a section."""


class Item(NamedTuple):
    """`id` is that of the stack or section. `part` is the number of a part of an uneven load."""

    of: Of
    id: str | None
    part: int = 0


Amounts = dict[Item, float]


def add(to: Amounts, amounts: Amounts, share: float = 1) -> Amounts:
    if share:
        for item, amount in amounts.items():
            to[item] = to.get(item, 0) + share * amount
    return to


def summed(*several: Amounts) -> Amounts:
    whole: Amounts = {}
    for amounts in several:
        add(whole, amounts)
    return whole
