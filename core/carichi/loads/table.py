"""The named rows of factors that a finite-element program wants."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, combinations, islice, permutations, product

from carichi.errors import InputError
from carichi.i18n import _
from carichi.loads.combination import SNOWS, Action, Case, Combination, Factor, Scheme, Share, size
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
        for factors in _factors(kind, cases, brief):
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


def _factors(kind: Combination, cases: Sequence[Case], brief: bool) -> Iterator[tuple[float, ...]]:
    surfaces = [
        (i, case.surface, case.kind in SNOWS) for i, case in enumerate(cases) if case.surface
    ]
    for scheme in kind.schemes:
        for parts in _rows(kind, scheme, cases, brief):
            filled = [0.0] * len(cases)
            for index, factor in chain.from_iterable(parts):
                filled[index] = factor
            present = {(surface, is_snow) for i, surface, is_snow in surfaces if filled[i]}
            if not any((surface, not is_snow) in present for surface, is_snow in present):
                yield tuple(filled)
            else:
                for side in (True, False):
                    dropped = {i for i, _surface, is_snow in surfaces if is_snow == side}
                    yield tuple(0.0 if i in dropped else each for i, each in enumerate(filled))


def _rows(
    kind: Combination, scheme: Scheme, cases: Sequence[Case], brief: bool
) -> Iterator[tuple[_Part, ...]]:
    actions = kind.actions(cases)
    ranked = [each for each in actions if cases[each.indices[0]].kind not in scheme.apart]
    leaderships = list(permutations(ranked, len(scheme.leading)))
    if scheme is kind.schemes[0] and scheme.leading:
        leaderships.append(())
    if not leaderships:
        return
    permanent = [
        list(dict.fromkeys(((i, size(factor)),) for factor in reversed(kind.permanent[case.kind])))
        for i, case in enumerate(cases)
        if case.kind in kind.permanent
    ]
    heavy, light = [ways[:1] for ways in permanent], [ways[-1:] for ways in permanent]
    exceptional = list(islice(_exceptional(kind, cases), MAX_ROWS + 1)) or [()]

    def ways(action: Action, share: Share | float | None, whole: bool) -> list[_Part]:
        factors = {i: kind.factor(scheme, cases[i], share) for i in action.indices}
        sizes = ((i, round(size(factor), 9)) for i, factor in factors.items() if factor is not None)
        return _ways(cases, [(i, each) for i, each in sizes if each], action.exclusive, whole)

    whole = brief or not kind.has_minimum
    companions = {action: ways(action, scheme.accompanying, whole) for action in actions}
    led = [{action: ways(action, share, brief) for action in ranked} for share in scheme.leading]
    for leaders in leaderships:
        leading = [shares[leader] for shares, leader in zip(led, leaders, strict=False)]
        present = [action for action in actions if action not in leaders and companions[action]]
        if scheme.leading and not leaders:
            # Companions without a leader govern only if the typed ψ make leading a loss.
            present = [
                action
                for action in present
                if action not in ranked
                or any(_loses_by_leading(kind, scheme, cases[index]) for index in action.indices)
            ]
        others = [companions[action] for action in present]
        if not kind.has_minimum:
            # Masses are never favourable, so none is left out.
            yield from product(*heavy, exceptional, *leading, *others)
        elif not brief:
            yield from product(*permanent, exceptional, *leading, *[[*each, ()] for each in others])
        else:
            yield from product(*heavy, exceptional, *leading, *others)
            yield from product(*light, exceptional, *leading)
            if not scheme.leading and scheme.accompanying is Share.WHOLE:
                # With no leader to stand against the weights, each action does so in turn.
                yield from product(*light, exceptional, chain.from_iterable(others))


def _exceptional(kind: Combination, cases: Sequence[Case]) -> Iterator[_Part]:
    def signed(indices: list[int], share: Factor = ()) -> list[tuple[int, float]]:
        factor = round(size((*kind.exceptional_factor, *share)), 9)
        return [(i, sign * factor) for i in indices for sign in _signs(cases[i])]

    for index, case in enumerate(cases):
        if case.kind is kind.exceptional:
            others = (signed(each, kind.cross_share or ()) for each in kind.crossing(cases, case))
            yield from product(signed([index]), *others)


def _loses_by_leading(kind: Combination, scheme: Scheme, case: Case) -> bool:
    leading = kind.factor(scheme, case, scheme.leading[0])
    companion = kind.factor(scheme, case, scheme.accompanying)
    return leading is not None and companion is not None and size(leading) < size(companion)


def _signs(case: Case) -> tuple[float, ...]:
    return (1.0, -1.0) if case.kind is ActionKind.SEISMIC else (1.0,)


def _ways(
    cases: Sequence[Case], acting: list[tuple[int, float]], exclusive: bool, whole: bool
) -> list[_Part]:
    """The ways in which an action can be present. If `whole`, joint cases are not split."""
    if exclusive:
        return [((i, sign * factor),) for i, factor in acting for sign in _signs(cases[i])]
    counts = range(len(acting), 0, -1)[: 1 if whole else None]
    subsets = chain.from_iterable(combinations(acting, count) for count in counts)
    # One more than the limit is enough to have the table refused.
    return list(islice(subsets, MAX_ROWS + 1))
