"""Numbers as people type them."""

import re

MAX_LENGTH = 40

_SIGNS = str.maketrans({"−": "-", "–": "-", "\u00a0": " ", "\u202f": " ", "’": "'"})
_PLAIN = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d{1,2})?", re.ASCII | re.IGNORECASE)
_GROUPED = re.compile(
    r"(?P<whole>[+-]?[1-9]\d{0,2}(?P<separator>[., '])\d{3}(?:(?P=separator)\d{3})*)"
    r"(?:(?!(?P=separator))[.,](?P<decimals>\d*))?",
    re.ASCII,
)


def readings(text: str, decimal_sign: str | None = None) -> tuple[float, ...]:
    """Every number that `text` can mean: none, one, or two as in `1.250`.

    A comma and a point both mark decimals. `decimal_sign` is one known never to group thousands.
    """
    text = text.translate(_SIGNS).strip()
    if len(text) > MAX_LENGTH:
        return ()
    found = []
    if _PLAIN.fullmatch(text):
        found.append(float(text.replace(",", ".")))
    grouped = _GROUPED.fullmatch(text)
    if grouped and not (found and grouped["separator"] == decimal_sign):
        whole = grouped["whole"].replace(grouped["separator"], "")
        found.append(float(f"{whole}.{grouped['decimals'] or 0}"))
    return tuple(found)
