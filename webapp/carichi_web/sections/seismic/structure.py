"""The structural system with its behaviour factor, and the criteria of regularity."""

from collections.abc import Iterator
from dataclasses import replace

from markupsafe import Markup

from carichi.actions.seismic.action import Action, Earthquake
from carichi.actions.seismic.limit_states import LimitState
from carichi.actions.seismic.systems import AXES, REGULAR, REGULAR_PLAN, SYSTEM, systems_of
from carichi.project.load_cases import Axis
from carichi.structure.seismic.forces import storey_forces
from carichi.structure.seismic.regularity import Criterion, criteria, regularity_table
from carichi.trace import Calculation, Result
from carichi.trace.question import Asking
from carichi_web.i18n import _
from carichi_web.sections.seismic.hazard import VALUES
from carichi_web.widgets.exhibits import exhibit_cards
from carichi_web.widgets.questions import asked, overrides_fold, question_fields
from carichi_web.widgets.view import Part, View

_FACTS = ("q0", "alpha_ratio", "kw", "KR")


def structure_page(view: View, common: Earthquake) -> Markup:
    axes = AXES if common.is_two_way else AXES[:1]
    actions = [common.along(axis)[LimitState.SLV] for axis in axes]
    stick = storey_forces(view.edition, view.project).stick
    found = criteria(common, stick) if stick else ()
    tested = Calculation(view.edition.key, tuple(x for each in found for x in each.results))
    factors, results = [_factor(action) for action in actions], view.results
    answers, overrides, traces = list[Part](), list[Result](), list[Part]()
    for action, factor in zip(actions, factors, strict=True):
        prefix = "seismic.Y" if action.axis is Axis.Y else "seismic"
        title = _("Along {axis}", axis=str(action.axis)) if common.is_two_way else None
        facts = results.facts(prefix, [factor[key] for key in _FACTS if key in factor])
        tiles = results.answers(prefix, [factor["q"]], formulas=bool(action.system))
        answers.append(view.card(title, tiles, facts))
        overrides += [each for each in asked(factor, Asking.OVERRIDE) if each.key != "q"]
        traces += [results.trace(prefix, factor, title)] if action.system else []
    two_ways = question_fields(view, VALUES, [actions[0].declared.two_ways])
    table = regularity_table(found)
    return view.columns(
        answers=[*answers, results.notices(*factors, tested), acceptances(view, found)],
        inputs=[
            _system(view, actions[0], factors[0], *two_ways),
            *(_system(view, *each) for each in zip(actions[1:], factors[1:], strict=True)),
            view.card(_("Regularity"), *_regularity(view, actions[0], found)),
            overrides_fold(view, "behaviour-overrides", VALUES, overrides),
        ],
        figures=exhibit_cards(view, "forces", [table] if table.rows else []),
        traces=traces,
        kind="stacked",
    )


def acceptances(view: View, found: tuple[Criterion, ...]) -> Part:
    """A reason for each criterion that refutes a declaration."""
    fields = [
        view.form.text(
            f"{VALUES}.{each.reason_key}",
            _("Reason to accept it: {criterion}", criterion=each.found.quantity.label),
            help=each.breach if each.reason else _("The report prints it."),
        )
        for each in found
        if each.refutes
    ]
    return view.card(None, *fields) if fields else None


def _factor(action: Action) -> Calculation:
    assert action.behaviour
    return Calculation(action.common.edition.key, (*action.limit[0], action.behaviour))


def _system(view: View, action: Action, factor: Calculation, *others: Part) -> Markup:
    """What both axes share is asked along X, and regularity in a card of its own."""
    prefix, skipped = action.declared.own.prefix, (SYSTEM.key, REGULAR.key, REGULAR_PLAN.key)
    questions = [
        each
        for each in asked(factor, Asking.GIVEN)
        if each.key not in (*skipped, "q")
        and each.question
        and each.question.key.startswith(prefix)
    ]
    system = view.form.select(
        f"{VALUES}.{prefix}{SYSTEM.key}",
        _("Structural system along Y") if prefix else SYSTEM.label,
        systems_of(view.project),
        _("It gives q (Tab. 7.3.II) and the period. The material is that of Building."),
        empty_means=_("Not declared"),
    )
    q = factor["q"]
    if prefix:
        label = _("{first}, {second}", first=q.quantity.label, second="Y")
        q = q.named(replace(q.quantity, label=label))
    return view.card(None, system, *question_fields(view, VALUES, [*questions, q]), *others)


def _regularity(view: View, action: Action, found: tuple[Criterion, ...]) -> Iterator[Part]:
    for declared in (action.declared.regular_plan, action.declared.regular):
        yield from question_fields(view, VALUES, [declared])
        own = [x.found for x in found if x.declared.key == declared.key and x.found.question]
        if declared.value and own:
            yield view.fold(
                f"criteria-{declared.key}",
                _("What that declares"),
                *question_fields(view, VALUES, own),
                is_open=not all(each.value for each in own),
                kind="inner",
            )
