"""Photovoltaic panels in section: flush on a slope, and in tilted rows."""

import math

from carichi.drawing.board import FAINT, Board, legible
from carichi.drawing.svg import ACCENT, INK, MUTED, SURFACE
from carichi.i18n import Language, _
from carichi.trace import Step
from carichi.trace.exhibits import XY


def flush_sketch(pitch: Step, weight: Step, uplift: Step, language: Language) -> str:
    """`uplift` is the design force on the worst fixing."""
    angle = math.radians(legible(pitch.value, 4, 30) if pitch.value else 0)
    foot = 76 + 260 * math.sin(angle)
    board = Board(foot + 48, _("Panels flush with the roof"), language)

    def at(along: float, above: float) -> XY:
        sine, cosine = math.sin(angle), math.cos(angle)
        return 40 + along * cosine - above * sine, foot - along * sine - above * cosine

    board.polygon(at(0, 0), at(290, 0), at(290, -10), at(0, -10), fill=SURFACE, colour=MUTED)
    for start in (24, 150):
        for fixing in (start + 22, start + 98):
            board.line(at(fixing, 0), at(fixing, 12), colour=MUTED, width=3)
        board.line(at(start, 13), at(start + 120, 13), colour=INK, width=5)
    board.arrow(at(172, 18), at(172, 56))
    x, y = at(172, 56)
    board.load(x, y - 7, uplift)
    board.text(40, foot + 36, board.stated(pitch), "start", MUTED)
    board.text(330, foot + 36, board.stated(weight), "end", MUTED)
    return board.svg()


def rows_sketch(
    sizes: tuple[Step, Step, Step, Step], force: Step, ballast: Step, language: Language
) -> str:
    """Two rows, under the wind from behind. `sizes` are the length, tilt, base and spacing."""
    length, tilt, base, spacing = sizes
    angle, run = math.radians(legible(tilt.value, 6, 45)), 104
    real = length.value * math.cos(math.radians(tilt.value))
    rise, step = run * math.tan(angle), legible(run * spacing.value / real, 136, 176)
    width = legible(run * base.value / real, 60, step - 10)
    roof, first = 122 + rise, 96.0
    board = Board(roof + 92, _("Tilted rows of panels"), language)
    # The high edge faces the wind, which comes from the left.
    for middle, colour in ((first, INK), (first + step, FAINT)):
        high, low = (middle - run / 2, roof - 26 - rise), (middle + run / 2, roof - 26)
        feet = (middle - width / 2, roof - 2), (middle + width / 2, roof - 2)
        board.line(high, feet[0], feet[1], low, colour=MUTED if colour == INK else FAINT, width=2)
        board.line(high, low, colour=colour, width=5)
        board.box(middle - 20, roof - 17, 40, 14, SURFACE, colour)
    board.ground(roof)
    board.wind(12, 26)
    tail = first - run / 4, roof - 30 - 0.75 * rise
    tip = tail[0] + 44 * math.sin(angle), tail[1] - 44 * math.cos(angle)
    board.arrow(tail, tip)
    board.load(tip[0] + 8, tip[1] + 4, force, "start")
    board.text(348, 20, board.stated(length), "end", MUTED)
    board.text(348, 38, board.stated(tilt), "end", MUTED)
    if not ballast.error:
        words = _("Ballast {amount}", amount=board.amount(ballast)).render(language)
        board.text(348, roof + 28, words, "end", ACCENT, bold=True)
    board.measure((first - width / 2, roof + 12), (first + width / 2, roof + 12), base)
    board.measure((first, roof + 52), (first + step, roof + 52), spacing)
    return board.svg()
