"""Free-standing walls and signs, seen from the wind."""

from collections.abc import Sequence

from carichi.drawing.board import Board, circle, legible
from carichi.drawing.svg import ACCENT, ACCENT_WASH, MUTED, SURFACE
from carichi.i18n import Language, _
from carichi.trace import Step

_SHADES = ("#9fc3ea", "#bcd6f1", ACCENT_WASH, "#f1f6fc")


def wall_sketch(
    length: Step, height: Step, zones: Sequence[tuple[str, Step, Step]], language: Language
) -> str:
    """A zone is its name, where it ends and its pressure. Narrow ones are drawn wider."""
    left, span, least, upper, lower = 36, 312, 54, 30, 130
    board = Board(lower + 72, _("Free-standing wall or parapet"), language)
    x, start = float(left), 0.0
    for (name, end, pressure), shade in zip(zones, _SHADES, strict=False):
        width = least + (span - least * len(zones)) * (end.value - start) / length.value
        board.box(x, upper, width, lower - upper, shade)
        board.text(x + width / 2, upper + 46, name, bold=True)
        board.figure(x + width / 2, upper + 66, pressure)
        x, start = x + width, end.value
        board.text(x, lower + 17, end.format(language), "end", MUTED)
    board.ground(lower)
    caption = _("From the free end; pressures in kN/m²").render(language)
    board.text(left, upper - 10, caption, "start", MUTED)
    board.measure((left - 12, upper), (left - 12, lower), height)
    board.measure((left, lower + 38), (left + span, lower + 38), length)
    return board.svg()


def sign_sketch(
    breadth: Step, depth: Step, top: Step, offset: Step, force: Step, language: Language
) -> str:
    middle, upper = 184, 16
    scale = min(220 / breadth.value, 130 / depth.value)
    half = legible(breadth.value * scale, 110, 220) / 2
    deep = legible(depth.value * scale, 70, 130)
    lower = upper + deep
    ground = lower + legible((top.value - depth.value) * scale, 0, 100)
    board = Board(ground + 36, _("Sign"), language)
    board.line((middle, lower), (middle, ground), colour=MUTED, width=5)
    board.box(middle - half, upper, 2 * half, deep, SURFACE)
    board.ground(ground)
    shift = 0 if offset.error else min(2 * half * offset.value / breadth.value, half)
    board.polygon(*circle((middle + shift, upper + deep / 2), 4), fill=ACCENT, colour=ACCENT)
    board.load(middle, upper + deep / 2 - 12, force)
    if shift:
        board.text(middle, upper + deep / 2 + 24, board.stated(offset), colour=MUTED)
    board.measure((middle - half, ground + 12), (middle + half, ground + 12), breadth)
    board.measure((middle - half - 14, upper), (middle - half - 14, lower), depth)
    board.measure((338, upper), (338, ground), top)
    return board.svg()
