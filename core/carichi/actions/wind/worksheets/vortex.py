"""What the vortex-shedding checks of 1978 and 2018 have in common."""

from collections.abc import Callable

from carichi.actions.common.rulebook import Rulebook
from carichi.actions.common.worksheet import Working, Worksheet
from carichi.i18n import _
from carichi.options import Option
from carichi.project.inputs import Inputs
from carichi.project.model import Project
from carichi.project.sheets import Subject
from carichi.trace import Limits, Number, Quantity


class Section(Option):
    ROUND = "round", _("Round")
    POLYGON = "polygon", _("Regular polygon, 5 to 7 sides")
    SQUARE = "square", _("Square")


class Verdict(Option):
    NEEDED = "needed", _("Needed")
    NOT_NEEDED = "not-needed", _("Not needed")


SECTION = Quantity("section", "", _("Shape of the section"))
STROUHAL = Quantity("strouhal", "St", _("Strouhal number"), "", 2, Limits(0.05, 0.5))
CRITICAL = Quantity("v_cr", "v_cr", _("Critical velocity"), "m/s")
VERDICT = Quantity("verdict", "", _("Resonance check"))

GRAVITY = Number(9.81, "g")


def vortex_worksheet(work: Callable[[Rulebook, Project, Inputs], Working]) -> Worksheet:
    return Worksheet("vortex", Subject.WIND, _("Vortex shedding"), work)
