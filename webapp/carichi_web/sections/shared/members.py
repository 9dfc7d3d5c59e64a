"""The results of a member, whether it is typed or on the plan."""

from dataclasses import dataclass, replace

from markupsafe import Markup

from carichi.i18n import Text
from carichi.structure.takedown.exhibits import (
    beam_exhibits,
    brief_table,
    even_diagram,
    scope_notes,
    takedown_table,
)
from carichi.structure.takedown.heading import Heading
from carichi.structure.takedown.outcome import Takedown
from carichi.trace import Calculation, Step
from carichi.trace.exhibits import Exhibit, Table
from carichi_web.i18n import _
from carichi_web.widgets.exhibits import exhibit_cards, table_folds
from carichi_web.widgets.view import Part, View


@dataclass(frozen=True)
class Shown:
    answers: list[Part]
    wide: list[Markup]
    loads: Calculation | None


def show_beam(view: View, takedown: Takedown, title: Text) -> Shown:
    results, rules = view.results, view.rules
    loads, service = takedown.calculation, rules.allowable or rules.characteristic
    greatest = f"{rules.ultimate.key}_max"
    keys = (greatest, f"{greatest}_continuity", f"{service.key}_max", f"{rules.ultimate.key}_min")
    main = results.answers("takedown", [loads[key] for key in keys if key in loads])
    facts = results.facts("takedown", takedown.lines[0].loads.values())
    card = view.card(title, main, facts, *map(view.hint, scope_notes(loads)))
    exhibits = [*even_diagram(rules, takedown), *beam_exhibits(rules, takedown)]
    beside: list[Exhibit] = [each for each in exhibits if not isinstance(each, Table)]
    if takedown.reactions:
        beside.append(brief_table(_("Reactions: ULS, in service and least"), takedown.reactions))
    answers: list[Part] = [card, results.notices(loads), *exhibit_cards(view, "takedown", beside)]
    return Shown(answers, table_folds(view, "takedown", exhibits), loads)


def show_support(view: View, takedown: Takedown, title: Text) -> Shown:
    results = view.results
    loads = takedown.calculation
    keys = (
        "N_uls",
        "N_uls_continuity",
        "N_allowable" if view.rules.allowable else "N_characteristic",
        "n_uls",
        "N_uls_min",
        "anchor",
    )
    main = results.answers("takedown", [loads[key] for key in keys if key in loads])
    facts, storeys = None, []
    by_action = takedown_table(_("Action by action"), takedown)
    if len(takedown.lines) == 1:
        named = takedown.lines[0].loads.items()
        facts = results.facts("takedown", (_unplaced(*each) for each in named))
    else:
        storeys = [brief_table(_("At the foot of each storey"), takedown.lines)]
    return Shown(
        [
            view.card(
                title,
                main,
                facts or view.hint(_("At the foot of the lowest storey.")),
                *map(view.hint, scope_notes(loads)),
            ),
            results.notices(loads),
            *exhibit_cards(view, "takedown", storeys),
        ],
        table_folds(view, "takedown", [by_action]),
        loads,
    )


def _unplaced(heading: Heading, load: Step) -> Step:
    """Under the name of its action alone, with no storey before it."""
    return replace(load, quantity=replace(load.quantity, label=heading.quantity("kN", 1).label))
