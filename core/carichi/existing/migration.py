"""Turns the changes of use that older projects listed apart into marks on the model."""

from contextlib import suppress
from dataclasses import replace

from carichi.errors import InputError, MissingInputError
from carichi.geometry.plan.layout import floors_on, laid_out
from carichi.geometry.plan.marks import Mark, marked
from carichi.i18n import _
from carichi.project.building import Area, Building
from carichi.project.existing import FIRST_LEVEL, LAST_LEVEL, Change
from carichi.project.ids import new_stack_id
from carichi.project.lists import list_limits
from carichi.project.members import Member
from carichi.project.model import Project
from carichi.project.stacks import Stack
from carichi.structure.floors import stack_named


def migrated(project: Project) -> Project:
    """While one of its changes cannot be made, they all stay listed and nothing is marked."""
    with suppress(InputError):
        return with_changes_marked(project)
    return project


def with_changes_marked(project: Project) -> Project:
    """Raises InputError for a change that cannot be made."""
    changes = project.existing.changes
    named = [name for change in changes for name in (change.floor, change.becomes)]
    for change in changes:
        project = _marked(project, change, is_alone=named.count(change.floor) == 1)
    return replace(project, existing=replace(project.existing, changes=())) if changes else project


def _marked(project: Project, change: Change, *, is_alone: bool) -> Project:
    """The floor itself takes a new use, if it does so everywhere. Otherwise a copy is laid."""
    old = stack_named(project, change.floor, wall=False)
    new = stack_named(project, change.becomes, wall=False) if change.becomes else old
    new = new.with_new_use(change.use or new.use)
    first = 0 if change.first_level is None else FIRST_LEVEL.read(change.first_level)
    last = LAST_LEVEL.read(100 if change.last_level is None else change.last_level)
    lying = [n for n in range(len(project.building.levels())) if old.id in floors_on(project, n)]
    reached = [index for index in lying if first <= index <= last]
    if not reached:
        nowhere = _("{name} is on none of the levels that the change names.", name=old.title)
        raise MissingInputError("floor", nowhere)
    if reached == lying and is_alone and not change.becomes:
        return replace(project, stacks=tuple(new if x is old else x for x in project.stacks))
    if change.becomes:
        new = replace(new, former=None, replaces=old.id)
    new = replace(new, id=new_stack_id(project))
    goods = project.sheets.floors
    goods += tuple(replace(each, floor=new.id) for each in goods if each.floor == old.id)
    project = replace(
        project,
        building=_relaid(project, reached, old, new),
        stacks=(*project.stacks, new),
        members=_carrying(project.members, old, new, everywhere=reached == lying),
        sheets=replace(project.sheets, floors=goods),
    )
    for record in (project, project.sheets, *project.members):
        kind: type = type(record)
        for name, most in list_limits(kind).items():
            if len(getattr(record, name)) > most:
                raise InputError(name, _("A list cannot have more than {limit} items.", limit=most))
    return project


def _relaid(project: Project, reached: list[int], old: Stack, new: Stack) -> Building:
    building, levels = project.building, project.building.levels()

    def areas(index: int) -> tuple[Area, ...]:
        return tuple(
            replace(area, floor=new.id) if index in reached and area.floor == old.id else area
            for area in levels[index].areas
        )

    storeys = tuple(replace(each, areas=areas(n)) for n, each in enumerate(building.storeys))
    top = replace(building.top, areas=areas(len(storeys)))
    building = replace(building, storeys=storeys, top=top)
    for layout in plan.levels if (plan := laid_out(project)) else ():
        # Every level is marked, or it would follow the one below.
        id = new.id if layout.index in reached else old.id
        edges = [edge for edge, each in layout.overhangs.items() if each.floor == old.id]
        building = marked(building, layout.index, Mark.OVERHANG, edges, id)
        for floor in sorted({bay.floor for bay in layout.bays.values() if bay.floor}):
            bays = [place for place, bay in layout.bays.items() if bay.floor == floor]
            building = marked(
                building, layout.index, Mark.FLOOR, bays, id if floor == old.id else floor
            )
    return building


def _carrying(
    members: tuple[Member, ...], old: Stack, new: Stack, *, everywhere: bool
) -> tuple[Member, ...]:
    """Where some levels keep the old floor, a column carries both, and a beam gets a twin."""
    kept, twins = [], []
    for member in members:
        shares = tuple(replace(x, floor=new.id) if x.floor == old.id else x for x in member.shares)
        if everywhere or shares == member.shares:
            kept.append(replace(member, shares=shares))
        elif member.kind.is_beam:
            kept.append(member)
            name = member.name and f"{member.name[:180]}, {new.id}"
            twins.append(replace(member, name=name, shares=shares, id=""))
        else:
            added = (each for each in shares if each.floor == new.id)
            kept.append(replace(member, shares=(*member.shares, *added)))
    return (*kept, *twins)
