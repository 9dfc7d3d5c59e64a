"""The plan of the loads on the foundations and the load plans, side by side, in metres."""

from collections.abc import Generator, Sequence
from itertools import pairwise

from carichi.exchange.dxf.canvas import Canvas
from carichi.exchange.dxf.feet import draw_feet
from carichi.exchange.dxf.level import draw_level
from carichi.exchange.dxf.sheet import Sheet
from carichi.exchange.targets import File
from carichi.geometry.plan.grid import Grid
from carichi.i18n import Language, Text
from carichi.structure.plan.carried import PlanLoads
from carichi.structure.plan.drawing import alike_levels


def write(
    plan: PlanLoads, warnings: Sequence[Text], language: Language
) -> Generator[float, None, list[File]]:
    """The foundations come first, so that their coordinates are those of the plan."""
    sheet, levels = Sheet(plan, Canvas(_scale(plan.layouts.grid)), language), alike_levels(plan)
    members = len(plan.supports) + len(plan.beams(0)) + 1
    for done, _pause in enumerate(draw_feet(sheet, warnings)):
        yield 0.8 * done / members
    for done, (index, name) in enumerate(levels.items()):
        yield 0.8 + 0.2 * done / len(levels)
        draw_level(sheet, index, name)
    return [File(sheet.canvas.content())]


def _scale(grid: Grid) -> int:
    """That at which the lettering fits the narrowest bay."""
    narrowest = min(end - start for axes in (grid.xs, grid.ys) for start, end in pairwise(axes))
    return 50 if narrowest < 3 else 100 if narrowest < 9 else 200
