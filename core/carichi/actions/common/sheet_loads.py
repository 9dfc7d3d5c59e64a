"""What the project's sheets add to the load model. A sheet's load is applied, or it is named."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

from carichi.actions.common.sheet_kinds import BEARINGS, TITLES, Bearing
from carichi.actions.common.worksheet import (
    Applying,
    Laying,
    WorksheetRulebook,
    offered,
    sheet_titles,
    work,
)
from carichi.errors import InputError, MissingInputError
from carichi.i18n import Text, _, series, verbatim
from carichi.loads.model import FLOORS, ROOFS, WHOLE, Caveat, Contribution, Load, by_case
from carichi.project.inputs import starting_values
from carichi.project.model import Project
from carichi.project.phase import Phase
from carichi.project.roof import Side
from carichi.project.sheets import Sheet, Subject
from carichi.project.stacks import StackKind
from carichi.trace import Calculation, Quantity, Step

_BLANK = Quantity("sheet", "q", _("Load"), "kN/m²")


@dataclass(frozen=True)
class Standing:
    """A sheet's part in the building's loads. `note` and `warnings` are for its own page."""

    contribution: Contribution
    note: Text | None = None
    warnings: tuple[Text, ...] = ()


@lru_cache(maxsize=16)
def sheet_loads(edition: WorksheetRulebook, project: Project, subject: Subject) -> Contribution:
    """Less those of `carried_loads`."""
    sheets = enumerate(project.sheets.of(subject))
    places = (index for index, sheet in sheets if not is_carried(sheet))
    written = (standing(edition, project, subject, index).contribution for index in places)
    return sum(written, Contribution())


@lru_cache(maxsize=4)
def carried_loads(edition: WorksheetRulebook, project: Project) -> Contribution:
    """Of what stands on the roofs. It weighs on them also where the wind is left out."""
    places = (index for index, sheet in enumerate(project.sheets.wind) if is_carried(sheet))
    written = (standing(edition, project, Subject.WIND, index).contribution for index in places)
    return sum(written, Contribution())


def is_carried(sheet: Sheet) -> bool:
    return BEARINGS.get(sheet.kind) is Bearing.CARRIED


@lru_cache(maxsize=16)
def standing(
    edition: WorksheetRulebook, project: Project, subject: Subject, index: int
) -> Standing:
    """Of the sheet at that place in the subject's list. Nothing raises for bad input."""
    sheet = project.sheets.of(subject)[index]
    if sheet.phase is Phase.REMOVED:
        return Standing(Contribution(), _("The works remove it: it loads only the state as built."))
    worksheet = offered(edition, subject).get(sheet.kind)
    bearing = BEARINGS.get(sheet.kind, Bearing.ROOF)
    surface = _surface(project, sheet, bearing)
    if worksheet is None:
        title = verbatim(sheet.name or TITLES.get(sheet.kind, sheet.kind))
        cause = _("{edition} has no rule for it.", edition=edition.title)
        return _named(surface, _not_included(title, cause))
    if worksheet.laying:
        return _laid(worksheet.laying, _applying(edition, project, subject, index), surface)
    text = _cannot_be_laid(bearing, sheet_titles(edition, project, subject)[index])
    if text is None:
        return Standing(Contribution())
    if bearing is Bearing.APART:
        return Standing(Contribution(caveats=(Caveat(text, surface),)), text)
    return _named(surface, text)


def usual_side(
    edition: WorksheetRulebook, project: Project, subject: Subject, index: int
) -> Side | Text | None:
    """Of a sheet that can be applied: see `Laying`."""
    applying = _applying(edition, project, subject, index)
    laying = offered(edition, subject)[applying.sheet.kind].laying
    return laying.usual_side(applying) if laying else None


def _not_applied(title: Text) -> Text:
    return _(
        "“{name}” is not applied to the building: floors, members and load cases leave it out.",
        name=title,
    )


def is_among(loads: Iterable[Load], others: Iterable[Load]) -> bool:
    """Whether each case of the `loads` is one of the `others`, value for value."""
    return _shapes(loads) <= _shapes(others)


def _shapes(loads: Iterable[Load]) -> set[object]:
    def shape(load: Load) -> object:
        ordinates = (load.value, load.ramp.to) if load.ramp else (load.value,)
        numbers = [each.content or 0 for each in ordinates]
        numbers += [at for point in load.part or () for at in point]
        numbers += [load.ramp.start, load.ramp.end] if load.ramp else []
        return tuple(round(each, 3) for each in numbers)

    return {(case.reach, frozenset(map(shape, parts))) for case, parts in by_case(loads).items()}


def _applying(
    edition: WorksheetRulebook, project: Project, subject: Subject, index: int
) -> Applying:
    sheets = project.sheets.of(subject)
    sheet = sheets[index]
    laying = offered(edition, subject)[sheet.kind].laying
    number = sum(each.kind == sheet.kind for each in sheets[: index + 1])
    return Applying(
        edition,
        project,
        sheet,
        work(edition, project, subject, sheet).calculation,
        f"{laying.prefix if laying else ''}{number}",
        sheet_titles(edition, project, subject)[index],
    )


def _laid(laying: Laying, applying: Applying, surface: str) -> Standing:
    """While it only waits for something it is named; bad input blanks what it bears on."""
    sheet, found, title = applying.sheet, applying.found, applying.title
    if laying.rests_on:
        found = Calculation(found.edition, tuple(found[key] for key in laying.rests_on))
    try:
        found.check()
        laid = laying.lay(applying)
        for load in laid.loads:
            if load.value.error:
                raise load.value.error
    except InputError as error:
        if not sheet.applied:
            return _named(surface, _not_applied(title))
        if isinstance(error, MissingInputError):
            return _named(surface, _not_included(title, error.message))
        told = InputError(error.field, _("{label}: {cause}", label=title, cause=error.message))
        blank = Load(laying.case(applying), surface, Step(_BLANK, error=told))
        blanks = _(
            "The loads that “{name}” bears on are [[blank until it is put right|not worked out]].",
            name=title,
        )
        return Standing(Contribution((blank,)), warnings=(blanks,))
    if laid.adds_nothing:
        return Standing(Contribution(), _("The building's own loads include this one already."))
    if not sheet.applied:
        return _named(surface, _not_applied(title))
    doubts = laid.doubts
    if starting := [each.quantity.label for each in starting_values(found)]:
        unsure = _(
            "“{name}” is applied with [[starting values. Enter or confirm them|assumed values]]: "
            "{labels}.",
            name=title,
            labels=series(starting),
        )
        doubts = (*doubts, unsure)
    caveats = tuple(Caveat(text, surface) for text in (*doubts, *found.warnings))
    note = _("Applied to the building. {how}", how=laid.how) if laid.how else None
    return Standing(Contribution(laid.loads, caveats), note, doubts)


def _surface(project: Project, sheet: Sheet, bearing: Bearing) -> str:
    if bearing is Bearing.FLOOR:
        return next((each.id for each in project.stacks if each.id == sheet.floor), FLOORS)
    if bearing is Bearing.CARRIED:
        roofs = (each for each in project.stacks if each.kind is StackKind.ROOF)
        return next((each.id for each in roofs if each.id == sheet.floor), ROOFS)
    return ROOFS if bearing in (Bearing.ROOF, Bearing.SLOPE) else WHOLE


def _cannot_be_laid(bearing: Bearing, title: Text) -> Text | None:
    return {
        Bearing.SLOPE: _(
            "“{name}” gives a force along the slope, which is not among the building's loads: "
            "[[check the members that hold it|the members that hold it are to be checked for it]]. "
            "It also keeps the snow from sliding off, as a parapet does: [[check that the roof "
            "has one under Snow|the roof is to be taken as having one]].",
            name=title,
        ),
        Bearing.SIDEWAYS: _(
            "“{name}” gives horizontal forces, which are not among the building's load cases. "
            "Where the building takes them, [[add them|they are to be added]] to the wind in the "
            "structural model.",
            name=title,
        ),
        Bearing.STRAIN: _(
            "“{name}” gives a strain, which is not among the building's load cases. Where it is "
            "restrained, [[allow for it|it is to be allowed for]] in the structural model.",
            name=title,
        ),
        Bearing.APART: _(
            "“{name}” is taken as a separate structure. If the building carries it, [[add its "
            "forces|its forces are to be added]] in the structural model.",
            name=title,
        ),
    }.get(bearing)


def _not_included(title: Text, cause: Text) -> Text:
    return _("{name}: not included. {cause}", name=title, cause=cause)


def _named(surface: str, text: Text) -> Standing:
    return Standing(Contribution(caveats=(Caveat(text, surface),)), warnings=(text,))
