"""What an edition says of weights, imposed loads and combinations."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from carichi.loads.combination import Combination, Psi
from carichi.project.building import Building
from carichi.project.load_cases import ActionKind
from carichi.project.stacks import Stack
from carichi.trace import Entry, Quantity, Result, Step

TypedPsi = tuple[Entry | None, Entry | None, Entry | None]
Reduction = Callable[[ActionKind, Step, Step], Step]
"""From a category, its ψ0 and an area or a count. It is blank where the code does not allow it."""


@dataclass(frozen=True)
class Imposed:
    """The loads of a use. `results` holds `qk` with the local loads, in the order of the trace."""

    kind: ActionKind
    qk: Step
    results: tuple[Result, ...]
    excludes_snow: bool = False
    mass: Step | None = None


@dataclass(frozen=True)
class Ranking:
    """A reduction by storeys: from the most loaded floor of these `kinds` down, each counts for
    its share. The last share serves all the rest.
    """

    kinds: tuple[ActionKind, ...]
    shares: tuple[float, ...]
    clause: str


@dataclass(frozen=True, eq=False)
class LoadRules:
    """`ultimate`, `characteristic`, `allowable` and `masses` are among the `combinations`."""

    edition: str
    weight_clauses: tuple[str, str]
    """Of G1 and G2."""
    imposed: Callable[[Stack], Imposed]
    imposed_in: Callable[[str, bool, str | None], Imposed]
    """From a category's name, whether it is for stairs, and the category that a roof serves."""
    kinds: Mapping[str, ActionKind]
    """The kind of action of each category."""
    partitions: Callable[[Step, Stack], tuple[Step, ...]]
    """From their weight per metre to a uniform load, which comes last."""
    psi: Callable[[ActionKind, Quantity, TypedPsi], Psi | None]
    """For the case with that quantity."""
    combinations: tuple[Combination, ...]
    ultimate: Combination
    characteristic: Combination
    masses: Combination
    allowable: Combination | None = None
    defines_g2: bool = False
    """Whether a well defined G2 takes the factors of G1."""
    lacking: tuple[ActionKind, ...] = (ActionKind.DEFORMATION,)
    not_under_snow: tuple[ActionKind, ...] = ()
    """The kinds of listed case that lie on the roof and are never added to the snow."""
    snow_kind: Callable[[float], ActionKind] = lambda _altitude: ActionKind.SNOW
    snow_mass: Step | None = None
    area_reduction: Reduction | None = None
    storey_reduction: Reduction | Ranking | None = None
    reference_period: Callable[[Building], tuple[Result, ...]] = lambda _building: ()
