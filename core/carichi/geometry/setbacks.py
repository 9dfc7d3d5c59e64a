"""Where snow gathers on a plan: beside its taller parts, and along its rim. Lengths are in m."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

from carichi.geometry.building import Geometry
from carichi.geometry.plan.layout import Layouts, laid_out
from carichi.project.model import Project
from carichi.project.roof import Side


@dataclass(frozen=True)
class Foot:
    """Where a wall rises from a roof, in one `row` of bays, and how far that roof runs from it."""

    row: int
    wall: float
    run: float


@dataclass(frozen=True)
class Setback:
    """The roofs of one `level` that have a taller part on that `side`.

    `rise` and `upper` are the greatest of its rows: the height of the wall, and the width of the
    taller part at right angles to it.
    """

    level: int
    side: Side
    rise: float
    upper: float
    feet: tuple[Foot, ...]


@dataclass(frozen=True)
class Skyline:
    """`axes` are those along x and along y. `rims` are the edges of the roofs, for each side."""

    axes: tuple[tuple[float, ...], tuple[float, ...]]
    setbacks: tuple[Setback, ...]
    rims: tuple[tuple[Side, tuple[Foot, ...]], ...]


def skyline(project: Project) -> Skyline | None:
    """None unless a plan has roofs that are not one whole rectangle."""
    plan = laid_out(project)
    if plan is None or len(plan.levels[-1].outline) == len([*plan.grid.bays()]):
        return None
    heights = [each.content or 0 for each in Geometry(project).storey_heights]
    found: dict[tuple[int, Side], Setback] = {}
    rims: dict[Side, list[Foot]] = {side: [] for side in Side}
    for side in Side:
        for foot, level, before in _roofs(plan, side):
            taller = [*_while_taller(level, before)]
            if not taller:
                rims[side].append(foot)
                continue
            known = found.get((level, side), Setback(level, side, 0, 0, ()))
            rise = max(known.rise, sum(heights[level : max(top for top, _run in taller)]))
            upper = max(known.upper, sum(run for _top, run in taller))
            found[level, side] = Setback(
                level, side, round(rise, 6), round(upper, 6), (*known.feet, foot)
            )
    return Skyline(
        (plan.grid.xs, plan.grid.ys),
        tuple(found[key] for key in sorted(found) if found[key].rise),
        tuple((side, tuple(feet)) for side, feet in rims.items()),
    )


def _roofs(plan: Layouts, side: Side) -> Iterator[tuple[Foot, int, list[tuple[int, float]]]]:
    """Walking away from a side: each roof, its level, and the levels and runs that came before."""
    tops = {bay: level.index for level in plan.levels for bay in level.outline}
    along, rows = (plan.grid.ys, plan.grid.xs) if side.axis else (plan.grid.xs, plan.grid.ys)
    step = -1 if side.is_far else 1
    for row in range(len(rows) - 1):
        line = [tops.get((row, n) if side.axis else (n, row), 0) for n in range(len(along) - 1)]
        axes, before, start = along[::step], list[tuple[int, float]](), 0
        for level, group in groupby(line[::step]):
            end = start + len([*group])
            run = round(abs(axes[end] - axes[start]), 6)
            if level:
                yield Foot(row, axes[start], run), level, before
            before, start = [*before, (level, run)], end


def _while_taller(level: int, before: list[tuple[int, float]]) -> Iterator[tuple[int, float]]:
    for top, run in reversed(before):
        if top <= level:
            return
        yield top, run
