"""The named rows of factors that a finite-element program wants."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain

from carichi.errors import InputError
from carichi.i18n import _
from carichi.loads.brief import BriefRow, brief_rows
from carichi.loads.combination import SNOWS, Case, Combination
from carichi.loads.rows import MAX_ROWS, Part, every_row
from carichi.project.load_cases import ActionKind


@dataclass(frozen=True, slots=True)
class Row:
    name: str
    combination: Combination
    factors: tuple[float, ...]


def factor_table(
    kinds: Iterable[Combination], cases: Sequence[Case], *, brief: bool = False, named: bool = False
) -> tuple[Row, ...]:
    """Every row that can govern, or the `brief` ones, once for each kind of combination.

    Rows are numbered. Brief ones may be `named` after the keys of the cases that tell them apart,
    so that another case leaves their names as they are. Raises InputError beyond MAX_ROWS.
    """
    table: list[Row] = []
    for kind in kinds:
        seen: set[tuple[float, ...]] = set()
        namesakes: Counter[str] = Counter()
        for name, parts in _rows(kind, cases, brief) if kind.applies_to(cases) else ():
            for factors in _factors(parts, cases):
                if any(factors) and factors not in seen:
                    seen.add(factors)
                    namesakes[name] += 1
                    own = name if namesakes[name] == 1 else f"{name}_{namesakes[name]}"
                    table.append(
                        Row(f"{kind.code}_{own if named and name else len(seen)}", kind, factors)
                    )
            if len(table) > MAX_ROWS:
                raise InputError(
                    "cases",
                    _(
                        "The table would have more than {limit} rows. Leave out some kinds of "
                        "combination, merge load cases, or choose the brief table.",
                        limit=MAX_ROWS,
                    ),
                )
    return tuple(table)


def _rows(
    kind: Combination, cases: Sequence[Case], brief: bool
) -> Iterator[tuple[str, tuple[Part, ...]]]:
    for scheme in kind.schemes:
        if brief:
            rows = brief_rows(kind, scheme, cases, is_ultimate=kind.key == "uls")
            yield from ((_name(row, cases), row.parts) for row in rows)
        else:
            yield from (("", parts) for parts in every_row(kind, scheme, cases))


def _name(row: BriefRow, cases: Sequence[Case]) -> str:
    words = ["MIN"] if row.light else []
    for part in row.telling:
        is_joint = part and cases[part[0][0]].kind.is_imposed
        for index, factor in part[:1] if is_joint else part:
            sign = "PN"[factor < 0] if cases[index].kind is ActionKind.SEISMIC else ""
            words.append(cases[index].effect.key + sign)
    return "_".join(words) or "G"


def _factors(parts: tuple[Part, ...], cases: Sequence[Case]) -> Iterator[tuple[float, ...]]:
    """One row; or two, where snow and an imposed load would share a surface."""
    filled = [0.0] * len(cases)
    for index, factor in chain.from_iterable(parts):
        filled[index] = factor
    surfaces = [
        (i, case.surface, case.kind in SNOWS) for i, case in enumerate(cases) if case.surface
    ]
    present = {(surface, is_snow) for i, surface, is_snow in surfaces if filled[i]}
    if not any((surface, not is_snow) in present for surface, is_snow in present):
        yield tuple(filled)
        return
    for side in (True, False):
        dropped = {i for i, _surface, is_snow in surfaces if is_snow == side}
        yield tuple(0.0 if i in dropped else each for i, each in enumerate(filled))
