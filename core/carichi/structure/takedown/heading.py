"""What a sum of loads is of, and the kinds of step that stand under a heading."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache

from carichi.actions.snow.quantities import SNOW
from carichi.actions.weights.stack_loads import G1, G2, G2_DEFINED
from carichi.i18n import Text, _
from carichi.loads.combination import Case
from carichi.loads.listed import symbol_of
from carichi.loads.model import ModelCase
from carichi.project.load_cases import ActionKind, Relation
from carichi.trace import Expression, Quantity, Step
from carichi.trace.copying import altered

_NAMES = {
    ActionKind.G1: G1.label,
    ActionKind.G2: G2.label,
    ActionKind.G2_DEFINED: G2_DEFINED.label,
    ActionKind.SNOW: SNOW.label,
    ActionKind.SNOW_HIGH: SNOW.label,
    ActionKind.WIND: _("Wind, downwards"),
}
# The wind comes after the snow.
_ORDER = [*(kind for kind in ActionKind if kind is not ActionKind.WIND), ActionKind.WIND]


@dataclass(frozen=True)
class Heading:
    """Loads with coefficients of their own are summed apart, under their stack as `owner`.

    The wind has a heading for each `sense`. `model` is one of the variable cases summed.
    """

    kind: ActionKind
    owner: str = ""
    model: Case | None = field(default=None, compare=False)
    sense: int = 1

    @property
    def position(self) -> tuple[int, int]:
        return _ORDER.index(self.kind), -self.sense

    def quantity(self, unit: str, digits: int) -> Quantity:
        return _quantity(self.kind, self.owner, self.sense, unit, digits)


@lru_cache(maxsize=256)
def _quantity(kind: ActionKind, owner: str, sense: int, unit: str, digits: int) -> Quantity:
    if sense < 0:
        return Quantity("wind_up", "Q_w−", _("Wind, upwards"), unit, digits)
    name = _NAMES.get(kind) or _("Imposed load, category {kind}", kind=kind)
    key = kind.replace("-high", "")
    quantity = Quantity(key, symbol_of(kind), name, unit, digits)
    if not owner:
        return quantity
    if kind.is_imposed:
        quantity = replace(quantity, symbol="Q", label=_("Imposed load"))
    name = _("{first}, {second}", first=quantity.label, second=owner)
    return quantity.indexed(f"{key}_{owner}", owner, name)


Acting = tuple[Heading, Step]
"""A load, per m² or per metre or whole, under its heading."""
Sums = dict[Heading, Step]
Naming = Callable[[Quantity], Quantity]


@dataclass(frozen=True)
class Gap(Step):
    """The blank load of an unknown stack. It could add to any sum, or a wall to any weight."""

    is_wall: bool = False


@dataclass(frozen=True)
class Worst(Step):
    """The worst of the `cases` of snow or wind. Sums are made case by case, and only then is the
    worst of them chosen.
    """

    cases: Mapping[ModelCase, Expression] = field(default_factory=dict, compare=False)


@dataclass(frozen=True)
class Reduced(Step):
    """An imposed load after its reduction. `with_psi` if that holds beside a ψ too."""

    whole: Step | None = None
    with_psi: bool = False


def cases_of(sums: Sums) -> list[Case]:
    """The loads of one category are one action, whatever their ψ."""
    cases = []
    for heading, step in sums.items():
        if heading.model:
            case = altered(heading.model, effect=step, relation=Relation.JOINT)
        else:
            case = Case(heading.kind, step)
        if isinstance(step, Reduced):
            case = altered(case, unreduced=step.whole, reduced_with_psi=step.with_psi)
        cases.append(case)
    return cases


def at(place: Text, key: str, subscript: str) -> Naming:
    """Names quantities after the storey, level or end that they belong to."""

    def naming(quantity: Quantity) -> Quantity:
        label = _("{label}: {cause}", label=place, cause=quantity.label)
        return quantity.indexed(f"{quantity.key}_{key}", subscript, label)

    return naming
