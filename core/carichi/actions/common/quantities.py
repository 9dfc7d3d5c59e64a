"""The quantities that several actions have."""

from carichi.i18n import _
from carichi.trace import Quantity

MATERIAL = Quantity("material", "", _("Material"))
STOREY_FORCE = Quantity("F", "F", _("Storey force"), "kN", 1)
