"""What each kind of sheet has to do with the building, whether or not an edition offers it."""

from enum import Enum, auto

from carichi.i18n import _


class Bearing(Enum):
    ROOF = auto()
    FLOOR = auto()
    CARRIED = auto()
    """A weight that the roofs carry, whatever the subject of its sheet."""
    SLOPE = auto()
    """A force along the slope, on the members of the roof."""
    SIDEWAYS = auto()
    """Horizontal forces, on the building or on a part of it."""
    STRAIN = auto()
    APART = auto()
    """A structure of its own."""
    ACCIDENT = auto()
    """Its cases are among the building's by themselves."""
    NONE = auto()


_TITLES = {
    Bearing.ROOF: {
        "drift": _("Drift against a taller building"),
        "projection": _("Drift at a parapet or projection"),
        "valley": _("Valley between spans"),
        "cylindrical": _("Cylindrical roof"),
        "large-roof": _("Large flat roof"),
        "density": _("Weight of a layer of snow"),
        "overhang": _("Overhanging snow"),
        "canopy": _("Canopy"),
        "vault": _("Barrel vault"),
        "dome": _("Dome"),
        "circular": _("Circular building"),
        "topography": _("Hill or slope"),
    },
    Bearing.FLOOR: {"heap": _("Stored goods")},
    Bearing.CARRIED: {
        "pv-flush": _("Photovoltaic panels, flush with the roof"),
        "pv-rows": _("Photovoltaic panels, in ballasted rows"),
    },
    Bearing.SLOPE: {"guard": _("Snow guard")},
    Bearing.SIDEWAYS: {
        "wall": _("Free-standing wall or parapet"),
        "sign": _("Sign"),
        "dynamic": _("Dynamic wind"),
    },
    Bearing.STRAIN: {"expansion": _("Thermal expansion"), "shrinkage": _("Shrinkage")},
    Bearing.APART: {
        "girder": _("Girders and trusses"),
        "tower": _("Lattice tower"),
        "cylinder": _("Cylinder, chimney or pole"),
        "sphere": _("Sphere"),
        "vortex": _("Vortex shedding"),
    },
    Bearing.ACCIDENT: {
        "fire-curve": _("Fire curves"),
        "fire-load": _("Fire load"),
        "explosion": _("Explosion"),
        "vehicle": _("Vehicle impact"),
        "barrier": _("Impact on a bridge barrier"),
        "forklift": _("Forklift impact"),
        "train": _("Train impact"),
    },
    Bearing.NONE: {
        "samples": _("Characteristic value"),
        "strength": _("Design strength"),
        "element": _("Non-structural element"),
        "gap": _("Gap between buildings"),
        "slope": _("Retaining wall or slope"),
    },
}

BEARINGS = {kind: bearing for bearing, titles in _TITLES.items() for kind in titles}
TITLES = {kind: title for titles in _TITLES.values() for kind, title in titles.items()}
