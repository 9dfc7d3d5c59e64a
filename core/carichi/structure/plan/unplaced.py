"""Floors and walls of a level that are typed by their size, and so have no place on its plan."""

from collections.abc import Iterator

from carichi.geometry.building import Geometry
from carichi.geometry.plan.layout import Layouts, outer_wall, usual_floor
from carichi.i18n import Text, _
from carichi.project.building import AREA, Level
from carichi.project.model import Project
from carichi.project.plan import REACH
from carichi.project.stacks import StackKind
from carichi.trace import Step, evaluate, given


def unplaced_areas(
    project: Project, plan: Layouts, index: int
) -> Iterator[tuple[str | None, Step]]:
    """What they add to the totals. One inside the plan takes its area from the usual floor."""
    level, layout = project.building.levels()[index], plan.levels[index]
    usual = usual_floor(level)
    balconies = {stack.id for stack in project.stacks if stack.kind is StackKind.BALCONY}
    room = plan.area(place for place, bay in layout.bays.items() if bay.floor == usual)
    main = next((each for each in level.areas if each.area is None), next(iter(level.areas), None))
    for part, area in enumerate(level.areas):
        quantity = AREA.indexed(f"unplaced_{index}_{part + 1}", f"{index}.{part + 1}")
        size = given(quantity, area.area)
        if area is main:
            # An area typed for the usual floor may have counted the eaves.
            drawn = plan.area(layout.bays) + sum(
                plan.grid.length(edge) * (given(REACH, each.reach).content or 0)
                for edge, each in layout.overhangs.items()
            )
            if (size.content or 0) > 1.01 * drawn:
                yield usual, _less(size, drawn)
            continue
        yield area.floor, size
        if area.floor not in balconies and not size.error and (taken := min(size.value, room)):
            room -= taken
            yield usual, Step(quantity.indexed(f"{quantity.key}_less", "−"), -taken)


def _less(size: Step, drawn: float) -> Step:
    return evaluate(size.quantity, "", lambda: size - round(drawn, 2))


def unplaced_walls(
    geometry: Geometry, index: int, level: Level
) -> Iterator[tuple[str | None, Step]]:
    outer = outer_wall(level)
    for part, wall in enumerate(level.walls):
        if wall is not outer:
            yield wall.wall, geometry.wall_area(index, part, wall)


def unplaced_warnings(project: Project, plan: Layouts) -> Iterator[Text]:
    geometry = Geometry(project)
    for index, level in enumerate(project.building.levels()):
        pieces = (*unplaced_areas(project, plan, index), *unplaced_walls(geometry, index, level))
        if ids := dict.fromkeys(id or "?" for id, size in pieces if size.error or size.value > 0):
            yield _(
                "{level}: {ids}, typed by size, is in the totals but on no member of the plan.[[ "
                "Draw it on the plan, and remove it from the storey.]]",
                level=project.building.level_name(index),
                ids=", ".join(ids),
            )
