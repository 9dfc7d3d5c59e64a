"""What a tap on the plan does. Each tool puts something on a place, or takes it off again."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from carichi.geometry.plan.grid import around, ends, place_key
from carichi.geometry.plan.layout import Layouts, border, layouts
from carichi.geometry.plan.marks import NONE, USUAL, Mark, marked
from carichi.options import Option
from carichi.project.entries import Entries
from carichi.project.model import Project
from carichi.trace import Entry
from carichi_web.i18n import _
from carichi_web.sections.shared.plan import with_layout

Place = Any
"""A bay, a node or an edge, as the tool has it."""


class Tool(Option):
    LOOK = "look", _("Read loads")
    BAY = "bay", _("Bays")
    FLOOR = "floor", _("Floor")
    SPAN = "span", _("Span direction")
    COLUMN = "column", _("Columns")
    BEAM = "beam", _("Beams")
    BEARING = "bearing", _("Bearing walls")
    WALL = "wall", _("Walls")
    OVERHANG = "overhang", _("Overhangs")

    @property
    def is_for_bays(self) -> bool:
        return self in (Tool.BAY, Tool.FLOOR, Tool.SPAN)

    @property
    def is_for_ground(self) -> bool:
        return self in (Tool.LOOK, Tool.FLOOR, Tool.SPAN, Tool.WALL)


@dataclass(frozen=True)
class Brush:
    """`value` is the stack, section or direction that it lays; `size`, a height or a reach."""

    tool: Tool
    value: str = USUAL
    size: float | None = None

    def marks(self, *, on: bool) -> Mapping[Mark, Entry]:
        mark = Mark(str(self.tool))
        if not on:
            return {mark: USUAL if self.tool in (Tool.FLOOR, Tool.SPAN) else NONE}
        sized = {Tool.WALL: Mark.HEIGHT, Tool.OVERHANG: Mark.REACH}.get(self.tool)
        size = USUAL if self.size is None else self.size
        return {mark: self.value, sized: size} if sized else {mark: self.value}

    def laid(self, plan: Layouts, level: int) -> set[Place]:
        """The places that already have it."""
        layout, value, size = plan.levels[level], self.value, self.size
        under = plan.levels[level - 1].walls
        found: dict[Tool, Callable[[], Iterable[Place]]] = {
            Tool.LOOK: tuple,
            Tool.BAY: lambda: layout.outline,
            Tool.FLOOR: lambda: (at for at, bay in layout.bays.items() if bay.floor == value),
            Tool.SPAN: lambda: (at for at, bay in layout.bays.items() if bay.span == value),
            Tool.COLUMN: lambda: (at for at, each in layout.columns.items() if each == value),
            Tool.BEAM: lambda: (at for at, each in layout.beams.items() if each == value),
            Tool.BEARING: lambda: (at for at in layout.bearing if under[at].wall == value),
            Tool.WALL: lambda: (
                at
                for at, wall in layout.walls.items()
                if wall.wall == value and size in (None, wall.height)
            ),
            Tool.OVERHANG: lambda: (
                at
                for at, each in layout.overhangs.items()
                if (each.floor, each.reach) == (value, size)
            ),
        }
        return set(found[self.tool]())


def places_for(tool: Tool, plan: Layouts, level: int) -> list[Place]:
    """Where it can be used."""
    layout = plan.levels[level]
    above = plan.levels[level + 1] if level + 1 < len(plan.levels) else None
    if tool is Tool.BAY:
        return list(plan.grid.bays())
    if tool.is_for_bays:
        return sorted(layout.outline if tool is Tool.FLOOR else layout.bays)
    if tool is Tool.OVERHANG:
        return border(layout.outline)
    if tool is Tool.LOOK:
        framed = plan.levels[max(level, 1)]
        lines = {*layout.beams, *framed.bearing}
        if not level:
            lines |= {*layout.walls, *(edge for bay in layout.bays for edge in around(bay))}
        return [*sorted(lines), *framed.columns]
    edges = {edge for bay in layout.outline for edge in around(bay)} | layout.walls.keys()
    if tool is Tool.COLUMN:
        nodes = {node for edge in edges for node in ends(edge)}
        return sorted(nodes.union(layout.columns, above.columns if above else ()))
    if tool is Tool.BEAM:
        edges -= layout.bearing
    if tool is Tool.WALL and above:
        edges -= above.bearing
    return sorted(edges)


def painted(project: Project, level: int, brush: Brush, places: Sequence[Place]) -> Project:
    """Lays the brush on those places; if all have it already, takes it off.

    A mark that the level no longer needs is dropped, so that it follows the one below again.
    """
    laid = brush.laid(layouts(project), level)
    on = not laid.issuperset(places)
    places = [place for place in places if (place in laid) != on]
    keys = {f"{mark}:{place_key(place)}" for mark in brush.marks(on=True) for place in places}
    own = project.building.levels()[level].layout
    if not keys.isdisjoint(own):
        kept = Entries({key: value for key, value in own.items() if key not in keys})
        project = replace(project, building=with_layout(project.building, level, kept))
        laid = brush.laid(layouts(project), level)
        places = [place for place in places if (place in laid) != on]
    building = project.building
    for mark, value in brush.marks(on=on).items():
        building = marked(building, level, mark, places, value)
    return replace(project, building=building)
