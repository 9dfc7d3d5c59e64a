"""Copying and downloading a table, with the decimal sign that the other program wants."""

from collections.abc import Callable, Sequence

from markupsafe import Markup

from carichi.i18n import Text
from carichi.tabular.writing import Cell, csv_text, tabbed
from carichi_web.i18n import _
from carichi_web.shell.documents import file_name
from carichi_web.widgets.view import View

_SIGNS = {"comma": ",", "point": "."}


def decimal_sign(view: View) -> str:
    return _SIGNS.get(view.state.picks.get("decimal", ""), view.language.decimal_sign)


def decimal_tabs(view: View) -> Markup:
    usual = next(key for key, sign in _SIGNS.items() if sign == decimal_sign(view))
    signs = [("comma", _("Decimal comma")), ("point", _("Decimal point"))]
    return view.tabs("decimal", _("Decimal sign"), signs, usual)[1]


def export_buttons(
    view: View,
    name: str,
    subject: Text,
    cells: Callable[[], Sequence[Sequence[Cell]]],
    *others: Markup,
) -> Markup:
    """`subject` ends the name of the file. `others` are the buttons of further formats."""
    state, form, sign = view.state, view.form, decimal_sign(view)

    def copy() -> None:
        state.command("copy", text=tabbed(cells(), sign))

    def download() -> None:
        file = file_name(state, f"-{view.say(subject)}.csv")
        state.command("download", name=file, type="text/csv", text=csv_text(cells(), sign))

    return view.buttons(
        form.button(f"{name}.copy", _("Copy"), copy, icon="copy"),
        form.button(f"{name}.csv", _("Download CSV"), download, icon="save"),
        *others,
        decimal_tabs(view),
    )
