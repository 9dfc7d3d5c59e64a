"""A project's plan under load: its members, and what has nothing under it."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property, lru_cache
from itertools import groupby

from carichi.editions.edition import Edition
from carichi.geometry.building import Geometry
from carichi.geometry.plan.grid import Edge, Node, ends, place_key, stretch_name
from carichi.geometry.plan.layout import Layouts, layouts, unweighed
from carichi.i18n import Text, _
from carichi.project.building import Building
from carichi.project.model import Project
from carichi.project.stacks import StackKind
from carichi.structure.model import MEMBERS, LoadModel, Scope, load_model
from carichi.structure.plan.amounts import Amounts, summed
from carichi.structure.plan.framing import Run
from carichi.structure.plan.paths import Cause, Deck, Paths, Stranded, load_paths
from carichi.structure.plan.spreading import Shape
from carichi.structure.plan.unplaced import unplaced_warnings
from carichi.structure.plan.weighing import Weighing, uneven_shapes
from carichi.structure.takedown.doubts import shape_warnings
from carichi.structure.takedown.stacks import Stacks

_MOST_NAMED = 6
_CAUSES = {
    Cause.FLOOR: _("a floor rests on an edge with no beam or wall"),
    Cause.BEAM: _("a beam has no support at one end"),
    Cause.COLUMN: _("a column stands on nothing"),
    Cause.WALL: _("a wall stands on nothing"),
}


class Role(StrEnum):
    COLUMN = "column"
    WALL = "wall"
    BEAM = "beam"
    FOOTING = "footing"
    """A line of the foundation, under the ground floor and its walls."""


@dataclass(frozen=True)
class PlanMember:
    """`levels` are those that it carries, from the lowest up. A column has a `node`; any other
    member has its `edges`.

    `key` is ASCII and unique: `B2` for a column, `B2-C2` for a wall, `B2-C2_1` for a beam of
    level 1. A column or wall that starts above the ground adds the level that it stands on.
    """

    role: Role
    key: str
    name: Text
    levels: range
    node: Node | None = None
    edges: tuple[Edge, ...] = ()

    def received(self, at: Deck | Paths) -> Amounts:
        """What a column or a wall takes from one level, or has at its foot."""
        return at.columns[self.node] if self.node else summed(*at.walls[self.edges[0]])


@dataclass(frozen=True, eq=False)
class PlanLoads:
    model: LoadModel
    layouts: Layouts
    paths: Paths
    weighing: Weighing

    @cached_property
    def geometry(self) -> Geometry:
        return Geometry(self.model.project)

    @cached_property
    def supports(self) -> tuple[PlanMember, ...]:
        """Columns, then bearing walls. One that is interrupted counts as two."""
        levels = self.layouts.levels
        nodes = sorted({node for level in levels for node in level.columns})
        edges = sorted({edge for level in levels for edge in level.bearing})
        members = []
        for node in nodes:
            for stretch in _stretches([node in level.columns for level in levels]):
                name = _("Column {place}", place=place_key(node))
                members.append(self._support(Role.COLUMN, place_key(node), name, stretch, node))
        for edge in edges:
            for stretch in _stretches([edge in level.bearing for level in levels]):
                place = stretch_name(*ends(edge))
                name = _("Wall {place}", place=place)
                members.append(self._support(Role.WALL, place, name, stretch, None, edge))
        return tuple(members)

    def _support(
        self, role: Role, key: str, name: Text, levels: range, node: Node | None, *edges: Edge
    ) -> PlanMember:
        if foot := levels[0] - 1:
            key, name = (
                f"{key}_on{foot}",
                _("{name}, from {level}", name=name, level=self._level(foot)),
            )
        return PlanMember(role, key, name, levels, node, edges)

    def beams(self, level: int) -> list[PlanMember]:
        """On the ground, the lines of the foundation that carry something."""
        deck, members = self.paths.decks[level], []
        runs = (
            deck.runs if level else [Run((edge,)) for edge, loads in deck.lines.items() if loads[0]]
        )
        for run in sorted(runs, key=lambda each: (each.axis, each.edges)):
            place = stretch_name(run.nodes[0], run.nodes[-1])
            name = _("Beam {place}, {level}", place=place, level=self._level(level))
            if not level:
                name = _("Foundation {place}", place=place)
            role = Role.BEAM if level else Role.FOOTING
            members.append(
                PlanMember(role, f"{place}_{level}", name, range(level, level + 1), None, run.edges)
            )
        return members

    def member_at(self, level: int, place: Node | Edge) -> PlanMember | None:
        """Under or in a level. On the ground, a column or wall comes before the foundation."""
        supports = (each for each in self.supports if max(level, 1) in each.levels)
        members = (*supports, *(self.beams(level) if len(place) == 3 else ()))
        return next((each for each in members if place == each.node or place in each.edges), None)

    def cause(self, stranded: Stranded) -> Text:
        place = stranded.place
        where = stretch_name(*ends(place)) if len(place) == 3 else place_key(place)
        return _("{label}: {cause}", label=where, cause=_CAUSES[stranded.cause])

    @cached_property
    def warnings(self) -> tuple[Text, ...]:
        """They bear on every member, and on the totals."""
        project = self.model.project
        warnings = [
            *self._stranded(),
            *self._bare(),
            *unplaced_warnings(project, self.layouts),
            *shape_warnings(project),
        ]
        has_frame = any(level.beams or level.columns for level in self.layouts.levels)
        if has_frame and self.weighing.lacks_sections and project.building.frame_weight is None:
            warnings.append(
                _("The weight of beams and columns is not included[[ until you enter it]].")
            )
        return tuple(warnings)

    def _stranded(self) -> Iterator[Text]:
        causes = list(dict.fromkeys((each.level, self.cause(each)) for each in self.paths.stranded))
        for level, cause in causes[:_MOST_NAMED]:
            yield _(
                "{level}, {cause}. Its load is in the totals, but reaches no member below.",
                level=self._level(level),
                cause=cause,
            )
        if more := len(causes[_MOST_NAMED:]):
            yield _(
                "Further places with nothing under them, marked on the plan: {count}.", count=more
            )

    def _bare(self) -> Iterator[Text]:
        """Floors that have nothing above them, and so should be roofs."""
        floors = {s.id: s for s in self.model.project.stacks if s.kind is not StackKind.ROOF}
        for level in self.layouts.levels:
            exposed = (bay.floor for bay in level.bays.values() if bay.exposed)
            for id in dict.fromkeys(each for each in exposed if each in floors):
                assert id
                yield _(
                    "{level}: {name} has nothing above it, but is not a roof, so it lacks the "
                    "roof's snow, drifts or wind.",
                    level=self._level(level.index),
                    name=floors[id].title,
                )

    def _level(self, index: int) -> Text:
        return self.model.project.building.level_name(index)


def plan_loads(edition: Edition, project: Project, scope: Scope = MEMBERS) -> PlanLoads:
    """Raises InputError without a plan, or while it lacks a span, a storey or a size."""
    model, plan = load_model(edition, project), layouts(project)
    shapes = uneven_shapes(model, scope)
    paths = _paths(plan, unweighed(project.building), tuple(shapes.items()))
    return PlanLoads(model, plan, paths, Weighing(Stacks(model, scope), shapes))


@lru_cache(maxsize=4)
def _paths(
    plan: Layouts, building: Building, shapes: tuple[tuple[str | None, tuple[Shape, ...]], ...]
) -> Paths:
    """No value of a load enters, so an edit of a floor or of the site finds them cached."""
    return load_paths(plan, Geometry(Project(building=building)), dict(shapes))


def _stretches(present: list[bool]) -> Iterator[range]:
    start = 0
    for is_there, group in groupby(present):
        end = start + len([*group])
        if is_there:
            yield range(start, end)
        start = end
