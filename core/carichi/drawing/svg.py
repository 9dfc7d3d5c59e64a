"""A small drawing board for sketches that the page and the report share."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from html import escape
from typing import Literal

from carichi.trace.exhibits import XY

Anchor = Literal["start", "middle", "end"]

INK = "#1b2733"
MUTED = "#55657a"
ACCENT = "#0b5cad"
ACCENT_WASH = "#d9e8f8"
SURFACE = "#eef1f5"
FONT_SIZE = 13

_WIDTHS = dict.fromkeys(" .,'()fijlrt", 0.33) | dict.fromkeys("mwMW…", 0.92)


class Sketch:
    """Coordinates are in px from the top left. Colours are inline, so that it stands alone."""

    def __init__(self, width: float, height: float, title: str) -> None:
        self._size = width, height
        self._title = title
        self._shapes: list[str] = []

    def line(self, *points: XY, colour: str = INK, width: float = 1, dashed: bool = False) -> None:
        dash = ' stroke-dasharray="4 3"' if dashed else ""
        self._shapes.append(
            f'<polyline points="{_points(points)}" fill="none" stroke="{colour}" '
            f'stroke-width="{width}"{dash}/>'
        )

    def polygon(self, *points: XY, fill: str, colour: str = INK) -> None:
        self._shapes.append(
            f'<polygon points="{_points(points)}" fill="{fill}" stroke="{colour}"/>'
        )

    def box(
        self, x: float, y: float, width: float, height: float, fill: str, colour: str = INK
    ) -> None:
        right, bottom = x + width, y + height
        self.polygon((x, y), (right, y), (right, bottom), (x, bottom), fill=fill, colour=colour)

    def dot(self, centre: XY, radius: float, fill: str) -> None:
        """With a white rim, so that it stands out on anything."""
        x, y = centre
        self._shapes.append(
            f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius}" fill="{fill}" stroke="#fff"/>'
        )

    def text(
        self,
        x: float,
        y: float,
        words: str,
        anchor: Anchor = "middle",
        colour: str = INK,
        *,
        bold: bool = False,
        upright: bool = False,
    ) -> None:
        """`y` is the baseline. `upright` text reads from the bottom up."""
        style = ' font-weight="600"' if bold else ""
        if upright:
            style += f' transform="rotate(-90 {x:.1f} {y:.1f})"'
        self._shapes.append(
            f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" fill="{colour}"{style}>'
            f"{escape(words)}</text>"
        )

    def dimension(self, start: XY, end: XY, label: str) -> None:
        """A level or plumb dimension line, labelled below it or to its left."""
        self.line(start, end, colour=MUTED)
        for x, y in (start, end):
            self.line((x - 3, y + 3), (x + 3, y - 3), colour=MUTED, width=1.5)
        x, y = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
        if start[1] == end[1]:
            self.text(x, y + FONT_SIZE + 4, label, colour=MUTED)
        else:
            self.text(x - 7, y, label, colour=MUTED, upright=True)

    @contextmanager
    def group(self, attributes: Mapping[str, str]) -> Iterator[None]:
        """What is drawn meanwhile shares them."""
        written = "".join(f' {name}="{escape(value)}"' for name, value in attributes.items())
        self._shapes.append(f"<g{written}>")
        yield
        self._shapes.append("</g>")

    def svg(self) -> str:
        width, height = self._size
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width:.0f} {height:.0f}" '
            f'width="{width:.0f}" height="{height:.0f}" role="img" font-size="{FONT_SIZE}" '
            f'stroke-linejoin="round"><title>{escape(self._title)}</title>'
            f"{''.join(self._shapes)}</svg>"
        )


def text_width(words: str) -> float:
    """A generous estimate, in px: the reader's font is not known."""
    return FONT_SIZE * sum(
        _WIDTHS.get(letter, 0.72 if letter.isupper() else 0.58) for letter in words
    )


def shortened(words: str, room: float) -> str:
    """`words`, cut to fit a width in px."""
    if text_width(words) <= room:
        return words
    while words and text_width(f"{words}…") > room:
        words = words[:-1]
    return f"{words.rstrip()}…"


def _points(points: Iterable[XY]) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
