"""Combinazioni: the envelope of a floor or of typed effects, and the table of factors."""

from markupsafe import Markup

from carichi.i18n import Text
from carichi.loads.combination import stated_factors
from carichi.loads.exhibits import envelope_table
from carichi.loads.listed import combine_listed, lacking_warnings, listed_cases
from carichi.project.sheets import Subject
from carichi.structure.floors import Floor, analyse
from carichi.structure.load_cases import snow_kind_warning
from carichi.trace import Calculation
from carichi_web.i18n import _
from carichi_web.sections.combinations.factors import factors_card
from carichi_web.sections.combinations.load_cases import cases_card
from carichi_web.sections.floors.uplift import uplift_cards, uplift_notice
from carichi_web.sections.shared.sheets import with_sheets
from carichi_web.widgets.exhibits import exhibit_cards
from carichi_web.widgets.form import Field, Group
from carichi_web.widgets.questions import ASSUMPTIONS, overrides_fold
from carichi_web.widgets.view import Part, View

_COMBINED = "combinations.source"


def render(view: View) -> Markup:
    return with_sheets(view, Subject.COMBINATIONS, [(_("Combinations"), _main)])


def _main(view: View) -> Markup:
    stacks = {stack.id: stack for stack in view.project.stacks}
    picked = stacks.get(view.state.picks.get(_COMBINED, ""))
    chooser = None
    if stacks:
        titles: dict[str, Text | str] = {id: stack.title for id, stack in stacks.items()}
        groups = [
            Group(None, {"": _("A list of load cases")}),
            Group(_("The loads of a type"), titles),
        ]
        field = Field(_COMBINED, _("What to combine"), picked.id if picked else "")
        chooser = view.card(
            None, view.form.menu(field, groups, lambda id: view.picking(_COMBINED, id)())
        )
    if picked:
        return _of_floor(view, chooser, analyse(view.edition, view.project, picked))
    return _of_list(view, chooser)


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
    doubt = snow_kind_warning(view.edition, view.project)
    answers: list[Part] = [results.warnings(doubt) if doubt else None]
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
