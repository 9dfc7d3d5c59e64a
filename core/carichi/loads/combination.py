"""Load cases, the actions that they form, and what a kind of combination does with them."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

from carichi.i18n import Text
from carichi.project.load_cases import ActionKind, Axis, Relation
from carichi.trace import Expression, Number, Result, Step

Psi = tuple[Step, Step, Step]
Factor = tuple[Expression, ...]
"""Multipliers of a case, kept apart so that the formula shows each. None at all means 1."""

WEIGHTS = (ActionKind.G1, ActionKind.G2, ActionKind.G2_DEFINED)
PERMANENT = (*WEIGHTS, ActionKind.PRESTRESS)
SNOWS = (ActionKind.SNOW, ActionKind.SNOW_HIGH)
_EXCEPTIONAL = (ActionKind.SEISMIC, ActionKind.ACCIDENTAL)


class Role(Enum):
    """What a brief table does with one of an action's alternative cases."""

    ANY = auto()
    PRESSES = auto()
    """It adds to the weights, so it leads and accompanies with them at their greatest."""
    LIFTS = auto()
    """It stands against the weights at their least."""
    MINOR = auto()
    """Another case outdoes it on every member, so it only leads, and only at the ULS."""


@dataclass(frozen=True)
class Case:
    """A load case. The quantity of its `effect` gives it a key, a symbol and a name.

    Snow and an imposed load that name the same `surface` never act together. `mass` is the share
    that counts in the seismic weight, under the codes where that is not ψ2.

    An effect that is reduced for the area or the storeys has its `unreduced` value too. That one
    shakes, and takes a ψ unless the reduction holds `reduced_with_psi`.

    An earthquake's case that `twists` is the torque of the component along its `axis`: it acts
    with that one, by the same factor and with either sign. Only tables of factors have such cases.
    """

    kind: ActionKind
    effect: Step
    psi: Psi | None = None
    relation: Relation = Relation.SEPARATE
    surface: str = ""
    mass: Step | None = None
    axis: Axis | None = None
    role: Role = Role.ANY
    unreduced: Step | None = None
    reduced_with_psi: bool = False
    twists: bool = False
    at_sld: bool = False

    @property
    def name(self) -> Text:
        return self.effect.quantity.label

    @property
    def is_variable(self) -> bool:
        return self.kind not in PERMANENT and self.kind not in _EXCEPTIONAL

    @property
    def coefficients(self) -> tuple[Step, ...]:
        return (*(self.psi or ()), *([self.mass] if self.mass else []))


class Action(NamedTuple):
    """Variable cases that lead as one. If `exclusive`, only one of them acts at a time."""

    indices: tuple[int, ...]
    exclusive: bool


class Share(Enum):
    """Which value of a variable action is taken."""

    WHOLE = auto()
    PSI0 = auto()
    PSI1 = auto()
    PSI2 = auto()
    MASS = auto()


_PSI = (Share.PSI0, Share.PSI1, Share.PSI2)


@dataclass(frozen=True)
class Scheme:
    """One formula of a combination.

    Actions lead with the shares in `leading`, one each; the others take the `accompanying` share,
    or none. The kinds in `apart` never lead: they have a factor of their own, or are left out.
    """

    clause: str
    leading: tuple[Share | float, ...]
    accompanying: Share | float | None
    apart: Mapping[ActionKind, Factor | None] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class Combination:
    """A kind of combination: the worst of its `schemes`. A scheme after the first counts only
    where there are actions enough to lead it.

    `permanent` has the favourable and the unfavourable factor of each kind that takes part.
    One case of the kind `exceptional` must act; with a `cross_share`, one along each other axis
    acts with it; if it is `at_sld`, so are they. Kinds with the same family are one action.
    `code` begins the names of its rows in a table. `settings` are choices behind its factors.
    """

    key: str
    code: str
    name: Text
    symbol: str
    schemes: tuple[Scheme, ...]
    permanent: Mapping[ActionKind, tuple[Factor, Factor]]
    variable: Factor = ()
    exceptional: ActionKind | None = None
    exceptional_factor: Factor = ()
    cross_share: Factor | None = None
    families: Mapping[ActionKind, ActionKind] = field(default_factory=dict)
    has_minimum: bool = True
    settings: tuple[Result, ...] = ()
    at_sld: bool = False

    @property
    def clause(self) -> str:
        return self.schemes[0].clause

    def factor(self, scheme: Scheme, case: Case, share: Share | float | None) -> Factor | None:
        """None if the case is left out."""
        if case.kind in scheme.apart:
            return scheme.apart[case.kind]
        if share is None:
            return None
        if not isinstance(share, Share):
            return (*self.variable, Number(share))
        if share is Share.WHOLE:
            return self.variable
        if share is Share.MASS:
            return (case.mass,) if case.mass else None
        assert case.psi
        return (*self.variable, case.psi[_PSI.index(share)])

    def effect(self, case: Case, share: Share | float | None) -> Step:
        """The value of a case that its `share` multiplies."""
        if case.unreduced is None:
            return case.effect
        shakes = not self.has_minimum or self.exceptional is ActionKind.SEISMIC
        if shakes or (share in _PSI and not case.reduced_with_psi):
            return case.unreduced
        return case.effect

    def applies_to(self, cases: Sequence[Case]) -> bool:
        if self.schemes[0].accompanying is Share.MASS:
            return all(case.mass for case in cases if case.kind.is_imposed or case.kind in SNOWS)
        return self.exceptional is None or any(map(self.is_event, cases))

    def is_event(self, case: Case) -> bool:
        """Whether it is one of the exceptional cases, of which one must act."""
        return case.kind is self.exceptional and case.at_sld == self.at_sld and not case.twists

    def crossing(self, cases: Sequence[Case], leader: Case) -> list[list[int]]:
        """For each other axis, the cases of which one acts together with the `leader`."""
        if self.cross_share is None or leader.axis is None:
            return []
        events = [i for i, case in enumerate(cases) if self.is_event(case)]
        along = ([i for i in events if cases[i].axis is axis] for axis in Axis)
        return [indices for indices in along if indices and cases[indices[0]].axis != leader.axis]

    def actions(self, cases: Iterable[Case]) -> list[Action]:
        groups: dict[tuple[object, Relation], list[int]] = {}
        for index, case in enumerate(cases):
            if not case.is_variable and case.kind not in self.families:
                continue
            family = (
                ActionKind.SNOW if case.kind in SNOWS else self.families.get(case.kind, case.kind)
            )
            relation = _relation(case)
            if case.kind.is_imposed and relation is Relation.ALTERNATIVE:
                # It is an alternative to the loads of its category, not to a whole family.
                family = case.kind
            key = index if relation is Relation.SEPARATE else family
            groups.setdefault((key, relation), []).append(index)
        return [
            Action(tuple(indices), relation is Relation.ALTERNATIVE)
            for (_key, relation), indices in groups.items()
        ]


def _relation(case: Case) -> Relation:
    """Cases of one climatic action exclude each other, except the snow on different roofs."""
    if case.kind.is_imposed or (case.kind in SNOWS and case.relation is Relation.JOINT):
        return case.relation
    return Relation.SEPARATE if case.kind is ActionKind.DEFORMATION else Relation.ALTERNATIVE


def size(factor: Factor) -> float:
    product = 1.0
    for multiplier in factor:
        product *= multiplier.value
    return product


def stated_factors(combinations: Iterable[Combination], cases: Sequence[Case]) -> list[Result]:
    """The factors that these cases meet and that have a status of their own, each once."""
    kinds = dict.fromkeys(case.kind for case in cases)
    factors: list[Factor] = []
    settings: list[Result] = []
    for each in combinations:
        if not each.applies_to(cases):
            continue
        factors += [factor for kind in kinds for factor in each.permanent.get(kind, ())]
        factors += [each.variable] if each.actions(cases) else []
        factors += [scheme.apart.get(kind) or () for scheme in each.schemes for kind in kinds]
        factors.append(each.exceptional_factor)
        settings += each.settings
    steps = (step for factor in factors for step in factor if isinstance(step, Step))
    return list({each.key: each for each in (*settings, *steps)}.values())
