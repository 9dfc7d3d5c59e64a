"""How much of an uneven load a member takes, by the lever rule of simply supported spans."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache, partial
from itertools import pairwise, product

from carichi.geometry.patches import Outline, Patch, Surface, beyond, within
from carichi.loads.model import Course, Load
from carichi.trace import Expression, Number, Step, total
from carichi.trace.exhibits import XY

Influence = tuple[XY, ...]
"""Along one axis, rising: places, and the share that reaches the member of a load at each."""

_HAIR = 1e-5
_AXES: tuple[XY, XY] = (1, 0), (0, 1)
# Exact for a cubic on a triangle: the weights of two corners, and that of the point.
_QUADRATURE = (
    (1 / 3, 1 / 3, -27 / 48),
    (0.6, 0.2, 25 / 48),
    (0.2, 0.6, 25 / 48),
    (0.2, 0.2, 25 / 48),
)


@dataclass(frozen=True)
class Stretch:
    """Somewhere between two places."""

    start: float
    end: float


@dataclass(frozen=True)
class Footprint:
    """A member's influence along x and along y. None is a place that is not known."""

    x: Influence | Stretch | None = None
    y: Influence | Stretch | None = None

    @classmethod
    def along(
        cls, axis: int, on_axis: Influence | Stretch | None, across: Influence | None
    ) -> "Footprint":
        return cls(across, on_axis) if axis else cls(on_axis, across)


ANYWHERE = Footprint()


def evenly(start: float, end: float) -> Influence:
    return (start, 1), (end, 1)


def just(at: float, side: int) -> Influence:
    """A hair's breadth before (`side` -1) or after a place."""
    return evenly(at - _HAIR, at) if side < 0 else evenly(at, at + _HAIR)


def support_at(at: float, tributary: float, extent: float) -> Influence:
    """Its spans add up to twice the `tributary` width, and are equal if the `extent` has room."""
    at, tributary = min(at, extent), max(tributary, _HAIR)
    before = min(at, max(tributary, 2 * tributary - (extent - at)))
    after = min(extent - at, 2 * tributary - before)
    return (at - before, 0), (at, 1), (at + after, 0)


def intensity(loads: Sequence[Load], footprint: Footprint, sign: int = 1) -> Expression:
    """The even load that gives a member as much as the `loads` of one case do.

    Where its place is not known, it is where that is greatest, or with `sign` -1 least.
    Raises InputError if a load is blank.
    """
    return _intensity(tuple(loads), footprint, sign)


@lru_cache(maxsize=256)
def _intensity(loads: tuple[Load, ...], footprint: Footprint, sign: int) -> Expression:
    if any(load.part is None for load in loads) or footprint == ANYWHERE:
        return extreme_value(loads, sign)
    places = (
        [known] if isinstance(known, tuple) else list(_sections(loads, axis, known))
        for axis, known in enumerate((footprint.x, footprint.y))
    )
    means = (mean(loads, partial(_weights_in, x, y)) for x, y in product(*places))
    return max(means, key=lambda each: sign * each.value)


def mean(loads: Sequence[Load], weigh: Callable[[Load], XY]) -> Expression:
    """`weigh` gives the weights of a load's first ordinate and of its last."""
    shares: dict[int, tuple[Step, float]] = {}
    for load in loads:
        steps = load.value, load.ramp.to if load.ramp else load.value
        for step, share in zip(steps, weigh(load), strict=True):
            shares[id(step)] = step, shares.get(id(step), (step, 0))[1] + share
    return total(
        step if abs(share - 1) < 1e-4 else Number(round(share, 5)) * step
        for step, share in shares.values()
        if share > 5e-6
    )


def extreme_value(loads: Sequence[Load], sign: int) -> Step:
    """The greatest ordinate of the `loads`, or the least. A blank one could be it, so it wins."""
    ordinates = [each.value for each in loads] + [each.ramp.to for each in loads if each.ramp]
    blank = next((step for step in ordinates if step.error), None)
    return blank or max(ordinates, key=lambda step: sign * step.value)


def corners(loads: Sequence[Load], axis: int) -> list[float]:
    """The places along an axis at which the `loads` change their course."""
    return sorted({round(point[axis], 9) for load in loads for point in load.part or ()})


def _sections(loads: Sequence[Load], axis: int, stretch: Stretch | None) -> Iterator[Influence]:
    places = corners(loads, axis)
    if stretch:
        places = [
            stretch.start,
            *(at for at in places if stretch.start < at < stretch.end),
            stretch.end,
        ]
    for start, end in pairwise(places):
        yield just(start, +1)
        yield just(end, -1)


def _weights_in(x: Influence, y: Influence, load: Load) -> XY:
    assert load.part
    near, far = weights(load.part, load.course, x, y)
    whole = _area(x) * _area(y)
    return near / whole, far / whole


def weights(part: Outline, course: Course | None, x: Influence, y: Influence) -> XY:
    """The integral of an influence over a `part`, shared between the two ends of its ramp."""
    return _shared(course, *_moments(part, x, y))


def corner_weights(part: Outline, course: Course | None, x: XY, y: XY) -> list[XY]:
    """The `weights` at the corners of the bay between those places, along x first."""
    (x0, x1), (y0, y1) = x, y
    if extent := _box_extent(part):
        in_x, in_y = (
            [_along(((start, 1 - side), (end, side)), *limits) for side in (0, 1)]
            for (start, end), limits in zip((x, y), extent, strict=True)
        )
        return [_shared(course, a * b, ma * b, a * mb) for b, mb in in_y for a, ma in in_x]
    moments = [[0.0, 0.0, 0.0] for _corner in range(4)]
    for (px, py), weight in _points_inside(part, x, y):
        u, v = (px - x0) / (x1 - x0), (py - y0) / (y1 - y0)
        shares = (1 - u) * (1 - v), u * (1 - v), (1 - u) * v, u * v
        for each, share in zip(moments, shares, strict=True):
            each[0] += weight * share
            each[1] += weight * share * px
            each[2] += weight * share * py
    return [_shared(course, *each) for each in moments]


def _shared(course: Course | None, whole: float, *moments: float) -> XY:
    if course is None:
        return whole, 0
    axis, start, end = course
    far = (moments[axis] - whole * start) / (end - start)
    return whole - far, far


@lru_cache(maxsize=64)
def _area(influence: Influence) -> float:
    return sum((b - a) * (p + q) / 2 for (a, p), (b, q) in pairwise(influence))


@lru_cache(maxsize=4096)
def _moments(part: Outline, x: Influence, y: Influence) -> tuple[float, float, float]:
    """The integral of the influence over a convex `part`, and its first moments in x and y."""
    if extent := _box_extent(part):
        (width, in_x), (depth, in_y) = _along(x, *extent[0]), _along(y, *extent[1])
        return width * depth, in_x * depth, width * in_y
    whole = first = second = 0.0
    for stretches in product(pairwise(x), pairwise(y)):
        limits = ((start, end) for (start, _p), (end, _q) in stretches)
        for point, weight in _points_inside(part, *limits):
            for at, ((start, p), (end, q)) in zip(point, stretches, strict=True):
                weight *= p + (q - p) * (at - start) / (end - start)
            whole, first, second = (
                whole + weight,
                first + weight * point[0],
                second + weight * point[1],
            )
    return whole, first, second


@lru_cache(maxsize=256)
def _box_extent(part: Outline) -> tuple[XY, XY] | None:
    """Along x and y, if it is a rectangle that lies along them."""
    xs, ys = ({point[axis] for point in part} for axis in (0, 1))
    is_box = len(part) == 4 and len(xs) == len(ys) == 2
    return ((min(xs), max(xs)), (min(ys), max(ys))) if is_box else None


def _points_inside(part: Outline, *limits: XY) -> Iterator[tuple[XY, float]]:
    pieces: tuple[Patch, ...] = (Patch(Surface.ROOF, part),)
    for normal, (start, end) in zip(_AXES, limits, strict=True):
        pieces = within(beyond(pieces, normal, start, 0), normal, end, 0) if end > start else ()
    return (each for piece in pieces for each in _points(piece.outline))


@lru_cache(maxsize=1024)
def _along(influence: Influence, low: float, high: float) -> XY:
    """Its integral between two places, and its first moment."""
    whole = moment = 0.0
    for (start, p), (end, q) in pairwise(influence):
        a, b = max(start, low), min(end, high)
        if b > a:
            at_a, at_b = (p + (q - p) * (at - start) / (end - start) for at in (a, b))
            whole += (b - a) * (at_a + at_b) / 2
            moment += (b - a) * (at_a * (2 * a + b) + at_b * (a + 2 * b)) / 6
    return whole, moment


def _points(outline: Outline) -> Iterator[tuple[XY, float]]:
    (x0, y0), *others = outline
    for (x1, y1), (x2, y2) in pairwise(others):
        area = abs((x1 - x0) * (y2 - y0) - (x2 - x0) * (y1 - y0)) / 2
        for a, b, weight in _QUADRATURE:
            point = x0 + a * (x1 - x0) + b * (x2 - x0), y0 + a * (y1 - y0) + b * (y2 - y0)
            yield point, weight * area
