"""What the marks of a project say that the works are."""

from collections.abc import Iterator

from carichi.actions.common.sheet_loads import standing
from carichi.actions.common.worksheet import sheet_titles
from carichi.actions.weights.layers import layer_weight
from carichi.editions import IN_FORCE
from carichi.existing.as_built import as_built
from carichi.i18n import Text, _, series
from carichi.project.building import Level
from carichi.project.members import member_titles
from carichi.project.model import Project
from carichi.project.phase import Phase
from carichi.project.sheets import Subject
from carichi.project.stacks import Stack

PROPOSED = _(
    "Loads are those of the proposed state: what is new is counted, and what is removed is not."
)


def described(project: Project) -> list[Text]:
    """A line for each floor, level, member or sheet that has a mark."""
    titles: dict[str | None, Text] = {each.id: each.title for each in project.stacks}

    def of(phase: Phase, id: str | None) -> Text:
        return _marked(titles.get(id, "?"), phase)

    lines = [(each.title, [*_of_stack(project, each, titles)]) for each in project.stacks]
    for index, level in enumerate(_levels(project)):
        said = [of(Phase.REMOVED, each.floor) for each in level.removed_areas]
        said += [of(Phase.REMOVED, each.wall) for each in level.removed_walls]
        said += [of(Phase.NEW, each.floor) for each in level.areas if each.is_new]
        said += [of(Phase.NEW, each.wall) for each in level.walls if each.is_new]
        said += [_("changes drawn on the plan")] if level.former_layout else []
        said += [_("a new storey")] if getattr(level, "is_new", False) else []
        lines.append((project.building.level_name(index), said))
    for member, title in zip(project.members, member_titles(project.members), strict=True):
        said = [of(Phase.REMOVED, each.floor) for each in member.removed_shares]
        said += [of(Phase.REMOVED, member.removed_wall)] if member.removed_wall else []
        said += [of(Phase.NEW, each.floor) for each in member.shares if each.is_new]
        said += [of(Phase.NEW, member.wall)] if member.has_new_wall else []
        lines.append((title, [_("a new member")] if member.is_new else said))
    found = [_("{label}: {cause}", label=name, cause=series(said)) for name, said in lines if said]
    for subject in Subject:
        for index, title in sheet_titles(IN_FORCE, project, subject).items():
            if (phase := project.sheets.of(subject)[index].phase) is not Phase.EXISTING:
                found.append(_marked(title, phase))
    return found


def _of_stack(project: Project, stack: Stack, titles: dict[str | None, Text]) -> Iterator[Text]:
    if stack.replaces is not None:
        yield _("in place of {name}", name=titles.get(stack.replaces, "?"))
        return
    if stack.former:
        yield _("use from “{old}” to “{new}”", old=stack.former.use.label, new=stack.use.label)
    for number, layer in enumerate(stack.layers, 1):
        if layer.phase is not Phase.EXISTING:
            yield _marked(layer_weight(layer, number, project.materials).name, layer.phase)
    if stack.partitions_phase is not Phase.EXISTING:
        yield _marked(_("Partitions"), stack.partitions_phase)


def _marked(name: Text | str, phase: Phase) -> Text:
    """In words that suit a name of any gender."""
    if phase is Phase.NEW:
        return _("addition of “{name}”", name=name)
    return _("removal of “{name}”", name=name)


def _levels(project: Project) -> tuple[Level, ...]:
    return project.building.levels() if project.building.storeys else ()


def on_levels(project: Project) -> set[str | None]:
    """The ids of the stacks that the levels name, typed or drawn, and of their partitions."""
    ids: set[str | None] = set()
    for level in _levels(project):
        ids |= {*(each.floor for each in level.areas), *(each.wall for each in level.walls)}
        ids |= {str(value) for value in level.layout.values()}
    return ids | {each.partition_wall for each in project.stacks if each.id in ids}


def in_use(project: Project) -> set[str | None]:
    """On a level or on a member."""
    carried = (share.floor for member in project.members for share in member.shares)
    return on_levels(project) | {*carried, *(member.wall for member in project.members)}


def uncounted(project: Project) -> Iterator[Text]:
    """What the works add, and the load on the foundations lacks."""
    built, laid = as_built(project), on_levels(project)
    stood = on_levels(built)
    for old, new in zip(built.stacks, project.stacks, strict=True):
        if old != new and new.id not in laid | stood:
            yield _(
                "{name} changes but is on no level, so the foundations leave it out[[: lay it "
                "under Building]].",
                name=new.title,
            )
    for member, title in zip(project.members, member_titles(project.members), strict=True):
        new_ids = {each.floor for each in member.shares if each.is_new or member.is_new}
        new_ids |= {member.wall} if member.has_new_wall or member.is_new else set()
        if new_ids - laid - {None}:
            yield _(
                "{name} carries something new that is on no level, so the foundations leave it "
                "out[[: add it under Building]].",
                name=title,
            )
    for subject in Subject:
        for index, title in sheet_titles(IN_FORCE, project, subject).items():
            if project.sheets.of(subject)[index].phase is Phase.NEW:
                stands = standing(IN_FORCE, project, subject, index)
                if stands.warnings and not stands.contribution.loads:
                    yield _(
                        "“{name}” is new but is not applied, so the comparison leaves it out.",
                        name=title,
                    )
