"""The loads of any member of a plan, and the floor that it takes them from."""

from collections.abc import Callable, Iterator

from carichi.geometry.patches import Outline, box
from carichi.geometry.plan.grid import Edge, Grid, Node, around, beside, ends
from carichi.geometry.plan.layout import Bay, Spanning
from carichi.structure.plan.amounts import Item, Of, summed
from carichi.structure.plan.beams import beam_takedown
from carichi.structure.plan.carried import PlanLoads, PlanMember, Role
from carichi.structure.plan.paths import Cause, Deck, reach_of
from carichi.structure.plan.spreading import share_of
from carichi.structure.plan.supports import support_takedown
from carichi.structure.takedown.outcome import Takedown
from carichi.trace.exhibits import XY


def member_takedown(plan: PlanLoads, member: PlanMember) -> Takedown:
    is_support = member.role in (Role.COLUMN, Role.WALL)
    return (support_takedown if is_support else beam_takedown)(plan, member)


def tributary(plan: PlanLoads, member: PlanMember, level: int) -> list[tuple[Outline, float]]:
    """The pieces of that level's floor that reach it, each with the share that does."""
    loaded, grid = plan.paths.decks[level], plan.layouts.grid
    deck, pieces = Deck(grid, loaded.layout), list[Outline]()
    for edge, outline in _strips(plan, loaded):
        middle = sum(grid.at(node)[edge[2]] for node in ends(edge)) / 2
        halves = [_half(outline, edge[2], middle, bound) for bound in (min, max)]
        loads = (
            {Item(Of.FLOOR, None, len(pieces)): 1.0},
            {Item(Of.FLOOR, None, len(pieces) + 1): 1.0},
        )
        pieces += halves
        deck.lay(edge, loads, 1, Cause.FLOOR)
    if level:
        deck.settle()
    if member.node or member.role is Role.WALL:
        amounts = member.received(deck)
    else:
        inside = (deck.points[edge[:2]] for edge in member.edges[1:])
        amounts = summed(*(end for edge in member.edges for end in deck.lines[edge]), *inside)
    return [(pieces[item.part], share) for item, share in amounts.items() if share > 1e-6]


def _strips(plan: PlanLoads, deck: Deck) -> Iterator[tuple[Edge, Outline]]:
    grid, layout = deck.grid, deck.layout
    for place, bay in layout.bays.items():
        for edge in around(place):
            if share_of(grid, place, bay, edge[2]):
                yield edge, _strip(grid, place, bay, edge)
    for edge, overhang in layout.overhangs.items():
        yield (
            edge,
            overhang_outline(grid, edge, overhang.behind, reach_of(deck, plan.geometry, edge)),
        )


def overhang_outline(grid: Grid, edge: Edge, behind: Node, reach: float) -> Outline:
    (x0, y0), (x1, y1) = map(grid.at, ends(edge))
    out = -reach if behind == beside(edge)[1] else reach
    return box(x0, x0 + out, y0, y1) if edge[2] else box(x0, x1, y0, y0 + out)


def _strip(grid: Grid, place: Node, bay: Bay, edge: Edge) -> Outline:
    axis, size = edge[2], grid.size(place)
    knee = min(size) / 2 if bay.span is Spanning.BOTH else 0
    depth = (knee or size[1 - axis] / 2) * (1 if place == edge[:2] else -1)
    start, end = (grid.at(node)[axis] for node in ends(edge))
    line = grid.at(edge[:2])[1 - axis]
    points = (start, line), (end, line), (end - knee, line + depth), (start + knee, line + depth)
    return tuple((b, a) if axis else (a, b) for a, b in points)


def _half(
    outline: Outline, axis: int, middle: float, bound: Callable[[float, float], float]
) -> Outline:
    def held(point: XY) -> XY:
        return (point[0], bound(point[1], middle)) if axis else (bound(point[0], middle), point[1])

    return tuple(map(held, outline))
