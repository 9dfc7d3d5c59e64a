"""Scarichi: the load on a beam, and on a column or a wall storey by storey."""

from dataclasses import dataclass, replace

from markupsafe import Markup

from carichi.errors import InputError
from carichi.i18n import Text
from carichi.loads.exhibits import envelope_table
from carichi.loads.rules import Ranking
from carichi.project import members as q
from carichi.project.building import WALL_HEIGHT
from carichi.project.members import Member, MemberKind, Share
from carichi.project.stacks import StackKind
from carichi.structure.takedown.beam import beam_loads
from carichi.structure.takedown.exhibits import takedown_table
from carichi.structure.takedown.support import support_loads
from carichi.trace import Calculation
from carichi_web.i18n import _
from carichi_web.sections.shared.stacks import stack_field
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
        members.tools(members.shown, lambda each: replace(each, name="")),
    )
    show = _beam if member.kind is MemberKind.BEAM else _support
    shown = show(view, member, titles[members.shown])
    inputs = [identity, _shares(view, path, member), _weights(view, path, member)]
    factors = overrides_fold(view, "factors", ASSUMPTIONS, shown.loads or ())
    traces = [*shown.wide, view.results.trace("takedown", shown.loads)] if shown.loads else []
    return join(
        chips, view.columns(lead=inputs, inputs=[factors], answers=shown.answers, traces=traces)
    )


def _adder(view: View, members: Items[Member]) -> Markup:
    def add(spelling: str) -> None:
        kind = MemberKind.read(spelling, "kind")
        floors = (stack.id for stack in view.project.stacks if stack.kind is StackKind.FLOOR)
        share = Share(next(floors, None) if kind is MemberKind.BEAM else None)
        members.insert(Member(kind=kind, shares=(share,)))

    kinds = Group(None, {str(kind): kind.label for kind in MemberKind})
    return view.form.adder("members.new", _("Add a member"), [kinds], add)


def _beam(view: View, beam: Member, title: Text) -> _Shown:
    results, rules = view.results, view.rules
    takedown = beam_loads(view.edition, view.project, beam)
    loads, service = takedown.calculation, rules.allowable or rules.characteristic
    main = results.answers(
        "takedown", [loads[f"{kind.key}_max"] for kind in (rules.ultimate, service)]
    )
    facts = results.facts("takedown", takedown.lines[0].loads.values())
    table = exhibit_cards(view, "takedown", [envelope_table(rules.combinations, loads, "kN/m")])
    return _Shown([view.card(title, main, facts), results.notices(loads), *table], [], loads)


def _support(view: View, member: Member, title: Text) -> _Shown:
    results = view.results
    try:
        takedown = support_loads(view.edition, view.project, member)
    except InputError as error:
        return _Shown([results.needs(error.message)], [], None)
    loads = takedown.calculation
    keys = ("N_uls", "N_allowable" if view.rules.allowable else "N_characteristic", "n_uls")
    main = results.answers("takedown", [loads[key] for key in keys if key in loads])
    totals = replace(takedown, lines=tuple(replace(line, loads={}) for line in takedown.lines))
    by_storey = takedown_table(_("At the foot of each storey"), totals)
    return _Shown(
        [
            view.card(title, main, view.hint(_("At the foot of the lowest storey."))),
            results.notices(loads),
            *exhibit_cards(view, "takedown", [by_storey]),
        ],
        exhibit_cards(view, "takedown", [takedown_table(_("Action by action"), takedown)]),
        loads,
    )


def _shares(view: View, path: str, member: Member) -> Markup:
    form, shares = view.form, Items(view, f"{path}.shares", member.shares)
    is_beam = member.kind is MemberKind.BEAM
    largest = None if is_beam else _("The largest of each level")
    parts = [
        view.part(
            shares.remove_button(index, _("Remove this floor")),
            stack_field(
                view,
                f"{shares.path}.{index}.floor",
                _("Type of floor"),
                _("A column takes it on every level that has it."),
                empty_means=largest,
            ),
            form.number(
                f"{shares.path}.{index}.tributary",
                q.TRIBUTARY_WIDTH if is_beam else q.TRIBUTARY_AREA,
                _("On plan, to the middle of the spans."),
            ),
        )
        for index in range(len(member.shares))
    ]
    add = view.buttons(shares.add_button(_("Floor"), Share))
    return view.card(_("Floors carried"), *parts, add, *_reduction(view, path, member))


def _reduction(view: View, path: str, member: Member) -> list[Part]:
    """Only where the edition has one."""
    form, rules = view.form, view.rules
    if member.kind is MemberKind.BEAM:
        if not rules.area_reduction:
            return []
        help = _("Categories A to D, H and I (§ 3.1.4.1).")
        switch = form.switch(f"{path}.reduced", _("Reduce for the area (αA)"), help)
        return [
            switch,
            form.number(
                f"{path}.span", q.SPAN, _("With the widths, it gives the area of influence.")
            )
            if member.reduced
            else None,
        ]
    if not rules.storey_reduction:
        return []
    help = _("Categories A to D, over two storeys (§ 3.1.4.1).")
    if isinstance(rules.storey_reduction, Ranking):
        help = _(
            "Dwellings and offices, over three floors (§ {clause}).",
            clause=rules.storey_reduction.clause,
        )
    return [form.switch(f"{path}.reduced", _("Reduce for the storeys (αn)"), help)]


def _weights(view: View, path: str, member: Member) -> Markup:
    number, kind = view.form.number, member.kind
    fields: list[Part] = []
    if kind is not MemberKind.WALL:
        fields.append(number(f"{path}.own_weight", q.OWN_WEIGHT, _("Of the member, per metre.")))
    if kind is not MemberKind.BEAM:
        apart = _("The building's weight of beams and columns is not added here.")
        fields.append(number(f"{path}.beams_weight", q.BEAMS_WEIGHT, apart))
    if kind is MemberKind.WALL:
        fields.append(
            stack_field(
                view, f"{path}.wall", _("Type of wall"), _("The bearing wall itself."), wall=True
            )
        )
    else:
        carried = _("Wall carried")
        fields.append(
            stack_field(
                view,
                f"{path}.wall",
                carried,
                _("An infill or a partition that stands on it."),
                wall=True,
                empty_means=_("None"),
            )
        )
    if kind is MemberKind.BEAM and member.wall:
        fields.append(number(f"{path}.wall_height", WALL_HEIGHT, _("Above the beam.")))
    elif kind is MemberKind.WALL or member.wall:
        fields.append(number(f"{path}.wall_length", q.CARRIED_LENGTH, _("At each level.")))
    return view.card(_("Other weights"), *fields)
