"""Confronto: what the works are, the three states, and the kind of work that they point to."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from markupsafe import Markup

from carichi.existing.as_built import is_existing
from carichi.existing.change import TRIGGERS
from carichi.existing.conclusion import Conclusion, Kind, conclude
from carichi.existing.exhibits import changed_floors_table
from carichi.existing.state_exhibits import (
    OF_PLAN,
    TITLE,
    basis,
    main_rows,
    states_chart,
    states_table,
)
from carichi.existing.states import Row, States
from carichi.existing.works import described
from carichi.i18n import Text
from carichi.structure.takedown.budget import TOO_MANY_BAYS, has_too_many_bays
from carichi.structure.takedown.exhibits import takedown_table
from carichi_web.i18n import _
from carichi_web.widgets.exhibits import exhibit_cards
from carichi_web.widgets.view import Part, View

_AT_ONCE = 250
"""Lengths of column, wall and beam. A larger plan is compared when the user asks."""
_ASKED = "comparison.plan"


@dataclass(frozen=True)
class Shown:
    answers: list[Part]
    wide: list[Part]


def works_card(view: View) -> Markup:
    project, form = view.project, view.form
    lines, existing = described(project), project.existing
    how = _(
        "Mark as removed or new, where you enter them, the layers and uses of Floors, the floors "
        "and walls of Building and Plan, and what a member carries."
    )
    if not is_existing(project):
        how = _(
            "Enter the year or the code of the design: then you can mark what the works change."
        )
    switches = [form.switch(f"existing.{name}", label) for name, label in TRIGGERS.items()]
    is_open = any(getattr(existing, name) for name in TRIGGERS)
    unread = None
    if existing.changes:
        drop = partial(view.state.set, "existing.changes", ())
        unread = view.buttons(
            form.button("existing.changes.drop", _("Discard the saved changes of use"), drop)
        )
    return view.card(
        _("The works"),
        view.macros("items").lines(lines) if lines else view.hint(how),
        unread,
        view.fold(
            "cases", _("The other cases of § 8.4.3"), *switches, is_open=is_open, kind="inner"
        ),
    )


def states_card(view: View, states: States, drawn: Sequence[Row]) -> Part:
    results, rows = view.results.in_kn(), main_rows(states, drawn)
    if not rows:
        return None
    # What a floor lacks, all that carries it lacks too.
    needs = _needs(states.floors) or _needs(rows)
    return view.card(
        TITLE,
        results.table("states", states_table(states, rows)),
        view.hint(basis(states)),
        results.needs(*needs) if states.has_marks else None,
        kind="states",
    )


def _needs(rows: Sequence[Row]) -> list[Text]:
    steps = (step for row in rows for step in row.loads.values())
    return list(dict.fromkeys(step.error.message for step in steps if step.error))


def works_shown(view: View, states: States) -> Shown:
    results, token = view.results.in_kn(), str(hash(states.project))
    is_ready = states.plan_size <= _AT_ONCE or view.state.picks.get(_ASKED) == token
    drawn = states.drawn if is_ready else []
    conclusion, rows = (
        conclude(view.project, states, drawn if is_ready else None),
        main_rows(states, drawn),
    )
    ask = view.form.button(
        _ASKED, _("Compare the members of the plan"), view.picking(_ASKED, token)
    )
    asking = view.hint(TOO_MANY_BAYS) if has_too_many_bays(view.project) else view.buttons(ask)
    answers: list[Part] = [
        _conclusion(view, conclusion, None if is_ready else asking),
        results.notices(conclusion.calculation),
    ]
    wide = [states_card(view, states, drawn)]
    wide += exhibit_cards(view, "states", [states_chart(states, rows)] if rows else [])
    if drawn:
        table = results.table("states", states_table(states, drawn, OF_PLAN))
        wide.append(view.fold("plan-members", OF_PLAN, table, kind="states"))
    steps = [step for row in rows for step in row.steps.values()]
    wide += [
        _details(view, states, conclusion),
        results.trace("states", steps, _("Calculation: the three states")),
        results.trace("change", conclusion.calculation, _("Calculation: kind of work")),
    ]
    return Shown(answers, wide)


def _conclusion(view: View, conclusion: Conclusion, ask: Part) -> Markup:
    results, found, kind = view.results.in_kn(), conclusion.calculation, conclusion.kind
    *reasons, limits = conclusion.reasons
    return view.card(
        kind.quantity.label,
        results.verdict("change", kind, is_adverse=kind.content is not Kind.LOCAL)
        if not kind.error
        else None,
        results.facts("change", [found[key] for key in ("growth", "zeta_E") if key in found]),
        view.macros("items").lines(reasons),
        ask,
        view.hint(limits),
    )


def _details(view: View, states: States, conclusion: Conclusion) -> Part:
    results, parts = view.results.in_kn(), list[Part]()
    if states.original and (table := changed_floors_table(states.project, states.original)).rows:
        parts += [view.hint(table.title), results.table("compare", table)]
    titles = {"before": _("Loads by level, as built"), "after": _("Loads by level, proposed")}
    stages = conclusion.assessment.loads if conclusion.assessment else ()
    for (key, title), loads in zip(titles.items(), stages, strict=False):
        parts += [view.hint(title), results.table(key, takedown_table(title, loads))]
    return view.fold("levels", _("By floor and by level"), *parts) if parts else None
