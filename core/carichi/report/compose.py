"""From a project to the chapters of its report."""

from collections.abc import Generator
from datetime import date

from carichi.editions import edition_named
from carichi.existing.migration import migrated
from carichi.existing.periods import design_doubts
from carichi.i18n import Language
from carichi.project.model import Project
from carichi.project.notes import Album
from carichi.project.report import ReportUnit
from carichi.report.chapters import CHAPTERS, results
from carichi.report.chapters.parts import without_aside
from carichi.report.chapters.visit import with_photos
from carichi.report.document.report import Chapter, Report
from carichi.report.document.review import review, with_confirmed
from carichi.report.formats import made
from carichi.trace.units import ForceUnit


def compose(
    project: Project, language: Language, today: date | None = None, album: Album | None = None
) -> Report:
    """Raises InputError for an edition that does not exist, and for nothing else."""
    return made(composing(project, language, today, album))


def composing(
    project: Project, language: Language, today: date | None = None, album: Album | None = None
) -> Generator[float, None, Report]:
    """Yields the share of the chapters that is written."""
    project = migrated(project)
    edition, choices = edition_named(project.edition), project.report
    kinds = [kind for kind in CHAPTERS.values() if kind.applies(project)]
    chosen = [kind.key for kind in kinds if kind.key not in choices.omitted]
    premises = {
        key
        for each in chosen
        for key in (*CHAPTERS[each].rests_on, *CHAPTERS[each].may_rest_on(project))
    }
    written = []
    for index, kind in enumerate(kinds):
        if kind.key in chosen or kind.key in premises:
            parts = []
            for part in kind.write(edition, project):
                parts += [with_photos(without_aside(project, part), album or {})] if part else []
                yield index / len(kinds)
            written.append(Chapter(kind, tuple(parts)))
    caveats = (*edition.caveats(project), *design_doubts(project))
    confirmed = frozenset(project.confirmed)
    found = review(edition, [(each.kind, each.parts) for each in written], caveats, confirmed)
    chapters = [
        Chapter(each.kind, with_confirmed(each.parts, confirmed))
        for each in written
        if each.kind.key in chosen
    ]
    if results.CHAPTER.key in chosen:
        chapters[0] = Chapter(results.CHAPTER, results.results_parts(project, chapters, found))
    return Report(
        project,
        edition,
        language,
        ForceUnit.DAN if choices.unit is ReportUnit.DAN else edition.force_unit,
        choices.date.strip() or f"{today or date.today():%d/%m/%Y}",
        tuple(chapters),
        found,
    )
