"""The three faces of the PDF's font, and styles of text. Word's Calibri has the same widths."""

import json
import unicodedata
from collections.abc import Iterable
from enum import StrEnum
from functools import cache
from importlib.resources import files
from typing import NamedTuple

INK, MUTED, ACCENT, AMBER = "1B2733", "55657A", "0B5CAD", "7A4B00"
RULE, WASH = "CBD4DF", "EEF4FB"
UNSEEN = ""
"""The colour of text that is there only to be copied."""

BOX = "□"
"""It stands for a character that the font lacks."""

_LOOKALIKES = {"′": "ʹ", "ʺ": "″", "⌀": "Ø", "∅": "Ø", "‐": "-", "‑": "-", "‒": "–", "⋅": "·"}


class Face(StrEnum):
    REGULAR = "regular"
    BOLD = "bold"
    ITALIC = "italic"


class Style(NamedTuple):
    """Sizes are in pt. It is a tuple because each word is looked up by it."""

    size: float = 9.5
    face: Face = Face.REGULAR
    colour: str = INK

    def width(self, text: str) -> float:
        return self.size * font(self.face).width(text)

    def but(self, face: Face | None = None, colour: str = "", scale: float = 1) -> "Style":
        return Style(round(self.size * scale, 2), face or self.face, colour or self.colour)


class Font:
    """Lengths are in ems."""

    def __init__(self, face: Face) -> None:
        metrics = json.loads(data("metrics.json"))[face]
        letters, em = metrics["letters"], metrics["em"]
        self.name: str = metrics["name"]
        self.slant: float = metrics["slant"]
        self.length: int = metrics["length"]
        self.bounds: list[float] = [edge / em for edge in metrics["bounds"]]
        self.glyphs: dict[str, int] = dict(zip(letters, metrics["glyphs"], strict=True))
        self._widths: dict[str, float] = {
            letter: width / em for letter, width in zip(letters, metrics["widths"], strict=True)
        }

    def width(self, text: str) -> float:
        try:
            return sum(map(self._widths.__getitem__, text))
        except KeyError:
            return sum(self._widths[self.shown(letter)] for letter in text)

    def shown(self, letter: str) -> str:
        """The letter, one that looks like it, or the box."""
        choices = (letter, _LOOKALIKES.get(letter), unicodedata.normalize("NFKC", letter))
        return next((each for each in choices if each and each in self.glyphs), BOX)


@cache
def font(face: Face) -> Font:
    return Font(face)


def data(name: str) -> bytes:
    return (files(__name__) / name).read_bytes()


def printable(text: str) -> str:
    """Accents join their letters, controls become spaces, and what has no shape goes."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", text)
    if text.isprintable() and "\ufe0f" not in text:
        return text
    return "".join(map(_printable, text))


def _printable(letter: str) -> str:
    kind = unicodedata.category(letter)
    if kind == "Cf" or letter in "\ufe0f\ufffe\uffff":
        return ""
    return " " if kind in ("Cc", "Cs", "Zl", "Zp") else letter


def lacking(letters: Iterable[str]) -> list[str]:
    return sorted(each for each in set(letters) - {BOX} if font(Face.REGULAR).shown(each) == BOX)
