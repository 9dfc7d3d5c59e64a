"""Valleys, vaults and flat roofs under snow."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from carichi.actions.snow.sketches.diagram import LEFT, RIGHT, Case, Diagram, spread, uniform
from carichi.drawing.board import Board, legible
from carichi.drawing.svg import ACCENT, ACCENT_WASH, MUTED, SURFACE
from carichi.i18n import Language, Text, _
from carichi.trace import Step

_MIDDLE, _SPAN = (LEFT + RIGHT) / 2, RIGHT - LEFT


@dataclass(frozen=True)
class ValleyCase:
    """The load on each of a span's two slopes. A `drift` is that at the ridges and the valley."""

    name: Text
    slopes: Sequence[Step | None]
    drift: tuple[Step, Step] | None = None


def valley_sketch(
    span: Step,
    pitches: Sequence[Step],
    widths: Sequence[Step],
    cases: Sequence[ValleyCase],
    language: Language,
) -> str:
    """Two spans and the valley between them."""
    rising = _SPAN / 2 * legible(widths[0].value / span.value, 0.3, 0.7)
    ridges = LEFT + rising, _MIDDLE + rising

    def laid(case: ValleyCase) -> Case:
        first, second = case.slopes
        inner = uniform(ridges[0], _MIDDLE, second) + uniform(_MIDDLE, ridges[1], first)
        if case.drift:
            at_ridge, in_valley = case.drift
            inner = [(ridges[0], at_ridge), (_MIDDLE, in_valley), (ridges[1], at_ridge)]
        return Case(
            case.name, uniform(LEFT, ridges[0], first) + inner + uniform(ridges[1], RIGHT, second)
        )

    gentler = min(pitch.value for pitch in pitches)
    longer = max(rising, _SPAN / 2 - rising)
    rise = legible(longer * math.tan(math.radians(gentler)), 12, 70)
    board = Diagram(_("Valley between spans"), [*map(laid, cases)], rise + 104, language)
    eaves = board.top + rise
    outline = [(LEFT, eaves), (ridges[0], board.top), (_MIDDLE, eaves)]
    outline += [(ridges[1], board.top), (RIGHT, eaves)]
    board.guides(*outline)
    board.roof(outline, eaves + 28)
    labels = [board.stated(pitch) for pitch in reversed(pitches)]
    places = [(ridges[0] + _MIDDLE) / 2, (_MIDDLE + ridges[1]) / 2]
    for x, label in zip(spread(places, labels), labels, strict=True):
        board.text(x, eaves + 19, label)
    board.chain(eaves + 42, (ridges[0], _MIDDLE, ridges[1]), widths[::-1])
    board.chain(eaves + 76, ridges, [span])
    return board.svg()


def cylindrical_sketch(
    span: Step, rise: Step, loaded: Step, level: Step, lesser: Step, peak: Step, language: Language
) -> str:
    """The drift is shown on either side."""
    half = _SPAN / 2 * loaded.value / span.value
    start, end = _MIDDLE - half, _MIDDLE + half

    def drifted(numeral: str, left: Step, right: Step) -> Case:
        peaks = [(_MIDDLE - half / 2, left), (_MIDDLE, None), (_MIDDLE + half / 2, right)]
        return Case(_("Case {number}", number=numeral), [(start, None), *peaks, (end, None)])

    cases = [Case(_("Case {number}", number="I"), uniform(start, end, level))]
    cases += [drifted("II", lesser, peak), drifted("III", peak, lesser)]
    tall = legible(_SPAN * rise.value / span.value, 16, _SPAN / 2)
    board = Diagram(_("Cylindrical roof"), cases, tall + 126, language)
    radius = _SPAN**2 / (8 * tall) + tall / 2

    def on_arc(x: float) -> tuple[float, float]:
        return x, board.top + radius - math.sqrt(max(radius**2 - (x - _MIDDLE) ** 2, 0))

    eaves = board.top + tall
    quarters = [_MIDDLE + half * quarter / 2 for quarter in range(-2, 3)]
    board.guides(*map(on_arc, quarters))
    # Closer towards the ends, where a half circle is steep.
    places = [_MIDDLE - _SPAN / 2 * math.cos(math.pi * step / 32) for step in range(33)]
    board.roof([*map(on_arc, places)], eaves + 20)
    board.measure((LEFT - 14, board.top), (LEFT - 14, eaves), rise)
    for left, right in pairwise(quarters):
        board.dimension((left, eaves + 34), (right, eaves + 34), "ls/4")
    board.chain(eaves + 66, (start, end), [loaded])
    board.chain(eaves + 98, (LEFT, RIGHT), [span])
    return board.svg()


def flat_sketch(length: Step, width: Step, load: Step, language: Language) -> str:
    """In plan."""
    scale = min(_SPAN / length.value, 170 / width.value)
    across, deep = legible(length.value * scale, 120, _SPAN), legible(width.value * scale, 100, 170)
    left, top = _MIDDLE - across / 2, 12
    board = Board(top + deep + 40, _("Large flat roof"), language)
    board.box(left, top, across, deep, ACCENT_WASH, ACCENT)
    board.load(_MIDDLE, top + deep / 2 + 4, load)
    board.measure((left, top + deep + 14), (left + across, top + deep + 14), length)
    board.measure((left - 14, top), (left - 14, top + deep), width)
    return board.svg()


def layer_sketch(depth: Step, load: Step, language: Language) -> str:
    top = 44
    deck = top + legible(60 * depth.value, 16, 120)
    board = Board(deck + 44, _("Weight of a layer of snow"), language)
    board.box(LEFT, top, _SPAN, deck - top, ACCENT_WASH, ACCENT)
    board.box(LEFT, deck, _SPAN, 14, SURFACE, MUTED)
    board.load(_MIDDLE, top - 8, load)
    board.measure((LEFT - 14, top), (LEFT - 14, deck), depth)
    return board.svg()
