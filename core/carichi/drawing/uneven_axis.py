"""An axis of a drawing on which a thin strip still has room for its name."""

from bisect import bisect_right
from collections.abc import Iterable
from itertools import accumulate, pairwise


def stations(values: Iterable[float]) -> list[float]:
    """The different ones, in order. Rounding errors make no station."""
    return sorted({round(value, 6) + 0.0 for value in values})


class UnevenAxis:
    """From m to px. It is to scale, except that no gap between `marks` is under `least` px."""

    def __init__(self, marks: list[float], start: float, size: float, least: float) -> None:
        gaps = [high - low for low, high in pairwise(marks)]
        least = min(least, 0.8 * abs(size) / len(gaps))
        room, length = abs(size), sum(gaps)
        for gap in sorted(gaps):
            if gap * room / length >= least:
                break
            room, length = room - least, length - gap
        sign = 1 if size > 0 else -1
        self._marks = marks
        self._places = list(
            accumulate((sign * max(least, gap * room / length) for gap in gaps), initial=start)
        )

    def __call__(self, metres: float) -> float:
        index = min(max(bisect_right(self._marks, metres), 1), len(self._marks) - 1)
        low, high = self._marks[index - 1 : index + 1]
        first, last = self._places[index - 1 : index + 1]
        return first + (last - first) * (metres - low) / (high - low)
