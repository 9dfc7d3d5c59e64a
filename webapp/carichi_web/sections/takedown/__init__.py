"""Scarichi: the load on a beam, and on a column or a wall storey by storey."""

from dataclasses import dataclass, replace

from markupsafe import Markup

from carichi.errors import InputError
from carichi.i18n import Text
from carichi.loads.exhibits import envelope_table as envelope_table
from carichi.loads.rules import Ranking as Ranking
from carichi.project import members as q
from carichi.project.building import WALL_HEIGHT as WALL_HEIGHT
from carichi.project.members import Member, MemberKind, Share
from carichi.project.stacks import StackKind
from carichi.structure.takedown.beam import beam_loads
from carichi.structure.takedown.exhibits import beam_exhibits, scope_notes, takedown_table
from carichi.structure.takedown.support import support_loads
from carichi.trace import Calculation
from carichi.trace.exhibits import Table
from carichi_web.i18n import _
from carichi_web.sections.shared.stacks import stack_field as stack_field
from carichi_web.sections.takedown.fields import _reduction as _reduction
from carichi_web.sections.takedown.fields import place_fold, shares_card, span_card, weights_card
from carichi_web.widgets.exhibits import exhibit_cards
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
    inputs = [
        identity,
        shares_card(view, path, member),
        span_card(view, members.shown, member) if member.kind.is_beam else None,
        weights_card(view, path, member),
        place_fold(view, path, member),
    ]
    factors = overrides_fold(view, "factors", ASSUMPTIONS, shown.loads or ())
    traces = [*shown.wide, view.results.trace("takedown", shown.loads)] if shown.loads else []
    return join(
        chips, view.columns(lead=inputs, inputs=[factors], answers=shown.answers, traces=traces)
    )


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
    # A table by action is too wide for a column.
    wide = [each for each in exhibits[:-1] if isinstance(each, Table)]
    beside = exhibit_cards(view, "takedown", [each for each in exhibits if each not in wide])
    return _Shown(
        [card, results.notices(loads), *beside], exhibit_cards(view, "takedown", wide), loads
    )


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
    totals = replace(takedown, lines=tuple(replace(line, loads={}) for line in takedown.lines))
    by_storey = takedown_table(_("At the foot of each storey"), totals)
    return _Shown(
        [
            view.card(
                title,
                main,
                view.hint(_("At the foot of the lowest storey.")),
                *map(view.hint, scope_notes(loads)),
            ),
            results.notices(loads),
            *exhibit_cards(view, "takedown", [by_storey]),
        ],
        exhibit_cards(view, "takedown", [takedown_table(_("Action by action"), takedown)]),
        loads,
    )
