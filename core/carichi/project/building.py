"""The building, described once for every action. Lengths are in m."""

from dataclasses import dataclass, field

from carichi.errors import InputError, MissingInputError
from carichi.i18n import Text, _, verbatim
from carichi.options import Option
from carichi.project.entries import Entries
from carichi.project.hashing import kept_hash
from carichi.project.lists import up_to
from carichi.project.plan import Plan
from carichi.project.roof import Roof, RoofForm, Side
from carichi.trace import Entry, Limits, Quantity

_SIDE = Limits(0.5, 1000)
LENGTH = Quantity("length", "L", _("Length"), "m", 2, _SIDE)
WIDTH = Quantity("width", "B", _("Width"), "m", 2, _SIDE)
STOREY_HEIGHT = Quantity(
    "storey_height", "h", _("Height of the storey"), "m", 2, Limits(0, 60), starting=(3, 7)
)
AREA = Quantity("area", "A", _("Area"), "m²", 2, Limits(0, 1e6))
WALL_LENGTH = Quantity("wall_length", "l", _("Length of wall"), "m", 2, Limits(0, 1e4))
WALL_HEIGHT = Quantity("wall_height", "h", _("Height of wall"), "m", 2, Limits(0, 60))
OPENINGS = Quantity("openings", "f", _("Openings"), "%", 0, Limits(0, 100))
FRAME_WEIGHT = Quantity(
    "frame_weight", "g_t", _("Weight of beams and columns"), "kN/m²", 2, Limits(0, 20)
)
BLOCKAGE = Quantity("blockage", "φ", _("Blockage"), "", 2, Limits(0, 1))
RISE = Quantity("rise", "h", _("Difference in height"), "m", 2, Limits(0.01, 500))
_DEPTH = Limits(0.01, 1000)
NEIGHBOUR_WIDTH = Quantity("width", "b_1", _("Width of the upper roof"), "m", 2, _DEPTH)
NEIGHBOUR_PITCH = Quantity("pitch", "α", _("Pitch of the upper roof"), "°", 0, Limits(0, 90))
SHEDDING_WIDTH = Quantity(
    "slope_width", "b_s", _("Width of the slope that sheds snow"), "m", 2, _DEPTH
)
NOMINAL_LIFE = Quantity(
    "VN", "V_N", _("Nominal life"), _("years"), 0, Limits(5, 1000), starting=(50,)
)


class Structure(Option):
    CONCRETE = "concrete", _("Reinforced concrete")
    STEEL = "steel", _("Steel")
    COMPOSITE = "composite", _("Steel and concrete")
    MASONRY = "masonry", _("Masonry")
    TIMBER = "timber", _("Timber")


class Enclosure(Option):
    CLOSED = "closed", _("Closed by walls")
    OPEN = "open", _("Open: a canopy")


class UseClass(Option):
    I = "I", _("I – occasionally occupied")  # noqa: E741
    II = "II", _("II – normal occupancy")
    III = "III", _("III – significant crowding")
    IV = "IV", _("IV – strategic functions")


STRUCTURE = Quantity("structure", "", _("Structural material"), starting=(Structure.CONCRETE,))
ROOF_FORM = Quantity("roof", "", _("Roof"), starting=(RoofForm.FLAT,))
USE_CLASS = Quantity("use_class", "", _("Use class"), starting=(UseClass.II,))
DECLARED = {
    "building.structure": STRUCTURE,
    "building.roof.form": ROOF_FORM,
    "building.use_class": USE_CLASS,
}
"""The choices that begin with a value, by their path in the project."""


@dataclass(frozen=True)
class Area:
    """Part of a level, in m² on plan. With no `area` it is what the other parts leave."""

    floor: str | None = None
    area: Entry | None = None
    is_new: bool = False


@dataclass(frozen=True)
class Wall:
    """With no `length` it runs all round; with no `height` it is as tall as its storey."""

    wall: str | None = None
    length: Entry | None = None
    height: Entry | None = None
    openings: Entry = 0.0
    is_new: bool = False


@dataclass(frozen=True)
class Level:
    """The floors at one height, and the walls that stand on them.

    On a plan, the rest of the plan gives the usual floor, and a wall all round the outer wall.
    `layout` holds the marks by which the level differs from the one below. `former_layout` has
    those that were otherwise before the works, with "" for one that was not there.
    """

    areas: tuple[Area, ...] = up_to(20)
    walls: tuple[Wall, ...] = up_to(20)
    layout: Entries = field(default_factory=Entries, kw_only=True)
    removed_areas: tuple[Area, ...] = up_to(20, kw_only=True)
    removed_walls: tuple[Wall, ...] = up_to(20, kw_only=True)
    former_layout: Entries = field(default_factory=Entries, kw_only=True)


@dataclass(frozen=True)
class Storey(Level):
    name: str = ""
    height: Entry = 3.0
    is_new: bool = False


@dataclass(frozen=True)
class Neighbour:
    """Something taller, against a `side`. It rises from this roof to its own eaves; its roof is
    `width` deep, of which `slope_width` falls this way at the `pitch`.
    """

    side: Side = Side.BACK
    rise: Entry = ""
    width: Entry = ""
    pitch: Entry = ""
    slope_width: Entry | None = None


@dataclass(frozen=True)
class Building:
    """Storeys run from the ground up, and `top` is the roof's level. The ridge runs along the
    `length`. `frame_weight` is spread over each level above the ground. `blockage` is the
    share of the section under an open roof that is shut.
    """

    length: Entry | None = None
    width: Entry | None = None
    storeys: tuple[Storey, ...] = up_to(100)
    top: Level = field(default_factory=Level)
    roof: Roof = field(default_factory=Roof)
    structure: Structure = Structure.CONCRETE
    frame_weight: Entry | None = None
    nominal_life: Entry = 50.0
    use_class: UseClass = UseClass.II
    at_least_35_years: bool = True
    enclosure: Enclosure = Enclosure.CLOSED
    blockage: Entry | None = None
    neighbours: tuple[Neighbour, ...] = up_to(4)
    plan: Plan | None = None

    def __post_init__(self) -> None:
        """With a plan, length and width are those of its grid."""
        for axis, name in enumerate(("length", "width")) if self.plan else ():
            assert self.plan
            try:
                size: float | None = self.plan.axes(axis)[-1]
            except InputError:
                size = None
            object.__setattr__(self, name, size)

    @property
    def is_open(self) -> bool:
        return self.enclosure is Enclosure.OPEN

    def __hash__(self) -> int:
        return kept_hash(self)

    def levels(self) -> tuple[Level, ...]:
        """From the ground to the roof."""
        if not self.storeys:
            raise MissingInputError("storeys", _("The building needs at least one storey."))
        return (*self.storeys, self.top)

    def level_name(self, index: int) -> Text:
        if index == len(self.storeys):
            return _("Roof")
        default = _("Storey {number}", number=index) if index else _("Ground floor")
        return verbatim(self.storeys[index].name or default)
