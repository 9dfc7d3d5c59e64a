"""Eccezionali: fire, explosions and impacts, and their way into the combinations."""

from functools import partial

from markupsafe import Markup

from carichi.actions.accidental.load_case import case_name, design_actions, takes_unit, with_case
from carichi.actions.common.worksheet import Worked, offered
from carichi.editions.edition import Edition
from carichi.i18n import Text
from carichi.project.lists import list_limits
from carichi.project.load_cases import CombinationChoices
from carichi.project.sheets import Sheet, Subject
from carichi.trace import Step
from carichi_web.i18n import _
from carichi_web.sections.shared.sheets import with_sheets
from carichi_web.shell.state import Notice
from carichi_web.widgets.items import Items
from carichi_web.widgets.view import Part, View

_FIRES = ("fire-curve", "fire-load")


def is_offered(edition: Edition) -> bool:
    return bool(offered(edition, Subject.ACCIDENTAL))


def render(view: View) -> Markup:
    if not is_offered(view.edition):
        none = _(
            "{edition} gives no figures for fire, explosions or impacts. The calculations made "
            "under another edition stay in the project.",
            edition=view.edition.title,
        )
        return view.welcome(_("No rule in this edition"), none)
    if not view.project.sheets.accidental:
        return _invitation(view)
    return with_sheets(view, Subject.ACCIDENTAL, [], _to_combinations)


def _invitation(view: View) -> Markup:
    sheets: Items[Sheet] = Items(view, "sheets.accidental", ())
    buttons = [
        view.form.button(
            f"accidental.start.{key}", kind.title, partial(sheets.insert, Sheet(key)), icon="plus"
        )
        for key, kind in offered(view.edition, Subject.ACCIDENTAL).items()
    ]
    text = _(
        "Choose what to calculate. Each result shows its formula and clause, and one tap takes it "
        "to the accidental combination."
    )
    title = _("Fire, explosions and impacts")
    return view.card(title, view.hint(text), view.buttons(*buttons), kind="welcome")


def _to_combinations(view: View, sheet: Sheet, worked: Worked) -> Part:
    if sheet.kind in _FIRES:
        actions: list[Step | None] = [None]
        hint = _("A fire acts through the effects of heat, which your own analysis gives.")
    else:
        actions = [*design_actions(worked.answers)]
        hint = _("The case is a copy: it does not follow later changes to this calculation.")
    if not actions:
        return None
    buttons = [_button(view, view.say(worked.title), action) for action in actions]
    return view.card(
        _("Accidental combination"), view.buttons(*buttons), view.hint(hint), kind="screen"
    )


def _button(view: View, title: str, action: Step | None) -> Markup:
    key = f"accidental.combine.{action.key if action else 'fire'}"
    what: Text | str = action.quantity.symbol.replace("_", "") if action else _("the fire")
    label = _("Add {action} to the load cases", action=what)
    if action and action.error:
        return view.form.button(key, label, None, icon="combinations")
    name = case_name(title, action, view.language)
    if any(case.name == name for case in view.project.combinations.cases):
        label = _("Added: {action}", action=what)
        return view.form.button(key, label, None, icon="combinations")
    return view.form.button(key, label, partial(_add, view, name, action), icon="combinations")


def _add(view: View, name: str, action: Step | None) -> None:
    state = view.state
    choices, most = state.project.combinations, list_limits(CombinationChoices)["cases"]
    if len(choices.cases) >= most:
        full = _("This list cannot have more than {limit} items.", limit=most)
        state.notice = Notice(full, is_error=True)
        return
    state.set("combinations", with_case(choices, name, action))
    state.picks.pop("combinations.source", None)
    state.notice = Notice(_added(choices, name, action))


def _added(before: CombinationChoices, name: str, action: Step | None) -> Text:
    if action is None:
        return _("“{name}” is now a load case in Combinations. Enter its effect there.", name=name)
    if takes_unit(before, action.unit):
        return _(
            "“{name}” is now a load case in Combinations, where all effects are in {unit}. If the "
            "effect that you combine is not the action itself, change it there.",
            name=name,
            unit=action.unit,
        )
    return _(
        "“{name}” is now a load case in Combinations, with a blank effect: the action is in "
        "{unit}, the effects there are in {other}. Enter its effect there.",
        name=name,
        unit=action.unit,
        other=before.unit.strip() or _("a unit that is not stated"),
    )
