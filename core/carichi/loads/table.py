"""The named rows of factors that a finite-element program wants."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, product, repeat

from carichi.errors import InputError
from carichi.i18n import _
from carichi.loads.brief import BriefRow, brief_rows
from carichi.loads.combination import SNOWS, Case, Combination
from carichi.loads.rows import Part, every_row
from carichi.project.load_cases import ActionKind


@dataclass(frozen=True, slots=True)
class Row:
    name: str
    combination: Combination
    factors: tuple[float, ...]


MAX_ROWS = 5000
"""Of a typed list, whose table is made again at each edit."""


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
    table: list[Row] = []
    for kind in (each for each in kinds if each.applies_to(cases)):
        # The row with no load at all is not wanted. Hashing a row is dear, so it is done once.
        seen = {(0.0,) * len(cases)}
        namesakes: Counter[str] = Counter()
        for row, factors in _rows(kind, cases, brief):
            number = len(seen)
            seen.add(factors)
            if len(seen) == number:
                continue
            name = str(number)
            if row and named:
                name = _name(row, factors, cases)
                namesakes[name] += 1
                name += f"_{namesakes[name]}" if namesakes[name] > 1 else ""
            table.append(Row(f"{kind.code}_{name}", kind, factors))
            if len(table) > limit:
                raise InputError(
                    "cases",
                    _(
                        "The table would have more than {limit} rows.[[ Leave out some kinds of "
                        "combination, merge load cases, or choose the brief table.]]",
                        limit=limit,
                    ),
                )
    return tuple(table)


def _rows(
    kind: Combination, cases: Sequence[Case], brief: bool
) -> Iterator[tuple[BriefRow | None, tuple[float, ...]]]:
    factors_of = _Filling(cases).rows
    for scheme in kind.schemes:
        if not brief:
            every = chain.from_iterable(map(factors_of, every_row(kind, scheme, cases)))
            yield from zip(repeat(None), every)
            continue
        for row in brief_rows(kind, scheme, cases, is_ultimate=kind.key == "uls"):
            for factors in factors_of(row.parts):
                # A row whose leader has given way to the snow is outdone by another.
                if all(any(factors[index] for index, _factor in part) for part in row.leading):
                    yield row, factors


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


class _Filling:
    """Writes out the factors of a row. A table has thousands, so the loops are left to C."""

    def __init__(self, cases: Sequence[Case]) -> None:
        self._absent = dict.fromkeys(range(len(cases)), 0.0)
        sharing = [index for index, case in enumerate(cases) if case.surface]
        self._snows = {index: 0.0 for index in sharing if cases[index].kind in SNOWS}
        self._imposed = {index: 0.0 for index in sharing if index not in self._snows}
        pairs = product(self._snows, self._imposed)
        self._rivals = [(a, b) for a, b in pairs if cases[a].surface == cases[b].surface]

    def rows(self, parts: tuple[Part, ...]) -> tuple[tuple[float, ...], ...]:
        """One; or two, where snow and an imposed load would share a surface."""
        filled = self._absent.copy()
        filled.update(chain.from_iterable(parts))
        for snow, imposed in self._rivals:
            if filled[snow] and filled[imposed]:
                sides = filled | self._snows, filled | self._imposed
                return tuple(sides[0].values()), tuple(sides[1].values())
        return (tuple(filled.values()),)
