"""Scarichi: the load on a beam, and on a column or a wall storey by storey."""

from dataclasses import dataclass, replace

from markupsafe import Markup

from carichi.errors import InputError
from carichi.i18n import Text
from carichi.project import members as q
from carichi.project.members import Member, MemberKind, Share
from carichi.project.stacks import StackKind
from carichi.structure.takedown.beam import beam_loads
from carichi.structure.takedown.exhibits import (
    beam_exhibits,
    brief_table,
    scope_notes,
    takedown_table,
)
from carichi.structure.takedown.heading import Heading
from carichi.structure.takedown.support import support_loads
from carichi.trace import Calculation, Step
from carichi.trace.exhibits import Exhibit, Table
from carichi_web.i18n import _
from carichi_web.sections.takedown.fields import place_fold, shares_card, span_card, weights_card
from carichi_web.widgets.exhibits import exhibit_cards, table_folds
from carichi_web.widgets.form import Group
from carichi_web.widgets.items import Items
from carichi_web.widgets.markup import join
from carichi_web.widgets.questions import ASSUMPTIONS, overrides_fold
from carichi_web.widgets.view import Part, View


@dataclass(frozen=True)
class _Shown:
    answers: list[Part]
    wide: list[Markup]
    loads: Calculation | None


def render(view: View) -> Markup:
    members = Items(view, "members", view.project.members)
    titles = q.member_titles(members.values)
    chips = members.chips(_("Members"), titles, _adder(view, members))
    if not members.values:
        start = _(
            "Add a beam to get its line load, or a column or a wall to get its axial load storey "
            "by storey."
        )
        return join(chips, view.welcome(_("Load takedown"), start))
    member, path = members.values[members.shown], f"members.{members.shown}"
    identity = view.card(
        None,
        view.form.text(f"{path}.name", _("Name"), titles[members.shown]),
        members.tools(members.shown, lambda each: replace(each, name="", id="")),
    )
    show = _beam if member.kind.is_beam else _support
    shown = show(view, member, titles[members.shown])
    lead = [identity, shares_card(view, path, member)]
    inputs = [
        span_card(view, members.shown, member) if member.kind.is_beam else None,
        weights_card(view, path, member),
        place_fold(view, path, member),
        overrides_fold(view, "factors", ASSUMPTIONS, shown.loads or ()),
    ]
    traces = [*shown.wide, view.results.trace("takedown", shown.loads)] if shown.loads else []
    return join(chips, view.columns(lead=lead, inputs=inputs, answers=shown.answers, traces=traces))


def _adder(view: View, members: Items[Member]) -> Markup:
    def add(spelling: str) -> None:
        kind = MemberKind.read(spelling, "kind")
        usual = StackKind.ROOF if kind is MemberKind.PURLIN else StackKind.FLOOR
        stacks = (each for each in view.project.stacks if each.kind in (usual, StackKind.ROOF))
        first = min(stacks, key=lambda each: each.kind is not usual, default=None)
        share = Share(first.id if first and kind.is_beam else None)
        members.insert(Member(kind=kind, shares=(share,)))

    kinds = Group(None, {str(kind): kind.label for kind in MemberKind})
    return view.form.adder("members.new", _("Add a member"), [kinds], add)


def _beam(view: View, beam: Member, title: Text) -> _Shown:
    results, rules = view.results, view.rules
    takedown = beam_loads(view.edition, view.project, beam)
    loads, service = takedown.calculation, rules.allowable or rules.characteristic
    keys = (f"{rules.ultimate.key}_max", f"{service.key}_max", f"{rules.ultimate.key}_min")
    main = results.answers("takedown", [loads[key] for key in keys])
    facts = results.facts("takedown", takedown.lines[0].loads.values())
    card = view.card(title, main, facts, *map(view.hint, scope_notes(loads)))
    exhibits = beam_exhibits(rules, takedown)
    beside: list[Exhibit] = [each for each in exhibits if not isinstance(each, Table)]
    if takedown.reactions:
        beside.append(brief_table(_("Reactions"), takedown.reactions))
    answers: list[Part] = [card, results.notices(loads), *exhibit_cards(view, "takedown", beside)]
    return _Shown(answers, table_folds(view, "takedown", exhibits), loads)


def _support(view: View, member: Member, title: Text) -> _Shown:
    results = view.results
    try:
        takedown = support_loads(view.edition, view.project, member)
    except InputError as error:
        return _Shown([results.needs(error.message)], [], None)
    loads = takedown.calculation
    keys = (
        "N_uls",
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
    return _Shown(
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
