"""A type that nothing has yet: saying so, and putting it in the place of another."""

from dataclasses import replace

from markupsafe import Markup

from carichi.existing.as_built import as_built, has_marks
from carichi.existing.works import in_use
from carichi.project.model import Project
from carichi.project.notes import Spot
from carichi.project.sheets import Sheets, Subject
from carichi.project.stacks import Stack
from carichi_web.i18n import _
from carichi_web.widgets.form import Group
from carichi_web.widgets.markup import join
from carichi_web.widgets.view import View


def unused_notice(view: View, stack: Stack) -> Markup | None:
    """Once works are marked, a type gives way to another by a mark, which keeps both."""
    project = view.state.project
    used = in_use(project) | {each.replaces for each in project.stacks}
    if not project.building.storeys or stack.id in used or stack.id in in_use(as_built(project)):
        return None

    def take_over(id: str) -> None:
        view.state.history.record(changed := _in_place_of(project, stack, id))
        view.state.picks["stacks"] = str([each.id for each in changed.stacks].index(id))

    unused = view.results.needs(_("No level or member has this type, so it loads nothing."))
    others = {x.id: x.title for x in project.stacks if x.kind is stack.kind and x.id in used}
    if not others or has_marks(project):
        return unused
    groups = [Group(_("It is deleted, and this takes its place everywhere"), others)]
    adder = view.form.adder("stacks.in_place", _("Use it in place of"), groups, take_over)
    return join(unused, view.buttons(adder))


def _in_place_of(project: Project, new: Stack, id: str) -> Project:
    """It takes the `id` of the other, so all that named that one now has it."""

    def renamed(name: str | None) -> str | None:
        return id if name == new.id else name

    kept = (replace(new, id=id) if x.id == id else x for x in project.stacks if x.id != new.id)
    sheets = {
        str(subject): tuple(replace(x, floor=renamed(x.floor)) for x in project.sheets.of(subject))
        for subject in Subject
    }
    notes = (
        replace(note, place=id) if (note.on, note.place) == (Spot.FLOOR, new.id) else note
        for note in project.site_notes
    )
    return replace(
        project,
        stacks=tuple(replace(x, partition_wall=renamed(x.partition_wall)) for x in kept),
        sheets=Sheets(**sheets),
        site_notes=tuple(notes),
    )
