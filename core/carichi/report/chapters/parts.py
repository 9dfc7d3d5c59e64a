"""What the chapters share."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from carichi.actions.common.sheet_loads import standing
from carichi.actions.common.worksheet import Worked, offered, sheet_titles, worked_sheets
from carichi.editions.edition import Edition
from carichi.i18n import Text, _
from carichi.project.model import Project
from carichi.project.sheets import Subject
from carichi.report.document.content import Answers, Caution, Part, Working
from carichi.trace import Calculation, Result


def present(calculation: Calculation, *keys: str) -> list[Result]:
    """Those of the results that this edition has."""
    return [calculation[key] for key in keys if key in calculation]


def worked_part(key: str, worked: Worked, *prose: Text, known: Sequence[Result] = ()) -> Part:
    working = Working(worked.calculation.results, known=tuple(known))
    return Part(key, worked.title, [*prose, Answers(worked.answers), *worked.exhibits, working])


def sheet_parts(
    edition: Edition, project: Project, subject: Subject, known: Sequence[Result] = ()
) -> Iterator[Part]:
    """A part for each of the project's sheets on a subject. They all start from the `known`."""
    places = sheet_titles(edition, project, subject)
    sheets = zip(places, worked_sheets(edition, project, subject), strict=True)
    for number, (index, worked) in enumerate(sheets, 1):
        stands = standing(edition, project, subject, index)
        notes = [stands.note] if stands.note else []
        part = worked_part(f"{subject}.sheet{number}", worked, *notes, known=known)
        yield replace(part, blocks=[*map(Caution, stands.warnings), *part.blocks])
    kinds = offered(edition, subject)
    if count := sum(sheet.kind not in kinds for sheet in project.sheets.of(subject)):
        aside = _(
            "Calculations of the project that are left out, because {edition} has no rule for "
            "them: {count}.",
            edition=edition.title,
            count=count,
        )
        yield Part(subject, None, [Caution(aside)])
