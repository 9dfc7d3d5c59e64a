"""A slope with snow that overhangs its eaves, or that a guard holds."""

import math

from carichi.actions.snow.sketches.diagram import LEFT, Case, Diagram, uniform
from carichi.drawing.board import legible
from carichi.drawing.svg import ACCENT, ACCENT_WASH, MUTED, SURFACE
from carichi.i18n import Language, Text, _
from carichi.trace import Step

_EAVES, _SNOW = 236, 24


def _slope(title: Text, pitch: Step, load: Step, language: Language) -> tuple[Diagram, float]:
    """A slope that falls to the right under its snow, and the level of its eaves."""
    fall = legible((_EAVES - LEFT) * math.tan(math.radians(pitch.value)), 0, 130)
    case = Case(_("Uniform"), uniform(LEFT, _EAVES, load))
    board = Diagram(title, [case], _SNOW + fall + 84, language)
    ridge = board.top + _SNOW
    eaves = ridge + fall
    board.guides((LEFT, ridge), (_EAVES, eaves))
    snow = (LEFT, ridge), (LEFT, ridge - _SNOW), (_EAVES, eaves - _SNOW), (_EAVES, eaves)
    board.polygon(*snow, fill=ACCENT_WASH, colour=ACCENT)
    board.roof([(LEFT, ridge), (_EAVES, eaves)], eaves + 40)
    board.text(LEFT + 10, eaves + 28, board.stated(pitch), "start")
    return board, eaves


def overhang_sketch(
    pitch: Step, load: Step, edge: Step, depth: Step | None, language: Language
) -> str:
    board, eaves = _slope(_("Overhanging snow"), pitch, load, language)
    curl = [(0, -_SNOW), (14, -17), (23, -4), (24, 12), (17, 24), (11, 10), (0, 0)]
    board.polygon(*((_EAVES + x, eaves + y) for x, y in curl), fill=ACCENT_WASH, colour=ACCENT)
    board.arrow((_EAVES, eaves - 46), (_EAVES, eaves - 2))
    board.load(_EAVES + 10, eaves - 32, edge, "start")
    if depth:
        board.measure((LEFT - 12, board.top), (LEFT - 12, board.top + _SNOW), depth)
    return board.svg()


def guard_sketch(pitch: Step, held: Step, load: Step, force: Step, language: Language) -> str:
    board, eaves = _slope(_("Snow guard"), pitch, load, language)
    turn = math.atan2(eaves - board.top - _SNOW, _EAVES - LEFT)
    board.box(_EAVES, eaves - _SNOW - 4, 5, _SNOW + 4, MUTED, SURFACE)
    tip = _EAVES - 1, eaves - _SNOW / 2
    board.arrow((tip[0] - 60 * math.cos(turn), tip[1] - 60 * math.sin(turn)), tip)
    board.load(_EAVES + 12, eaves - 8, force, "start")
    board.chain(eaves + 54, (LEFT, _EAVES), [held])
    return board.svg()
