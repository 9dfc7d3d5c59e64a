"""Combinazioni: the building's table of factors, and the envelope of a floor or of a list."""

from markupsafe import Markup

from carichi.i18n import Text
from carichi.loads.combination import stated_factors
from carichi.loads.exhibits import envelope_table
from carichi.loads.listed import combine_listed, lacking_warnings, listed_cases
from carichi.project.sheets import Subject
from carichi.structure.case_exhibits import cases_table
from carichi.structure.floors import Floor, analyse
from carichi.structure.load_cases import building_cases, listed_warnings
from carichi.trace import Calculation
from carichi_web.i18n import _
from carichi_web.sections.combinations.factors import building_factors_card, factors_card
from carichi_web.sections.combinations.load_cases import case_buttons, cases_card
from carichi_web.sections.floors.uplift import uplift_cards, uplift_notice
from carichi_web.sections.shared.sheets import with_sheets
from carichi_web.widgets.exhibits import exhibit_cards
from carichi_web.widgets.form import Field, Group
from carichi_web.widgets.questions import ASSUMPTIONS, overrides_fold
from carichi_web.widgets.view import Part, View

_COMBINED = "combinations.source"
_BUILDING = "*building"


def render(view: View) -> Markup:
    return with_sheets(view, Subject.COMBINATIONS, [(_("Combinations"), _main)])


def _main(view: View) -> Markup:
    stacks = {stack.id: stack for stack in view.project.stacks}
    picked = stacks.get(view.state.picks.get(_COMBINED, ""))
    choice, project = view.state.picks.get(_COMBINED), view.project
    is_building = bool(project.building.storeys) and (
        choice == _BUILDING or (choice is None and not project.combinations.cases)
    )
    whole: dict[str, Text | str] = (
        {_BUILDING: _("The whole building")} if project.building.storeys else {}
    )
    chooser = None
    if stacks or whole:
        titles: dict[str, Text | str] = {id: stack.title for id, stack in stacks.items()}
        groups = [
            Group(None, whole | {"": _("A list of load cases")}),
            Group(_("The loads of a type"), titles),
        ]
        field = Field(
            _COMBINED, _("What to combine"), picked.id if picked else _BUILDING * is_building
        )
        chooser = view.card(
            None, view.form.menu(field, groups, lambda id: view.picking(_COMBINED, id)())
        )
    if picked:
        return _of_floor(view, chooser, analyse(view.edition, project, picked))
    return _of_building(view, chooser) if is_building else _of_list(view, chooser)


def _of_building(view: View, chooser: Part) -> Markup:
    found = building_cases(view.edition, view.project)
    table = cases_table(found)
    cases = view.fold(
        "building-cases",
        _("{name} ({unit})", name=table.title, unit=len(table.rows)),
        view.results.table("cases", table),
        kind="worded",
    )
    own = None
    if not view.project.combinations.cases:
        own = view.fold("own-cases", _("With effects of your own"), case_buttons(view))
    return view.columns(
        lead=[chooser, own, overrides_fold(view, "factors", ASSUMPTIONS, found.calculation)],
        answers=[view.results.warnings(*found.warnings), *uplift_cards(view)],
        traces=[cases, building_factors_card(view, found)],
        kind="even",
    )


def _of_floor(view: View, chooser: Part, floor: Floor) -> Markup:
    results = view.results
    loads = results.facts("floor", [case.effect for case in floor.cases])
    return view.columns(
        lead=[chooser],
        answers=[
            _governing(view, floor.combinations),
            uplift_notice(view, floor),
            results.notices(floor.analysis, floor.combinations),
        ],
        inputs=[
            view.card(floor.stack.title, loads),
            overrides_fold(view, "factors", ASSUMPTIONS, floor.combinations),
        ],
        figures=_table(view, floor.combinations, "kN/m²"),
        traces=[results.trace("combine", floor.combinations)],
        kind="even",
    )


def _of_list(view: View, chooser: Part) -> Markup:
    choices, results = view.project.combinations, view.results
    cases = listed_cases(view.rules, choices.cases, choices.unit)
    answers: list[Part] = [results.warnings(*listed_warnings(view.edition, view.project))]
    traces: list[Part] = [factors_card(view, cases) if cases else None]
    if any(case.effect != "" for case in choices.cases):
        combined = combine_listed(view.rules, choices.cases, choices.unit)
        answers += [_governing(view, combined), results.notices(combined)]
        answers += _table(view, combined, choices.unit)
        traces.append(results.trace("combine", combined))
    else:
        invitation = _(
            "List the load cases to get the table of factors for your model. Enter their effects "
            "to get the maximum and minimum of each combination."
        )
        answers.append(results.warnings(*lacking_warnings(view.rules, choices.cases)))
        answers.append(view.welcome(_("Combine the actions"), invitation))
        answers += uplift_cards(view)
    factors = [
        *stated_factors(view.rules.combinations, cases),
        *(c for case in cases for c in case.coefficients),
    ]
    return view.columns(
        lead=[chooser, cases_card(view), overrides_fold(view, "factors", ASSUMPTIONS, factors)],
        answers=answers,
        traces=traces,
        kind="even",
    )


def _governing(view: View, combined: Calculation) -> Markup:
    rules = view.rules
    keys = (
        f"{rules.ultimate.key}_max",
        f"{rules.ultimate.key}_min",
        f"{(rules.allowable or rules.characteristic).key}_max",
    )
    answers = view.results.answers("combine", [combined[key] for key in keys], formulas=True)
    return view.card(None, answers)


def _table(view: View, combined: Calculation, unit: str) -> list[Markup]:
    table = envelope_table(view.rules.combinations, combined, unit)
    return exhibit_cards(view, "combine", [table])
