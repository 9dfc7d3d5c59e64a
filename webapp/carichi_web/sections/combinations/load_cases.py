"""The list of load cases, each with its effect if one is known."""

from functools import partial

from markupsafe import Markup

from carichi.actions.common.rulebook import Topic
from carichi.loads.listed import listed_cases
from carichi.loads.psi import is_typed
from carichi.project.lists import list_limits
from carichi.project.load_cases import (
    EFFECT,
    ActionKind,
    Axis,
    CombinationChoices,
    LoadCase,
    Relation,
)
from carichi.structure.load_cases import building_cases
from carichi_web.i18n import _
from carichi_web.shell.state import refusing
from carichi_web.widgets.form import Group
from carichi_web.widgets.items import Items
from carichi_web.widgets.view import Part, View


def cases_card(view: View) -> Markup:
    form = view.form
    items = Items(view, "combinations.cases", view.project.combinations.cases)
    rows = [
        items.row(
            index,
            name := case.name or case.kind.label,
            case.kind.label if case.name else "",
            form.cell(f"{items.path}.{index}.effect", EFFECT, _("Effect of {name}", name=name)),
            partial(_case, view, items, index),
        )
        for index, case in enumerate(items.values)
    ]

    effects = _(
        "An effect is any load, force or moment, with its sign. The table of factors needs none."
    )
    shakes = any(case.kind is ActionKind.SEISMIC for case in items.values)
    one_state = _("This list has one earthquake: a copy of the building's cases leaves out SLD.")
    unit = form.text("combinations.unit", _("Unit of the effects"), _("e.g. kN m"))
    return view.card(
        _("Load cases"),
        view.hint(effects),
        items.rows(rows),
        view.hint(one_state) if shakes else None,
        case_buttons(view),
        unit if rows else None,
    )


def case_buttons(view: View) -> Markup:
    form, items = view.form, Items(view, "combinations.cases", view.project.combinations.cases)

    def add(kind: str) -> None:
        if items.insert(LoadCase(kind=ActionKind.read(kind, "kind"))):
            # Most cases need no more than their effect, which is on the closed line.
            del view.state.picks[items.path]
        view.state.picks.pop("combinations.source", None)

    kinds = Group(
        None, {str(kind): kind.label for kind in ActionKind if kind not in view.rules.lacking}
    )
    buttons = [form.adder("combinations.new", _("Add a case"), [kinds], add)]
    if not items.values:
        buttons.append(
            form.button(
                "combinations.suggest",
                _("Copy the building's cases"),
                partial(_suggest, view),
                icon="building",
            )
        )
    return view.buttons(*buttons)


def _suggest(view: View) -> None:
    """Without a site, whose altitude sets the ψ of snow, it says so."""
    with refusing(view.state):
        view.calculation(Topic.SITE).check("altitude")
        cases = building_cases(view.edition, view.project).listed(view.language)
        view.state.set("combinations.cases", cases[: list_limits(CombinationChoices)["cases"]])
        view.state.picks.pop("combinations.source", None)


def _case(view: View, items: Items[LoadCase], index: int) -> list[Part]:
    form, path, case = view.form, f"{items.path}.{index}", items.values[index]
    fields: list[Part] = [
        form.text(f"{path}.name", _("Name of the case"), case.kind.label),
        form.select(
            f"{path}.kind",
            _("Kind of action"),
            ActionKind,
            _("It sets the partial factors and the ψ."),
        ),
    ]
    if case.kind.is_imposed and sum(other.kind is case.kind for other in items.values) > 1:
        label = _("With the other cases of its category")
        help = _("Patterns of one load on several spans are one action.")
        fields.append(form.select(f"{path}.relation", label, Relation, help))
    if case.kind is ActionKind.SEISMIC:
        help = _(
            "Under the NTC each component leads in turn, with 30 % of the others (§ 7.3.5). "
            "Cases along one axis are alternatives."
        )
        whole = _("None: already combined")
        fields.append(form.select(f"{path}.axis", _("Component"), Axis, help, empty_means=whole))
    psis = [psi for each in listed_cases(view.rules, [case]) for psi in each.psi or ()]
    fields += [
        form.override(f"{path}.psi{n}", psi, label=f"ψ{n}")
        for n, psi in enumerate(psis)
        if is_typed(psi)
    ]
    return [*fields, items.tools(index)]
