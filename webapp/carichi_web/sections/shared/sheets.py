"""A section's own pages, followed by the project's sheets on its subject."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial

from markupsafe import Markup

from carichi.actions.common.sheet_kinds import BEARINGS, Bearing
from carichi.actions.common.sheet_loads import standing, usual_side
from carichi.actions.common.worksheet import Worked, Worksheet, offered, sheet_titles, work
from carichi.existing.as_built import is_existing
from carichi.existing.panels import new_sheet
from carichi.i18n import Text
from carichi.project.entries import Entries
from carichi.project.inputs import starting_values
from carichi.project.roof import Side
from carichi.project.sheets import Sheet, Subject
from carichi.project.stacks import StackKind
from carichi.trace import Step
from carichi_web.i18n import _
from carichi_web.sections.shared.phases import phase_field
from carichi_web.widgets.form import Field, Group
from carichi_web.widgets.items import Items
from carichi_web.widgets.markup import join
from carichi_web.widgets.view import Part, View
from carichi_web.widgets.worked import given_fields, worked_page

Pages = Sequence[tuple[Text, Callable[[View], Markup]]]
Sequel = Callable[[View, Sheet, Worked], Part]
"""What a section shows under the answers of a sheet."""


def with_sheets(
    view: View,
    subject: Subject,
    pages: Pages,
    sequel: Sequel | None = None,
    names: Sequence[str] = (),
) -> Markup:
    """One of the `pages` or of the sheets, under the buttons that pick it.

    Pages are known by their number, unless they have `names`.
    """
    kinds, picks = offered(view.edition, subject), view.state.picks
    aside = _set_aside(view, subject)
    if not kinds and len(pages) == 1:
        return join(aside, pages[0][1](view))
    sheets = Items(view, f"sheets.{subject}", view.project.sheets.of(subject))
    titles = sheet_titles(view.edition, view.project, subject)
    index = sheets.open if sheets.open in titles else None if pages else next(iter(titles), None)
    pick = str(subject) if names else f"{subject}.page"
    names = names or [str(number) for number in range(len(pages))]
    page = names.index(picks[pick]) if picks.get(pick) in names else 0

    def turn_to(number: int) -> None:
        picks[pick] = names[number]
        sheets.pick(None)

    action = view.form.action
    buttons: list[tuple[str, Text | str, bool]] = [
        (action(f"{pick}.{names[n]}", partial(turn_to, n)), title, index is None and n == page)
        for n, (title, _render) in enumerate(pages)
    ]
    buttons += [sheets.chip(n, title, n == index) for n, title in titles.items()]
    groups = [Group(None, {key: kind.title for key, kind in kinds.items()})]
    add = view.form.adder(
        f"{sheets.path}.new",
        _("Add a calculation"),
        groups,
        lambda key: sheets.insert(new_sheet(view.project, key)),
    )
    chips = view.macros("items").chips(_("Calculations"), buttons, add if kinds else None)
    chips = join(chips, aside)
    if index is not None:
        return join(chips, _sheet(view, subject, sheets, index, sequel))
    if pages:
        return join(chips, pages[page][1](view))
    listed = ", ".join(view.say(kind.title).lower() for kind in kinds.values())
    return join(chips, view.welcome(_("Add a calculation"), _("Available: {names}.", names=listed)))


def _set_aside(view: View, subject: Subject) -> Markup | None:
    """Tells that the sheets which this edition cannot work are not lost."""
    kinds = offered(view.edition, subject)
    count = sum(sheet.kind not in kinds for sheet in view.project.sheets.of(subject))
    if not count:
        return None
    kept = _(
        "Calculations that {edition} has no rule for: {count}. They stay in the project.",
        edition=view.edition.title,
        count=count,
    )
    return view.hint(kept)


def _sheet(
    view: View, subject: Subject, sheets: Items[Sheet], index: int, sequel: Sequel | None
) -> Markup:
    sheet, path = sheets.values[index], f"{sheets.path}.{index}"
    edition, project = view.edition, view.project
    worksheet = offered(edition, subject)[sheet.kind]
    title = sheet_titles(edition, project, subject)[index]
    worked = replace(work(edition, project, subject, sheet), title=title)
    own = view.card(
        worksheet.title,
        *(_applying(view, subject, index, path) if worksheet.laying else ()),
        view.form.text(f"{path}.name", _("Name"), worksheet.title),
        *given_fields(view, f"{path}.values", worked),
        _starting(view, worksheet, sheet, worked, path),
        sheets.tools(index, lambda each: replace(each, name="")),
    )
    stands = standing(edition, project, subject, index)
    after: list[Part] = [view.results.warnings(*stands.warnings)]
    after += [view.results.needs(stands.note)] if stands.note else []
    after += [sequel(view, sheet, worked)] if sequel else []
    return worked_page(view, sheet.kind, f"{path}.values", worked, own, answers=after)


def _applying(view: View, subject: Subject, index: int, path: str) -> Iterator[Markup]:
    """The switch, and then where the sheet is laid, if that matters."""
    form, sheet = view.form, view.project.sheets.of(subject)[index]
    yield form.switch(f"{path}.applied", _("Apply to the building"))
    if is_existing(view.project):
        yield phase_field(view, f"{path}.phase")
    if not sheet.applied:
        return
    if BEARINGS[sheet.kind] is Bearing.FLOOR:
        stacks = (each for each in view.project.stacks if each.kind is not StackKind.WALL)
        yield form.select(f"{path}.floor", _("Type of floor"), {s.id: s.title for s in stacks})
    roofs = {each.id: each.title for each in view.project.stacks if each.kind is StackKind.ROOF}
    if BEARINGS[sheet.kind] is Bearing.CARRIED and len(roofs) > 1:
        yield form.select(f"{path}.floor", _("Type of roof"), roofs, empty_means=_("Every roof"))
    usual, label = usual_side(view.edition, view.project, subject, index), _("Side of the plan")
    if isinstance(usual, Side):
        field = Field(f"{path}.side", label, sheet.side or usual)
        sides = [Group(None, {str(side): side.label for side in Side})]
        yield form.menu(field, sides, lambda side: view.state.set(field.path, Side(side)))
    elif usual:
        yield form.select(f"{path}.side", label, Side, empty_means=usual)


def _starting(view: View, worksheet: Worksheet, sheet: Sheet, worked: Worked, path: str) -> Part:
    """What can be done about the values that the user has not entered."""
    starting = {
        each.key: each.value if isinstance(each, Step) else str(each.value)
        for each in starting_values(worked.calculation)
        if each.question and each.question.key == each.key
    }
    if not starting:
        return None
    confirm = partial(view.state.set, f"{path}.values", Entries({**sheet.values, **starting}))
    buttons = [view.form.button(f"{path}.confirm", _("Confirm the starting values"), confirm)]
    if worksheet.start and not sheet.follows_building:
        follow = partial(view.state.set, f"{path}.follows_building", True)
        buttons.append(view.form.button(f"{path}.follow", _("Take the building's sizes"), follow))
    return view.buttons(*buttons)
