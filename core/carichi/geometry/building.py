"""The building's sizes, and the floors and walls of each level. Lengths are in m."""

from dataclasses import dataclass
from functools import cached_property

from carichi.errors import InputError, MissingInputError
from carichi.geometry.plan.layout import laid_out
from carichi.geometry.roof import roof_rise
from carichi.i18n import Text, _
from carichi.project import building as q
from carichi.project.building import Area, Level, Wall
from carichi.project.model import Project
from carichi.project.stacks import StackKind
from carichi.trace import Finding, Quantity, Status, Step, Term, evaluate, given, recorded, total
from carichi.trace.exhibits import XY

PLAN_AREA = Quantity("plan_area", "A", _("Area of the plan"), "m²")
PERIMETER = Quantity("perimeter", "p", _("Perimeter"), "m")
EAVES = Quantity("eaves", "H_g", _("Height at the eaves"), "m")
HEIGHT = Quantity("height", "H", _("Height of the building"), "m")
WALL_AREA = Quantity("wall_area", "A_p", _("Area of wall"), "m²")


@dataclass(frozen=True)
class Geometry:
    project: Project

    @cached_property
    def length(self) -> Step:
        return given(q.LENGTH, self.project.building.length)

    @cached_property
    def width(self) -> Step:
        return given(q.WIDTH, self.project.building.width)

    @property
    def plan(self) -> XY | None:
        """Length and width, once both are known."""
        known = not (self.length.error or self.width.error)
        return (self.length.value, self.width.value) if known else None

    @cached_property
    def plan_area(self) -> Step:
        if plan := laid_out(self.project):
            return Step(PLAN_AREA, round(plan.area(plan.footprint), 6), status=Status.DERIVED)
        return evaluate(PLAN_AREA, "", lambda: self.length * self.width)

    @cached_property
    def perimeter(self) -> Step:
        if plan := laid_out(self.project):
            return Step(PERIMETER, round(plan.perimeter(plan.footprint), 6), status=Status.DERIVED)
        return evaluate(PERIMETER, "", lambda: 2 * (self.length + self.width))

    @cached_property
    def storey_heights(self) -> tuple[Step, ...]:
        building = self.project.building
        return tuple(
            recorded(self._of_level(q.STOREY_HEIGHT, index), storey.height, name=q.STOREY_HEIGHT)
            for index, storey in enumerate(building.storeys)
        )

    @cached_property
    def eaves(self) -> Step:
        def formula() -> Term:
            self.project.building.levels()
            return total(self.storey_heights)

        return evaluate(EAVES, "", formula)

    @cached_property
    def height(self) -> Step:
        """To the highest point of the roof, whose eaves are level, or of its parapet."""

        def formula() -> Term:
            rise = roof_rise(self.project.building.roof, self.length, self.width)
            return self.eaves if rise is None else self.eaves + rise

        return evaluate(HEIGHT, "", formula)

    @cached_property
    def _balconies(self) -> set[str | None]:
        return {stack.id for stack in self.project.stacks if stack.kind is StackKind.BALCONY}

    @cached_property
    def _known(self) -> set[str | None]:
        return {None, *(stack.id for stack in self.project.stacks)}

    def areas(self, index: int, level: Level) -> list[Step]:
        """One for each part. Balconies lie outside the plan, and take nothing from the rest."""
        name = self.project.building.level_name(index)
        quantities = [self._of_level(q.AREA, index, part) for part in range(len(level.areas))]
        typed = {
            part: given(quantities[part], area.area)
            for part, area in enumerate(level.areas)
            if area.area is not None or area.floor in self._balconies
        }
        inside = [typed[part] for part in typed if level.areas[part].floor not in self._balconies]

        def rest() -> Term:
            if len(level.areas) - len(typed) > 1:
                twice = _("{level}: only one area can be the rest of the plan.", level=name)
                raise MissingInputError(q.AREA.key, twice)
            if any(level.areas[part].floor not in self._known for part in typed):
                # It may have been a balcony, which takes nothing from the rest.
                lost = _("[[A type of floor must be chosen|The type of floor is missing]].")
                raise MissingInputError("floor", _("{label}: {cause}", label=name, cause=lost))
            left = self.plan_area - total(inside) if inside else self.plan_area
            if left.value < -1e-9:
                raise InputError(q.AREA.key, _("{level}: the areas exceed the plan.", level=name))
            return left

        areas = [
            typed.get(part) or evaluate(each, "", rest) for part, each in enumerate(quantities)
        ]
        if areas and len(typed) == len(areas) and (doubt := self._mismatch(name, inside, index)):
            areas[0] = areas[0].warning(doubt)
        return areas

    def _mismatch(self, level: Text, inside: list[Step], index: int) -> Text | None:
        """Overhangs and voids are common; a wide difference is more likely a slip."""
        try:
            share = total(inside).value / self.plan_area.value
        except InputError:
            return None
        if 0.5 <= share <= 1.5 or (index == 0 and share < 1):
            return None
        return _(
            "{level}: its areas add up to {share} % of the plan.",
            level=level,
            share=round(100 * share),
        )

    def wall_area(self, index: int, part: int, wall: Wall) -> Step:
        def formula() -> Finding[Term]:
            gross = self.wall_length(wall) * self.wall_height(index, wall)
            openings = given(q.OPENINGS, wall.openings)
            return Finding(gross * (1 - openings / 100) if openings.value else gross)

        return evaluate(self._of_level(WALL_AREA, index, part), "", formula)

    def wall_length(self, wall: Wall) -> Step:
        return self.perimeter if wall.length is None else given(q.WALL_LENGTH, wall.length)

    def wall_height(self, index: int, wall: Wall) -> Step:
        if wall.height is None and index < len(self.storey_heights):
            return self.storey_heights[index]
        return given(q.WALL_HEIGHT, wall.height)

    def main_area(self, index: int, level: Level) -> Area:
        """The largest part of a level."""
        if len(level.areas) == 1:
            return level.areas[0]
        sizes = [area.value for area in self.areas(index, level)]
        return level.areas[sizes.index(max(sizes))] if sizes else Area()

    def _of_level(self, quantity: Quantity, index: int, part: int | None = None) -> Quantity:
        level = self.project.building.level_name(index)
        subscript = str(index) if part is None else f"{index}.{part + 1}"
        label = _("{first}, {second}", first=quantity.label, second=level)
        return quantity.indexed(f"{quantity.key}_{subscript.replace('.', '_')}", subscript, label)
