"""Where a structure stands on a hill or by a slope."""

from carichi.drawing.board import FAINT, Board, legible
from carichi.drawing.svg import ACCENT, ACCENT_WASH, MUTED, SURFACE
from carichi.i18n import Language, _
from carichi.trace import Step

_FOOT, _EDGE, _END = 64, 196, 310
_TOP, _BASE = 48, 168


def hill_sketch(
    rise: Step, run: Step, language: Language, *, setback: Step | None, climb: Step | None
) -> str:
    """Not to scale. With neither `setback` nor `climb`, the structure is on a crest."""
    board = Board(_BASE + 36, _("Hill or slope"), language)
    x: float = _EDGE
    y: float = _TOP
    if setback:
        x += legible((_EDGE - _FOOT) * setback.value / run.value, 0, 96)
    if climb:
        share = min(climb.value / rise.value, 1)
        x, y = _FOOT + share * (_EDGE - _FOOT), _BASE + share * (_TOP - _BASE)
    board.box(x - 9, y - 30, 18, 40 if y < _BASE - 10 else 30, ACCENT_WASH, ACCENT)
    beyond = [(_END, _TOP)] if setback or climb else []
    outline = [(_FOOT, _BASE), (_EDGE, _TOP), *beyond]
    board.polygon(*outline, (_END, _BASE), fill=SURFACE, colour=MUTED)
    board.ground(_BASE)
    board.wind(12, 64)
    board.line((_EDGE, _TOP), (_EDGE, _BASE - 24), colour=FAINT, dashed=True)
    board.measure((_FOOT, _BASE + 12), (_EDGE, _BASE + 12), run)
    board.measure((342, _TOP), (342, _BASE), rise)
    if setback:
        board.dimension((_EDGE, _TOP + 14), (x, _TOP + 14), "")
        board.text(_EDGE + 6, _TOP + 32, board.stated(setback), "start", MUTED)
    if climb:
        board.dimension((x, y), (x, _BASE), "")
        board.text(max(x, _FOOT + 30) + 8, _BASE - 7, board.stated(climb), "start", MUTED)
    return board.svg()
