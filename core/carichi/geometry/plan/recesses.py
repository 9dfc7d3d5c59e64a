"""How far a level's outline is from convex. Areas are in m²."""

from collections.abc import Iterable
from itertools import pairwise

from carichi.geometry.patches import Patch, Patches, Surface, within
from carichi.geometry.plan.grid import Grid, Node, around, beside
from carichi.trace.exhibits import XY


def greatest_recess(grid: Grid, outline: frozenset[Node]) -> float:
    """The largest of the areas between the bays and the convex line round them. A court is one."""
    if not outline:
        return 0.0
    hull = _hull(corner for bay in outline for corner in grid.outline(bay))
    areas = {bay: _inside(grid, bay, hull) for bay in grid.bays() if bay not in outline}
    left, greatest = {bay for bay, area in areas.items() if area}, 0.0
    while left:
        recess = [left.pop()]
        for bay in recess:
            neighbours = left.intersection(n for edge in around(bay) for n in beside(edge))
            left -= neighbours
            recess += neighbours
        greatest = max(greatest, sum(areas[bay] for bay in recess))
    return greatest


def _hull(points: Iterable[XY]) -> list[XY]:
    """Anticlockwise, and closed."""

    def half(ordered: list[XY]) -> list[XY]:
        chain: list[XY] = []
        for x, y in ordered:
            while len(chain) > 1:
                (ax, ay), (bx, by) = chain[-2:]
                if (bx - ax) * (y - ay) - (by - ay) * (x - ax) > 1e-9:
                    break
                chain.pop()
            chain.append((x, y))
        return chain

    ordered = sorted(set(points))
    return half(ordered)[:-1] + half(ordered[::-1])


def _inside(grid: Grid, bay: Node, hull: list[XY]) -> float:
    patches: Patches = (Patch(Surface.ROOF, grid.outline(bay)),)
    for (ax, ay), (bx, by) in pairwise(hull):
        outward = (by - ay, ax - bx)
        patches = within(patches, outward, outward[0] * ax + outward[1] * ay)
    return sum(patch.area for patch in patches)
