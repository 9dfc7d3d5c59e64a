"""2.4: nominal life, use class and reference period, in years."""

from carichi.i18n import _
from carichi.project.building import UseClass
from carichi.trace import Limits, Quantity

CU = Quantity("CU", "C_U", _("Coefficient of use"), "", 1, Limits(0.5, 5))
VR = Quantity("VR", "V_R", _("Reference period for the earthquake"), _("years"), 0)

# Tab. 2.4.II
USE = {UseClass.I: 0.7, UseClass.II: 1.0, UseClass.III: 1.5, UseClass.IV: 2.0}
