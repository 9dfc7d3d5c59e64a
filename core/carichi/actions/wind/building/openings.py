"""The openings in the walls, which set the internal pressure."""

from dataclasses import dataclass

from carichi.actions.wind.building.body import Direction
from carichi.geometry.patches import Surface
from carichi.i18n import _
from carichi.options import Option
from carichi.project.inputs import Inputs
from carichi.trace import Choice, Limits, Quantity, Result, Step

OPENINGS = Quantity("openings", "", _("Openings in the walls"))
OPEN_WALL = Quantity("open_wall", "", _("Open wall"))
CPI = Quantity("cpi", "c_pi", _("Internal pressure coefficient"), "", 2, Limits(-2, 2))
CPI_HIGH = CPI.indexed("cpi_max", "+", _("Internal coefficient, pressure"))
CPI_LOW = CPI.indexed("cpi_min", "−", _("Internal coefficient, suction"))

MAY_BE_SHUT = _(
    "The openings are taken as always open. If they can be shut, [[check also with openings spread "
    "evenly|the case of openings spread evenly is to be checked too]]: their wall then takes far "
    "more pressure, and the roof may too."
)


class Openings(Option):
    SPREAD = "spread", _("Spread evenly")
    SEALED = "sealed", _("None: fully sealed")
    ONE_WALL = "one-wall", _("Mainly in one wall")
    TWO_WALLS = "two-walls", _("Two opposite walls a third open")


class Wall(Option):
    """Spelt as the direction of the wind that meets it."""

    FRONT = "0", _("Along the length, windward at 0°")
    BACK = "180", _("Along the length, windward at 180°")
    END = "90", _("Along the width, windward at 90°")
    FAR_END = "270", _("Along the width, windward at 270°")


@dataclass(frozen=True)
class Porosity:
    """`wall` is asked only if some wall is open. `extent` tells how open, in an edition's terms."""

    openings: Choice[Openings]
    wall: Choice[Wall] | None = None
    extent: Result | None = None

    @property
    def results(self) -> tuple[Result, ...]:
        return tuple(each for each in (self.openings, self.wall, self.extent) if each)

    def open_surface(self, direction: Direction) -> Surface | None:
        """Where the wind finds the open wall."""
        if self.wall is None:
            return None
        turn = (int(self.wall.value) - int(direction)) % 360
        return {0: Surface.WINDWARD, 180: Surface.LEEWARD}.get(turn, Surface.SIDE)


def read_porosity(inputs: Inputs, extent: Result) -> Porosity:
    """`extent` is asked if the openings are mainly in one wall."""
    help = _("They set the internal pressure. Count doors that may be open in a storm.")
    openings = inputs.option(OPENINGS, Openings, Openings.SPREAD, help)
    if openings.content not in (Openings.ONE_WALL, Openings.TWO_WALLS):
        return Porosity(openings)
    wall = inputs.option(OPEN_WALL, Wall, Wall.FRONT)
    return Porosity(openings, wall, extent if openings.value is Openings.ONE_WALL else None)


@dataclass(frozen=True)
class Internal:
    """The alternative values of cpi, which act with the pressure at the building's height.

    `through` is a net coefficient, of either sign, for the windward and leeward walls.
    """

    cases: tuple[Step, ...]
    through: Step | None = None
    working: tuple[Step, ...] = ()

    @property
    def results(self) -> tuple[Step, ...]:
        return (*self.working, *self.cases, *([self.through] if self.through else []))
