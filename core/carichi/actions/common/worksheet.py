"""A kind of calculation that a project may hold several of."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from carichi.actions.common.rulebook import Rulebook
from carichi.i18n import Text, _, verbatim
from carichi.loads.model import Load, ModelCase
from carichi.project.inputs import Inputs, Known
from carichi.project.model import Project
from carichi.project.roof import Side
from carichi.project.sheets import Sheet, Subject
from carichi.trace import Calculation, Result
from carichi.trace.exhibits import Exhibit


@dataclass(frozen=True)
class Working:
    """`results` are the whole trace, inputs included. `answers` are the few to show large."""

    results: Sequence[Result]
    answers: Sequence[Result]
    exhibits: Sequence[Exhibit] = ()


@dataclass(frozen=True)
class Applying:
    """A sheet, with what was `found` in it. The keys of its cases begin with `key`."""

    edition: "WorksheetRulebook"
    project: Project
    sheet: Sheet
    found: Calculation
    key: str
    title: Text


@dataclass(frozen=True)
class Laid:
    """`how` tells where the loads lie. `doubts` are warnings for every result that takes them.

    One that `adds_nothing` gives only what the building has without it.
    """

    loads: tuple[Load, ...]
    how: Text | None
    doubts: tuple[Text, ...] = ()
    adds_nothing: bool = False


@dataclass(frozen=True)
class Laying:
    """How a worksheet's loads are laid on the building.

    `lay` raises InputError while they are blank; `case` is what then stands for them.
    `usual_side` holds until one is chosen: a side, words for several, or None if none matters.
    If the loads follow from only a few of the sheet's results, `rests_on` has their keys.
    """

    prefix: str
    lay: Callable[[Applying], Laid]
    case: Callable[[Applying], ModelCase]
    usual_side: Callable[[Applying], Side | Text | None] = lambda _applying: None
    rests_on: tuple[str, ...] = ()


Start = Callable[["WorksheetRulebook", Project, Sheet], Known]


@dataclass(frozen=True, eq=False)
class Worksheet:
    """Editions give the same `key` to the same structure, so that a sheet serves under each.

    `work` never raises for bad input: the results that depend on it are blank. `start` gives the
    inputs that the building knows. One with a `laying` can be applied to the building.
    """

    key: str
    subject: Subject
    title: Text
    work: Callable[[Rulebook, Project, Inputs], Working]
    start: Start | None = None
    laying: Laying | None = None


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
    """By their place in the project's list, of the sheets that the edition can work.

    After the first of its kind, one with no name is numbered.
    """
    kinds, counts, titles = offered(edition, subject), Counter[str](), {}
    for index, sheet in enumerate(project.sheets.of(subject)):
        if sheet.kind in kinds:
            counts[sheet.kind] += 1
            title, number = kinds[sheet.kind].title, counts[sheet.kind]
            numbered = _("{first} {second}", first=title, second=number) if number > 1 else title
            titles[index] = verbatim(sheet.name or numbered)
    return titles


@lru_cache(maxsize=8)
def work(edition: WorksheetRulebook, project: Project, subject: Subject, sheet: Sheet) -> Worked:
    worksheet = offered(edition, subject)[sheet.kind]
    start = worksheet.start if sheet.follows_building else None
    known = start(edition, project, sheet) if start else {}
    inputs = Inputs(sheet.values, known=known, applied=sheet.applied)
    working = worksheet.work(edition, project, inputs)
    calculation = Calculation(edition.key, tuple(working.results))
    title = verbatim(sheet.name or worksheet.title)
    return Worked(title, calculation, working.answers, working.exhibits)


def worked_sheets(
    edition: WorksheetRulebook, project: Project, subject: Subject
) -> Iterator[Worked]:
    sheets = project.sheets.of(subject)
    for index, title in sheet_titles(edition, project, subject).items():
        yield replace(work(edition, project, subject, sheets[index]), title=title)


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
