"""Reads from the load model what each type of floor and wall lays on a member."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace

from carichi.actions.weights.stack_loads import G1
from carichi.errors import InputError
from carichi.i18n import Text, _
from carichi.loads.combination import PERMANENT, SNOWS, Case
from carichi.loads.footprint import ANYWHERE, Footprint, corners, extreme_value, intensity
from carichi.loads.model import Load, ModelCase
from carichi.loads.psi import is_typed
from carichi.project.load_cases import ActionKind
from carichi.project.stacks import Stack
from carichi.structure.floors import shuns_snow, stack_named
from carichi.structure.model import LoadModel, Scope
from carichi.structure.takedown.heading import Acting, Gap, Heading, Worst
from carichi.trace import Expression, Step
from carichi.trace.copying import altered

_ALTERNATIVES = (*SNOWS, ActionKind.WIND)
_Cases = dict[ModelCase, list[Load]]
Weigh = Callable[[Sequence[Load], int], Expression]
"""The even load that stands for those of one case, at its greatest (+1) or its least."""


def gap(error: InputError, *, wall: bool = False) -> tuple[Acting, ...]:
    blank = Gap(G1, error=error, is_wall=wall)
    return (Heading(ActionKind.G1), blank), (Heading(ActionKind.G2), blank)


def snow_warnings(top: Iterable[Heading]) -> list[Text]:
    """Of a top level whose floors, with these headings, are known and take no snow."""
    kinds = {heading.kind for heading in top}
    if kinds & {*SNOWS} or not any(kind.is_imposed for kind in kinds):
        return []
    return [_("No snow lies on the top level: none of its types is a roof.")]


class Stacks:
    """`warnings` are those of the stacks that have been read."""

    def __init__(self, model: LoadModel, scope: Scope) -> None:
        self.model, self.scope = model, scope
        self._read: dict[str, tuple[_Cases, tuple[Acting, ...]]] = {}
        self.warnings: dict[Text, None] = {}

    def loads(
        self,
        id: str | None,
        where: Text,
        footprint: Footprint | Weigh = ANYWHERE,
        *,
        wall: bool = False,
        wanted: Callable[[ModelCase], bool] = lambda _case: True,
    ) -> tuple[Acting, ...]:
        """Per m². A stack that is missing gives blank loads, which say `where` it is wanted."""
        try:
            stack = stack_named(self.model.project, id, wall=wall)
        except InputError as error:
            return gap(placed(error, where), wall=wall)
        cases, steady = self._of(stack)
        acting = list(steady)
        for kinds, senses in ((SNOWS, (1,)), ((ActionKind.WIND,), (1, -1))):
            found = {c: loads for c, loads in cases.items() if c.kind in kinds and wanted(c)}
            acting += [self._worst(stack, found, footprint, sense) for sense in senses if found]
        return tuple(acting)

    def breaks(self, id: str | None, axis: int, wanted: Callable[[ModelCase], bool]) -> list[float]:
        """The places along an axis at which a stack's loads change their course."""
        stacks = (each for each in self.model.project.stacks if each.id == id)
        cases = (pair for stack in stacks for pair in self._of(stack)[0].items())
        return corners([load for case, loads in cases if wanted(case) for load in loads], axis)

    def is_uneven(self, id: str | None) -> bool:
        """Whether it matters where a member stands under it."""
        return bool(self.breaks(id, 0, lambda _case: True))

    def _of(self, stack: Stack) -> tuple[_Cases, tuple[Acting, ...]]:
        if stack.id not in self._read:
            cases = self.model.on(stack, self.scope)
            own = (text for result in self.model.own(stack).results for text in result.warnings)
            self.warnings |= dict.fromkeys((*own, *self.model.caveats(stack, self.scope)))
            self._read[stack.id] = cases, tuple(self._steady(stack, cases))
        return self._read[stack.id]

    def _steady(self, stack: Stack, cases: _Cases) -> Iterator[Acting]:
        for case, loads in cases.items():
            for load in loads if case.kind not in _ALTERNATIVES else ():
                value = _of_stack(load.value, stack)
                if case.kind not in PERMANENT:
                    yield _heading(case, stack, value, _shuns(cases) and case.excludes_snow), value
                elif value.content != 0:
                    yield Heading(case.kind), value

    def _worst(
        self, stack: Stack, found: _Cases, footprint: Footprint | Weigh, sense: int
    ) -> Acting:
        first = next(iter(found))
        ordinate = _of_stack(extreme_value([x for each in found.values() for x in each], 1), stack)
        apart = first.kind in SNOWS and _shuns(self._read[stack.id][0])
        heading = altered(_heading(first, stack, ordinate, apart), sense=sense)
        if ordinate.error:
            return heading, Step(ordinate.quantity, error=ordinate.error)
        cases: dict[ModelCase, Expression] = {
            case: footprint(loads, sense)
            if callable(footprint)
            else intensity(loads, footprint, sense)
            for case, loads in found.items()
        }
        value = max((each.value for each in cases.values()), key=lambda each: sense * each)
        return heading, Worst(ordinate.quantity, value, cases=cases)


def _shuns(cases: _Cases) -> bool:
    return shuns_snow(loads[0] for loads in cases.values())


def _of_stack(value: Step, stack: Stack) -> Step:
    value = value.named(value.quantity.indexed(value.key, stack.id))
    return replace(value, error=placed(value.error, stack.title)) if value.error else value


def _heading(case: ModelCase, stack: Stack, value: Step, shuns: bool) -> Heading:
    """`shuns` if snow and the imposed load never act together on the stack."""
    is_own = any(map(is_typed, case.psi or ())) or shuns or case.mass
    # Stored goods keep their own coefficients beside the floor's load of the same category.
    apart = case.key if case.kind.is_imposed and case.key != f"Q{case.kind}" else ""
    heading = Heading(case.kind, stack.id + apart if is_own else "")
    subscript = heading.quantity("", 0).symbol.partition("_")[2]

    def renamed(step: Step, symbol: str) -> Step:
        return step.named(replace(step.quantity, symbol=symbol + subscript))

    model = Case(case.kind, value, surface=stack.id if shuns else "")
    if case.psi:
        psi0, psi1, psi2 = (renamed(psi, f"ψ_{column},") for column, psi in enumerate(case.psi))
        model = altered(model, psi=(psi0, psi1, psi2))
    if case.mass:
        model = altered(model, mass=renamed(case.mass, "s_"))
    return altered(heading, model=model)


def placed(error: InputError, where: Text) -> InputError:
    return type(error)(error.field, _("{label}: {cause}", label=where, cause=error.message))
