"""The weight of the whole building, and the loads on its beams, columns and walls."""

from collections.abc import Iterator

from carichi.editions.edition import Edition
from carichi.errors import InputError
from carichi.i18n import _
from carichi.project.members import Member, member_titles
from carichi.project.model import Project
from carichi.report.chapters.members import beam_blocks, support_blocks
from carichi.report.chapters.parts import present
from carichi.report.chapters.plan import plan_parts
from carichi.report.document.content import Answers, Block, ChapterKind, Missing, Part, Working
from carichi.structure.takedown.beam import beam_loads
from carichi.structure.takedown.exhibits import scope_notes, takedown_table
from carichi.structure.takedown.support import support_loads
from carichi.structure.whole import building_weights


def _write(edition: Edition, project: Project) -> Iterator[Part | None]:
    opening = _(
        "The vertical loads are taken down by tributary areas and widths, from the loads of each "
        "type of floor and wall. The continuity of the members is not allowed for."
    )
    yield Part("takedown", None, [opening])
    if project.building.storeys:
        yield from _whole(edition, project)
    if project.building.plan:
        yield from plan_parts(edition, project)
    titled = zip(project.members, member_titles(project.members), strict=True)
    for number, (member, title) in enumerate(titled, 1):
        write = _beam if member.kind.is_beam else _support
        yield Part(f"takedown.member{number}", title, write(edition, project, member))


def _whole(edition: Edition, project: Project) -> Iterator[Part]:
    weights = building_weights(edition, project)
    foundations, seismic = weights.foundations.calculation, weights.seismic.calculation
    blocks: list[Block] = [
        _("The whole building is summed, with no reduction of the imposed loads."),
        Answers(present(foundations, "foundation", "foundation_uls")),
        *scope_notes(foundations),
        takedown_table(_("Loads by level"), weights.foundations),
        Working(foundations.results),
    ]
    yield Part("takedown.foundations", _("Load on the foundations"), blocks)
    blocks = [
        _("Each level above the ground takes half of the walls below it and of those above it."),
        Answers([seismic["W"]]),
        *scope_notes(seismic),
        takedown_table(_("Seismic weights by level"), weights.seismic),
        Working(seismic.results),
    ]
    yield Part("takedown.masses", _("Seismic weight"), blocks)


def _beam(edition: Edition, project: Project, beam: Member) -> list[Block]:
    return beam_blocks(edition.loads(project), beam_loads(edition, project, beam))


def _support(edition: Edition, project: Project, member: Member) -> list[Block]:
    try:
        return support_blocks(edition.loads(project), support_loads(edition, project, member))
    except InputError as error:
        return [Missing(error.message)]


CHAPTER = ChapterKind(
    "takedown",
    _("Takedown"),
    _("Load takedown"),
    _write,
    applies=lambda project: bool(
        project.members or project.building.storeys or project.building.plan
    ),
    rests_on=("floors", "snow", "wind"),
)
