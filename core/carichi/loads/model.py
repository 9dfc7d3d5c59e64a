"""The load model: what every action writes, and all that a sum of loads may read.

On plan, x runs along the building's length and y across its width, from the eaves of slope 1.
Loads are vertical, in kN/m² on plan (of wall, for a wall), and positive downwards.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from itertools import pairwise

from carichi.geometry.patches import Outline, box
from carichi.i18n import Text
from carichi.loads.combination import Psi, Role
from carichi.project.load_cases import ActionKind, Axis
from carichi.project.roof import Side
from carichi.trace import Step
from carichi.trace.exhibits import XY

ROOFS = "*roofs"
"""The surface that all the roofs make together. Any other surface is the id of a stack."""
FLOORS = "*floors"
"""Every floor that is not a roof."""
WHOLE = "*whole"
"""No floor rests on it: only the building's load cases tell its caveats."""


class Reach(Enum):
    """What a load serves."""

    STRUCTURE = auto()
    MEMBERS = auto()
    """A local check: every member under it, but no total and no model of the whole."""
    PURLINS = auto()
    FIXINGS = auto()


@dataclass(frozen=True)
class ModelCase:
    """Loads that act together. Cases of snow exclude each other, and so do those of wind.

    `key` is short, ASCII and the same in every language. The loads of a case that is `off_centre`
    along x (0) or y (1) only place a resultant. `axis` is that of an earthquake's component,
    or of the component whose torques it is, if it `twists`. One `at_sld` is not for SLV.
    """

    key: str
    kind: ActionKind
    name: Text
    psi: Psi | None = None
    mass: Step | None = None
    reach: Reach = Reach.STRUCTURE
    role: Role = Role.ANY
    excludes_snow: bool = False
    off_centre: int | None = None
    axis: Axis | None = None
    twists: bool = False
    at_sld: bool = False

    def __hash__(self) -> int:
        """Equal by value: a case that is worked out again must still add to its own loads."""
        return hash(self.key)


@dataclass(frozen=True)
class Ramp:
    """Along x (`axis` 0) or y, a load runs straight from its value at `start` to `to` at `end`."""

    axis: int
    start: float
    end: float
    to: Step


Course = tuple[int, float, float]


@dataclass(frozen=True, eq=False)
class Load:
    """The parts of one case do not overlap. A load with no `part` may lie anywhere on its surface.

    A blank `value` blanks every result that the load bears on.
    """

    case: ModelCase
    surface: str
    value: Step
    part: Outline | None = None
    ramp: Ramp | None = None

    @property
    def course(self) -> Course | None:
        """Where its ramp lies, without the values."""
        return (self.ramp.axis, self.ramp.start, self.ramp.end) if self.ramp else None


@dataclass(frozen=True)
class Caveat:
    """A warning for every result that rests on the `surface`, such as a load that is left out."""

    text: Text
    surface: str = ROOFS


@dataclass(frozen=True)
class Contribution:
    """What an action writes. `others` are its cases with no vertical load."""

    loads: tuple[Load, ...] = ()
    caveats: tuple[Caveat, ...] = ()
    others: tuple[ModelCase, ...] = ()

    def __add__(self, other: "Contribution") -> "Contribution":
        return Contribution(
            self.loads + other.loads, self.caveats + other.caveats, self.others + other.others
        )

    @property
    def cases(self) -> tuple[ModelCase, ...]:
        return (*by_case(self.loads), *self.others)


def by_case(loads: Iterable[Load]) -> dict[ModelCase, list[Load]]:
    grouped: dict[ModelCase, list[Load]] = {}
    for load in loads:
        grouped.setdefault(load.case, []).append(load)
    return grouped


def profile(
    case: ModelCase,
    plan: XY | None,
    side: Side,
    ordinates: Sequence[tuple[float, Step | None]],
) -> Iterator[Load]:
    """A load on the roofs that is the same all along a `side` of the `plan` (length and width).

    It runs straight between `ordinates`, each a distance from that side and a value; two at one
    distance make a jump, None is no load, and the last value holds up to the far side.
    With no plan, any of the values may lie anywhere.
    """
    if plan is None or any(value and value.error for _at, value in ordinates):
        yield from (Load(case, ROOFS, value) for _at, value in ordinates if value)
        return
    depth = plan[side.axis]

    def placed(distance: float) -> float:
        return depth - distance if side.is_far else distance

    for (start, first), (end, last) in pairwise([*ordinates, (depth, ordinates[-1][1])]):
        if first is None or last is None or start >= min(end, depth) - 1e-9:
            continue
        span = sorted((placed(start), placed(min(end, depth))))
        part = box(0, plan[0], *span) if side.axis else box(span[0], span[1], 0, plan[1])
        ramp = Ramp(side.axis, placed(start), placed(end), last)
        yield Load(case, ROOFS, first, part, None if first.value == last.value else ramp)
