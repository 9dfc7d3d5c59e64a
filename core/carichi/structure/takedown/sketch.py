"""A beam under its load."""

from collections.abc import Callable
from itertools import pairwise

from carichi.drawing.board import WIDTH, Board
from carichi.drawing.svg import ACCENT, ACCENT_WASH, INK, MUTED, SURFACE, Anchor
from carichi.i18n import Language, _
from carichi.structure.takedown.outcome import Takedown
from carichi.trace import Step

_LEFT, _RIGHT = 30, WIDTH - 30
_TALLEST = 70
_LABEL = 80
_ARROW = 40


def beam_sketch(takedown: Takedown, language: Language) -> str:
    """The greatest load above the beam; below it, the least where that is upwards.

    Point loads are arrows above it all, with their greatest values.
    """
    stations = takedown.stations
    greatest, least = ([each.line.combined[end] for each in stations] for end in (0, 1))
    lifted = max(0, *(-each.value for each in least))
    scale = _TALLEST / max(lifted, 0.01, *(each.value for each in greatest))
    beam = 26 + _ARROW * bool(takedown.points) + scale * max(0, *(each.value for each in greatest))
    floor = beam + max(14, scale * lifted + 22 * bool(lifted))
    board = Board(floor + 40, _("Line load at the ULS"), language)
    xs = [_LEFT + (_RIGHT - _LEFT) * each.distance / stations[-1].distance for each in stations]

    def diagram(loads: list[Step], bound: Callable[[float, float], float], fill: str) -> None:
        ys = [beam - scale * bound(each.value, 0) for each in loads]
        board.polygon(
            (_LEFT, beam), *zip(xs, ys, strict=True), (_RIGHT, beam), fill=fill, colour=ACCENT
        )
        peak = max(range(len(ys)), key=lambda index: abs(ys[index] - beam))
        anchors: dict[int, Anchor] = {0: "start", len(ys) - 1: "end"}
        if abs(ys[peak] - beam) > max(abs(ys[end] - beam) for end in anchors) + 0.5:
            # The peak's label takes the room of an end that is near.
            anchors = {end: x for end, x in anchors.items() if abs(xs[end] - xs[peak]) > _LABEL}
            is_left, is_right = xs[peak] < _LEFT + 20, xs[peak] > _RIGHT - 20
            anchors[peak] = "start" if is_left else "end" if is_right else "middle"
        for index, anchor in anchors.items():
            near = _heights(xs, ys, xs[index] - _LABEL, xs[index] + _LABEL)
            if ys[index] != beam:
                y = min(near) - 7 if bound is max else max(near) + 17 + 8 * (max(near) < beam + 8)
                board.load(xs[index], y, loads[index], anchor)

    diagram(greatest, max, ACCENT_WASH)
    if lifted:
        diagram(least, min, SURFACE)
    for number, point in enumerate(takedown.points):
        x = _LEFT + (_RIGHT - _LEFT) * point.distance / stations[-1].distance
        is_crowded = len(takedown.points) > 3
        y = 14.0 + 14 * (number % 2) * is_crowded
        board.arrow((x, y + 4), (x, _ARROW + 6), INK)
        board.line((x, _ARROW + 26), (x, beam), colour=MUTED, dashed=True)
        (board.figure if is_crowded else board.load)(x, y, point.line.combined[0])
    board.line((_LEFT, beam), (_RIGHT, beam), width=3)
    for x in (_LEFT, _RIGHT):
        board.polygon((x, beam), (x - 7, beam + 11), (x + 7, beam + 11), fill="white")
    y = floor + 12
    board.measure((_LEFT, y), (_RIGHT, y), takedown.calculation.step("span"))
    board.text(_LEFT, y + 17, _("Start").render(language), "start", MUTED)
    board.text(_RIGHT, y + 17, _("End").render(language), "end", MUTED)
    return board.svg()


def _heights(xs: list[float], ys: list[float], start: float, end: float) -> list[float]:
    """Those of a diagram between two places, which a label there must clear."""
    points = list(zip(xs, ys, strict=True))
    crossings = [
        y0 + (y1 - y0) * (x - x0) / (x1 - x0)
        for (x0, y0), (x1, y1) in pairwise(points)
        for x in (start, end)
        if x0 < x < x1
    ]
    return [*crossings, *(y for x, y in points if start <= x <= end)]
