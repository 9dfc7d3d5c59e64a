"""The strips of floor that rest on an edge of the plan."""

from collections.abc import Iterator
from dataclasses import dataclass

from carichi.geometry.plan.grid import Edge, around, beside, ends
from carichi.geometry.plan.layout import Spanning
from carichi.loads.footprint import Influence
from carichi.structure.plan.carried import PlanLoads
from carichi.structure.plan.paths import Deck, reach_of
from carichi.structure.plan.spreading import at_the_eaves, levers, share_of


@dataclass(frozen=True)
class Strip:
    """`width` is its mean, and `across` the influence of its floor on the edge.

    One of a bay that spans both ways is cut at 45°, up to its `knee`. One that `relieves` is what
    an overhang lifts off the far edge, and has only its permanent loads.
    """

    mark: str
    floor: str | None
    across: Influence
    width: float
    knee: float | None = None
    relieves: bool = False

    def cut(self, from_corner: float) -> float:
        """Its width at that distance from the nearer end of the edge."""
        return self.width if self.knee is None else min(from_corner, self.knee)


def bay_strips(deck: Deck, edge: Edge) -> list[Strip]:
    grid, axis, strips = deck.grid, edge[2], list[Strip]()
    for cell in beside(edge):
        bay = deck.layout.bays.get(cell)
        if bay and (share := share_of(grid, cell, bay, axis)):
            low, depth = grid.at(cell)[1 - axis], grid.size(cell)[1 - axis]
            is_after = cell == edge[:2]
            across = (low, float(is_after)), (low + depth, float(not is_after))
            knee = min(grid.size(cell)) / 2 if bay.span is Spanning.BOTH else None
            strips.append(Strip(str(len(strips) + 1), bay.floor, across, share * depth / 2, knee))
    return strips


def strips_on(plan: PlanLoads, deck: Deck, edge: Edge) -> Iterator[Strip]:
    """Those of its bays, then those of overhangs. Raises InputError for a blank reach."""
    yield from bay_strips(deck, edge)
    grid, overhangs = deck.grid, deck.layout.overhangs
    facing = {each for cell in beside(edge) for each in around(cell) if each[2] == edge[2]}
    for other in sorted(facing & overhangs.keys()):
        overhang = overhangs[other]
        width, far, lifted = levers(grid, other, overhang, reach_of(deck, plan.geometry, other))
        across = at_the_eaves(grid, other, overhang)
        if edge == other:
            yield Strip("s", overhang.floor, across, width)
        elif edge == far:
            yield Strip("r", overhang.floor, across, lifted, relieves=True)


def edge_breaks(deck: Deck, edge: Edge, strips: list[Strip], corners: list[float]) -> list[float]:
    """Its ends; and between them the knees of its strips, and the `corners` of their loads."""
    start, end = (deck.grid.at(node)[edge[2]] for node in ends(edge))
    knees = (each.knee for each in strips if each.knee)
    places = {*corners, *(round(at, 9) for knee in knees for at in (start + knee, end - knee))}
    return [start, *sorted(at for at in places if start + 1e-3 < at < end - 1e-3), end]
