"""The part of the takedown that follows from the plan. Paper has it in brief."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import chain, groupby

from carichi.editions.edition import Edition
from carichi.errors import InputError
from carichi.i18n import Text, _
from carichi.project.model import Project
from carichi.project.plan import CONTINUITY
from carichi.project.report import ReportChoices
from carichi.report.chapters.parts import force_in
from carichi.report.chapters.takedown.amounts import drawn_walls_table
from carichi.report.chapters.takedown.members import Briefs, beam_blocks, support_blocks
from carichi.report.document.content import Annex, Answers, Block, Caution, Missing, Part, Working
from carichi.structure.model import WEIGHT
from carichi.structure.plan.carried import PlanLoads, plan_loads
from carichi.structure.plan.drawing import foundation_drawing, level_drawings, levels_name
from carichi.structure.plan.levels import levels_table
from carichi.structure.plan.members import member_takedown
from carichi.structure.plan.schedule import Schedule
from carichi.structure.plan.tables import (
    beams_schedule,
    beams_table,
    feet_table,
    first_value,
    heaviness,
    supports_schedule,
)
from carichi.structure.takedown.budget import TOO_MANY_BAYS, has_too_many_bays
from carichi.trace import Result, given
from carichi.trace.exhibits import Table

PLANS, BEAMS = "takedown.plans", "takedown.beams"
_TITLE = _("Load plans")
_MOST_BEAMS = 60
"""Rows for one level, on paper."""
_MOST_ALIKE = 3
"""Warnings that differ only in the member and its force, on paper."""


def plan_parts(edition: Edition, project: Project, briefs: Briefs) -> Iterator[Part | None]:
    """They are not worked out again for a change in the title block."""
    try:
        schedule = _schedule(
            edition, replace(project, name="", report=ReportChoices(), site_notes=())
        )
        weighed = plan_loads(edition, project, WEIGHT)
    except InputError as error:
        yield Part("takedown.plan", _TITLE, [Missing(error.message)])
        return
    if has_too_many_bays(project):
        blocks: list[Block] = [Missing(TOO_MANY_BAYS), levels_table(weighed)]
        yield Part("takedown.plan", _TITLE, blocks)
        return
    yield from schedule.working()
    yield from _parts(schedule, weighed, briefs)


@lru_cache(maxsize=1)
def _schedule(edition: Edition, project: Project) -> Schedule:
    return Schedule(plan_loads(edition, project))


def _parts(schedule: Schedule, weighed: PlanLoads, briefs: Briefs) -> Iterator[Part]:
    plan = schedule.plan
    sizes = _(
        "Each level has the following area, perimeter, number of columns, length of beams, centre "
        "of mass from A1, and polar inertia about that centre."
    )
    yield Part(
        "takedown.plan", _TITLE, [*_method(plan), sizes, levels_table(weighed)], section=PLANS
    )
    yield Part("takedown.plan", None, (), brief=[drawn_walls_table(plan)], section=PLANS)
    blocks: list[Block] = [
        _(
            "A column is named after the axes that cross at it, and a wall after its ends. One "
            "that starts above the ground has that level in brackets. Members with the same loads "
            "share a row; A is the floor area that one carries in all."
        ),
        foundation_drawing(schedule),
        feet_table(schedule, with_areas=True),
    ]
    title = _("Columns and walls of the plan")
    yield Part("takedown.supports", title, blocks, is_digest=True, brief=blocks[::2])
    yield Part(BEAMS, _("Beams of the plan"), [*_beams(schedule)], is_digest=True, section=BEAMS)
    yield from _governing(schedule, briefs)
    annex = Annex(
        lambda: _every_part(schedule),
        lambda: (supports_schedule(schedule), beams_schedule(schedule)),
        len(plan.supports) + sum(map(len, schedule.beams)),
        schedule.warnings,
    )
    cautions = [Caution(text, is_shown=False) for text in _in_brief(schedule.warnings)]
    yield Part("takedown.plan", None, [annex, *cautions])


def _method(plan: PlanLoads) -> Iterator[Block]:
    settings = plan.model.project.building.plan
    yield _(
        "Floors and beams are simply supported. A floor that spans one way rests on two edges of "
        "its bay; one that spans both ways is cut at 45° from the corners. Where a column is "
        "missing, the shortest beam that passes carries those that meet it. Each plan shows the "
        "columns and bearing walls under the floor, and the other walls that stand on it. "
        "Lengths are in m, between axes."
    )
    if any(level.overhangs for level in plan.layouts.levels):
        yield _(
            "An overhang is held by the bay behind it: it adds to the load on its own edge and "
            "relieves the far one, where only its permanent loads are counted."
        )
    facts: list[Result] = [*plan.weighing.weights]
    if settings and settings.continuity not in (None, 0):
        facts.append(given(CONTINUITY, settings.continuity))
        yield _(
            "The greatest load on each inner support is also given with an allowance for "
            "continuity, in the workbook. It enters no other member, no table here and no total."
        )
    yield from level_drawings(plan)
    yield Answers(facts)


def _beams(schedule: Schedule) -> Iterator[Block]:
    yield _(
        "Each row has the worst line load of each action along the beam, and its greater "
        "reaction. Beams with the same loads share a row: A1…D1 stands for all those from A1 to "
        "D1. The workbook has each of them, with the loads along it and at both ends."
    )
    tables = {
        level: beams_table(_("Lines of the foundation"), schedule, level)
        for level in reversed(range(len(schedule.beams)))
    }
    for _printed, (last, *below) in groupby(tables, lambda level: _contents(tables[level])):
        table, name = tables[last], levels_name(schedule.plan, min([last, *below]), last)
        title = _("Beams: {levels}", levels=name) if last else table.title
        yield Table(title, table.heads, table.rows[:_MOST_BEAMS])
        if more := len(table.rows[_MOST_BEAMS:]):
            yield _("Lighter rows that are left to the workbook: {count}.", count=more)


def _contents(table: Table) -> object:
    cells = (cell for row in table.rows for cell in row)
    return table.heads, [each.content if isinstance(each, Result) else each for each in cells]


def _governing(schedule: Schedule, briefs: Briefs) -> Iterator[Part]:
    plan, rules = schedule.plan, schedule.plan.model.rules
    if feet := schedule.feet:
        member = max(feet, key=lambda each: round(first_value(feet[each]), 6))
        title = _("The most loaded support: {name}", name=member.name)
        found = schedule.takedown(member)
        blocks, brief = support_blocks(rules, found), briefs.support(member.name, found)
        yield Part(f"takedown.{member.key}", title, blocks, brief=brief)
    if beams := {member: found for level in schedule.beams[1:] for member, found in level.items()}:
        member = max(beams, key=lambda each: heaviness(beams[each]))
        title = _("The beam with the greatest reaction: {name}", name=member.name)
        found = member_takedown(plan, member)
        blocks, brief = beam_blocks(rules, found), briefs.beam(member.name, found)
        yield Part(f"takedown.{member.key}", title, blocks, brief=brief, section=BEAMS)


def _every_part(schedule: Schedule) -> Iterator[Part]:
    supports = ((each, schedule.takedown(each)) for each in schedule.plan.supports)
    for member, found in chain(supports, schedule.named_beams()):
        yield Part(f"takedown.{member.key}", member.name, [Working(found.calculation.results)])


def _in_brief(warnings: Sequence[Text]) -> Iterator[Text]:
    """Of many that name a member, those with the greatest force."""
    kinds = defaultdict(list)
    for text in warnings:
        is_of_member = not {"where", "name"}.isdisjoint(dict(text.arguments))
        kinds[text.template if is_of_member else text].append(text)
    for alike in kinds.values():
        if len(alike) <= _MOST_ALIKE + 1:
            yield from alike
            continue
        alike.sort(key=force_in, reverse=True)
        yield from alike[:_MOST_ALIKE]
        yield _(
            "{warning} Like warnings for other members, listed in the workbook: {count}.",
            warning=alike[_MOST_ALIKE],
            count=len(alike) - _MOST_ALIKE - 1,
        )
