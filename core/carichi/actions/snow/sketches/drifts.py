"""Drifts against a taller building, a parapet or a projection."""

import math
from dataclasses import dataclass

from carichi.actions.snow.sketches.diagram import LEFT, RIGHT, Case, Diagram, Ordinate, uniform
from carichi.drawing.board import legible
from carichi.drawing.svg import MUTED, SURFACE
from carichi.i18n import Language, _
from carichi.trace import Step


@dataclass(frozen=True)
class Drift:
    """Against an obstacle of that `height`, the load falls from `peak` to `level` in `length`."""

    height: Step
    length: Step
    level: Step
    peak: Step


def _cases(undrifted: list[Ordinate], drifted: list[Ordinate]) -> list[Case]:
    return [
        Case(_("Case {number}", number="I"), undrifted),
        Case(_("Case {number}", number="II"), drifted),
    ]


def step_sketch(
    drift: Drift, upper: Step, lower: Step, pitch: Step, cut: Step | None, language: Language
) -> str:
    """`cut` is the load at the end of a lower roof that is shorter than the drift."""
    scale = (RIGHT - LEFT) / (upper.value + lower.value)
    wall = LEFT + legible(upper.value * scale, 90, 140)
    toe = wall + (RIGHT - wall) * legible(drift.length.value / lower.value, 0.3, 1)
    drifted: list[Ordinate] = [(wall, drift.peak), (toe, cut or drift.level)]
    if not cut:
        drifted.append((RIGHT, drift.level))
    gable = legible((wall - LEFT) * math.tan(math.radians(pitch.value)), 0, 50)
    step = legible(drift.height.value * scale, 44, 90)
    cases = _cases(uniform(wall, RIGHT, drift.level), drifted)
    room = gable + step + (72 if cut else 106)
    board = Diagram(_("Drift against a taller building"), cases, room, language)
    eaves = board.top + gable
    deck = eaves + step
    board.guides((wall, eaves), (toe, deck), (RIGHT, deck))
    board.roof([(LEFT, board.top), (wall, eaves)], deck + 30)
    board.roof([(wall, deck), (RIGHT, deck)], deck + 30)
    board.text((LEFT + wall) / 2, eaves + 22, board.stated(pitch))
    board.dimension((wall + 14, eaves), (wall + 14, deck), "")
    board.text(wall + 22, (eaves + deck) / 2 + 4, board.stated(drift.height), "start", MUTED)
    if not cut:
        board.chain(deck + 44, (wall, toe), [drift.length])
    board.chain(deck + (44 if cut else 78), (LEFT, wall, RIGHT), [upper, lower])
    return board.svg()


def projection_sketch(drift: Drift, both_sides: bool, language: Language) -> str:
    middle, thick, reach = ((LEFT + RIGHT) / 2, 12, 104) if both_sides else (LEFT + 5, 5, 200)
    back, face = middle - thick, middle + thick
    undrifted = uniform(face, RIGHT, drift.level)
    drifted: list[Ordinate] = [(face, drift.peak), *uniform(face + reach, RIGHT, drift.level)]
    if both_sides:
        undrifted = uniform(LEFT, RIGHT, drift.level)
        drifted = [*uniform(LEFT, back - reach, drift.level), (back, drift.peak), *drifted]
    tall = legible(reach * drift.height.value / drift.length.value, 28, 90)
    title = _("Drift at a parapet or projection")
    board = Diagram(title, _cases(undrifted, drifted), tall + 60, language)
    deck = board.top + tall
    board.guides((face, board.top), (face + reach, deck))
    board.roof([(LEFT, deck), (RIGHT, deck)], deck + 18)
    board.box(back, board.top, 2 * thick, tall, SURFACE)
    board.dimension((face + 12, board.top), (face + 12, deck), "")
    board.text(face + 20, deck - tall / 2 + 4, board.stated(drift.height), "start", MUTED)
    board.chain(deck + 32, (face, face + reach), [drift.length])
    if both_sides:
        board.guides((back, board.top), (back - reach, deck))
        board.chain(deck + 32, (back - reach, back), [drift.length])
    return board.svg()
