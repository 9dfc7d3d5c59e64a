"""The greatest and least effect of a combination, found without listing its rows.

Effects add up, so each action is settled alone: once as a companion, once as a leader. Only those
that gain most by leading are then tried as leaders, with any whose load may give way to the snow.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache, reduce
from itertools import permutations
from operator import mul

from carichi.i18n import Text, _
from carichi.loads.combination import SNOWS, Action, Case, Combination, Factor, Scheme, Share, size
from carichi.project.load_cases import ActionKind
from carichi.trace import Expression, Finding, Quantity, Step, Term, evaluate, total


@dataclass(frozen=True, slots=True)
class _Acting:
    """A case in a row, and how much it adds in the direction sought."""

    index: int
    factor: Factor
    amount: float
    is_reversed: bool = False
    effect: Step | None = None
    """If it is not the case's own."""


@dataclass(frozen=True, slots=True)
class _Row:
    scheme: Scheme
    leader: list[_Acting]
    acting: list[_Acting]


def extreme(
    combination: Combination, cases: Sequence[Case], quantity: Quantity, sign: int = 1
) -> Step:
    """The maximum, or with `sign` -1 the minimum, with the governing row as its formula."""
    return evaluate(quantity, combination.clause, lambda: _governing(combination, cases, sign))


def envelope(
    combinations: Iterable[Combination], cases: Sequence[Case], unit: str | Text, digits: int = 2
) -> list[Step]:
    """`<key>_max` and `<key>_min` of every combination that the cases allow."""
    return [
        bound(combination, cases, sign, unit, digits)
        for combination in combinations
        if combination.applies_to(cases)
        for sign in ((1, -1) if combination.has_minimum else (1,))
    ]


def bound(
    combination: Combination, cases: Sequence[Case], sign: int, unit: str | Text, digits: int = 2
) -> Step:
    """One step of the envelope."""
    return extreme(combination, cases, _named(combination, sign, unit, digits), sign)


@lru_cache(maxsize=128)
def _named(combination: Combination, sign: int, unit: str | Text, digits: int) -> Quantity:
    key, name = combination.key, combination.name
    whole = Quantity(key, combination.symbol, name, unit, digits)
    if not combination.has_minimum:
        return whole
    if sign > 0:
        return whole.indexed(f"{key}_max", "max", _("{name}, maximum", name=name))
    return whole.indexed(f"{key}_min", "min", _("{name}, minimum", name=name))


def _governing(combination: Combination, cases: Sequence[Case], sign: int) -> Finding[Term]:
    constant = [
        _Acting(index, combination.permanent[case.kind][sign * case.effect.value > 0], 0)
        for index, case in enumerate(cases)
        if case.kind in combination.permanent
    ]
    constant += _exceptional(combination, cases, sign)
    actions, schemes = combination.actions(cases), combination.schemes
    rows = (row for each in schemes for row in _rows(combination, each, cases, actions, sign))
    # Rounded, so that a tie goes to the first: the row with a leader.
    worst = max(rows, key=lambda row: round(_amount(row.acting), 9))
    formula = total(
        _term(each, each.effect or cases[each.index].effect) for each in (*constant, *worst.acting)
    )
    indices = [each.index for each in worst.acting]
    leader = [each for each in worst.leader if each.index in indices]
    note = _("Leading action: {name}.", name=cases[leader[0].index].name) if leader else None
    return Finding(formula, note, clause=worst.scheme.clause)


def _rows(
    combination: Combination,
    scheme: Scheme,
    cases: Sequence[Case],
    actions: list[Action],
    sign: int,
) -> Iterator[_Row]:
    """The few rows of a scheme that can govern."""
    ranks = len(scheme.leading)

    def worst(share: Share | float | None) -> dict[Action, list[_Acting]]:
        return {each: _worst(combination, scheme, cases, each, share, sign) for each in actions}

    ranked = [each for each in actions if cases[each.indices[0]].kind not in scheme.apart]
    is_first = scheme is combination.schemes[0]
    if not is_first and len(ranked) < ranks:
        return
    companions, led = worst(scheme.accompanying), [worst(share) for share in scheme.leading]
    able = [each for each in ranked if led and led[0][each]]
    able.sort(key=lambda each: _amount(companions[each]) - _amount(led[0][each]))
    rivals = [each for each in able if any(cases[index].surface for index in each.indices)]
    tried = [*[each for each in able if each not in rivals][:ranks], *rivals]
    for leaders in (*permutations(tried, ranks), *([()] if is_first and ranks else [])):
        groups = [shares[leader] for shares, leader in zip(led, leaders, strict=False)]
        others = [companions[each] for each in actions if each not in leaders]
        acting = [each for group in (*groups, *others) for each in group]
        yield _Row(scheme, groups[0] if groups else [], _one_per_surface(acting, cases))


def _worst(
    combination: Combination,
    scheme: Scheme,
    cases: Sequence[Case],
    action: Action,
    share: Share | float | None,
    sign: int,
) -> list[_Acting]:
    """The unfavourable cases of an action."""
    acting = []
    for index in action.indices:
        case = cases[index]
        factor = combination.factor(scheme, case, share)
        if factor is None:
            continue
        value = combination.effect(case, share)
        effect = sign * value.value
        is_reversed = effect < 0 and case.kind is ActionKind.SEISMIC
        if (effect > 0 or is_reversed) and (amount := size(factor) * abs(effect)):
            acting.append(_Acting(index, factor, amount, is_reversed, value))
    return [max(acting, key=lambda each: each.amount)] if action.exclusive and acting else acting


def _one_per_surface(acting: list[_Acting], cases: Sequence[Case]) -> list[_Acting]:
    """On each surface the snow or the imposed load, whichever adds more."""
    snow_excess: dict[str, float] = {}
    for each in acting:
        case = cases[each.index]
        if case.surface:
            amount = each.amount if case.kind in SNOWS else -each.amount
            snow_excess[case.surface] = snow_excess.get(case.surface, 0) + amount
    return [
        each
        for each in acting
        if not (case := cases[each.index]).surface
        or (case.kind in SNOWS) == (snow_excess[case.surface] > 0)
    ]


def _exceptional(combination: Combination, cases: Sequence[Case], sign: int) -> list[_Acting]:
    """One accident, as it is; or one earthquake, each component in its worse direction."""
    if combination.exceptional is None:
        return []
    reverses = combination.exceptional is ActionKind.SEISMIC

    def acting(index: int, share: Factor = ()) -> _Acting:
        effect = sign * cases[index].effect.value
        amount = size(share) * (abs(effect) if reverses else effect)
        factor = (*combination.exceptional_factor, *share)
        return _Acting(index, factor, amount, reverses and effect < 0)

    def led_by(index: int) -> list[_Acting]:
        crossing = (
            [acting(other, combination.cross_share or ()) for other in indices]
            for indices in combination.crossing(cases, cases[index])
        )
        return [acting(index), *(max(each, key=lambda one: one.amount) for each in crossing)]

    leaders = (i for i, case in enumerate(cases) if combination.is_event(case))
    return max(map(led_by, leaders), key=_amount, default=[])


def _amount(acting: Iterable[_Acting]) -> float:
    return sum([each.amount for each in acting])


def _term(acting: _Acting, effect: Step) -> Expression:
    term: Expression = reduce(mul, (*acting.factor, effect))
    return -term if acting.is_reversed else term
