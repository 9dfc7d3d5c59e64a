"""Towers, cylinders and other tall structures, in elevation."""

from collections.abc import Sequence
from itertools import pairwise

from carichi.drawing.board import FAINT, Board, circle, legible
from carichi.drawing.svg import ACCENT, ACCENT_WASH, MUTED, SURFACE
from carichi.i18n import Language, _
from carichi.trace import Step

_AXIS, _TOP, _GROUND = 215, 30, 290
_HEIGHT = 326
_PANELS = 8


def tower_sketch(
    top: Step, foot: Step, below: Step, above: Step, forces: Sequence[Step], language: Language
) -> str:
    board = Board(_HEIGHT, _("Lattice tower"), language)
    widest = max(below.value, above.value)
    scale = _half_width(widest, top, 24) / widest
    lower, upper = below.value * scale, above.value * scale
    base = _stand(board, top, foot, max(lower, upper), forces)
    levels = [
        (lower + (upper - lower) * panel / _PANELS, base + (_TOP - base) * panel / _PANELS)
        for panel in range(_PANELS + 1)
    ]
    for side in (-1, 1):
        bracing = [(_AXIS + side * half * (-1) ** n, y) for n, (half, y) in enumerate(levels)]
        board.line(*bracing, colour=MUTED)
    outline = (_AXIS - lower, base), (_AXIS - upper, _TOP), (_AXIS + upper, _TOP)
    board.line(*outline, (_AXIS + lower, base), width=2)
    board.text(_AXIS, _TOP - 10, board.stated(above), colour=MUTED)
    _width(board, lower, below)
    return board.svg()


def cylinder_sketch(
    top: Step, foot: Step, diameter: Step, forces: Sequence[Step], language: Language
) -> str:
    board = Board(_HEIGHT, _("Cylinder, chimney or pole"), language)
    half = _half_width(diameter.value, top, 5)
    base = _stand(board, top, foot, half, forces)
    board.box(_AXIS - half, _TOP, 2 * half, base - _TOP, SURFACE)
    board.line((_AXIS, _TOP - 10), (_AXIS, base), colour=FAINT, dashed=True)
    _width(board, half, diameter)
    return board.svg()


def profile_sketch(
    top: Step, breadth: Step, level: Step, load: Step, shape: Sequence[float], language: Language
) -> str:
    """`shape` is the load at equal steps from the ground up; `load` is its value at `level`."""
    board = Board(_HEIGHT, _("Elevation"), language)
    half = _half_width(breadth.value, top, 5)
    _stand(board, top, None, half, ())
    board.box(_AXIS - half, _TOP, 2 * half, _GROUND - _TOP, SURFACE)
    _width(board, half, breadth)
    edge, rise = _AXIS - half - 8, _GROUND - _TOP
    y = _GROUND - rise * level.value / top.value
    if shape:
        scale = 44 / (max(shape) or 1)
        last = len(shape) - 1
        curve = [(edge - scale * each, _GROUND - rise * n / last) for n, each in enumerate(shape)]
        board.polygon(*curve, (edge, _TOP), (edge, _GROUND), fill=ACCENT_WASH, colour=ACCENT)
    board.line((edge - 48, y), (_AXIS + half, y), colour=MUTED, dashed=True)
    board.load(edge - 52, min(y, _GROUND - 24) - 2, load, "end")
    board.text(edge - 52, min(y, _GROUND - 24) + 14, board.stated(level), "end", MUTED)
    return board.svg()


def wake_sketch(breadth: Step, is_square: bool, critical: Step, language: Language) -> str:
    """The section in plan, with the vortices that it sheds."""
    board = Board(170, _("Vortex shedding"), language)
    x, y, half = 140, 76, 28
    if is_square:
        board.box(x - half, y - half, 2 * half, 2 * half, SURFACE)
    else:
        board.polygon(*circle((x, y), half), fill=SURFACE)
    board.wind(14, y)
    board.load(14, y + 22, critical, "start")
    for side in (-1, 1):
        board.arrow((x, y + side * (half + 4)), (x, y + side * (half + 30)))
    for n in range(4):
        centre = (200 + 42 * n, y + 20 * (-1) ** (n + 1))
        turns = [circle(centre, (12 + 2 * n) * (1 - k / 40))[k * 3 % 48] for k in range(34)]
        board.line(*[(u, centre[1] + (v - centre[1]) * (-1) ** n) for u, v in turns], colour=MUTED)
    board.measure((x - half, 144), (x + half, 144), breadth)
    return board.svg()


def _half_width(width: float, top: Step, least: float) -> float:
    return legible((_GROUND - _TOP) * width / top.value / 2, least, 56)


def _stand(
    board: Board, top: Step, foot: Step | None, half: float, forces: Sequence[Step]
) -> float:
    """Draws the ground, the support, the heights and the forces. Gives the y of the foot."""
    base: float = _GROUND
    if foot and foot.value:
        base -= legible((_GROUND - _TOP) * foot.value / top.value, 24, 90)
        board.box(_AXIS - half - 8, base, 2 * half + 16, _GROUND - base, SURFACE, FAINT)
        board.text(_AXIS - half - 14, _GROUND - 7, board.stated(foot), "end", MUTED)
    board.ground(_GROUND)
    board.measure((330, _TOP), (330, _GROUND), top)
    count = len(forces)
    joints = [base + (_TOP - base) * n / count for n in range(count + 1)] if count else []
    edge = _AXIS - half - 8
    for force, (lower, upper) in zip(forces, pairwise(joints), strict=True):
        y = (lower + upper) / 2
        board.line((edge - 36, upper), (_AXIS + half + 8, upper), colour=FAINT, dashed=True)
        board.arrow((edge - 32, y), (edge, y))
        board.load(edge - 38, y + 4, force, "end")
    return base


def _width(board: Board, half: float, width: Step) -> None:
    board.measure((_AXIS - half, _GROUND + 12), (_AXIS + half, _GROUND + 12), width)
