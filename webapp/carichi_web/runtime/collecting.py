"""Garbage is collected between turns, while the page draws the last answer."""

import gc
from itertools import count

# New objects. Only a long turn, such as the report of a large plan, makes so many.
_WITHIN_A_TURN = 100_000
_BETWEEN_TURNS = 2000
# A whole collection walks every cached analysis, and takes as long as several edits.
_YOUNG_FOR_EACH_WHOLE = 200

_collections = count(1)


def postpone() -> None:
    gc.set_threshold(_WITHIN_A_TURN)


def catch_up() -> None:
    if gc.get_count()[0] >= _BETWEEN_TURNS:
        gc.collect(0 if next(_collections) % _YOUNG_FOR_EACH_WHOLE else 2)
