"""The named rows of factors that a finite-element program wants."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import chain, islice

from carichi.errors import InputError
from carichi.i18n import _
from carichi.loads.brief import BriefRow, brief_rows
from carichi.loads.combination import Case, Combination
from carichi.loads.packing import Packing, sums
from carichi.loads.rows import every_row
from carichi.project.load_cases import ActionKind


@dataclass(frozen=True, slots=True)
class Row:
    name: str
    combination: Combination
    factors: tuple[float, ...]


MAX_ROWS = 5000
"""Of a typed list, whose table is made again at each edit."""
_BATCH = 256


def factor_table(
    kinds: Iterable[Combination],
    cases: Sequence[Case],
    *,
    brief: bool = False,
    named: bool = False,
    limit: int = MAX_ROWS,
) -> tuple[Row, ...]:
    """Every row that can govern, or the `brief` ones, once for each kind of combination.

    Rows are numbered. Brief ones may be `named` after the keys of the cases that tell them apart,
    so that another case leaves their names as they are. Raises InputError beyond the `limit`.
    """
    if not brief:
        return tuple(FullTable(kinds, cases, limit))
    table: list[Row] = []
    for kind in (each for each in kinds if each.applies_to(cases)):
        namesakes: Counter[str] = Counter()
        for number, (row, factors) in enumerate(_brief(kind, cases), 1):
            name = str(number)
            if named:
                name = _name(row, factors, cases)
                namesakes[name] += 1
                name += f"_{namesakes[name]}" if namesakes[name] > 1 else ""
            table.append(Row(f"{kind.code}_{name}", kind, factors))
            if len(table) > limit:
                raise _too_long(limit)
    return tuple(table)


class FullTable:
    """Every row that can govern. They are counted at once, and written out as they are read."""

    def __init__(
        self, kinds: Iterable[Combination], cases: Sequence[Case], limit: int = MAX_ROWS
    ) -> None:
        self._packing = Packing(cases)
        self._rows: list[tuple[Combination, list[int]]] = []
        for kind in (each for each in kinds if each.applies_to(cases)):
            room = limit - len(self)
            # The row with no load at all is not wanted.
            seen = {0: None}
            every = self._packing.possible(self._every(kind, cases))
            while batch := dict.fromkeys(islice(every, _BATCH)):
                seen |= batch
                if len(seen) - 1 > room:
                    raise _too_long(limit)
            self._rows.append((kind, [*seen][1:]))

    def __len__(self) -> int:
        return sum(len(rows) for _kind, rows in self._rows)

    def __iter__(self) -> Iterator[Row]:
        for kind, rows in self._rows:
            for number, row in enumerate(rows, 1):
                yield Row(f"{kind.code}_{number}", kind, self._packing.factors(row))

    def _every(self, kind: Combination, cases: Sequence[Case]) -> Iterator[int]:
        families = (each for scheme in kind.schemes for each in every_row(kind, scheme, cases))
        pack = cache(self._packing.packed)
        packed = ([[*map(pack, parts)] for parts in each] for each in families)
        return chain.from_iterable(map(sums, packed))


def _brief(
    kind: Combination, cases: Sequence[Case]
) -> Iterator[tuple[BriefRow, tuple[float, ...]]]:
    packing, seen = Packing(cases), {0}
    for scheme in kind.schemes:
        for row in brief_rows(kind, scheme, cases, is_ultimate=kind.key == "uls"):
            whole = packing.packed(tuple(chain.from_iterable(row.parts)))
            for packed in (each for each in packing.possible([whole]) if each not in seen):
                factors = packing.factors(packed)
                # A row whose leader has given way to the snow is outdone by another.
                if all(any(factors[index] for index, _factor in part) for part in row.leading):
                    seen.add(packed)
                    yield row, factors


def _too_long(limit: int) -> InputError:
    return InputError(
        "cases",
        _(
            "The table would have more than {limit} rows.[[ Leave out some kinds of "
            "combination, merge load cases, or choose the brief table.]]",
            limit=limit,
        ),
    )


def _name(row: BriefRow, factors: Sequence[float], cases: Sequence[Case]) -> str:
    words = [row.first]
    for part in row.telling:
        acting = [index for index, _factor in part if factors[index]]
        for index in acting[:1] if acting and cases[acting[0]].kind.is_imposed else acting:
            sign = "PN"[factors[index] < 0] if cases[index].kind is ActionKind.SEISMIC else ""
            if cases[index].twists:
                words[-1] += sign
            else:
                words.append(cases[index].effect.key + sign)
    return "_".join(filter(None, [*words, row.last])) or "G"
