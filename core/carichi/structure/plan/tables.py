"""The members of a plan in tables: in brief for paper, and in full for a workbook."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from carichi.geometry.plan.grid import Node, ends, stretch_name
from carichi.i18n import Text, _
from carichi.project.members import SPAN
from carichi.structure.plan.amounts import Of, summed
from carichi.structure.plan.carried import PlanMember
from carichi.structure.plan.schedule import Schedule
from carichi.structure.takedown.anchor import ANCHOR
from carichi.structure.takedown.beam import LINE_UNIT, Q_ULS, Q_ULS_MIN, R_ULS
from carichi.structure.takedown.exhibits import headings_of
from carichi.structure.takedown.outcome import Line, Takedown
from carichi.structure.takedown.support import axial_kinds
from carichi.trace import Quantity, Result, Status, Step
from carichi.trace.exhibits import Table

_Row = list[Result | Text | str]
_HAIR = 1e-7
"""Keeps a value that ends in 5 from rounding both ways."""
_POINT = Quantity("point", "P_Ed", _("Point load, ULS"), "kN")
_AREA = Quantity("carried_area", "A", _("Area"), "m²", 1)
_CONTINUOUS = _("With the allowance for continuity")


def feet_table(schedule: Schedule, *, with_areas: bool = False) -> Table:
    """Columns and walls. Those with the same loads share a row."""
    headings = headings_of([*schedule.feet.values()])
    pulls = {member: _pull(found) for member, found in schedule.doubtful.items()}
    lifts = any(pulls.values())
    rows: dict[PlanMember, _Row] = {
        member: [
            *([_carried_area(schedule, member)] if with_areas else []),
            *(line.loads.get(each, "") for each in headings),
            *line.combined,
            *[pulls.get(member) or ""] * lifts,
        ]
        for member, line in schedule.feet.items()
    }
    heads = [
        *[_AREA] * with_areas,
        *(each.quantity("kN", 0) for each in headings),
        *(quantity for quantity, _kind, _sign in axial_kinds(schedule.plan.model.rules)),
        *[ANCHOR] * lifts,
    ]
    named = [[_names(members), *row] for members, row in _alike(rows)]
    return Table(_("Columns and walls, at the foot"), ["", *heads], named)


def _carried_area(schedule: Schedule, member: PlanMember) -> Step:
    """Of the floors of all its levels, less what overhangs lift off it."""
    decks = schedule.plan.paths.decks
    amounts = summed(*(member.received(decks[level]) for level in member.levels)).items()
    area = sum(amount for item, amount in amounts if item.of in (Of.FLOOR, Of.RELIEF))
    return Step(_AREA, round(area, 6), status=Status.DERIVED)


def beams_table(title: Text, schedule: Schedule, level: int) -> Table:
    """The heaviest first. `A1…D1` stands for every beam between those two places."""
    beams = schedule.beams[level]
    headings = headings_of([each.lines[0] for each in beams.values()])
    heads = [SPAN, *(each.quantity(LINE_UNIT, 2) for each in headings)]
    heads += [Q_ULS, Q_ULS_MIN, _POINT, R_ULS, ANCHOR]
    rows: dict[PlanMember, _Row] = {
        member: [
            found.calculation["span"],
            *(found.lines[0].loads.get(each, "") for each in headings),
            *ultimate_ends(schedule, found),
            _greatest(each.line.combined[0] for each in found.points) or "",
            _greatest(each.combined[0] for each in found.reactions) or "",
            _pull(found) or "",
        ]
        for member, found in sorted(beams.items(), key=lambda x: -heaviness(x[1]))
    }
    used = [n for n in range(len(heads)) if any(row[n] != "" for row in rows.values())]
    named = [[_stretches(members), *(row[n] for n in used)] for members, row in _alike(rows)]
    return Table(title, ["", *(heads[n] for n in used)], named)


def ultimate_ends(schedule: Schedule, beam: Takedown) -> list[Step]:
    """Its greatest and its least line load."""
    key = schedule.plan.model.rules.ultimate.key
    return [beam.calculation.step(f"{key}_{end}") for end in ("max", "min")]


def heaviness(beam: Takedown) -> float:
    """Its greatest reaction at the ULS, else in service; on the ground, its line load."""
    lines = beam.reactions or beam.lines
    return round(max(first_value(each) for each in lines), 6)


def first_value(line: Line) -> float:
    return next((each.value for each in line.combined if not each.error), 0)


def supports_schedule(schedule: Schedule) -> Table:
    """A row for each member and storey."""
    found = {each: schedule.takedown(each) for each in schedule.plan.supports}
    headings = headings_of([line for each in found.values() for line in each.lines])
    kinds = [quantity for quantity, _kind, _sign in axial_kinds(schedule.plan.model.rules)]
    rows: list[_Row] = []
    for member, takedown in found.items():
        for line in takedown.lines:
            loads = (line.loads.get(each, "") for each in headings)
            rows.append([member.key, member.name, line.name, *loads, *line.combined])
        rows[-1] += [_pull(takedown) or "", _continuous(takedown)]
    heads = [each.quantity("kN", 0) for each in headings]
    names = _("Key"), _("Member"), _("At the foot of")
    return Table(_("Columns and walls"), [*names, *heads, *kinds, ANCHOR, _CONTINUOUS], rows)


def beams_schedule(schedule: Schedule) -> Table:
    """For each beam, a row for its worst line load, for each section, point load and reaction."""
    lines = [
        (member, found, row)
        for member, found in schedule.named_beams()
        for row in _beam_lines(schedule, found)
    ]
    headings = headings_of([line for _member, _found, (_kind, _unit, line) in lines])
    rows: list[_Row] = [
        [
            *(member.key, member.name, found.calculation["span"], kind, line.name, unit),
            *(line.loads.get(each, "") for each in headings),
            *(line.combined[0], line.combined[-1], line.combined[1] if unit == "kN" else ""),
            _continuous(found) if line.loads is found.lines[0].loads else "",
        ]
        for member, found, (kind, unit, line) in lines
    ]
    heads: list[Text | Quantity] = [
        *(_("Key"), _("Member"), SPAN, _("Load"), _("Where"), _("Unit")),
        *(each.quantity("", 0) for each in headings),
        *(_("ULS, greatest"), _("ULS, least"), _("In service"), _CONTINUOUS),
    ]
    return Table(_("Beams"), heads, rows)


def _beam_lines(schedule: Schedule, beam: Takedown) -> Iterator[tuple[Text, str, Line]]:
    worst = Line(_("Worst along the beam"), beam.lines[0].loads, (*ultimate_ends(schedule, beam),))
    for line in (worst, *(each.line for each in beam.stations)):
        yield _("Line load"), LINE_UNIT, line
    yield from ((_("Point load"), "kN", each.line) for each in beam.points)
    yield from ((_("Reaction"), "kN", each) for each in beam.reactions)


def _continuous(takedown: Takedown) -> Result | str:
    return next((x for x in takedown.calculation if x.key.endswith("_continuity")), "")


def _pull(takedown: Takedown) -> Step | None:
    """Without its warning: the table is there to stand for a great many of them."""
    steps = (each for each in takedown.calculation if isinstance(each, Step))
    pull = _greatest(each for each in steps if re.fullmatch(r"anchor(_\w+)?", each.key))
    return replace(pull, warnings=()) if pull else None


def _greatest(steps: Iterable[Step]) -> Step | None:
    return max(steps, key=lambda each: each.content or 0, default=None)


def _alike(rows: Mapping[PlanMember, _Row]) -> Iterable[tuple[list[PlanMember], _Row]]:
    """Those that would print the same."""
    groups: dict[tuple[object, ...], tuple[list[PlanMember], _Row]] = {}
    for member, row in rows.items():
        printed = (
            round(each.content + _HAIR, each.quantity.digits)
            if isinstance(each, Step) and not each.error
            else None
            for each in row
        )
        groups.setdefault((member.role, *printed), ([], row))[0].append(member)
    return groups.values()


def _names(supports: Sequence[PlanMember]) -> Text | str:
    keys = [each.key.replace("-", "\u2011").partition("_on") for each in supports]
    return ", ".join(place + f"\u00a0({foot})" * bool(foot) for place, _on, foot in keys)


def _stretches(beams: Sequence[PlanMember]) -> str:
    found: list[tuple[int, Node, Node, bool]] = []
    for beam in sorted(
        beams, key=lambda x: (x.edges[0][2], x.edges[0][1 - x.edges[0][2]], x.edges)
    ):
        axis, start, end = beam.edges[0][2], ends(beam.edges[0])[0], ends(beam.edges[-1])[1]
        if found and (found[-1][0], found[-1][2]) == (axis, start):
            found[-1] = axis, found[-1][1], end, True
        else:
            found.append((axis, start, end, False))
    return ", ".join(
        stretch_name(start, end).replace("-", "…" if several else "\u2011")
        for _axis, start, end, several in found
    )
