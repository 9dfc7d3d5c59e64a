"""Copies of materials and stacks, between a firm's library and a project.

A copy brings what it needs and shares nothing with the original. Nothing that is already there is
changed: a namesake that differs comes in beside it, numbered.
"""

import re
import secrets
from collections.abc import Iterable
from dataclasses import replace
from itertools import count
from typing import Any, TypeVar

from carichi.actions.weights.materials import LIBRARY
from carichi.errors import InputError
from carichi.firm.model import Firm, overlaid
from carichi.i18n import _
from carichi.project.file.schema import MAX_TEXT
from carichi.project.ids import new_material_id, new_stack_id
from carichi.project.lists import list_limits
from carichi.project.model import Project
from carichi.project.stacks import OwnMaterial, Stack, StackKind

Owner = TypeVar("Owner", Project, Firm)
_Item = TypeVar("_Item", OwnMaterial, Stack)

_NUMBERED = re.compile(r" \(\d+\)$")
_STEM = MAX_TEXT - len(" (999)")


def library_id() -> str:
    """Random, so that two tabs never give the same one."""
    return secrets.token_hex(5)


def with_material(owner: Owner, material: OwnMaterial) -> tuple[Owner, str]:
    """The owner with the material, and the id that it has there. Raises InputError if full."""
    material = replace(material, name=material.name or material.id)
    if twin := twin_of(material, owner.materials):
        return owner, twin.id
    id = new_material_id(owner) if isinstance(owner, Project) else library_id()
    return replace(owner, materials=_added(owner, "materials", material, id)), id


def with_stack(
    owner: Owner, stack: Stack, giver: Project | Firm, *, again: bool = False
) -> tuple[Owner, str]:
    """The same for a stack of `giver`. It is added `again` even if it is there already."""
    stack, wall_id = stack.unmarked(), None
    if stack.kind is StackKind.FLOOR and stack.partition_wall:
        wall = next((each for each in giver.stacks if each.id == stack.partition_wall), None)
        if wall is None:
            # Without it the floor would carry no partitions, and not say so.
            lost = _("The partition wall of “{name}” no longer exists.", name=stack.name)
            raise InputError("partition_wall", lost)
        owner, wall_id = with_stack(owner, replace(wall, partition_wall=None), giver)
    keys: dict[str | None, str] = {}
    used = {layer.material for layer in stack.layers}
    for material in giver.materials:
        if material.id in used:
            owner, keys[material.id] = with_material(owner, material)
    # The id of a deleted material is dropped: in its new home it could name another.
    layers = tuple(
        layer if layer.material in LIBRARY else replace(layer, material=keys.get(layer.material))
        for layer in stack.layers
    )
    stack = replace(stack, layers=layers, partition_wall=wall_id)
    if not again and (twin := twin_of(stack, owner.stacks)):
        return owner, twin.id
    id = new_stack_id(owner) if isinstance(owner, Project) else library_id()
    return replace(owner, stacks=_added(owner, "stacks", stack, id)), id


def with_weights(firm: Firm, materials: Iterable[OwnMaterial]) -> Firm:
    """For a table of materials: here a namesake does take the new weight, and its stacks too."""
    held = {material_key(each): each.id for each in firm.materials}
    by_id = {each.id: each for each in firm.materials}
    for material in materials:
        id = held.get(material_key(material)) or library_id()
        by_id[id] = replace(material, id=id)
    _check_room(firm, "materials", len(by_id))
    return replace(firm, materials=tuple(by_id.values()))


def joined(firm: Firm, other: Firm) -> Firm:
    """With the library of `other`, and whatever it gives of the letterhead and the defaults."""
    for material in other.materials:
        firm = with_material(firm, material)[0]
    for stack in other.stacks:
        firm = with_stack(firm, stack, other)[0]
    letterhead = overlaid(firm.letterhead, other.letterhead)
    return replace(firm, letterhead=letterhead, defaults=overlaid(firm.defaults, other.defaults))


def users_of(firm: Firm, item: OwnMaterial | Stack) -> list[Stack]:
    """The stacks that need a material or a wall."""
    if isinstance(item, Stack):
        return [stack for stack in firm.stacks if stack.partition_wall == item.id]
    return [each for each in firm.stacks if any(layer.material == item.id for layer in each.layers)]


def material_key(material: OwnMaterial) -> tuple[str, str]:
    """What namesakes have in common."""
    return " ".join(material.name.casefold().split()), material.measure


def twin_of(item: _Item, others: Iterable[_Item]) -> _Item | None:
    """The same but for its id, and for the number that tells it from a namesake."""
    stem = _stem(item.name)
    for other in others:
        is_namesake = other.name.startswith(stem) and _stem(other.name) == stem
        if is_namesake and replace(other, id=item.id, name=item.name) == item:
            return other
    return None


def _stem(name: str) -> str:
    return _NUMBERED.sub("", name)[:_STEM]


def _added(owner: Project | Firm, where: str, item: _Item, id: str) -> tuple[_Item, ...]:
    items: tuple[Any, ...] = getattr(owner, where)
    _check_room(owner, where, len(items) + 1)
    name, taken = item.name, {each.name for each in items}
    if name and name in taken:
        name = next(free for n in count(2) if (free := f"{_stem(item.name)} ({n})") not in taken)
    return (*items, replace(item, id=id, name=name))


def _check_room(owner: Project | Firm, where: str, length: int) -> None:
    record: type = type(owner)
    if length > (most := list_limits(record)[where]):
        raise InputError(where, _("A list cannot have more than {limit} items.", limit=most))
