"""The table of factors, to copy or download for a finite-element program."""

from collections.abc import Callable
from functools import partial
from itertools import islice

from markupsafe import Markup

from carichi.errors import InputError
from carichi.i18n import format_number
from carichi.loads.combination import Case
from carichi.loads.matrix import Matrix, matrix
from carichi.structure.case_exhibits import FULL_TABLE, USUAL_TABLE
from carichi.structure.load_cases import BuildingCases
from carichi.trace.exhibits import Table
from carichi_web.i18n import _
from carichi_web.widgets.exports import export_buttons
from carichi_web.widgets.view import Part, View

_CELLS_IN_VIEW = 400


def factors_card(view: View, cases: list[Case]) -> Markup:
    choices = view.project.combinations
    brief = view.form.switch("combinations.brief", _("Brief table"), USUAL_TABLE)
    misses = _("A brief table can miss the governing row where some loads relieve others.")
    note = view.results.warnings(misses) if choices.brief else None
    return _card(view, cases, brief, note, partial(matrix, view.rules, choices))


def building_factors_card(view: View, found: BuildingCases) -> Markup:
    held = FULL_TABLE if view.project.combinations.full else USUAL_TABLE
    full = view.form.switch("combinations.full", _("Full table"), held)
    onward = view.macros("layout").link("export", _("Export to your program"))
    return _card(view, found.cases, full, None, found.matrix, onward)


def _card(
    view: View,
    cases: list[Case],
    switch: Markup,
    note: Part,
    make: Callable[[], Matrix],
    *onward: Markup,
) -> Markup:
    kinds = {kind.key: kind.name for kind in view.rules.combinations if kind.applies_to(cases)}
    options = view.fold(
        "factor-options",
        _("Which rows"),
        switch,
        view.form.exclusions("combinations.omitted", _("Kinds of combination"), kinds),
        kind="inner screen",
    )
    try:
        table = _table(view, make(), *onward)
    except InputError as error:
        table = [view.results.needs(error.message)]
    return view.card(_("Table of factors"), note, options, *table, kind="long")


def _table(view: View, table: Matrix, *onward: Markup) -> list[Part]:
    shown = [*islice(table.rows, max(5, _CELLS_IN_VIEW // len(table.heads)))]
    written = {0.0: "·"}
    for factor in {factor for row in shown for factor in row.factors} - {0.0}:
        written[factor] = format_number(factor, view.language).replace("-", "−")
    rows = [[row.name, *map(written.__getitem__, row.factors)] for row in shown]
    count = _("{count} rows.", count=len(table.rows))
    if len(shown) < len(table.rows):
        first = _("The first {count} are shown; the copy and the file have all.", count=len(shown))
        count = _("{first} {second}", first=count, second=first)
    return [
        export_buttons(
            view, "factors", _("combinations"), partial(table.cells, view.language), *onward
        ),
        view.hint(count),
        view.results.table(
            "", Table(_("Table of factors"), [_("Combination"), *table.heads], rows)
        ),
    ]
