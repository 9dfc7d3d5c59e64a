"""A kind of calculation that a project may hold several of."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

from carichi.actions.common.rulebook import Rulebook
from carichi.i18n import Text, verbatim
from carichi.project.inputs import Inputs
from carichi.project.model import Project
from carichi.project.sheets import Sheet, Subject
from carichi.trace import Calculation, Result
from carichi.trace.exhibits import Exhibit


@dataclass(frozen=True)
class Working:
    """`results` are the whole trace, inputs included. `answers` are the few to show large."""

    results: Sequence[Result]
    answers: Sequence[Result]
    exhibits: Sequence[Exhibit] = ()


@dataclass(frozen=True, eq=False)
class Worksheet:
    """Editions give the same `key` to the same structure, so that a sheet serves under each.

    `work` never raises for bad input: the results that depend on it are blank.
    """

    key: str
    subject: Subject
    title: Text
    work: Callable[[Rulebook, Project, Inputs], Working]


@dataclass(frozen=True, eq=False, kw_only=True)
class WorksheetRulebook(Rulebook):
    worksheets: tuple[Worksheet, ...] = ()


@dataclass(frozen=True)
class Worked:
    title: Text
    calculation: Calculation
    answers: Sequence[Result]
    exhibits: Sequence[Exhibit]


def offered(edition: WorksheetRulebook, subject: Subject) -> dict[str, Worksheet]:
    return {each.key: each for each in edition.worksheets if each.subject is subject}


def sheet_titles(edition: WorksheetRulebook, project: Project, subject: Subject) -> dict[int, Text]:
    """By their place in the project's list, of the sheets that the edition can work."""
    kinds = offered(edition, subject)
    return {
        index: verbatim(sheet.name or kinds[sheet.kind].title)
        for index, sheet in enumerate(project.sheets.of(subject))
        if sheet.kind in kinds
    }


@lru_cache(maxsize=8)
def work(edition: WorksheetRulebook, project: Project, subject: Subject, sheet: Sheet) -> Worked:
    worksheet = offered(edition, subject)[sheet.kind]
    working = worksheet.work(edition, project, Inputs(sheet.values))
    calculation = Calculation(edition.key, tuple(working.results))
    title = verbatim(sheet.name or worksheet.title)
    return Worked(title, calculation, working.answers, working.exhibits)


def worked_sheets(
    edition: WorksheetRulebook, project: Project, subject: Subject
) -> Iterator[Worked]:
    sheets = project.sheets.of(subject)
    for index in sheet_titles(edition, project, subject):
        yield work(edition, project, subject, sheets[index])


def settled_work(
    edition: WorksheetRulebook,
    project: Project,
    subject: Subject,
    kind: str,
    title: Text,
    inputs: Inputs,
) -> Worked | None:
    """A worksheet for a part of the building itself. None if the edition has none of that kind."""
    if kind not in (kinds := offered(edition, subject)):
        return None
    working = kinds[kind].work(edition, project, inputs)
    calculation = Calculation(edition.key, tuple(working.results))
    return Worked(title, calculation, working.answers, working.exhibits)
