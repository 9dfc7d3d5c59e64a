"""The named rows of factors that a finite-element program wants."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, combinations, islice, product

from carichi.errors import InputError
from carichi.i18n import _
from carichi.mechanics.combinations.model import (
    Action,
    Case,
    Combination,
    Share,
    size,
    variable_actions,
)
from carichi.project.load_cases import ActionKind

MAX_ROWS = 5000

_Part = tuple[tuple[int, float], ...]
"""Factors for some of the cases, by index."""


@dataclass(frozen=True, slots=True)
class Row:
    name: str
    combination: Combination
    factors: tuple[float, ...]


def factor_table(
    kinds: Iterable[Combination], cases: Sequence[Case], *, brief: bool = False
) -> tuple[Row, ...]:
    """Every row that can govern, whatever the effects, once for each kind of combination.

    A `brief` table leaves out the mixed rows. Raises InputError beyond MAX_ROWS.
    """
    table: list[Row] = []
    for kind in kinds:
        if not kind.applies_to(cases):
            continue
        seen: set[tuple[float, ...]] = set()
        for parts in _rows(kind, cases, brief):
            filled = [0.0] * len(cases)
            for index, factor in chain.from_iterable(parts):
                filled[index] = factor
            factors = tuple(filled)
            if any(factors) and factors not in seen:
                seen.add(factors)
                table.append(Row(f"{kind.code}_{len(seen)}", kind, factors))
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


def _rows(kind: Combination, cases: Sequence[Case], brief: bool) -> Iterator[tuple[_Part, ...]]:
    permanent = [
        list(dict.fromkeys(((i, size(factor)),) for factor in reversed(kind.permanent[case.kind])))
        for i, case in enumerate(cases)
        if case.kind in kind.permanent
    ]
    heavy, light = [ways[:1] for ways in permanent], [ways[-1:] for ways in permanent]
    signs = (1.0, -1.0) if kind.exceptional is ActionKind.SEISMIC else (1.0,)
    exceptional: list[_Part] = [
        ((i, sign),)
        for i, case in enumerate(cases)
        if case.kind is kind.exceptional
        for sign in signs
    ] or [()]
    actions = variable_actions(cases)
    whole = brief or not kind.has_minimum
    companions = [_ways(kind, cases, action, kind.accompanying, whole) for action in actions]

    leaders: list[tuple[int | None, list[_Part]]] = [(None, [()])]
    if kind.leading:
        ways = [_ways(kind, cases, action, kind.leading, brief) for action in actions]
        leaders = [*enumerate(ways), *leaders]
    for leader, leading in leaders:
        others = [ways for position, ways in enumerate(companions) if position != leader and ways]
        if kind.leading and leader is None:
            # Companions without a leader govern only if the typed ψ make leading a loss.
            others = [
                ways
                for action, ways in zip(actions, companions, strict=True)
                if any(_loses_by_leading(kind, cases[index]) for index in action.indices)
            ]
        if not kind.has_minimum:
            # Masses are never favourable, so none is left out.
            yield from product(*heavy, exceptional, leading, *others)
        elif not brief:
            yield from product(*permanent, exceptional, leading, *[[*ways, ()] for ways in others])
        else:
            yield from product(*heavy, exceptional, leading, *others)
            yield from product(*light, exceptional, leading)


def _loses_by_leading(kind: Combination, case: Case) -> bool:
    assert kind.leading
    return size(kind.factor(case, kind.leading)) < size(kind.factor(case, kind.accompanying))


def _ways(
    kind: Combination, cases: Sequence[Case], action: Action, share: Share, whole: bool
) -> list[_Part]:
    """The ways in which an action can be present. If `whole`, joint cases are not split."""
    factors = ((i, round(size(kind.factor(cases[i], share)), 9)) for i in action.indices)
    acting = [(index, factor) for index, factor in factors if factor]
    if action.exclusive:
        return [(each,) for each in acting]
    counts = range(len(acting), 0, -1)[: 1 if whole else None]
    subsets = chain.from_iterable(combinations(acting, count) for count in counts)
    # One more than the limit is enough to have the table refused.
    return list(islice(subsets, MAX_ROWS + 1))
