"""Fire, explosions and impacts, where the project has any."""

from collections.abc import Iterator

from carichi.editions.edition import Edition
from carichi.i18n import _
from carichi.project.model import Project
from carichi.project.sheets import Subject
from carichi.report.chapters.parts import sheet_parts
from carichi.report.document.content import ChapterKind, Part


def _write(edition: Edition, project: Project) -> Iterator[Part]:
    opening = _(
        "The following actions arise only in exceptional events. They are taken one at a time, in "
        "the accidental combination."
    )
    yield Part("accidental", None, [opening])
    yield from sheet_parts(edition, project, Subject.ACCIDENTAL)


CHAPTER = ChapterKind(
    "accidental",
    _("Accidental actions"),
    _("Accidental actions"),
    _write,
    applies=lambda project: bool(project.sheets.accidental),
)
