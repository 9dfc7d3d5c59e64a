"""How much partition stands on a floor."""

from carichi.actions.imposed.quantities import PARTITION_DENSITY
from carichi.i18n import _
from carichi.project.inputs import Inputs
from carichi.project.stacks import Stack
from carichi.trace import Step


def partition_density(stack: Stack) -> Step:
    """A fact of the building, so both editions read the same answer."""
    help = _("The whole length of the partitions, divided by the area of the floor.")
    return Inputs(stack.answers).number(PARTITION_DENSITY, help=help)
