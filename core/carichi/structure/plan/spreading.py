"""From a bay or an overhang to the edges that carry it, by the lever rule."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import product

from carichi.geometry.patches import Outline
from carichi.geometry.plan.grid import Edge, Grid, Node, around, beside, ends
from carichi.geometry.plan.layout import Bay, Overhang, Spanning
from carichi.loads.footprint import Influence, corner_weights, just, weights
from carichi.loads.model import Course, Load
from carichi.structure.plan.amounts import Amounts, Item, Of

Shape = tuple[Outline, Course | None]
"""Where a part of an uneven load lies, and along what it slopes."""
Ends = tuple[Amounts, Amounts]
"""A line load, as the loads at its start and its end that have the same force and moment."""


def shape_of(load: Load) -> Shape:
    assert load.part
    return load.part, load.course


def share_of(grid: Grid, place: Node, bay: Bay, axis: int) -> float:
    """Of a bay, on its two edges along an axis. Both ways, it is cut at 45° from its corners."""
    if bay.span is not Spanning.BOTH:
        return float((bay.span is Spanning.X) == bool(axis))
    size = grid.size(place)
    knee = min(size) / 2
    return 2 * knee * (size[axis] - knee) / (size[0] * size[1])


def from_bay(
    grid: Grid, place: Node, bay: Bay, shapes: Sequence[Shape]
) -> Iterator[tuple[Edge, Ends, float]]:
    """Each edge that carries it, with the loads at its corners and the share of them it takes."""
    width, depth = grid.size(place)
    even = {Item(Of.FLOOR, bay.floor): width * depth / 4}
    corners = [dict(even) for _corner in range(4)] if shapes else [even] * 4
    for number, shape in enumerate(shapes):
        for amounts, (near, far) in zip(corners, _under(grid, shape).get(place, ()), strict=False):
            amounts.update(_of_part(bay.floor, number, near, far))
    for edge, (start, end) in zip(around(place), ((0, 1), (2, 3), (0, 2), (1, 3)), strict=True):
        if share := share_of(grid, place, bay, edge[2]):
            yield edge, (corners[start], corners[end]), share


def levers(grid: Grid, edge: Edge, overhang: Overhang, reach: float) -> tuple[float, Edge, float]:
    """The widths of an overhang on its own edge, and on the far edge of the bay that holds it."""
    (far,) = (each for each in around(overhang.behind) if each[2] == edge[2] and each != edge)
    lifted = reach**2 / (2 * grid.size(overhang.behind)[1 - edge[2]])
    return reach + lifted, far, -lifted


def at_the_eaves(grid: Grid, edge: Edge, overhang: Overhang) -> Influence:
    """An overhang takes the snow and wind that lie just inside its edge."""
    inwards = 1 if overhang.behind == beside(edge)[1] else -1
    return just(grid.at(edge[:2])[1 - edge[2]], inwards)


def from_overhang(
    grid: Grid, edge: Edge, overhang: Overhang, reach: float, shapes: Sequence[Shape]
) -> Iterator[tuple[Edge, Ends, float]]:
    width, far, lifted = levers(grid, edge, overhang, reach)
    half, across = grid.length(edge) / 2, at_the_eaves(grid, edge, overhang)
    start, end = (grid.at(node)[edge[2]] for node in ends(edge))
    loads: Ends = {Item(Of.FLOOR, overhang.floor): half}, {Item(Of.FLOOR, overhang.floor): half}
    hair = across[1][0] - across[0][0]
    for (number, shape), side in product(enumerate(shapes), (0, 1)):
        along = (start, 1 - side), (end, side)
        near, beyond = weights(*shape, *((across, along) if edge[2] else (along, across)))
        loads[side].update(_of_part(overhang.floor, number, near / hair, beyond / hair))
    relief = {Item(Of.RELIEF, overhang.floor): half}
    yield edge, loads, width
    yield far, (relief, relief), lifted


def _of_part(
    floor: str | None, number: int, near: float, far: float
) -> Iterator[tuple[Item, float]]:
    if abs(near) > 1e-9:
        yield Item(Of.NEAR, floor, number), near
    if abs(far) > 1e-9:
        yield Item(Of.FAR, floor, number), far


@lru_cache(maxsize=256)
def _under(grid: Grid, shape: Shape) -> dict[Node, list[tuple[float, float]]]:
    """For each bay that it touches, its weights at the four corners."""
    spans = []
    for axis, axes in enumerate((grid.xs, grid.ys)):
        low, high = (end(point[axis] for point in shape[0]) for end in (min, max))
        spans.append(
            [n for n in range(len(axes) - 1) if axes[n] < high - 1e-9 and axes[n + 1] > low + 1e-9]
        )
    return {
        (i, j): corner_weights(*shape, (grid.xs[i], grid.xs[i + 1]), (grid.ys[j], grid.ys[j + 1]))
        for i, j in product(*spans)
    }
