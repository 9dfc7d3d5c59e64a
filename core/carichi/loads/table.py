"""The named rows of factors that a finite-element program wants."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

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
        seen: set[tuple[float, ...]] = set()
        namesakes: Counter[str] = Counter()
        for row, factors in _rows(kind, cases, brief):
            if not any(factors) or factors in seen:
                continue
            seen.add(factors)
            name = str(len(seen))
            if brief and named:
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
) -> Iterator[tuple[BriefRow, tuple[float, ...]]]:
    surfaces = [
        (i, case.surface, case.kind in SNOWS) for i, case in enumerate(cases) if case.surface
    ]
    for scheme in kind.schemes:
        rows: Iterable[BriefRow] = map(BriefRow, every_row(kind, scheme, cases))
        if brief:
            rows = brief_rows(kind, scheme, cases, is_ultimate=kind.key == "uls")
        for row in rows:
            for factors in _factors(row.parts, len(cases), surfaces):
                # A row whose leader has given way to the snow is outdone by another.
                if not row.leading or all(any(factors[i] for i, _f in x) for x in row.leading):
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


def _factors(
    parts: tuple[Part, ...], count: int, surfaces: list[tuple[int, str, bool]]
) -> list[tuple[float, ...]]:
    """One row; or two, where snow and an imposed load would share a surface."""
    filled = [0.0] * count
    for part in parts:
        for index, factor in part:
            filled[index] = factor
    present = surfaces and {(surface, is_snow) for i, surface, is_snow in surfaces if filled[i]}
    if not present or not any((surface, not is_snow) in present for surface, is_snow in present):
        return [tuple(filled)]
    with_imposed, with_snow = filled, filled.copy()
    for index, _surface, is_snow in surfaces:
        (with_imposed if is_snow else with_snow)[index] = 0.0
    return [tuple(with_imposed), tuple(with_snow)]
