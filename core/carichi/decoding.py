"""Text whose encoding nothing declares."""

import re


def utf8_or_ansi(content: bytes) -> str:
    """UTF-8, or "ANSI" as an Italian Windows saves it, wholly or in part.

    A wrong guess can spoil an accent, never a number.
    """
    return re.sub(
        "[\udc80-\udcff]+",
        lambda stray: stray[0].encode(errors="surrogateescape").decode("cp1252", errors="replace"),
        content.decode(errors="surrogateescape"),
    )
