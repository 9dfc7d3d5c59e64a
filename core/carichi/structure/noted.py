"""What each note from the site is about."""

from contextlib import suppress
from dataclasses import dataclass

from carichi.editions.edition import Edition
from carichi.errors import InputError
from carichi.geometry.plan.grid import place_of
from carichi.i18n import Text, _
from carichi.project.members import member_titles
from carichi.project.model import Project
from carichi.project.notes import SiteNote, Spot, index_in, level_index
from carichi.structure.plan.carried import PlanLoads, PlanMember, plan_loads

_GONE = {
    Spot.FLOOR: _("A floor that is no longer in the project"),
    Spot.LEVEL: _("A level that is no longer in the project"),
    Spot.MEMBER: _("A member that is no longer in the project"),
}


@dataclass(frozen=True)
class About:
    title: Text
    is_gone: bool = False


def subjects(edition: Edition, project: Project) -> list[About]:
    """One for each note."""
    plan = None
    if any(note.on is Spot.PLAN for note in project.site_notes):
        with suppress(InputError):
            plan = plan_loads(edition, project)
    return [_about(project, plan, note) for note in project.site_notes]


def _about(project: Project, plan: PlanLoads | None, note: SiteNote) -> About:
    if title := _title(project, plan, note):
        return About(title)
    if note.on is Spot.PLAN:
        return About(_("At {place} on the plan", place=note.place[:8]), is_gone=True)
    return About(_GONE[note.on], is_gone=True)


def member_noted(plan: PlanLoads, note: SiteNote) -> PlanMember | None:
    level = level_index(note.level, len(plan.model.project.building.storeys))
    place = place_of(note.place)
    if note.on is not Spot.PLAN or level is None or place is None:
        return None
    i, j, *axis = place
    return plan.member_at(level, (i, j, axis[0]) if axis else (i, j))


def _title(project: Project, plan: PlanLoads | None, note: SiteNote) -> Text | None:
    match note.on:
        case Spot.SITE:
            return _("Site")
        case Spot.FLOOR:
            return next((each.title for each in project.stacks if each.id == note.place), None)
        case Spot.LEVEL:
            level = level_index(note.level, len(project.building.storeys))
            return None if level is None else project.building.level_name(level)
        case Spot.MEMBER:
            index = index_in(note.place, len(project.members))
            return None if index is None else member_titles(project.members)[index]
    member = member_noted(plan, note) if plan else None
    return member.name if member else None
