"""Place names reduced to what does not depend on how they are typed."""

import re
import unicodedata
from itertools import product

Words = tuple[str, ...]

PARTICLES = frozenset(
    word
    for group in (
        "il lo la l i gli le e ed con per in an der am im de",
        "a ad al all alla alle ai agli allo",
        "d di del dell della delle dei degli dello da dal dalla",
        "nel nell nella nelle nei su sul sull sulla sulle sui sullo",
    )
    for word in group.split()
)

SAINTS = ("san", "sant", "santa", "santo", "santi", "saint", "st", "sankt")

_ABBREVIATIONS = {"s": SAINTS, "ss": ("santi",), "st": ("st", "saint"), "sankt": ("st",)}
_MOST_ABBREVIATIONS = 2

_ACCENT = re.compile("[\u0300-\u036f]")
# Unicode counts the apostrophes in this range as letters.
_WORD = re.compile(r"[^\W_\u02b9-\u02bf]+")


def words_of(name: str) -> Words:
    """Lower-case words without accents. Apostrophes, hyphens and full stops part words."""
    if not name.isascii():
        name = _ACCENT.sub("", unicodedata.normalize("NFKD", name))
    return tuple(_WORD.findall(name.casefold()))


def without_particles(words: Words) -> Words:
    """Drops the articles and prepositions inside a name.

    The first and last words stay: La Rosa is not Rosà, and in "Milano AL" there is a province.
    """
    if len(words) < 3:
        return words
    return (words[0], *(word for word in words[1:-1] if word not in PARTICLES), words[-1])


def spellings(words: Words) -> list[Words]:
    """Every way to write the abbreviated saints in full. A last "s" may start any word."""
    choices = [_ABBREVIATIONS.get(word, (word,)) for word in words[:-1]]
    if sum(len(choice) > 1 for choice in choices) > _MOST_ABBREVIATIONS:
        return [words]
    return [(*spelling, *words[-1:]) for spelling in product(*choices)]
