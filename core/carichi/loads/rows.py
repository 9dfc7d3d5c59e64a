"""The ways in which load cases can be in a row of a table, and every row that can govern."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property, partial
from itertools import chain, combinations, islice, permutations, product

from carichi.loads.combination import Action, Case, Combination, Factor, Scheme, Share, size
from carichi.project.load_cases import ActionKind

MOST_ROWS = 50000

Part = tuple[tuple[int, float], ...]
"""Factors for some of the cases, by index."""


@dataclass(frozen=True)
class Ways:
    """Under one scheme of a kind of combination."""

    kind: Combination
    scheme: Scheme
    cases: Sequence[Case]
    _found: dict[object, list[Part]] = field(default_factory=dict)

    @cached_property
    def actions(self) -> list[Action]:
        return self.kind.actions(self.cases)

    @cached_property
    def _ranked(self) -> list[Action]:
        apart = self.scheme.apart
        return [each for each in self.actions if self.cases[each.indices[0]].kind not in apart]

    @cached_property
    def leaderships(self) -> list[tuple[Action, ...]]:
        found = list(permutations(self._ranked, len(self.scheme.leading)))
        is_first = self.scheme is self.kind.schemes[0]
        return [*found, ()] if is_first and self.scheme.leading else found

    @cached_property
    def permanent(self) -> list[list[Part]]:
        """For each permanent case, at its greatest and then at its least."""
        factors = self.kind.permanent
        return [
            list(dict.fromkeys(((i, size(factor)),) for factor in reversed(factors[case.kind])))
            for i, case in enumerate(self.cases)
            if case.kind in factors
        ]

    @cached_property
    def exceptional(self) -> list[Part]:
        return list(islice(self._exceptional(), MOST_ROWS + 1)) or [()]

    def of(self, action: Action, share: Share | float | None, *, whole: bool) -> list[Part]:
        """If `whole`, joint cases are not split."""
        key = action, share, whole
        if key not in self._found:
            self._found[key] = self._of(*key)
        return self._found[key]

    def _of(self, action: Action, share: Share | float | None, whole: bool) -> list[Part]:
        factors = {i: self.kind.factor(self.scheme, self.cases[i], share) for i in action.indices}
        sizes = ((i, round(size(factor), 9)) for i, factor in factors.items() if factor is not None)
        acting = [(i, each) for i, each in sizes if each]
        if action.exclusive:
            return [((i, sign * each),) for i, each in acting for sign in _signs(self.cases[i])]
        counts = range(len(acting), 0, -1)[: 1 if whole else None]
        subsets = chain.from_iterable(combinations(acting, count) for count in counts)
        # One more than the limit is enough to have the table refused.
        return list(islice(subsets, MOST_ROWS + 1))

    def companions(self, leaders: Sequence[Action]) -> list[Action]:
        present = [action for action in self.actions if action not in leaders]
        if leaders or not self.scheme.leading:
            return present
        # Companions without a leader govern only if the typed ψ make leading a loss.
        return [
            action
            for action in present
            if action not in self._ranked or any(map(self._loses_by_leading, action.indices))
        ]

    def _loses_by_leading(self, index: int) -> bool:
        kind, scheme, case = self.kind, self.scheme, self.cases[index]
        leading = kind.factor(scheme, case, scheme.leading[0])
        companion = kind.factor(scheme, case, scheme.accompanying)
        return leading is not None and companion is not None and size(leading) < size(companion)

    def _exceptional(self) -> Iterator[Part]:
        kind, cases = self.kind, self.cases

        def signed(indices: list[int], share: Factor = ()) -> list[Part]:
            factor = round(size((*kind.exceptional_factor, *share)), 9)
            return [
                part
                for index in indices
                for part in product(*map(partial(_signed, cases, factor), _twisted(cases, index)))
            ]

        for index, case in enumerate(cases):
            if kind.is_event(case):
                others = (
                    signed(each, kind.cross_share or ()) for each in kind.crossing(cases, case)
                )
                for parts in product(signed([index]), *others):
                    yield tuple(chain.from_iterable(parts))


def every_row(
    kind: Combination, scheme: Scheme, cases: Sequence[Case]
) -> Iterator[tuple[list[Part], ...]]:
    """Every row that can govern, whatever the effects, in families. A row takes one part from
    each list of its family.
    """
    ways = Ways(kind, scheme, cases)
    for leaders in ways.leaderships:
        shares = zip(leaders, scheme.leading, strict=False)
        leading = [ways.of(leader, share, whole=False) for leader, share in shares]
        others = [
            found
            for action in ways.companions(leaders)
            if (found := ways.of(action, scheme.accompanying, whole=not kind.has_minimum))
        ]
        if kind.has_minimum:
            absent = ([*each, ()] for each in others)
            yield *ways.permanent, ways.exceptional, *leading, *absent
        else:
            # Masses are never favourable, so none is left out.
            heavy = (each[:1] for each in ways.permanent)
            yield *heavy, ways.exceptional, *leading, *others


def _twisted(cases: Sequence[Case], index: int) -> list[int]:
    """A case, and its torque if it has one."""
    own = (cases[index].axis, cases[index].at_sld)
    return [index, *(i for i, x in enumerate(cases) if x.twists and (x.axis, x.at_sld) == own)]


def _signed(cases: Sequence[Case], factor: float, index: int) -> list[tuple[int, float]]:
    return [(index, sign * factor) for sign in _signs(cases[index])]


def _signs(case: Case) -> tuple[float, ...]:
    return (1.0, -1.0) if case.kind is ActionKind.SEISMIC else (1.0,)
