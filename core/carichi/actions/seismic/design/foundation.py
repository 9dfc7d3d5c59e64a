"""The plane that heights count from, in m: the foundation, or the top of a rigid box."""

from carichi.geometry.building import Geometry
from carichi.i18n import _
from carichi.options import Option
from carichi.project.inputs import Inputs
from carichi.project.model import Project
from carichi.trace import Limits, Quantity, Step, evaluate

FOUNDATION_DEPTH = Quantity(
    "foundation_depth", "z_0", _("Foundation below the ground floor"), "m", 2, Limits(0, 30)
)
BASEMENT = Quantity("basement", "", _("Structure below the ground floor"))


class Basement(Option):
    SWAYS = "sways", _("It sways with the building")
    RIGID = "rigid", _("It is a rigid box")


def foundation_depth(project: Project) -> Step:
    help = _("For a basement, or for deep footings.")
    return Inputs(project.seismic.values).number(FOUNDATION_DEPTH, 0, help)


def height_above_foundation(project: Project) -> Step:
    """To the eaves. What lies below the ground floor counts, unless it is declared a rigid box."""
    eaves = Geometry(project).eaves
    if project.seismic.values.get(BASEMENT.key) == Basement.RIGID:
        return eaves
    return evaluate(eaves.quantity, "", lambda: eaves + foundation_depth(project))
