"""Reduces imposed loads where the code allows it, and says where it does not."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from operator import mul

from carichi.i18n import Text, _
from carichi.mechanics.takedown.tally import Gap, Heading
from carichi.project.load_cases import ActionKind
from carichi.trace import Result, Step, evaluate


class Reducer:
    """`coefficient` is the edition's rule: from a category, its ψ0 and an area or a count."""

    def __init__(self, coefficient: Callable[[ActionKind, Step, Step], Step]) -> None:
        self._coefficient = coefficient
        self._refusals: dict[Heading, Text] = {}

    def reduce(
        self, sums: dict[Heading, Step], extents: dict[Heading, Step], results: list[Result]
    ) -> dict[Heading, Step]:
        """The `sums`, reduced. The steps of the working are added to `results`."""
        reduced = dict(sums)
        for heading, extent in extents.items():
            assert heading.psi
            load, psi0 = sums[heading], heading.psi[0]
            if isinstance(load, Gap):
                # An unknown floor could add to the extent too.
                extent = Step(extent.quantity, error=load.error)
            alpha = self._coefficient(heading.kind, psi0, extent)
            self._refusals.pop(heading, None)
            if alpha.error and alpha.error not in (extent.error, psi0.error):
                # Barred by the code, rather than short of an input: the load stays whole.
                self._refusals[heading] = alpha.error.message
                continue
            quantity = load.quantity
            alpha = _beside(alpha, load)
            label = _("{name}, reduced", name=quantity.label)
            lessened = quantity.indexed(f"{quantity.key}_reduced", "r", label)
            reduced[heading] = evaluate(lessened, alpha.clause, partial(mul, alpha, load))
            results += [_beside(extent, load), alpha, reduced[heading]]
        return reduced

    def warnings(self) -> list[Text]:
        """Why some loads were not reduced, the last time that they were offered."""
        return list(self._refusals.values())


def _beside(step: Step, load: Step) -> Step:
    return step.named(replace(step.quantity, key=f"{step.key}_{load.key}"))
