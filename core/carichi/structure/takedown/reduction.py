"""Reduces imposed loads where the code allows it, and says where it does not."""

from collections.abc import Callable
from dataclasses import replace
from itertools import chain, repeat

from carichi.actions.imposed.quantities import ALPHA_N
from carichi.i18n import Text, _
from carichi.loads.rules import Ranking, Reduction
from carichi.structure.takedown.heading import Gap, Heading, Reduced
from carichi.trace import Quantity, Result, Step, Term, evaluate, total


class Reducer:
    """Applies an edition's `coefficient`, and remembers where the code bars it.

    Unless it holds `with_psi`, a load takes either the reduction or a ψ.
    """

    def __init__(self, coefficient: Reduction, *, with_psi: bool = False) -> None:
        self._coefficient, self._with_psi = coefficient, with_psi
        self._refusals: dict[Heading, Text] = {}

    def reduce(
        self, sums: dict[Heading, Step], extents: dict[Heading, Step], results: list[Result]
    ) -> dict[Heading, Step]:
        """The `sums`, reduced. The steps of the working are added to `results`."""
        reduced = dict(sums)
        for heading, extent in extents.items():
            assert heading.model
            assert heading.model.psi
            load, psi0 = sums[heading], heading.model.psi[0]
            if isinstance(load, Gap):
                # An unknown floor could add to the extent too.
                extent = Step(extent.quantity, error=load.error)
            alpha = self._coefficient(heading.kind, psi0, extent)
            self._refusals.pop(heading, None)
            if alpha.error and alpha.error not in (extent.error, psi0.error):
                # Barred by the code, rather than short of an input: the load stays whole.
                self._refusals[heading] = alpha.error.message
                continue
            alpha = _beside(alpha, load)
            reduced[heading] = _lessened(load, alpha, self._with_psi)
            results += [_beside(extent, load), alpha, reduced[heading]]
        return reduced

    def warnings(self) -> list[Text]:
        """Why some loads were not reduced, the last time that they were offered."""
        return list(self._refusals.values())


def reduce_by_rank(
    ranking: Ranking,
    sums: dict[Heading, Step],
    floors: list[Step],
    name: Callable[[Quantity], Quantity],
    results: list[Result],
) -> dict[Heading, Step]:
    """`floors` are the reducible loads of the levels so far, from the roof's down."""
    reducible = [heading for heading in sums if heading.kind in ranking.kinds]

    def coefficient() -> Term:
        roof, *others = floors
        others.sort(key=lambda floor: -floor.value)
        shares = chain(ranking.shares, repeat(ranking.shares[-1]))
        counted = (
            floor if share == 1 else share * floor
            for floor, share in zip(others, shares, strict=False)
        )
        top = [roof] if roof.value else []
        whole = total(sums[heading] for heading in reducible)
        return total([*top, *counted]) / whole if whole.value else 1

    if not reducible or len(floors) <= 1 + ranking.shares.count(1):
        return sums
    alpha = evaluate(name(ALPHA_N), ranking.clause, coefficient)
    reduced = {heading: _lessened(sums[heading], alpha) for heading in reducible}
    results += [alpha, *reduced.values()]
    return sums | reduced


def _lessened(load: Step, alpha: Step, with_psi: bool = False) -> Step:
    label = _("{name}, reduced", name=load.quantity.label)
    quantity = load.quantity.indexed(f"{load.key}_reduced", "r", label)
    less = evaluate(quantity, alpha.clause, lambda: alpha * load)
    return Reduced(
        quantity,
        less.content,
        less.clause,
        error=less.error,
        formula=less.formula,
        whole=load,
        with_psi=with_psi,
    )


def _beside(step: Step, load: Step) -> Step:
    return step.named(replace(step.quantity, key=f"{step.key}_{load.key}"))
