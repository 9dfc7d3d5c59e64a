"""What stands where on each level: the usual structure, as the marks change it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache

from carichi.errors import InputError, MissingInputError
from carichi.geometry.plan.grid import Edge, Grid, Node, around, beside, ends, meeting
from carichi.geometry.plan.marks import NONE, Mark, Marks, marks_by_level
from carichi.i18n import Text, _
from carichi.options import Option
from carichi.project.building import Building, Level, Structure, Wall
from carichi.project.model import Project
from carichi.project.plan import MAX_STOREYS, Plan, Section
from carichi.project.stacks import StackKind
from carichi.trace import Entry


class Spanning(Option):
    X = "x", _("Along x")
    Y = "y", _("Along y")
    BOTH = "both", _("Both ways")


@dataclass(frozen=True, slots=True)
class Bay:
    """One that is `exposed` has no bay above it."""

    floor: str | None
    span: Spanning
    exposed: bool


@dataclass(frozen=True, slots=True)
class Overhang:
    """It reaches out from the bay `behind` it."""

    floor: str
    reach: Entry
    behind: Node


@dataclass(frozen=True, eq=False)
class Layout:
    """`columns` and `bearing` walls are under the level. `walls` stand on it, and among them are
    the bearing walls of the level above. `beams` and `columns` have the ids of their sections.

    The ground has the outline of the first level. It has `bays` only if its storey has a floor,
    and nothing under it but the foundation.
    """

    index: int
    outline: frozenset[Node]
    bays: Mapping[Node, Bay]
    walls: Mapping[Edge, Wall]
    beams: Mapping[Edge, str] = field(default_factory=dict)
    bearing: frozenset[Edge] = frozenset()
    columns: Mapping[Node, str] = field(default_factory=dict)
    overhangs: Mapping[Edge, Overhang] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class Layouts:
    """`levels` run from the ground to the roof."""

    grid: Grid
    levels: tuple[Layout, ...]

    @property
    def footprint(self) -> frozenset[Node]:
        return frozenset().union(*(level.outline for level in self.levels))

    def area(self, bays: Iterable[Node]) -> float:
        return sum(width * depth for width, depth in map(self.grid.size, bays))

    def perimeter(self, bays: frozenset[Node]) -> float:
        return sum(map(self.grid.length, border(bays)))


def layouts(project: Project) -> Layouts:
    """Raises InputError without a plan, its spans or a storey."""
    roofs = frozenset(stack.id for stack in project.stacks if stack.kind is StackKind.ROOF)
    building = unweighed(project.building)
    storeys = tuple(replace(each, name="", height=1.0) for each in building.storeys)
    return _layouts(replace(building, storeys=storeys), roofs)


def unweighed(building: Building) -> Building:
    """Without what moves no member, so that an edit of that finds the plan's statics cached."""
    if (plan := building.plan) is None:
        return building
    beams, columns = (tuple(Section(x.id) for x in each) for each in (plan.beams, plan.columns))
    return replace(
        building,
        plan=Plan(plan.x, plan.y, beams, columns),
        frame_weight=None,
        nominal_life=Building.nominal_life,
        use_class=Building.use_class,
    )


def laid_out(project: Project) -> Layouts | None:
    """None without a plan, or while it lacks something."""
    try:
        return layouts(project) if project.building.plan else None
    except InputError:
        return None


def floors_on(project: Project, index: int) -> set[str | None]:
    """The ids of the types of floor on a level, typed or drawn."""
    floors = {area.floor for area in project.building.levels()[index].areas}
    if plan := laid_out(project):
        layout = plan.levels[index]
        floors |= {each.floor for each in layout.bays.values()}
        floors |= {each.floor for each in layout.overhangs.values()}
    return floors


def enclosing_warnings(project: Project) -> list[Text]:
    plan = laid_out(project)
    if plan is None or len(plan.levels[-1].outline) == len([*plan.grid.bays()]):
        return []
    return [_("The wind is that on the rectangle that encloses the plan, at its full height.")]


def border(bays: frozenset[Node]) -> list[Edge]:
    return sorted(edge for bay in bays for edge in around(bay) if not bays.issuperset(beside(edge)))


def usual_floor(level: Level) -> str | None:
    """That of the rest of the plan."""
    return (
        next((each for each in level.areas if each.area is None), level.areas[0]).floor
        if level.areas
        else None
    )


def outer_wall(level: Level) -> Wall | None:
    """The first that runs all round."""
    return next((wall for wall in level.walls if wall.length is None), None)


@lru_cache(maxsize=4)
def _layouts(building: Building, roofs: frozenset[str]) -> Layouts:
    if building.plan is None:
        raise MissingInputError("plan", _("The building has no plan."))
    levels, grid = building.levels(), Grid(building.plan.axes(0), building.plan.axes(1))
    if len(building.storeys) > MAX_STOREYS:
        raise InputError("storeys", _("A plan has at most {limit} storeys.", limit=MAX_STOREYS))
    marks = marks_by_level(levels)
    outlines = [
        frozenset(bay for bay in grid.bays() if _value(each, Mark.BAY, bay) != NONE)
        for each in (marks[1], *marks[1:])
    ]
    found: list[Layout] = []
    covered, borne = frozenset[Node](), dict[Edge, Wall]()
    for index in reversed(range(len(levels))):
        laying = _Laying(building, grid, roofs, index, marks[index], outlines[index], covered)
        layout = laying.layout(found[-1] if found else None, borne)
        borne = {edge: laying.bearing_wall(edge) for edge in layout.bearing}
        covered |= layout.outline
        found.append(layout)
    return Layouts(grid, tuple(reversed(found)))


def _value(marks: Marks, mark: Mark, place: tuple[int, ...]) -> Entry | None:
    found = marks[mark].get(place)
    return found[0] if found else None


@dataclass
class _Laying:
    """One level. `covered` are the bays that have another above them."""

    building: Building
    grid: Grid
    roofs: frozenset[str]
    index: int
    marks: Marks
    outline: frozenset[Node]
    covered: frozenset[Node]

    def __post_init__(self) -> None:
        self.level = self.building.levels()[self.index]
        self.is_top = self.index == len(self.building.storeys)

    def layout(self, above: Layout | None, borne: Mapping[Edge, Wall]) -> Layout:
        """`borne` are the bearing walls of the level `above`."""
        bays, walls = self._bays(), self._walls(above) | dict(borne)
        if not self.index:
            return Layout(0, self.outline, bays, walls)
        plan = self.building.plan
        assert plan
        beam, column = (each[0].id if each else "1" for each in (plan.beams, plan.columns))
        edges = {edge for bay in self.outline for edge in around(bay)}
        # A bearing wall goes on down past a void.
        passing = {edge for edge in borne if edge not in edges}
        edges |= walls.keys()
        is_masonry = self.building.structure is Structure.MASONRY and not self.building.is_open
        usual = passing | (set(border(self.outline)) if is_masonry else set())
        marked = {edge: self._marked(Mark.BEARING, edge) for edge in edges}
        bearing = frozenset(
            edge
            for edge, mark in marked.items()
            if (edge in usual if mark is None else mark != NONE)
        )
        beams = {
            edge: section
            for edge in sorted(edges - bearing)
            if (section := self._marked(Mark.BEAM, edge) or beam) != NONE
        }
        needed = {node for edge in beams for node in ends(edge)}
        needed -= {node for edge in bearing for node in ends(edge)}
        needed |= {
            node for node in (above.columns if above else ()) if not edges & {*meeting(node)}
        }
        reached = {node for edge in edges for node in ends(edge)} | needed
        columns = {
            node: section
            for node in sorted(reached)
            if (section := self._marked(Mark.COLUMN, node) or (column if node in needed else NONE))
            != NONE
        }
        return Layout(
            self.index, self.outline, bays, walls, beams, bearing, columns, self._overhangs()
        )

    def bearing_wall(self, edge: Edge) -> Wall:
        """As tall as its storey. It has the openings of the outer wall, if it is of that type."""
        below = self.building.levels()[self.index - 1]
        outer = outer_wall(below) or next(iter(below.walls), Wall())
        stack = self._marked(Mark.BEARING, edge) or outer.wall
        return Wall(stack, openings=outer.openings if stack == outer.wall else 0)

    def _marked(self, mark: Mark, place: tuple[int, ...]) -> str | None:
        value = _value(self.marks, mark, place)
        return None if value is None else str(value)

    def _fitting(self, mark: Mark, place: tuple[int, ...], exposed: bool) -> str | None:
        """A floor from below does not become a roof, nor a roof a floor."""
        value, level = self.marks[mark].get(place, (None, None))
        fits = level == self.index or (value in self.roofs) == exposed
        return str(value) if value is not None and fits else None

    def _bays(self) -> dict[Node, Bay]:
        usual = {True: usual_floor(self.building.top), False: usual_floor(self.level)}
        # A level whose only areas are zero has no slab.
        is_floored = any(area.area != 0 for area in self.level.areas)
        is_floored |= bool(self.index and not self.level.areas)
        bays = {}
        for bay in sorted(self.outline):
            exposed, way = bay not in self.covered, self._marked(Mark.SPAN, bay)
            floor = self._fitting(Mark.FLOOR, bay, exposed)
            if is_floored or floor:
                width, depth = self.grid.size(bay)
                shorter = Spanning.X if width <= depth else Spanning.Y
                span = Spanning(way) if way in ("x", "y", "both") else shorter
                bays[bay] = Bay(floor or usual[exposed], span, exposed)
        return bays

    def _walls(self, above: Layout | None) -> dict[Edge, Wall]:
        """The outer wall encloses the storey; the roof's runs round whatever is exposed."""
        walls: dict[Edge, Wall] = {}
        if self.index and (parapet := outer_wall(self.building.top)):
            exposed = self.outline - self.covered
            walls |= {e: parapet for e in border(self.outline) if not exposed.isdisjoint(beside(e))}
        outer = outer_wall(self.level)
        if above and outer:
            walls |= dict.fromkeys(border(above.outline), outer)
        inside = self.outline if not above else above.outline
        on_grid = {*self.grid.edges()}
        for edge in sorted(on_grid & self.marks[Mark.WALL].keys()):
            stack, level = self.marks[Mark.WALL][edge]
            # A wall from below goes on up as far as there is a storey beside it.
            is_own = level == self.index and not (self.outline | inside).isdisjoint(beside(edge))
            if not is_own and (self.is_top or inside.isdisjoint(beside(edge))):
                continue
            if stack == NONE:
                walls.pop(edge, None)
                continue
            alike = outer if outer and outer.wall == stack else Wall(str(stack))
            height = self.marks[Mark.HEIGHT].get(edge)
            typed = height[0] if height and height[1] >= level else alike.height
            walls[edge] = Wall(alike.wall, None, typed, alike.openings)
        return walls

    def _overhangs(self) -> dict[Edge, Overhang]:
        overhangs = {}
        for edge in border(self.outline) if self.marks[Mark.OVERHANG] else ():
            (behind,) = self.outline.intersection(beside(edge))
            floor = self._fitting(Mark.OVERHANG, edge, behind not in self.covered)
            if floor and floor != NONE:
                reach = _value(self.marks, Mark.REACH, edge)
                overhangs[edge] = Overhang(floor, "" if reach is None else reach, behind)
        return overhangs
