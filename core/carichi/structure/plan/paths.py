"""Carries the amounts of every level down its beams, columns and walls. Nothing is dropped."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import cached_property
from itertools import accumulate
from operator import attrgetter

from carichi.errors import InputError
from carichi.geometry.building import Geometry
from carichi.geometry.plan.grid import Edge, Grid, Node, beside, ends, meeting, stretch_name
from carichi.geometry.plan.layout import Layout, Layouts
from carichi.i18n import _
from carichi.project.building import OPENINGS, Wall
from carichi.project.plan import REACH
from carichi.structure.plan.amounts import Amounts, Item, Of, add, summed
from carichi.structure.plan.framing import Run, runs_of
from carichi.structure.plan.spreading import Ends, Shape, from_bay, from_overhang
from carichi.structure.takedown.stacks import placed
from carichi.trace import given


class Cause(Enum):
    FLOOR = auto()
    BEAM = auto()
    COLUMN = auto()
    WALL = auto()


@dataclass(frozen=True)
class Stranded:
    """What has nothing under it at a `place`. Its `amounts` reach the ground at those nodes."""

    level: int
    place: Node | Edge
    cause: Cause
    amounts: Mapping[Node, Amounts]


def _no_ends() -> Ends:
    return {}, {}


@dataclass
class Deck:
    """One level under load.

    `laid` is what it bears itself, and `standing` what it shares with the level above. `columns`
    and `walls` are what those under it receive there; `points`, what rests inside a beam;
    `descending`, what a bearing wall above hands to a beam.
    """

    grid: Grid
    layout: Layout
    laid: Amounts = field(default_factory=dict)
    standing: Amounts = field(default_factory=dict)
    lines: defaultdict[Edge, Ends] = field(default_factory=lambda: defaultdict(_no_ends))
    descending: dict[Edge, Amounts] = field(default_factory=dict)
    points: defaultdict[Node, Amounts] = field(default_factory=lambda: defaultdict(dict))
    reactions: dict[Run, Ends] = field(default_factory=dict)
    columns: defaultdict[Node, Amounts] = field(default_factory=lambda: defaultdict(dict))
    walls: defaultdict[Edge, Ends] = field(default_factory=lambda: defaultdict(_no_ends))
    stranded: list[Stranded] = field(default_factory=list)

    @cached_property
    def _framing(self) -> tuple[tuple[Run, ...], tuple[Edge, ...]]:
        layout = self.layout
        supports = {*layout.columns, *(node for edge in layout.bearing for node in ends(edge))}
        return runs_of(self.grid, frozenset(layout.beams), frozenset(supports))

    @property
    def runs(self) -> tuple[Run, ...]:
        return self._framing[0]

    @cached_property
    def _inside(self) -> set[Node]:
        return {node for run in self.runs for node in run.nodes[1:-1]}

    def lay(self, edge: Edge, loads: Ends, share: float, cause: Cause) -> None:
        """On the ground every edge rests on the foundation."""
        layout = self.layout
        if layout.index and edge not in layout.beams and edge not in layout.bearing:
            amounts = {
                node: add({}, each, share) for node, each in zip(ends(edge), loads, strict=True)
            }
            self.stranded.append(Stranded(layout.index, edge, cause, amounts))
            return
        start, end = self.lines[edge]
        add(start, loads[0], share)
        add(end, loads[1], share)

    def rest(self, node: Node, amounts: Amounts) -> None:
        """On the column there; else on the walls that meet there; else on a beam that passes."""
        if node in self.layout.columns:
            add(self.columns[node], amounts)
        elif walls := [edge for edge in meeting(node) if edge in self.layout.bearing]:
            for edge in walls:
                add(self.walls[edge][edge[:2] != node], amounts, 1 / len(walls))
        elif node in self._inside:
            add(self.points[node], amounts)
        else:
            self.stranded.append(Stranded(self.layout.index, node, Cause.COLUMN, {node: amounts}))

    def settle(self) -> None:
        """Hands the lines to the columns and walls."""
        for edge in self._framing[1]:
            amounts = dict(zip(ends(edge), self.lines[edge], strict=True))
            self.stranded.append(Stranded(self.layout.index, edge, Cause.BEAM, amounts))
        for edge in self.layout.bearing:
            for end, line in zip(self.walls[edge], self.lines[edge], strict=True):
                add(end, line)
        for run in reversed(self.runs):
            self.reactions[run] = reactions = self._reactions(run)
            self.rest(run.edges[0][:2], reactions[0])
            self.rest(ends(run.edges[-1])[1], reactions[1])

    def _reactions(self, run: Run) -> Ends:
        if len(run.edges) == 1:
            return self.lines[run.edges[0]]
        places = [0.0, *accumulate(map(self.grid.length, run.edges))]
        loads = [
            (places[n + end], self.lines[edge][end])
            for n, edge in enumerate(run.edges)
            for end in (0, 1)
        ]
        loads += [
            (at, self.points[node]) for at, node in zip(places[1:-1], run.nodes[1:-1], strict=True)
        ]
        start, end = _no_ends()
        for at, amounts in loads:
            add(start, amounts, 1 - at / places[-1])
            add(end, amounts, at / places[-1])
        return start, end


@dataclass(frozen=True)
class Paths:
    """`decks` run from the ground up. `columns` and `walls` are the loads at their feet, on the
    foundation; the lines of the ground's deck rest there too.
    """

    decks: tuple[Deck, ...]
    columns: Mapping[Node, Amounts]
    walls: Mapping[Edge, Ends]

    @property
    def stranded(self) -> list[Stranded]:
        return [each for deck in self.decks for each in deck.stranded]


def load_paths(
    plan: Layouts, geometry: Geometry, shapes: Mapping[str | None, Sequence[Shape]]
) -> Paths:
    """`shapes` are those of the uneven loads on each stack. Raises InputError for a blank size."""
    decks = [Deck(plan.grid, layout) for layout in plan.levels]
    columns: dict[Node, Amounts] = {}
    walls: dict[Edge, Ends] = {}
    for below, deck in zip([None, *decks], decks, strict=False):
        if below and _has_same_floors(below, deck.layout):
            deck.laid.update(below.laid)
            deck.lines.update((edge, (a.copy(), b.copy())) for edge, (a, b) in below.lines.items())
        else:
            _lay_floors(deck, geometry, shapes)
    for deck, above in zip(reversed(decks), [None, *reversed(plan.levels)], strict=False):
        layout = deck.layout
        for node, section in above.columns.items() if above else ():
            own = {Item(Of.COLUMN, section): geometry.storey_heights[layout.index].value}
            add(deck.standing, own)
            add(columns[node], own)
        for edge, wall in layout.walls.items():
            half = {Item(Of.WALL, wall.wall): wall_area(deck, geometry, edge, wall) / 2}
            is_free = not above or above.outline.isdisjoint(beside(edge))
            add(deck.laid if is_free and layout.index else deck.standing, half, 2)
            if edge in walls:
                walls[edge] = add(walls[edge][0], half), add(walls[edge][1], half)
            else:
                deck.lay(edge, (half, half), 1, Cause.WALL)
        if not layout.index:
            break
        for edge, section in layout.beams.items():
            half = {Item(Of.BEAM, section): plan.grid.length(edge) / 2}
            add(deck.laid, half, 2)
            deck.lay(edge, (half, half), 1, Cause.BEAM)
        for edge in [each for each in walls if each not in layout.bearing]:
            deck.descending[edge] = summed(*walls[edge])
            deck.lay(edge, walls.pop(edge), 1, Cause.WALL)
        for node in [each for each in columns if each not in layout.columns]:
            deck.rest(node, columns.pop(node))
        deck.settle()
        for node in layout.columns:
            add(columns.setdefault(node, {}), deck.columns[node])
        for edge in layout.bearing:
            for end, amounts in zip(
                walls.setdefault(edge, _no_ends()), deck.walls[edge], strict=True
            ):
                add(end, amounts)
    return Paths(tuple(decks), columns, walls)


def _has_same_floors(below: Deck, layout: Layout) -> bool:
    parts = attrgetter("bays", "overhangs", "beams", "bearing")
    return bool(below.layout.index) and not below.stranded and parts(below.layout) == parts(layout)


def _lay_floors(
    deck: Deck, geometry: Geometry, shapes: Mapping[str | None, Sequence[Shape]]
) -> None:
    grid, layout = deck.grid, deck.layout

    for place, bay in layout.bays.items():
        for edge, loads, share in from_bay(grid, place, bay, shapes.get(bay.floor, ())):
            deck.lay(edge, loads, share, Cause.FLOOR)
            add(add(deck.laid, loads[0], share), loads[1], share)
    for edge, overhang in layout.overhangs.items():
        reach = reach_of(deck, geometry, edge)
        own, far = from_overhang(grid, edge, overhang, reach, shapes.get(overhang.floor, ()))
        deck.lay(*own, Cause.FLOOR)
        deck.lay(*far, Cause.FLOOR)
        add(deck.laid, summed(*own[1]), reach)


def reach_of(deck: Deck, geometry: Geometry, edge: Edge) -> float:
    try:
        return REACH.read(deck.layout.overhangs[edge].reach)
    except InputError as error:
        raise _at(error, deck, geometry, edge) from None


def wall_area(deck: Deck, geometry: Geometry, edge: Edge, wall: Wall) -> float:
    """Net of its openings."""
    try:
        height = geometry.wall_height(deck.layout.index, wall).value
        return deck.grid.length(edge) * height * (1 - given(OPENINGS, wall.openings).value / 100)
    except InputError as error:
        raise _at(error, deck, geometry, edge) from None


def _at(error: InputError, deck: Deck, geometry: Geometry, edge: Edge) -> InputError:
    level = geometry.project.building.level_name(deck.layout.index)
    return placed(error, _("{first}, {second}", first=level, second=stretch_name(*ends(edge))))
