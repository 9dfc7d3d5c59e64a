"""The walls and partitions that stand on each level, as panels that shake out of their plane."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from carichi.actions.imposed.quantities import PARTITION_WEIGHT
from carichi.geometry.building import Geometry
from carichi.geometry.plan.grid import beside
from carichi.geometry.plan.layout import floors_on, laid_out, outer_wall
from carichi.i18n import Text, _
from carichi.project.building import Wall
from carichi.project.stacks import PARTITION_HEIGHT, Stack, StackKind
from carichi.structure.model import LoadModel
from carichi.trace import Quantity, Step, evaluate, given, total

WEIGHT = Quantity("g", "w_a", _("Weight of the wall"), "kN/m²")


@dataclass(frozen=True)
class Panel:
    """A type of wall on a level, where it is tallest. `key` tells it from the other types.

    One that `stands_free` is held only at its foot. One that `faces_out` may take the wind.
    """

    key: str
    name: Text
    level: int
    height: Step
    weight: Step
    stands_free: bool = False
    faces_out: bool = False


def panels(model: LoadModel, geometry: Geometry) -> list[Panel]:
    """From the top down. Raises InputError for a building with no storeys."""
    found: dict[tuple[int, str], Panel] = {}
    for index in reversed(range(len(model.project.building.levels()))):
        for panel in (*_walls(model, geometry, index), *_partitions(model, index)):
            known = found.setdefault((index, panel.key), panel)
            taller = max(known, panel, key=lambda each: each.height.content or float("inf"))
            faces_out = known.faces_out or panel.faces_out
            found[index, panel.key] = replace(taller, faces_out=faces_out)
    return [panel for panel in found.values() if panel.weight.content != 0]


def _walls(model: LoadModel, geometry: Geometry, index: int) -> Iterator[Panel]:
    stacks = {each.id: each for each in model.project.stacks if each.kind is StackKind.WALL}
    storey = geometry.storey_heights[index : index + 1]
    for wall, is_covered, faces_out in dict.fromkeys(_standing(geometry, index)):
        height = geometry.wall_height(index, wall)
        if wall.wall not in stacks or height.content == 0:
            continue
        stack = stacks[wall.wall]
        # One that stops under a beam is still held there; one of half the storey is a parapet.
        is_low = not storey or (height.content or 0) <= (storey[0].content or 0) / 2
        weight = _weight(model, stack)
        if is_covered and not is_low:
            yield Panel(stack.id, stack.title, index, height, weight, faces_out=faces_out)
        else:
            name = _("{name}, held only at its foot", name=stack.title)
            yield Panel(f"{stack.id}_free", name, index, height, weight, stands_free=True)


def _standing(geometry: Geometry, index: int) -> Iterator[tuple[Wall, bool, bool]]:
    """Each wall, whether a floor lies above it, and whether it may be an outer one."""
    plan, level = laid_out(geometry.project), geometry.project.building.levels()[index]
    drawn = outer_wall(level) if plan else None
    yield from ((wall, True, True) for wall in level.walls if wall is not drawn)
    above = plan.levels[index + 1].outline if plan and index + 1 < len(plan.levels) else frozenset()
    for edge, wall in plan.levels[index].walls.items() if plan else ():
        yield wall, not above.isdisjoint(beside(edge)), not above.issuperset(beside(edge))


def _weight(model: LoadModel, stack: Stack) -> Step:
    parts = model.own(stack).weights
    return evaluate(WEIGHT, "", lambda: total([x for x in parts if x.value] or parts[:1]))


def _partitions(model: LoadModel, index: int) -> Iterator[Panel]:
    laid = floors_on(model.project, index)
    for stack in (each for each in model.project.stacks if each.id in laid):
        for found in model.own(stack).results:
            if found.key == PARTITION_WEIGHT.key and isinstance(found, Step):
                height = given(PARTITION_HEIGHT, stack.partition_height)
                name = _("Partitions of {name}", name=stack.title)
                yield Panel(f"{stack.id}_inner", name, index, height, _per_area(found, height))


def _per_area(per_metre: Step, height: Step) -> Step:
    return evaluate(WEIGHT, "", lambda: per_metre / height)
