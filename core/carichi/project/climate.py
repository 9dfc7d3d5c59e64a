"""The engineer's choices for snow, wind and temperature. None leaves a value to the code."""

from dataclasses import dataclass, field

from carichi.i18n import _
from carichi.options import Option
from carichi.project.entries import Entries
from carichi.trace import Entry, Limits, Quantity

RETURN_PERIOD = Quantity(
    "return_period",
    "T_R",
    _("Return period"),
    _("years"),
    0,
    Limits(5, 2500, _("Even the shortest construction stage takes 5 years.")),
)


class SnowExposure(Option):
    WINDSWEPT = "windswept", _("Windswept")
    NORMAL = "normal", _("Normal")
    SHELTERED = "sheltered", _("Sheltered")


@dataclass(frozen=True)
class SnowChoices:
    """`drifts` are overrides for the building's own drifts, as `<drift>-<key>`."""

    exposure: SnowExposure = SnowExposure.NORMAL
    return_period: Entry | None = None
    variation: Entry | None = None
    thermal_coefficient: Entry | None = None
    qsk: Entry | None = None
    mu1: Entry | None = None
    mu1_2: Entry | None = None
    drift_share: Entry | None = None
    drifts: Entries = field(default_factory=Entries)


class Roughness(Option):
    A = "A", _("A – dense city, tall buildings")
    B = "B", _("B – town, industrial area, woods")
    C = "C", _("C – scattered obstacles")
    D = "D", _("D – open ground, coast, lake")


class ExposureCategory(Option):
    I = "I"  # noqa: E741
    II = "II"
    III = "III"
    IV = "IV"
    V = "V"


class Finish(Option):
    """How rough the surface is that the wind grazes."""

    SMOOTH = "smooth", _("Smooth (steel, fair-faced concrete)")
    ROUGH = "rough", _("Rough (coarse concrete, tar)")
    VERY_ROUGH = "very-rough", _("Very rough (corrugated, ribbed, folded)")


@dataclass(frozen=True)
class WindChoices:
    height: Entry | None = None
    roughness: Roughness | None = None
    exposure: ExposureCategory | None = None
    return_period: Entry | None = None
    vb: Entry | None = None
    ct: Entry | None = None
    cd: Entry | None = None
    cp: Entry | None = None
    finish: Finish = Finish.ROUGH


class Shade(Option):
    REFLECTIVE = "reflective", _("Reflective")
    LIGHT = "light", _("Light")
    DARK = "dark", _("Dark")


class Facing(Option):
    NORTH_EAST = "north-east", _("North-east")
    SOUTH_WEST = "south-west", _("South-west or horizontal")


class ExpandingMaterial(Option):
    ALUMINIUM = "aluminium", _("Aluminium")
    STEEL = "steel", _("Steel")
    CONCRETE = "concrete", _("Structural concrete")
    COMPOSITE = "composite", _("Steel and concrete")
    LIGHT_CONCRETE = "light-concrete", _("Lightweight concrete")
    MASONRY = "masonry", _("Masonry")
    TIMBER_ALONG = "timber-along", _("Timber, along the grain")
    TIMBER_ACROSS = "timber-across", _("Timber, across the grain")


@dataclass(frozen=True)
class TemperatureChoices:
    """`protected` is a structure inside the envelope; `outdoors`, a member with no indoor face."""

    protected: bool = False
    outdoors: bool = False
    shade: Shade = Shade.LIGHT
    facing: Facing = Facing.SOUTH_WEST
    material: ExpandingMaterial | None = None
    t_min: Entry | None = None
    t_max: Entry | None = None
    t_indoor: Entry | None = None
    t_initial: Entry | None = None
    delta_tu: Entry | None = None
    alpha_t: Entry | None = None
