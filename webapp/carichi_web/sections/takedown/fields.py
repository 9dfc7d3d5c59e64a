"""What is entered of a member: its floors, its weights, its place and its supports."""

from dataclasses import replace
from functools import partial

from markupsafe import Markup

from carichi.existing.as_built import is_existing
from carichi.i18n import Text
from carichi.loads.rules import Ranking
from carichi.project import members as q
from carichi.project.building import WALL_HEIGHT
from carichi.project.ids import new_member_id
from carichi.project.members import Member, MemberKind, Run, Share
from carichi.project.phase import Phase
from carichi_web.i18n import _
from carichi_web.sections.shared.phases import MarkedList, phase_choice
from carichi_web.sections.shared.stacks import stack_field
from carichi_web.shell.paths import with_value
from carichi_web.widgets.form import Field, Group
from carichi_web.widgets.items import Items
from carichi_web.widgets.view import Part, View


def shares_card(view: View, path: str, member: Member) -> Markup:
    shares, is_beam = MarkedList[Share](view, path, "shares"), member.kind.is_beam

    def fields(share: str) -> list[Part]:
        return [
            stack_field(
                view,
                f"{share}.floor",
                _("Type of floor"),
                None if is_beam else _("A column takes it on every level that has it."),
                empty_means=None if is_beam else _("The largest of each level"),
            ),
            view.form.number(
                f"{share}.tributary",
                q.TRIBUTARY_WIDTH if is_beam else q.TRIBUTARY_AREA,
                _("On plan, to the middle of the spans."),
            ),
        ]

    parts = shares.parts(_("Remove this floor"), fields)
    add = view.buttons(shares.add_button(_("Floor"), Share))
    resting = _resting(view, member)
    title = _("Beams and floors carried") if resting else _("Floors carried")
    return view.card(title, *resting, *parts, add, *_reduction(view, path, member))


def _resting(view: View, member: Member) -> list[Markup]:
    """A link to each beam whose reaction it takes."""
    members = Items(view, "members", view.project.members)
    titles = q.member_titles(members.values)
    return [
        view.form.button(
            f"members.{index}.{end}.open",
            label,
            partial(members.pick, index),
            icon="takedown",
        )
        for index, beam in enumerate(members.values)
        for end, label in (
            ("start_on", _("{name}, start", name=titles[index])),
            ("end_on", _("{name}, end", name=titles[index])),
        )
        if member.id and beam.kind.is_beam and getattr(beam, end) == member.id
    ]


def _reduction(view: View, path: str, member: Member) -> list[Part]:
    """Only where the edition has one."""
    form, rules = view.form, view.rules
    if member.kind.is_beam:
        if not rules.area_reduction:
            return []
        help = _("Categories A to D, H and I (§ 3.1.4.1).")
        return [form.switch(f"{path}.reduced", _("Reduce for the area (αA)"), help)]
    if not rules.storey_reduction:
        return []
    help = _("Categories A to D, over two storeys (§ 3.1.4.1).")
    if isinstance(rules.storey_reduction, Ranking):
        help = _(
            "Dwellings and offices, over three floors (§ {clause}).",
            clause=rules.storey_reduction.clause,
        )
    return [form.switch(f"{path}.reduced", _("Reduce for the storeys (αn)"), help)]


def weights_card(view: View, path: str, member: Member) -> Markup:
    number, kind = view.form.number, member.kind
    fields: list[Part] = []
    building = view.project.building
    usual = _("not included") if building.frame_weight is None else _("the building's")
    if kind is not MemberKind.WALL:
        help = _("Of the member, per metre.")
        fields.append(number(f"{path}.own_weight", q.OWN_WEIGHT, help, empty_means=usual))
    if not kind.is_beam:
        help = _("Other than the beams that rest on it here.")
        fields.append(number(f"{path}.beams_weight", q.BEAMS_WEIGHT, help, empty_means=usual))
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
    fields += _wall_marks(view, path, member)
    has_wall = member.wall or member.removed_wall
    if kind.is_beam and has_wall:
        fields.append(number(f"{path}.wall_height", WALL_HEIGHT, _("Above the beam.")))
    elif kind is MemberKind.WALL or has_wall:
        fields.append(number(f"{path}.wall_length", q.CARRIED_LENGTH, _("At each level.")))
    if member.wall and not kind.is_beam and building.top.walls:
        fields.append(view.form.switch(f"{path}.under_top_wall", _("Under a gable or a parapet")))
    return view.card(_("Other weights"), *fields)


def _wall_marks(view: View, path: str, member: Member) -> list[Part]:
    """A wall that is removed leaves room for a new one."""

    def mark(phase: Phase) -> None:
        marked = replace(member, wall_is_new=phase is Phase.NEW)
        if phase is Phase.REMOVED:
            marked = replace(marked, wall=None, removed_wall=member.removed_wall or member.wall)
        view.state.set(path, marked)

    if member.removed_wall:
        label, none = _("Wall that the works remove"), _("None")
        return [stack_field(view, f"{path}.removed_wall", label, wall=True, empty_means=none)]
    if not (member.wall and is_existing(view.project)):
        return []
    phase = Phase.NEW if member.wall_is_new else Phase.EXISTING
    return [phase_choice(view, f"{path}.wall_phase", phase, mark)]


def span_card(view: View, index: int, beam: Member) -> Markup:
    path, form = f"members.{index}", view.form
    to_the_side = _("to the far side") if beam.run else _("to be entered")
    ends = _(
        "It starts at the front, or at the left. On a beam or a wall it stands for a row of such "
        "beams."
    )
    return view.card(
        _("Span and supports"),
        form.number(f"{path}.span", q.SPAN, _("On plan."), empty_means=to_the_side),
        _run(view, path),
        view.fold(
            "supports",
            _("Supports"),
            _support(view, index, "start_on", _("Its start rests on")),
            _support(view, index, "end_on", _("Its end rests on")),
            view.hint(ends),
            is_open=bool(beam.start_on or beam.end_on),
            kind="inner",
        ),
    )


def place_fold(view: View, path: str, member: Member) -> Markup:
    number, worst = view.form.number, _("the worst")
    x, y = (
        _("{axis} of its start.", axis=axis)
        if member.kind.is_beam
        else _("{axis} of its middle.", axis=axis)
        for axis in "xy"
    )
    return view.fold(
        "place",
        _("Place on the plan"),
        view.hint(
            _("It matters under drifts and zones of wind. Left empty, each load is the worst.")
        ),
        _run(view, path) if member.kind is MemberKind.WALL else None,
        view.row(
            number(f"{path}.x", q.X, x, empty_means=worst),
            number(f"{path}.y", q.Y, y, empty_means=worst),
        ),
        is_open=member.x is not None or member.y is not None,
    )


def _run(view: View, path: str) -> Markup:
    return view.form.select(f"{path}.run", _("Direction"), Run, empty_means=_("Not stated"))


def _support(view: View, index: int, end: str, label: Text) -> Markup:
    """Members are listed by their place. One gets its id when something first rests on it."""
    state, members = view.state, view.state.project.members
    titles, named = q.member_titles(members), getattr(members[index], end)
    others = {str(n): titles[n] for n in range(len(members)) if n != index}
    places = (key for key in others if named and members[int(key)].id == named)

    def pick(place: str) -> None:
        project, id = state.project, None
        if place:
            id = members[int(place)].id or new_member_id(project)
            project = with_value(project, f"members.{place}.id", id)
        state.history.record(with_value(project, f"members.{index}.{end}", id))

    field = Field(f"members.{index}.{end}", label, next(places, "lost" if named else ""))
    return view.form.menu(field, [Group(None, {"": _("Not stated"), **others})], pick)
