"""The building before the works: with what they remove, and without what they add."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import lru_cache
from typing import TypeVar

from carichi.geometry.plan.marks import as_drawn_before
from carichi.project.building import Area, Building, Level, Wall
from carichi.project.existing import Existing
from carichi.project.members import Member, Share
from carichi.project.model import Project
from carichi.project.phase import Phase
from carichi.project.sheets import Sheet, Sheets, Subject
from carichi.project.stacks import Layer, Stack

_Level = TypeVar("_Level", bound=Level)
_Listed = TypeVar("_Listed", bound=Area | Wall | Share)
_Phased = TypeVar("_Phased", Layer, Sheet)


@lru_cache(maxsize=4)
def as_built(project: Project) -> Project:
    """It has no marks. Its stacks and members keep their places, but for the new members."""
    sheets = {str(subject): _standing(project.sheets.of(subject)) for subject in Subject}
    return replace(
        project,
        building=_building(project.building),
        stacks=_stacks(project.stacks),
        members=_members(project.members),
        sheets=Sheets(**sheets),
    )


def has_marks(project: Project) -> bool:
    """Whether it differs from the state as built. Every edit asks, so that is not worked out."""
    return any(_marks(project))


def _marks(project: Project) -> Iterator[object]:
    building = project.building
    phases = [sheet.phase for subject in Subject for sheet in project.sheets.of(subject)]
    for stack in project.stacks:
        yield stack.former or stack.replaces is not None
        phases += [stack.partitions_phase, *(layer.phase for layer in stack.layers)]
    yield any(phase is not Phase.EXISTING for phase in phases)
    yield any(storey.is_new for storey in building.storeys)
    for level in (*building.storeys, building.top):
        yield level.removed_areas or level.removed_walls or level.former_layout
        yield any(each.is_new for each in level.areas) or any(each.is_new for each in level.walls)
    for member in project.members:
        yield member.is_new or member.removed_shares or any(each.is_new for each in member.shares)
        yield member.wall_is_new or member.removed_wall is not None


def is_existing(project: Project) -> bool:
    return project.existing != Existing() or has_marks(project)


def _standing(items: Iterable[_Phased]) -> tuple[_Phased, ...]:
    return tuple(
        each if each.phase is Phase.EXISTING else replace(each, phase=Phase.EXISTING)
        for each in items
        if each.phase is not Phase.NEW
    )


def _kept(items: Iterable[_Listed], removed: Iterable[_Listed]) -> tuple[_Listed, ...]:
    return tuple(each for each in (*items, *removed) if not each.is_new)


@lru_cache(maxsize=2)
def _stacks(stacks: tuple[Stack, ...]) -> tuple[Stack, ...]:
    by_id = {each.id: each for each in stacks}
    return tuple(_stack(each, by_id) for each in stacks)


def _stack(stack: Stack, stacks: dict[str, Stack]) -> Stack:
    if stack.replaces in stacks:
        stack = replace(stacks[stack.replaces], id=stack.id)
    elif stack.replaces is not None:
        # What lay there has been deleted. Its own layers would hide the growth.
        stack = replace(stack, layers=())
    stack = stack.with_new_use(None)
    return replace(
        stack,
        layers=_standing(stack.layers),
        partitions=0.0 if stack.partitions_phase is Phase.NEW else stack.partitions,
        partitions_phase=Phase.EXISTING,
        replaces=None,
    )


@lru_cache(maxsize=2)
def _building(building: Building) -> Building:
    building = as_drawn_before(building)
    storeys = tuple(_level(each) for each in building.storeys if not each.is_new)
    return replace(building, storeys=storeys, top=_level(building.top))


def _level(level: _Level) -> _Level:
    return replace(
        level,
        areas=_kept(level.areas, level.removed_areas),
        walls=_kept(level.walls, level.removed_walls),
        removed_areas=(),
        removed_walls=(),
    )


def _members(members: tuple[Member, ...]) -> tuple[Member, ...]:
    """A beam that now rests on a new member did not before."""
    new = {each.id for each in members if each.is_new}
    return tuple(
        replace(
            member,
            shares=_kept(member.shares, member.removed_shares),
            removed_shares=(),
            wall=member.removed_wall or (None if member.wall_is_new else member.wall),
            wall_is_new=False,
            removed_wall=None,
            start_on=None if member.start_on in new else member.start_on,
            end_on=None if member.end_on in new else member.end_on,
        )
        for member in members
        if not member.is_new
    )
