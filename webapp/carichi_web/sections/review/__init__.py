"""Da verificare: each assumption once, and a line for each source that is in doubt."""

from collections.abc import Sequence
from functools import partial

from markupsafe import Markup

from carichi.i18n import Text, series
from carichi.project.confirmations import adding
from carichi.report.document.doubts import Doubt, value_of
from carichi.trace import Step
from carichi.trace.text import reference
from carichi_web.i18n import _
from carichi_web.sections.review import counting, places
from carichi_web.shell.state import State
from carichi_web.widgets.markup import join
from carichi_web.widgets.view import Part, View


def render(view: View) -> Markup:
    unsettled, confirmed = counting.finished(view.state)
    assumed = _("They hold until you enter your own. One that you confirm becomes yours.")
    sourced = _("Values that were not checked at their origin. Confirm them once you have.")
    parts: list[Part] = [
        _card(view, _("Assumptions"), assumed, [x for x in unsettled if not x.source]),
        _card(view, _("Sources"), sourced, [x for x in unsettled if x.source]),
    ]
    if not unsettled:
        later = _("What is assumed in place of your data, or taken on trust, is listed here.")
        parts = [view.welcome(_("Nothing to check"), later)]
    if confirmed:
        lapses = view.hint(_("A confirmation lapses if its value changes."))
        lines = _lines(view, confirmed, is_confirmed=True)
        title = _("Confirmed: {count}", count=len(confirmed))
        parts.append(view.fold("confirmed", title, lapses, lines))
    return view.macros("review").page(join(*parts))


def _card(view: View, title: Text, hint: Text, doubts: list[Doubt]) -> Part:
    return view.card(title, view.hint(hint), _lines(view, doubts)) if doubts else None


def _lines(view: View, doubts: Sequence[Doubt], *, is_confirmed: bool = False) -> Markup:
    state, macros, rows = view.state, view.macros("review"), []
    for doubt in doubts:
        # Named after what it is about, so that a second tap cannot settle the next line.
        name = f"review.{'reopen' if is_confirmed else 'confirm'}.{doubt.key}"
        view.form.action(name, partial(_reopen if is_confirmed else _confirm, state, doubt))
        go = view.form.action(f"review.go.{doubt.key}", partial(places.show, state, doubt))
        values = [
            (
                x.quantity.label,
                value_of(x),
                "" if x.clause == doubt.source else reference(x.clause),
                x.note,
            )
            for x in (doubt.results if doubt.source else ())
        ]
        detail = [] if is_confirmed else doubt.reasons or doubt.notes
        where = places.title(doubt)
        rows.append(macros.line(doubt, where, series(detail, " "), values, go, name, is_confirmed))
    return view.macros("items").rows(rows)


def _confirm(state: State, doubt: Doubt) -> None:
    """A sheet's starting value is entered in it, so that no other sheet inherits the answer."""
    found = doubt.found[0]
    if found.is_of_sheet and (sheet := places.sheet_of(state.project, found)):
        result, (subject, index) = found.result, sheet
        entry = result.value if isinstance(result, Step) else str(result.value)
        state.set(f"sheets.{subject}.{index}.values.{result.key}", entry)
    else:
        state.set("confirmed", adding(state.project.confirmed, doubt.confirmations))


def _reopen(state: State, doubt: Doubt) -> None:
    withdrawn = set(doubt.confirmations)
    state.set("confirmed", tuple(x for x in state.project.confirmed if x not in withdrawn))
