"""Names, words and numbers that any program reads."""

import re
import unicodedata
from collections.abc import Iterable
from zlib import crc32

from carichi.i18n import Language, format_number

LONGEST_CASE = 16
LONGEST_COMBINATION = 40

_START = re.compile("^SL[UE]_(?=(A1|A2|EQU|R|F|QP)_)")
_SPELT_OUT = str.maketrans({"°": " deg", "−": "-", "–": "-", "’": " ", "±": "+/-"})


def short_names(keys: Iterable[str], longest: int) -> dict[str, str]:
    """In capitals, digits and underscores, each different from the others.

    A key that is already such a name stays as it is. Any other ends in a checksum of itself, so
    that it keeps its name whatever other keys come and go.
    """
    keys = list(dict.fromkeys(keys))
    kept = {key for key in keys if len(key) <= longest and re.fullmatch("[A-Z][A-Z0-9_]*", key)}
    names, taken = {}, set(kept)
    for key in keys:
        name, attempt = key, 0
        while key not in kept and (not attempt or name in taken):
            stem = "_".join(re.findall("[A-Z0-9]+", _ascii(key).upper())).lstrip("0123456789_")
            checksum = crc32(key.encode(errors="replace"), attempt) % 0x10000
            name, attempt = f"{stem[: longest - 5].rstrip('_') or 'X'}_{checksum:04X}", attempt + 1
        names[key] = name
        taken.add(name)
    return names


def midas_names(names: Iterable[str]) -> dict[str, str]:
    """Of combinations. One that is too long first loses the SLU or SLE at its start."""
    cut = {x: x if len(x) <= LONGEST_CASE else _START.sub("", x) for x in names}
    short = short_names(cut.values(), LONGEST_CASE)
    return {name: short[each] for name, each in cut.items()}


def plain(words: str, longest: int) -> str:
    """A description with no accent, quote, separator, comment mark or line break."""
    kept = re.sub(r"[^A-Za-z0-9 .()+/%_-]", " ", _ascii(words))
    return " ".join(kept.split())[:longest].strip()


def numeral(value: float, sign: str = ".") -> str:
    """With no exponent."""
    return format_number(round(value, 9), Language.EN).replace(".", sign)


def _ascii(words: str) -> str:
    bare = unicodedata.normalize("NFKD", words.translate(_SPELT_OUT))
    return "".join(x if x.isascii() else " " for x in bare if not unicodedata.combining(x))
