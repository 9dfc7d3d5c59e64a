"""Carichi sugli elementi: the load on a beam, and on a column or a wall storey by storey."""

from dataclasses import replace

from markupsafe import Markup

from carichi.errors import InputError
from carichi.existing.as_built import is_existing
from carichi.i18n import Text
from carichi.project import members as q
from carichi.project.members import Member, MemberKind, Share
from carichi.project.notes import Spot
from carichi.project.stacks import StackKind
from carichi.structure.takedown.beam import beam_loads
from carichi.structure.takedown.support import support_loads
from carichi_web.i18n import _
from carichi_web.sections.shared.members import Shown, show_beam, show_support
from carichi_web.sections.shared.notes import notes_fold
from carichi_web.sections.shared.plan import link
from carichi_web.sections.takedown.fields import place_fold, shares_card, span_card, weights_card
from carichi_web.shell.photos import Slot
from carichi_web.widgets.form import Group
from carichi_web.widgets.items import Items
from carichi_web.widgets.markup import join
from carichi_web.widgets.questions import ASSUMPTIONS, overrides_fold
from carichi_web.widgets.view import View


def render(view: View) -> Markup:
    members = Items(view, "members", view.project.members)
    titles = q.member_titles(members.values)
    chips = members.chips(_("Members"), titles, _adder(view, members))
    if not members.values:
        start = _(
            "Add a beam to get its line load, or a column or a wall to get its axial load storey "
            "by storey."
        )
        if view.project.building.plan:
            drawn = _(
                "Tap a member on the plan to read its loads. Add here only what is not on it."
            )
            parts = view.hint(drawn), link(view, "plan", _("Open the plan"))
            return join(chips, view.card(_("Load takedown"), *parts, kind="welcome"))
        return join(chips, view.welcome(_("Load takedown"), start))
    member, path = members.values[members.shown], f"members.{members.shown}"
    identity = view.card(
        None,
        view.form.text(f"{path}.name", _("Name"), titles[members.shown]),
        view.form.switch(f"{path}.is_new", _("A member that the works add"))
        if is_existing(view.project)
        else None,
        members.tools(members.shown, lambda each: replace(each, name="", id="")),
    )
    shown = _shown(view, member, titles[members.shown])
    lead = [identity, shares_card(view, path, member)]
    inputs = [
        span_card(view, members.shown, member) if member.kind.is_beam else None,
        weights_card(view, path, member),
        place_fold(view, path, member),
        notes_fold(view, Slot(Spot.MEMBER, str(members.shown))),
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


def _shown(view: View, member: Member, title: Text) -> Shown:
    if member.kind.is_beam:
        return show_beam(view, beam_loads(view.edition, view.project, member), title)
    try:
        takedown = support_loads(view.edition, view.project, member)
    except InputError as error:
        return Shown([view.results.needs(error.message)], [], None)
    return show_support(view, takedown, title)
