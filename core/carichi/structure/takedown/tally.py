"""Adds up loads from many floors, keeping apart what the combinations treat differently."""

from collections.abc import Iterable
from functools import partial

from carichi.errors import InputError
from carichi.i18n import _
from carichi.loads.model import ModelCase
from carichi.project.load_cases import ActionKind
from carichi.structure.takedown.heading import Acting, Gap, Heading, Naming, Sums, Worst
from carichi.trace import Expression, Quantity, Step, Term, evaluate, total
from carichi.trace.copying import altered

_Term = tuple[Step, tuple[Term, ...]]
"""A load, and the sizes that multiply it."""


class Tally:
    """Terms are formed only when summed, so that a blank one blanks its own sum alone."""

    def __init__(self) -> None:
        self._terms: dict[Heading, list[_Term]] = {}
        self._gap: Gap | None = None

    def spread(self, loads: Iterable[Acting], *sizes: Term) -> None:
        """Loads per m², times the `sizes` of what they act on."""
        for heading, load in loads:
            self._terms.setdefault(heading, []).append((load, sizes))
            if isinstance(load, Gap) and (self._gap is None or self._gap.is_wall > load.is_wall):
                self._gap = load

    def carry(self, sums: Sums) -> None:
        self.spread(sums.items())

    def sums(self, unit: str, digits: int, naming: Naming | None = None) -> Sums:
        sums: Sums = {}
        for heading in sorted(self._terms, key=lambda each: each.position):
            quantity, terms = heading.quantity(unit, digits), self._terms[heading]
            quantity = naming(quantity) if naming else quantity
            if self._gap and not (self._gap.is_wall and heading.model):
                sums[heading] = self._gap.named(quantity)
            elif any(isinstance(load, Worst) for load, _sizes in terms):
                sums[heading] = _worst(quantity, terms, heading.sense)
            else:
                sums[heading] = evaluate(quantity, "", partial(_sum, terms))
        return sums


def acting(sums: Sums) -> Sums:
    """Less a wind that never presses, or never lifts."""
    return {
        heading: step
        for heading, step in sums.items()
        if heading.kind is not ActionKind.WIND or step.error or heading.sense * step.value > 0
    }


def _sum(terms: list[_Term], case: ModelCase | None = None) -> Expression:
    products = []
    for load, sizes in terms:
        product: Expression | None = load
        if isinstance(load, Worst) and case:
            product = load.cases.get(case)
        if product is not None:
            for size in sizes:
                product = product * size
            products.append(product)
    return total(products)


def _worst(quantity: Quantity, terms: list[_Term], sense: int) -> Step:
    cases = {case: None for load, _sizes in terms if isinstance(load, Worst) for case in load.cases}
    try:
        sums = {case: _sum(terms, case) for case in cases}
        steps = {case: Step(quantity, each.value, formula=each) for case, each in sums.items()}
    except InputError as error:
        return Step(quantity, error=error)
    # Rounded, so that a tie goes to the first.
    case = max(steps, key=lambda each: round(sense * steps[each].value, 9))
    worst = Worst(quantity, steps[case].value, formula=sums[case], cases=steps)
    return (
        altered(worst, note=_("Governing case: {name}.", name=case.name))
        if len(steps) > 1
        else worst
    )
