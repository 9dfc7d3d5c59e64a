"""What an edition says of weights, imposed loads and combinations."""

from collections.abc import Callable
from dataclasses import dataclass

from carichi.mechanics.combinations.model import Combination, Psi
from carichi.project.building import Building
from carichi.project.load_cases import ActionKind
from carichi.project.stacks import Stack, Use
from carichi.trace import Entry, Quantity, Result, Step

TypedPsi = tuple[Entry | None, Entry | None, Entry | None]


@dataclass(frozen=True)
class Imposed:
    """The loads of a use. `results` holds `qk` with the local loads, in the order of the trace."""

    kind: ActionKind
    qk: Step
    results: tuple[Result, ...]


@dataclass(frozen=True)
class LoadRules:
    """`ultimate`, `characteristic` and `masses` are the `combinations` that a takedown shows."""

    category_of: Callable[[Use], str]
    imposed: Callable[[Stack], Imposed]
    imposed_in: Callable[[str, bool, str | None], Imposed]
    """From a category's name, whether it is for stairs, and the category that a roof serves."""
    partitions: Callable[[Step, Use], Step]
    """From their weight per metre to a uniform load."""
    area_reduction: Callable[[ActionKind, Step, Step], Step]
    """From ψ0 and the area. Like the next, it is blank where the code does not allow it."""
    storey_reduction: Callable[[ActionKind, Step, Step], Step]
    psi: Callable[[ActionKind, Quantity, TypedPsi], Psi]
    """For the case with that quantity."""
    snow_kind: Callable[[float], ActionKind]
    reference_period: Callable[[Building], tuple[Result, ...]]
    combinations: tuple[Combination, ...]
    ultimate: Combination
    characteristic: Combination
    masses: Combination
