"""What a tap on the plan does. Each tool puts something on a place, or takes it off again."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import product
from typing import Any

from carichi.geometry.plan.grid import around, ends, place_key
from carichi.geometry.plan.layout import Layouts, border, layouts
from carichi.geometry.plan.marks import (
    NONE,
    USUAL,
    Mark,
    as_drawn_before,
    marked,
    marks_by_level,
    remembering,
)
from carichi.options import Option
from carichi.project.entries import Entries
from carichi.project.model import Project
from carichi.project.phase import Phase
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
    phase: Phase = Phase.EXISTING

    def held(self, project: Project, level: int) -> set[Place]:
        """The places that have such a thing, of any type."""
        layout = layouts(project).levels[level]
        found: dict[Tool, Iterable[Place]] = {
            Tool.BAY: layout.outline,
            Tool.COLUMN: layout.columns,
            Tool.BEAM: layout.beams,
            Tool.BEARING: layout.bearing,
            Tool.WALL: layout.walls,
            Tool.OVERHANG: layout.overhangs,
        }
        return set(found.get(self.tool, ()))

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

    What is new is laid only after the works, and what is removed is taken off only after them. A
    second tap undoes either.
    """
    before = replace(project, building=as_drawn_before(project.building))
    laid, stood = (brush.laid(layouts(each), level) for each in (project, before))
    if brush.phase is Phase.EXISTING:
        on = not laid.issuperset(places)
        after = _set(project, level, brush, places, on=on)
        before = after if before == project else _set(before, level, brush, places, on=on)
    elif brush.phase is Phase.NEW and not (laid - stood).issuperset(places):
        after = _set(project, level, brush, places, on=True)
        before = _set(before, level, brush, places, on=False)
    elif brush.phase is Phase.REMOVED and (held := brush.held(project, level) & {*places}):
        after = _marking(project, level, held, brush.marks(on=False))
    else:
        after = _restored(project, before, level, brush, places)
    return replace(after, building=remembering(after.building, before.building))


def _restored(
    project: Project, before: Project, level: int, brush: Brush, places: Sequence[Place]
) -> Project:
    """The works no longer touch those places."""
    keys = _keys(brush, places)
    now, then = (each.building.levels()[level].layout for each in (project, before))
    own = {key: now[key] for key in now if key not in keys}
    own |= {key: then[key] for key in then if key in keys}
    project = replace(project, building=with_layout(project.building, level, Entries(own)))
    marks, wanted = (marks_by_level(x.building.levels())[level] for x in (project, before))
    for mark, place in product(brush.marks(on=True), places):
        # It may have come from a level below.
        value, former = (each[mark].get(place, (USUAL,))[0] for each in (marks, wanted))
        if value != former:
            project = _marking(project, level, [place], {mark: former})
    return project


def _keys(brush: Brush, places: Iterable[Place]) -> set[str]:
    return {f"{mark}:{place_key(place)}" for mark in brush.marks(on=True) for place in places}


def _set(
    project: Project, level: int, brush: Brush, places: Sequence[Place], *, on: bool
) -> Project:
    """A mark that the level no longer needs is dropped, so that it follows the one below again."""
    laid = brush.laid(layouts(project), level)
    places = [place for place in places if (place in laid) != on]
    keys, own = _keys(brush, places), project.building.levels()[level].layout
    if not keys.isdisjoint(own):
        kept = Entries({key: value for key, value in own.items() if key not in keys})
        project = replace(project, building=with_layout(project.building, level, kept))
        laid = brush.laid(layouts(project), level)
        places = [place for place in places if (place in laid) != on]
    return _marking(project, level, places, brush.marks(on=on))


def _marking(
    project: Project, level: int, places: Iterable[Place], marks: Mapping[Mark, Entry]
) -> Project:
    building = project.building
    for mark, value in marks.items():
        building = marked(building, level, mark, sorted(places), value)
    return replace(project, building=building)
