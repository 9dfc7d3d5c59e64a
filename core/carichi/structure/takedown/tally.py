"""Adds up loads from many floors, keeping apart what the combinations treat differently."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from functools import partial

from carichi.actions.weights.stack_loads import G1, G2, G2_DEFINED
from carichi.editions.edition import Edition
from carichi.errors import InputError
from carichi.i18n import Text, _
from carichi.loads.combination import Case
from carichi.loads.listed import symbol_of
from carichi.loads.psi import is_typed
from carichi.project.load_cases import ActionKind, Relation
from carichi.project.model import Project
from carichi.structure.floors import SNOW, analyse, stack_named
from carichi.trace import Expression, Finding, Quantity, Step, Term, evaluate, total

_NAMES = {
    ActionKind.G1: G1.label,
    ActionKind.G2: G2.label,
    ActionKind.G2_DEFINED: G2_DEFINED.label,
    ActionKind.SNOW: SNOW.label,
    ActionKind.SNOW_HIGH: SNOW.label,
}
_ORDER = {kind: position for position, kind in enumerate(ActionKind)}


@dataclass(frozen=True)
class Heading:
    """What a sum is of. Loads with coefficients of their own are summed apart, under their
    stack as `owner`. `model` is one of the variable cases summed.
    """

    kind: ActionKind
    owner: str = ""
    model: Case | None = field(default=None, compare=False)

    def quantity(self, unit: str, digits: int) -> Quantity:
        name = _NAMES.get(self.kind) or _("Imposed load, category {kind}", kind=self.kind)
        key = self.kind.replace("-high", "")
        quantity = Quantity(key, symbol_of(self.kind), name, unit, digits)
        if not self.owner:
            return quantity
        if self.kind.is_imposed:
            quantity = replace(quantity, symbol="Q", label=_("Imposed load"))
        name = _("{first}, {second}", first=quantity.label, second=self.owner)
        return quantity.indexed(f"{key}_{self.owner}", self.owner, name)


Load = tuple[Heading, Step]
"""A load per m², with its stack's id in its symbol."""


@dataclass(frozen=True)
class Gap(Step):
    """The blank load of an unknown stack. It could add to any sum, or a wall to any weight."""

    is_wall: bool = False


def gap(error: InputError, *, wall: bool = False) -> tuple[Load, ...]:
    blank = Gap(G1, error=error, is_wall=wall)
    return (Heading(ActionKind.G1), blank), (Heading(ActionKind.G2), blank)


def snow_warnings(top: Iterable[Heading]) -> list[Text]:
    """Of a top level whose floors, with these headings, are known and take no snow."""
    kinds = {heading.kind for heading in top}
    if kinds & {ActionKind.SNOW, ActionKind.SNOW_HIGH} or not any(k.is_imposed for k in kinds):
        return []
    return [_("No snow lies on the top level: none of its types is a roof.")]


class Stacks:
    """The loads of a project's stacks, each analysed when first wanted."""

    def __init__(self, edition: Edition, project: Project) -> None:
        self._edition, self._project = edition, project
        self._loads: dict[tuple[str | None, bool], tuple[Load, ...]] = {}
        self.warnings: dict[Text, None] = {}

    def loads(self, id: str | None, where: Text, *, wall: bool = False) -> tuple[Load, ...]:
        """A stack that is missing gives blank loads, which say `where` it is wanted."""
        if (id, wall) not in self._loads:
            try:
                stack = stack_named(self._project, id, wall=wall)
            except InputError as error:
                return gap(_placed(error, where), wall=wall)
            floor = analyse(self._edition, self._project, stack, wind=False)
            self.warnings |= dict.fromkeys(floor.analysis.warnings)
            self._loads[id, wall] = tuple(
                self._load(case, stack.id, stack.title)
                for case in floor.cases
                if case.is_variable or case.effect.content != 0
            )
        return self._loads[id, wall]

    def _load(self, case: Case, id: str, title: Text) -> Load:
        effect = case.effect.named(case.effect.quantity.indexed(case.effect.key, id))
        if effect.error:
            effect = replace(effect, error=_placed(effect.error, title))
        if not case.is_variable:
            return Heading(case.kind), effect
        is_own = any(map(is_typed, case.psi or ())) or case.surface or case.mass
        heading = Heading(case.kind, id if is_own else "")
        subscript = heading.quantity("", 0).symbol.partition("_")[2]

        def renamed(step: Step, symbol: str) -> Step:
            return step.named(replace(step.quantity, symbol=symbol + subscript))

        if case.psi:
            psi0, psi1, psi2 = (renamed(psi, f"ψ_{column},") for column, psi in enumerate(case.psi))
            case = replace(case, psi=(psi0, psi1, psi2))
        if case.mass:
            case = replace(case, mass=renamed(case.mass, "s_"))
        return replace(heading, model=case), effect


def _placed(error: InputError, where: Text) -> InputError:
    return type(error)(error.field, _("{label}: {cause}", label=where, cause=error.message))


class Tally:
    """Terms are formed only when summed, so that a blank one blanks its own sum alone."""

    def __init__(self) -> None:
        self._terms: dict[Heading, list[Callable[[], Expression]]] = {}
        self._gap: Gap | None = None

    def spread(self, loads: Iterable[Load], *sizes: Term) -> None:
        """Loads per m², times the `sizes` of what they act on."""
        for heading, load in loads:
            self._terms.setdefault(heading, []).append(partial(_product, load, sizes))
            if isinstance(load, Gap) and (self._gap is None or self._gap.is_wall > load.is_wall):
                self._gap = load

    def carry(self, sums: dict[Heading, Step]) -> None:
        for heading, step in sums.items():
            self.spread([(heading, step)])

    def sums(
        self, unit: str, digits: int, naming: Callable[[Quantity], Quantity] | None = None
    ) -> dict[Heading, Step]:
        sums: dict[Heading, Step] = {}
        for heading in sorted(self._terms, key=lambda each: _ORDER[each.kind]):
            quantity = heading.quantity(unit, digits)
            quantity = naming(quantity) if naming else quantity
            if self._gap and not (self._gap.is_wall and heading.model):
                sums[heading] = self._gap.named(quantity)
            else:
                sums[heading] = evaluate(quantity, "", partial(_sum, self._terms[heading]))
        return sums


def _product(load: Expression, sizes: tuple[Term, ...]) -> Expression:
    for size in sizes:
        load = load * size
    return load


def _sum(terms: list[Callable[[], Expression]]) -> Finding[Term]:
    return Finding(total(term() for term in terms))


def cases_of(sums: dict[Heading, Step]) -> list[Case]:
    """The loads of one category are one action, whatever their ψ."""
    return [
        replace(heading.model, effect=step, relation=Relation.JOINT)
        if heading.model
        else Case(heading.kind, step)
        for heading, step in sums.items()
    ]


def at(place: Text, key: str, subscript: str) -> Callable[[Quantity], Quantity]:
    """Names quantities after the storey or level that they belong to."""

    def naming(quantity: Quantity) -> Quantity:
        label = _("{label}: {cause}", label=place, cause=quantity.label)
        return quantity.indexed(f"{quantity.key}_{key}", subscript, label)

    return naming
