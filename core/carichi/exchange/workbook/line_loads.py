"""The loads along each member, case by case, in kN/m and positive downwards.

A member has what rests on it directly, and nothing that other members hand to it: the model does
that. So each load is in one row, and the rows add up to the load on the foundations.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

from carichi.exchange.book import Cells, Tab
from carichi.exchange.handover import Pattern
from carichi.exchange.workbook.surfaces import DIGITS, WHOLE, Surfaces, is_climate, under
from carichi.geometry.plan.grid import Edge, ends, place_key, stretch_name
from carichi.i18n import Text, _
from carichi.loads.combination import PERMANENT
from carichi.loads.footprint import ANYWHERE, Footprint, Influence, corners
from carichi.loads.model import Load
from carichi.structure.plan.amounts import Of
from carichi.structure.plan.carried import plan_loads
from carichi.structure.plan.paths import Deck, wall_area
from carichi.structure.plan.strips import Strip, edge_breaks, strips_on
from carichi.structure.takedown.heading import Acting

Piece = tuple[float, float, float, float]
"""Two places, and the load at each."""

PIECE_HEAD = ("s1 [m]", "s2 [m]", "q1 [kN/m]", "q2 [kN/m]")


def straight(start: float, end: float, mean: Callable[[Influence], float]) -> tuple[float, float]:
    """The ends of the straight load with the same force and moment as one of that weighed mean."""
    first, last = (mean(((start, 1 - side), (end, side))) for side in (0, 1))
    return 2 * first - last, 2 * last - first


def joined(pieces: Sequence[Piece], origin: float) -> list[Piece]:
    """From the `origin`, rounded. Neighbours in one line become one, and nothing is no piece."""
    found: list[Piece] = []
    for start, end, first, last in pieces:
        if abs(first - last) < 1e-3:
            first = last = (first + last) / 2
        if found:
            begun, _end, low, high = found[-1]
            between = low + (last - low) * (start - begun) / (end - begun)
            if max(abs(between - high), abs(between - first)) < 1e-4:
                found[-1] = begun, end, low, last
                continue
        found.append((start, end, first, last))
    rounded = (
        (round(a - origin, DIGITS), round(b - origin, DIGITS), round(p, DIGITS), round(q, DIGITS))
        for a, b, p, q in found
    )
    return [each for each in rounded if any(each[2:])]


@dataclass(frozen=True)
class _Laid:
    """A strip of floor, with what one case lays on it."""

    strip: Strip
    loads: Sequence[Load]


class PlanLines:
    """Raises InputError for a blank size or load."""

    def __init__(self, surfaces: Surfaces) -> None:
        self._surfaces, self._handover = surfaces, surfaces.handover
        self._plan = plan_loads(self._handover.edition, self._handover.project, WHOLE)
        self._grid, self._g1 = self._plan.layouts.grid, self._handover.patterns[0]
        heights = (each.value for each in self._plan.geometry.storey_heights)
        self._z = [round(each, DIGITS) for each in accumulate(heights, initial=0.0)]

    def tabs(self) -> list[Tab]:
        say = self._handover.say
        head = [*map(say, (_("Member"), _("Type"), _("Level"), _("Case"))), *PIECE_HEAD]
        head += [f"{axis}{end} [m]" for end in "AB" for axis in "xyz"]
        return [
            Tab(say(_("Beams")), head, self._loads(), (12, 14)),
            Tab(say(_("Own weight")), head, self._own_weights(), (12, 14)),
        ]

    def _edges(self) -> Iterator[tuple[Deck, Edge]]:
        for deck in reversed(self._plan.paths.decks):
            layout = deck.layout
            edges = {*layout.beams, *layout.bearing} if layout.index else {*deck.lines}
            yield from (
                (deck, edge) for edge in sorted(edges, key=lambda x: (x[2], x[1 - x[2]], x))
            )

    def _loads(self) -> Iterator[Cells]:
        for deck, edge in self._edges():
            laid: dict[Pattern, list[_Laid]] = {}
            for strip in strips_on(self._plan, deck, edge):
                for pattern, loads in self._surfaces.named(strip.floor).items():
                    if pattern.kind in PERMANENT or not strip.relieves:
                        laid.setdefault(pattern, []).append(_Laid(strip, loads))
            walls = self._standing(deck, edge)
            if edge in deck.layout.bearing:
                # A program works out the weight of a wall's structure, but not of its finishes.
                for pattern, load in self._bearing(deck, edge).items():
                    walls[pattern] = walls.get(pattern, 0) + load * (pattern is not self._g1)
            for pattern in self._handover.patterns:
                if pattern in laid or pattern in walls:
                    pieces = self._pieces(deck, edge, pattern, laid.get(pattern, []))
                    yield from self._rows(deck, edge, pattern, pieces, walls.get(pattern, 0))

    def _own_weights(self) -> Iterator[Cells]:
        weighing, say = self._plan.weighing, self._handover.say
        frame = _total(weighing.frame)
        for deck, edge in self._edges():
            if not (layout := deck.layout).index:
                continue
            if edge in layout.beams:
                own = _total(weighing.section(Of.BEAM, layout.beams[edge]))
            else:
                own = self._bearing(deck, edge).get(self._g1, 0)
            strips = [_Laid(each, ()) for each in strips_on(self._plan, deck, edge)]
            widths = self._pieces(deck, edge, None, strips)
            pieces = [(a, b, frame * p, frame * q) for a, b, p, q in widths]
            yield from self._rows(deck, edge, self._g1, pieces, own)
        for layout in reversed(self._plan.layouts.levels[1:]):
            foot, head = self._z[layout.index - 1 : layout.index + 1]
            for node, section in layout.columns.items():
                own, at = _total(weighing.section(Of.COLUMN, section)), self._grid.at(node)
                member = f"{place_key(node)}_{layout.index}", say(_("Column")), layout.index
                for piece in joined([(foot, head, own, own)], foot):
                    yield *member, self._g1.name, *piece, *at, foot, *at, head

    def _standing(self, deck: Deck, edge: Edge) -> dict[Pattern, float]:
        """The wall on it, unless that is a bearing wall, and so a member."""
        above = self._plan.layouts.levels[deck.layout.index + 1 : deck.layout.index + 2]
        is_member = any(edge in each.bearing for each in above)
        return {} if is_member or edge not in deck.layout.walls else self._wall(deck, edge)

    def _bearing(self, deck: Deck, edge: Edge) -> dict[Pattern, float]:
        """The wall under it."""
        return self._wall(self._plan.paths.decks[deck.layout.index - 1], edge)

    def _wall(self, deck: Deck, edge: Edge) -> dict[Pattern, float]:
        wall = deck.layout.walls[edge]
        height = wall_area(deck, self._plan.geometry, edge, wall) / self._grid.length(edge)
        laid = self._surfaces.named(wall.wall, wall=True)
        return {each: height * under(each, loads, ANYWHERE) for each, loads in laid.items()}

    def _pieces(
        self, deck: Deck, edge: Edge, pattern: Pattern | None, laid: Sequence[_Laid]
    ) -> list[Piece]:
        """With no `pattern`, the width of floor that it carries."""
        axis, is_uneven = edge[2], pattern is not None and is_climate(pattern)
        turns = corners([load for each in laid for load in each.loads], axis) if is_uneven else []
        # Snow and wind on a bay that spans both ways are shared evenly along its edges.
        places = edge_breaks(deck, edge, [] if is_uneven else [x.strip for x in laid], turns)

        def mean(along: Influence) -> float:
            assert pattern
            spots = ((x, Footprint.along(axis, along, x.strip.across)) for x in laid)
            return sum(x.strip.width * under(pattern, x.loads, spot) for x, spot in spots)

        def at(place: float) -> float:
            from_corner = min(place - places[0], places[-1] - place)
            loads = ((x, under(pattern, x.loads, ANYWHERE) if pattern else 1) for x in laid)
            return sum(x.strip.cut(from_corner) * load for x, load in loads)

        return [
            (start, end, *(straight(start, end, mean) if is_uneven else (at(start), at(end))))
            for start, end in pairwise(places)
        ]

    def _rows(
        self, deck: Deck, edge: Edge, pattern: Pattern, pieces: Sequence[Piece], even: float
    ) -> Iterator[Cells]:
        index, z = deck.layout.index, self._z[deck.layout.index]
        kind: Text = _("Beam") if edge in deck.layout.beams else _("Bearing wall")
        name = f"{stretch_name(*ends(edge))}_{index}"
        start, end = map(self._grid.at, ends(edge))
        member = name, self._handover.say(kind if index else _("Foundation")), index
        for piece in joined([(a, b, p + even, q + even) for a, b, p, q in pieces], start[edge[2]]):
            yield *member, pattern.name, *piece, *start, z, *end, z


def _total(weights: Sequence[Acting]) -> float:
    return sum(step.value for _heading, step in weights)
