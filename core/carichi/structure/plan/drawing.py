"""The drawings of a plan: the loads on each level, and those on the foundations."""

from functools import partial
from itertools import groupby

from carichi.drawing.board import WIDTH
from carichi.i18n import Text, _
from carichi.structure.plan.carried import PlanLoads
from carichi.structure.plan.drawing_feet import feet_drawing
from carichi.structure.plan.drawing_level import level_drawing
from carichi.structure.plan.schedule import Schedule
from carichi.trace.exhibits import Drawing

_MOST_NARROW = 4
"""Bays each way, in a drawing that shares its row with another."""


def plan_drawings(plan: PlanLoads) -> list[Drawing]:
    """No load is worked out until one is drawn."""
    return [*level_drawings(plan), foundation_drawing(Schedule(plan))]


def level_drawings(plan: PlanLoads) -> list[Drawing]:
    """From the ground up, if that has a floor. Levels in a row that are alike share one."""
    grid = plan.layouts.grid
    is_wide = max(len(grid.xs), len(grid.ys)) > _MOST_NARROW + 1
    drawings = []
    for first, name in alike_levels(plan).items():
        title = _("Load plan: {levels}", levels=name)
        draw = partial(level_drawing, plan, first, title, WIDTH * (1 + is_wide))
        drawings.append(Drawing(title, draw, is_wide))
    return drawings


def alike_levels(plan: PlanLoads) -> dict[int, Text]:
    """The first of each row of levels that look the same, with the name of them all."""

    def look(index: int) -> object:
        deck = plan.paths.decks[index]
        return {**vars(deck.layout), "index": [each.place for each in deck.stranded]}

    drawn = (level.index for level in plan.layouts.levels if level.index or level.bays)
    rows = ([*levels] for _look, levels in groupby(drawn, look))
    return {row[0]: levels_name(plan, row[0], row[-1]) for row in rows}


def foundation_drawing(schedule: Schedule) -> Drawing:
    title = _("Plan of the loads on the foundations")
    return Drawing(title, partial(feet_drawing, schedule, title), is_wide=True)


def levels_name(plan: PlanLoads, first: int, last: int) -> Text:
    name = plan.model.project.building.level_name
    return _("{first} – {last}", first=name(first), last=name(last)) if last > first else name(last)
