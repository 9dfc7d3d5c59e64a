"""Load cases, the actions that they form, and what a kind of combination does with them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from enum import Enum, auto

from carichi.i18n import Text
from carichi.project.load_cases import ActionKind, Relation
from carichi.trace import Expression, Step

Psi = tuple[Step, Step, Step]
Factor = tuple[Expression, ...]
"""Multipliers of a case, kept apart so that the formula shows each. None at all means 1."""

_PERMANENT = (ActionKind.G1, ActionKind.G2, ActionKind.G2_DEFINED, ActionKind.PRESTRESS)
_EXCEPTIONAL = (ActionKind.SEISMIC, ActionKind.ACCIDENTAL)


@dataclass(frozen=True)
class Case:
    """A load case. The quantity of its `effect` gives it a key, a symbol and a name."""

    kind: ActionKind
    effect: Step
    psi: Psi | None = None
    relation: Relation = Relation.SEPARATE

    @property
    def name(self) -> Text:
        return self.effect.quantity.label

    @property
    def is_permanent(self) -> bool:
        return self.kind in _PERMANENT

    @property
    def is_variable(self) -> bool:
        return self.kind not in _PERMANENT and self.kind not in _EXCEPTIONAL


@dataclass(frozen=True)
class Action:
    """Variable cases that lead as one. If `exclusive`, only one of them acts at a time."""

    indices: tuple[int, ...]
    exclusive: bool


class Share(Enum):
    """Which value of a variable action is taken."""

    WHOLE = auto()
    PSI0 = auto()
    PSI1 = auto()
    PSI2 = auto()


@dataclass(frozen=True, eq=False)
class Combination:
    """A kind of combination.

    `permanent` has the favourable and the unfavourable factor of each kind that takes part.
    With no `leading` share, no action leads. One case of the kind `exceptional` must act.
    `code` begins the names of its rows in a table.
    """

    key: str
    code: str
    name: Text
    symbol: str
    clause: str
    permanent: Mapping[ActionKind, tuple[Factor, Factor]]
    leading: Share | None
    accompanying: Share
    variable: Factor = ()
    exceptional: ActionKind | None = None
    has_minimum: bool = True

    def factor(self, case: Case, share: Share) -> Factor:
        if share is Share.WHOLE:
            return self.variable
        assert case.psi
        return (*self.variable, case.psi[share.value - Share.PSI0.value])

    def applies_to(self, cases: Iterable[Case]) -> bool:
        return self.exceptional is None or any(case.kind is self.exceptional for case in cases)


def size(factor: Factor) -> float:
    product = 1.0
    for multiplier in factor:
        product *= multiplier.value
    return product


def variable_actions(cases: Iterable[Case]) -> list[Action]:
    groups: dict[tuple[object, Relation], list[int]] = {}
    for index, case in enumerate(cases):
        if not case.is_variable:
            continue
        relation = case.relation if case.kind.is_imposed else Relation.ALTERNATIVE
        family = ActionKind.SNOW if case.kind is ActionKind.SNOW_HIGH else case.kind
        key = index if relation is Relation.SEPARATE else family
        groups.setdefault((key, relation), []).append(index)
    return [
        Action(tuple(indices), relation is Relation.ALTERNATIVE)
        for (_key, relation), indices in groups.items()
    ]
