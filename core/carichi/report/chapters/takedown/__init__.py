"""The weight of the whole building, and the loads on its beams, columns and walls."""

from collections.abc import Iterator

from carichi.editions.edition import Edition
from carichi.errors import InputError
from carichi.i18n import Text, _, series
from carichi.project.members import Member, member_titles
from carichi.project.model import Project
from carichi.report.chapters.parts import present as present
from carichi.report.chapters.takedown.members import Briefs, beam_blocks, support_blocks
from carichi.report.chapters.takedown.plan import BEAMS, PLANS, plan_parts
from carichi.report.chapters.takedown.whole import FOUNDATIONS, MASSES, whole_parts
from carichi.report.document.content import Answers as Answers
from carichi.report.document.content import Block as Block
from carichi.report.document.content import ChapterKind, Missing, Part, Section
from carichi.report.document.content import Working as Working
from carichi.structure.takedown.beam import beam_loads
from carichi.structure.takedown.budget import beyond_the_limit, members_at_once
from carichi.structure.takedown.exhibits import scope_notes as scope_notes
from carichi.structure.takedown.exhibits import takedown_table as takedown_table
from carichi.structure.takedown.support import support_loads
from carichi.structure.whole import building_weights as building_weights

_MEMBERS = "takedown.members"


def _write(edition: Edition, project: Project) -> Iterator[Part | None]:
    opening = _(
        "The vertical loads are taken down by tributary areas and widths, with no allowance for "
        "continuity. In a symbol, S names the type of floor or wall, and the last index the level, "
        "from 0 on the ground. Where snow or wind is uneven, the number before each ordinate is "
        "the member's share of it, by the lever rule."
    )
    yield Part("takedown", None, [opening])
    rules = edition.loads(project)
    briefs = Briefs(rules)
    if project.building.plan:
        yield from plan_parts(edition, project, briefs)
    # Members that are left off the paper are neither the first of their kind nor headlines.
    typed = Briefs(rules) if _MEMBERS in project.report.omitted else briefs
    titled = zip(project.members, member_titles(project.members), strict=True)
    most = members_at_once(project)
    for number, (member, title) in enumerate(titled, 1):
        key = f"takedown.member{number}"
        try:
            if number > most:
                raise beyond_the_limit()
            if member.kind.is_beam:
                found = beam_loads(edition, project, member)
                blocks, brief = (
                    beam_blocks(rules, found),
                    typed.beam(title, found, _borne(project, member)),
                )
            else:
                found = support_loads(edition, project, member)
                blocks = support_blocks(rules, found)
                brief = typed.support(title, found, _borne(project, member))
        except InputError as error:
            blocks, brief = [Missing(error.message)], []
        yield Part(key, title, blocks, brief=brief, section=_MEMBERS)
    if project.building.storeys:
        yield from whole_parts(edition, project)
    yield Part("takedown", None, (), headlines=[briefs.table()])


def _borne(project: Project, support: Member) -> list[Text]:
    titled = zip(project.members, member_titles(project.members), strict=True)
    names = [name for x, name in titled if support.id and support.id in (x.start_on, x.end_on)]
    return [_("It takes the reaction of: {names}.", names=series(names))] if names else []


CHAPTER = ChapterKind(
    "takedown",
    _("Takedown"),
    _("Load takedown"),
    _write,
    applies=lambda project: bool(
        project.members or project.building.storeys or project.building.plan
    ),
    rests_on=("floors", "snow", "wind"),
    sections=(
        Section(FOUNDATIONS, _("Foundations"), lambda project: bool(project.building.storeys)),
        Section(MASSES, _("Seismic weight"), lambda project: bool(project.building.storeys)),
        Section(PLANS, _("Load plans"), lambda project: bool(project.building.plan)),
        Section(BEAMS, _("Beams of the plan"), lambda project: bool(project.building.plan)),
        Section(_MEMBERS, _("Single members"), lambda project: bool(project.members)),
    ),
)
