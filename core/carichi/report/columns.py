"""Shares the width of a table among its columns."""

from collections.abc import Sequence


def column_widths(
    least: Sequence[float], snug: Sequence[float], wanted: Sequence[float], room: float
) -> list[float]:
    """Each has room for its longest word, then for its cells on one line, then for its head."""
    return _grown(_grown(least, snug, room), wanted, room)


def _grown(widths: Sequence[float], wanted: Sequence[float], room: float) -> list[float]:
    """Columns that lack little get all of it; the others share the rest by what they lack."""
    grown, lacks = list(widths), [max(b - a, 0) for a, b in zip(widths, wanted, strict=True)]
    waiting = sorted(range(len(lacks)), key=lacks.__getitem__)
    while waiting:
        spare, column = max(room - sum(grown), 0), waiting[0]
        share = spare * lacks[column] / (sum(lacks[each] for each in waiting) or 1)
        is_little = lacks[column] <= spare / len(waiting)
        grown[waiting.pop(0)] += lacks[column] if is_little else min(share, lacks[column])
    return grown
