"""The greatest and least effect of a combination, found without listing its rows.

Effects add up, so each action is settled alone: once as a companion, once as the leader. The
governing row takes all as companions, and lets lead the one that gains most by it.
"""

from collections.abc import Iterable, Sequence
from functools import reduce
from operator import mul

from carichi.i18n import Text, _
from carichi.mechanics.combinations.model import (
    Action,
    Case,
    Combination,
    Factor,
    Share,
    size,
    variable_actions,
)
from carichi.project.load_cases import ActionKind
from carichi.trace import Expression, Finding, Number, Quantity, Step, Term, evaluate, total

_Picked = dict[int, Factor]
"""The factor of each case that acts, by its index."""


def extreme(
    combination: Combination, cases: Sequence[Case], quantity: Quantity, sign: int = 1
) -> Step:
    """The maximum, or with `sign` -1 the minimum, with the governing row as its formula."""
    return evaluate(quantity, combination.clause, lambda: _governing(combination, cases, sign))


def envelope(
    combinations: Iterable[Combination], cases: Sequence[Case], unit: str | Text, digits: int = 2
) -> list[Step]:
    """`<key>_max` and `<key>_min` of every combination that the cases allow."""
    steps = []
    for combination in combinations:
        if not combination.applies_to(cases):
            continue
        whole = Quantity(combination.key, combination.symbol, combination.name, unit, digits)
        if not combination.has_minimum:
            steps.append(extreme(combination, cases, whole))
            continue
        for end, sign, label in (
            ("max", 1, _("{name}, maximum", name=combination.name)),
            ("min", -1, _("{name}, minimum", name=combination.name)),
        ):
            quantity = whole.indexed(f"{combination.key}_{end}", end, label)
            steps.append(extreme(combination, cases, quantity, sign))
    return steps


def _governing(combination: Combination, cases: Sequence[Case], sign: int) -> Finding[Term]:
    picked = _exceptional(combination, cases, sign)
    for index, case in enumerate(cases):
        if case.kind in combination.permanent:
            picked[index] = combination.permanent[case.kind][sign * case.effect.value > 0]

    leader: _Picked = {}
    replaced: _Picked = {}
    best_gain = 0.0
    for action in variable_actions(cases):
        companion, effect = _worst(combination, cases, action, combination.accompanying, sign)
        picked |= companion
        if combination.leading:
            leading, led = _worst(combination, cases, action, combination.leading, sign)
            if leading and (led - effect > best_gain or (not leader and led >= effect)):
                leader, replaced, best_gain = leading, companion, led - effect
    others = {index: picked[index] for index in picked if index not in replaced}
    first = [index for index in others if not cases[index].is_variable]
    rows = {index: others[index] for index in first} | leader | others
    formula = total(_term(factor, cases[index].effect) for index, factor in rows.items())
    note = _("Leading action: {name}.", name=cases[min(leader)].name) if leader else None
    return Finding(formula, note)


def _worst(
    combination: Combination, cases: Sequence[Case], action: Action, share: Share, sign: int
) -> tuple[_Picked, float]:
    """The unfavourable cases of an action, and how much they add."""
    factors, added = {}, {}
    for index in action.indices:
        effect = sign * cases[index].effect.value
        if effect > 0:
            factor = combination.factor(cases[index], share)
            if amount := size(factor) * effect:
                factors[index], added[index] = factor, amount
    if action.exclusive and added:
        worst = max(added, key=added.__getitem__)
        return {worst: factors[worst]}, added[worst]
    return factors, sum(added.values())


def _exceptional(combination: Combination, cases: Sequence[Case], sign: int) -> _Picked:
    """One accident, as it is; or one earthquake, in whichever direction is worse."""
    reverses = combination.exceptional is ActionKind.SEISMIC
    effects = {
        index: sign * case.effect.value
        for index, case in enumerate(cases)
        if case.kind is combination.exceptional
    }
    if not effects:
        return {}
    worst = max(effects, key=lambda index: abs(effects[index]) if reverses else effects[index])
    return {worst: (Number(-1),) if reverses and effects[worst] < 0 else ()}


def _term(factor: Factor, effect: Step) -> Expression:
    return -effect if factor == (Number(-1),) else reduce(mul, (*factor, effect))
