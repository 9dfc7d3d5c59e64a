"""The weight of the whole building: on its foundations, and in an earthquake."""

from collections.abc import Iterator
from dataclasses import replace

from carichi.editions.edition import Edition
from carichi.existing.as_built import has_marks
from carichi.i18n import _
from carichi.project.model import Project
from carichi.report.chapters.parts import greatest, present, sets_aside
from carichi.report.chapters.takedown.amounts import amounts_table, walls_blocks
from carichi.report.document.content import Answers, Block, Governing, Part, Working
from carichi.structure.takedown.exhibits import scope_notes, takedown_table
from carichi.structure.takedown.outcome import Line, Takedown
from carichi.structure.whole import building_weights
from carichi.trace import Result

FOUNDATIONS, MASSES = "takedown.foundations", "takedown.masses"


def whole_parts(edition: Edition, project: Project) -> Iterator[Part]:
    weights = building_weights(edition, project)
    foundations = _foundations(weights.foundations)
    # The wind governs what an open roof puts on the ground, and only its members have that.
    is_apart = project.building.is_open and (project.members or project.building.plan)
    yield replace(foundations, brief=(), headlines=()) if is_apart else foundations
    # Works are judged by the seismic weight too.
    yield _masses(
        weights.seismic, is_wanted=has_marks(project) or not sets_aside(project, "seismic")
    )


def _foundations(takedown: Takedown) -> Part:
    found, levels = takedown.calculation, takedown.lines[:-1]
    answers = present(found, "foundation", "foundation_uls")
    opening = _("The whole building is summed, with no reduction of the imposed loads.")
    notes, table = scope_notes(found), takedown_table(_("Loads by level"), takedown)
    typical = _heaviest(levels) if levels else []
    brief: list[Block] = [
        _("{first} {second}", first=opening, second=notes[0]) if notes else opening,
        amounts_table(_("Areas and lengths of each level, from the plan"), levels),
        *walls_blocks(levels),
        table,
        Governing([*typical, *answers]),
    ]
    blocks: list[Block] = [opening, Answers(answers), *notes, table, Working(found.results)]
    title = _("Load on the foundations")
    return Part(
        FOUNDATIONS, title, blocks, brief=brief, headlines=answers[-1:], section=FOUNDATIONS
    )


def _masses(takedown: Takedown, *, is_wanted: bool) -> Part:
    found, title = takedown.calculation, _("Seismic weight")
    opening = _(
        "Each level above the ground takes half of the walls below it and of those above it."
    )
    notes, table = scope_notes(found), takedown_table(_("Seismic weights by level"), takedown)
    blocks: list[Block] = [opening, Answers([found["W"]]), *notes, table, Working(found.results)]
    if not is_wanted:
        return Part(MASSES, title, blocks, brief=(), appendix=())
    top = takedown.lines[0]
    heaviest = greatest(each for line in takedown.lines for each in line.combined)
    shown = [*(x for each, x in top.loads.items() if not each.model), *top.combined, *heaviest]
    brief: list[Block] = [
        _("{first} {second}", first=opening, second=notes[0]) if notes else opening,
        table,
        Governing([*shown, found["W"]] if takedown.lines[1:] else shown),
    ]
    return Part(MASSES, title, blocks, brief=brief, section=MASSES)


def _heaviest(levels: tuple[Line, ...]) -> list[Result]:
    line = max(levels, key=lambda each: sum(x.content or 0 for x in each.loads.values()))
    variable = greatest(load for heading, load in line.loads.items() if heading.model)
    return [*(load for heading, load in line.loads.items() if not heading.model), *variable]
