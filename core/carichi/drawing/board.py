"""A sketch in one language, with the marks that dimensioned drawings share."""

import math

from carichi.drawing.svg import ACCENT, MUTED, Anchor, Sketch
from carichi.i18n import Language, Text, _, render
from carichi.trace import Step
from carichi.trace.exhibits import XY

WIDTH = 360
FAINT = "#b8c3d1"

_SUBSCRIPTS = str.maketrans("0123456789t", "₀₁₂₃₄₅₆₇₈₉ₜ")


class Board(Sketch):
    def __init__(self, height: float, title: Text, language: Language) -> None:
        super().__init__(WIDTH, height, title.render(language))
        self.language = language

    def amount(self, step: Step) -> str:
        unit = render(step.quantity.unit, self.language)
        return f"{step.format(self.language)}{'' if unit == '°' else ' '}{unit}".strip()

    def stated(self, step: Step) -> str:
        base, _sign, subscript = step.quantity.symbol.partition("_")
        return f"{base}{subscript.translate(_SUBSCRIPTS)} = {self.amount(step)}"

    def measure(self, start: XY, end: XY, step: Step) -> None:
        self.dimension(start, end, self.stated(step))

    def load(self, x: float, y: float, step: Step, anchor: Anchor = "middle") -> None:
        if not step.error:
            self.text(x, y, self.amount(step), anchor, ACCENT, bold=True)

    def figure(self, x: float, y: float, step: Step, anchor: Anchor = "middle") -> None:
        """A load with no room for its unit."""
        if not step.error:
            self.text(x, y, step.format(self.language), anchor, ACCENT, bold=True)

    def arrow(self, tail: XY, tip: XY, colour: str = ACCENT) -> None:
        turn = math.atan2(tail[1] - tip[1], tail[0] - tip[0])
        barbs = [polar(tip, 8, turn + side) for side in (-0.4, 0.4)]
        self.line(tail, polar(tip, 6, turn), colour=colour, width=2)
        self.polygon(tip, *barbs, fill=colour, colour=colour)

    def wind(self, x: float, y: float) -> None:
        """An arrow from the left, 44 px long, with its name above."""
        self.arrow((x, y), (x + 44, y), MUTED)
        self.text(x, y - 8, _("Wind").render(self.language), "start", MUTED)

    def ground(self, y: float, left: float = 12, right: float = WIDTH - 12) -> None:
        self.line((left, y), (right, y), colour=MUTED, width=2)


def polar(centre: XY, radius: float, radians: float) -> XY:
    return centre[0] + radius * math.cos(radians), centre[1] + radius * math.sin(radians)


def circle(centre: XY, radius: float) -> list[XY]:
    return [polar(centre, radius, math.tau * step / 48) for step in range(48)]


def legible(length: float, least: float, most: float) -> float:
    """A length in px. Extreme proportions are drawn milder; the labels tell the sizes."""
    return min(max(length, least), most)
