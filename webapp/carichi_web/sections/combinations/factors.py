"""The table of factors, to copy or download for a finite-element program."""

from functools import partial

from markupsafe import Markup

from carichi.errors import InputError
from carichi.i18n import format_number
from carichi.loads.combination import Case
from carichi.loads.matrix import Matrix, matrix
from carichi.loads.table import MAX_ROWS
from carichi.trace.exhibits import Table
from carichi_web.i18n import _
from carichi_web.widgets.exports import export_buttons
from carichi_web.widgets.view import Part, View

_CELLS_IN_VIEW = 400


def factors_card(view: View, cases: list[Case]) -> Markup:
    title, choices = _("Table of factors"), view.project.combinations
    kinds = {kind.key: kind.name for kind in view.rules.combinations if kind.applies_to(cases)}
    brief = _("Only the rows with everything unfavourable, or one action against the weights.")
    options = view.fold(
        "factor-options",
        _("Which rows"),
        view.form.exclusions("combinations.omitted", _("Kinds of combination"), kinds),
        view.form.switch("combinations.brief", _("Brief table"), brief),
        kind="inner screen",
    )
    try:
        table = _table(view, matrix(view.rules, choices))
    except InputError as error:
        table = [view.results.needs(error.message)]
    return view.card(title, options, *table, kind="long")


def _table(view: View, table: Matrix) -> list[Part]:
    shown = table.rows[: max(5, _CELLS_IN_VIEW // len(table.heads))]
    written = {0.0: "·"}
    for factor in {factor for row in shown for factor in row.factors} - {0.0}:
        written[factor] = format_number(factor, view.language).replace("-", "−")
    rows = [[row.name, *map(written.__getitem__, row.factors)] for row in shown]
    count = _("{count} rows, of at most {limit}.", count=len(table.rows), limit=MAX_ROWS)
    notes = [view.hint(count)]
    if len(shown) < len(table.rows):
        notes.append(
            view.hint(
                _("The first {count} are shown; the copy and the file have all.", count=len(shown))
            )
        )
    if view.project.combinations.brief:
        notes.append(
            view.results.warnings(
                _("A brief table can miss the governing row where some loads relieve others.")
            )
        )
    return [
        export_buttons(view, "factors", _("combinations"), partial(table.cells, view.language)),
        *notes,
        view.results.table(
            "", Table(_("Table of factors"), [_("Combination"), *table.heads], rows)
        ),
    ]
