"""A canopy in section, and its load cases."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from carichi.drawing.board import FAINT, WIDTH, Board, legible, polar
from carichi.drawing.svg import ACCENT, MUTED, SURFACE
from carichi.i18n import Language, _
from carichi.trace import Step
from carichi.trace.exhibits import XY

_LEFT, _SPAN = 76, 224


@dataclass(frozen=True)
class Case:
    """`force` acts on each `loaded` slope, at the share `at` of it from the windward edge."""

    name: str
    force: Step
    loaded: Sequence[bool]
    at: float
    from_left: bool = True


def canopy_sketch(
    profile: Sequence[int],
    pitch: Step,
    span: Step,
    top: Step,
    pressures: Sequence[Step],
    blockage: Step | None,
    language: Language,
) -> str:
    """`profile` has 1 for each high edge and 0 for each low one. `pressures` act either way."""
    run = _SPAN / (len(profile) - 1)
    rise = min(run * math.tan(math.radians(pitch.value)), 100)
    crown = 64 if pressures else 20
    eaves = crown + rise
    ground = eaves + legible(_SPAN * top.value / span.value - rise, 84, 120)
    points = [(_LEFT + n * run, eaves - high * rise) for n, high in enumerate(profile)]
    board = Board(ground + 36, _("Canopy"), language)
    if blockage and not blockage.error:
        if stacked := blockage.value * (ground - eaves - 4):
            board.box(_LEFT + _SPAN - 50, ground - stacked, 40, stacked, SURFACE, FAINT)
        board.text(_LEFT + _SPAN - 58, ground - 10, board.stated(blockage), "end", MUTED)
    for x, y in (points[0], points[-1]):
        board.line((x, y), (x, ground), colour=MUTED, width=2)
    board.line(*points, width=4)
    board.ground(ground)
    board.wind(12, eaves + 34)
    board.text(_LEFT + 8, eaves + 50, board.stated(pitch), "start")
    board.measure((_LEFT, ground + 12), (_LEFT + _SPAN, ground + 12), span)
    board.measure((338, crown), (338, ground), top)
    for pressure, (start, end) in zip(pressures, pairwise(points), strict=False):
        on, off = _normal(start, end, 0.5, 28)
        board.arrow(on, off)
        board.arrow(on, (2 * on[0] - off[0], 2 * on[1] - off[1]))
        board.load(on[0], min(off[1] - 10, crown - 10), pressure)
    return board.svg()


def cases_sketch(profile: Sequence[int], cases: Sequence[Case], language: Language) -> str:
    """Not to scale. The forces are in kN, and positive downwards."""
    row, width = 104, WIDTH / 2
    board = Board(row * math.ceil(len(cases) / 2), _("Load cases"), language)
    run = 120 / (len(profile) - 1)
    for index, case in enumerate(cases):
        left, upper = index % 2 * width + 36, index // 2 * row
        points = [(left + n * run, upper + 72 - 16 * high) for n, high in enumerate(profile)]
        board.line(*points, width=3)
        board.text(left - 26, upper + 68, case.name, "start", bold=True)
        tail, tip = (left, left + 28) if case.from_left else (left + 120, left + 92)
        board.arrow((tail, upper + 86), (tip, upper + 86), MUTED)
        slopes = [ends for on, ends in zip(case.loaded, pairwise(points), strict=True) if on]
        at = case.at if case.from_left else 1 - case.at
        arrows = [_normal(start, end, at, 30) for start, end in slopes]
        for on, off in arrows:
            board.arrow(*((off, on) if case.force.value >= 0 else (on, off)))
        middle = sum(on[0] for on, _off in arrows) / len(arrows)
        times = f"{len(arrows)} × " if len(arrows) > 1 else ""
        label = times + case.force.format(language)
        board.text(middle, arrows[0][1][1] - 6, label, colour=ACCENT, bold=True)
    return board.svg()


def _normal(start: XY, end: XY, share: float, length: float) -> tuple[XY, XY]:
    """A point of a slope, and another straight out from its upper face."""
    on = (start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1]))
    turn = math.atan2(end[1] - start[1], end[0] - start[0])
    return on, polar(on, length, turn - math.pi / 2)
