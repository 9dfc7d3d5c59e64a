"""Goods stored in bulk, in section."""

from carichi.drawing.board import Board, legible
from carichi.drawing.svg import ACCENT, ACCENT_WASH, MUTED
from carichi.i18n import Language, _
from carichi.trace import Step


def heap_sketch(
    height: Step, peak: Step, slopes: tuple[Step, Step] | None, language: Language
) -> str:
    """`slopes` are the base and the angle of a heap; without them the goods lie level."""
    left, right, top = 52, 332, 34
    middle = (left + right) / 2
    tall = legible((right - left) * height.value / slopes[0].value, 84, 150) if slopes else 100
    floor = top + tall
    board = Board(floor + (44 if slopes else 12), _("Stored goods"), language)
    if slopes:
        board.polygon((left, floor), (middle, top), (right, floor), fill=ACCENT_WASH, colour=ACCENT)
        board.text(middle, floor - 10, board.stated(slopes[1]))
        board.measure((left, floor + 16), (right, floor + 16), slopes[0])
    else:
        board.box(left, top, right - left, tall, ACCENT_WASH, ACCENT)
        for x in (left, right):
            board.line((x, top - 14), (x, floor), colour=MUTED, width=5)
    board.ground(floor)
    board.load(middle, top - 10, peak)
    board.measure((left - 20, top), (left - 20, floor), height)
    return board.svg()
