"""Rows of factors as integers, which are quick to add up and to tell apart by the thousand."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, product
from struct import Struct

from carichi.loads.combination import SNOWS, Case
from carichi.loads.rows import Part

_BITS = 16
_AT_ONCE = 64


class Packing:
    """A row has a digit for each case, which stands for its factor. No two parts of a row have a
    case in common, so a row is their sum.
    """

    def __init__(self, cases: Sequence[Case]) -> None:
        self._layout = Struct(f"<{len(cases)}H")
        self._digits, self._factors = {0.0: 0}, [0.0]
        snows: dict[str, int] = {}
        imposed: dict[str, int] = {}
        for index, case in enumerate(cases):
            if case.surface:
                masks = snows if case.kind in SNOWS else imposed
                masks[case.surface] = masks.get(case.surface, 0) | (2**_BITS - 1) << _BITS * index
        self._rivals = [(snows[each], imposed[each]) for each in snows if each in imposed]
        self._sides = ~sum(snows.values()), ~sum(imposed.values())

    def packed(self, part: Part) -> int:
        row = 0
        for index, factor in part:
            if factor not in self._digits:
                self._digits[factor] = len(self._factors)
                self._factors.append(factor)
            row |= self._digits[factor] << _BITS * index
        return row

    def factors(self, row: int) -> tuple[float, ...]:
        digits = self._layout.unpack(row.to_bytes(self._layout.size, "little"))
        return tuple(map(self._factors.__getitem__, digits))

    def possible(self, rows: Iterable[int]) -> Iterator[int]:
        """Each as it is; or as two, where snow and an imposed load would share a surface."""
        return self._split(rows) if self._rivals else iter(rows)

    def _split(self, rows: Iterable[int]) -> Iterator[int]:
        for row in rows:
            for snow, imposed in self._rivals:
                if row & snow and row & imposed:
                    yield row & self._sides[0]
                    yield row & self._sides[1]
                    break
            else:
                yield row


def sums(lists: list[list[int]]) -> Iterator[int]:
    """Of one from each list, in the order of their product. The last few are added up once."""
    heads, tail = [*lists], [0]
    while heads and len(heads[-1]) * len(tail) <= _AT_ONCE:
        tail = [each + rest for each in heads.pop() for rest in tail]
    return chain.from_iterable(map(sum(head).__add__, tail) for head in product(*heads))
