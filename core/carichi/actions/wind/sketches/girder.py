"""A girder in elevation, and a row of them in section."""

from carichi.drawing.board import Board, legible
from carichi.drawing.svg import MUTED, SURFACE
from carichi.i18n import Language, _
from carichi.trace import Step

_LEFT, _RIGHT, _TOP = 44, 310, 34
_MOST_DRAWN = 5


def girder_sketch(
    length: Step,
    depth: Step,
    top: Step,
    solidity: Step,
    count: Step,
    spacing: Step | None,
    language: Language,
) -> str:
    span = _RIGHT - _LEFT
    deep = legible(span * depth.value / length.value, 28, 70)
    bottom, ground = _TOP + deep, _TOP + 124
    board = Board(ground + 158, _("Girders and trusses"), language)
    is_solid = solidity.value == 1
    board.box(_LEFT, _TOP, span, deep, SURFACE if is_solid else "none")
    if not is_solid:
        bars = 2 * round(span / deep / 1.4)
        web = [(_LEFT + span * n / bars, _TOP if n % 2 else bottom) for n in range(bars + 1)]
        board.line(*web, colour=MUTED, width=1 + 8 * solidity.value)
    for y in (_TOP, bottom):
        board.line((_LEFT, y), (_RIGHT, y), width=3)
    for x in (_LEFT, _RIGHT):
        board.line((x, bottom), (x, ground), colour=MUTED, dashed=True)
    board.ground(ground)
    board.text((_LEFT + _RIGHT) / 2, _TOP - 12, board.stated(solidity), colour=MUTED)
    board.measure((_LEFT, bottom + 14), (_RIGHT, bottom + 14), length)
    board.measure((342, _TOP), (342, ground), top)

    upper, lower = ground + 34, ground + 118
    drawn = min(int(count.value), _MOST_DRAWN)
    board.wind(14, (upper + lower) / 2)
    for x in range(130, 130 + 46 * drawn, 46):
        board.line((x, upper), (x, lower), width=2)
        for y in (upper, lower):
            board.line((x - 7, y), (x + 7, y), width=3)
    board.measure((108, upper), (108, lower), depth)
    if spacing:
        board.measure((130, lower + 14), (176, lower + 14), spacing)
        board.text(130 + 23 * (drawn - 1), upper - 10, board.stated(count), colour=MUTED)
    return board.svg()
