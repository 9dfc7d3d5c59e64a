"""2.4: nominal life, use class and reference period, in years."""

from carichi.i18n import _
from carichi.project.building import NOMINAL_LIFE, Building, UseClass
from carichi.trace import Limits, Quantity, SafeSide, Step, recorded

CU = Quantity("CU", "C_U", _("Coefficient of use"), "", 1, Limits(0.5, 5), SafeSide.GREATER)
VR = Quantity("VR", "V_R", _("Reference period for the earthquake"), _("years"), 0)

# Tab. 2.4.II
USE = {UseClass.I: 0.7, UseClass.II: 1.0, UseClass.III: 1.5, UseClass.IV: 2.0}


def nominal_life(building: Building) -> Step:
    v_n = recorded(NOMINAL_LIFE, building.nominal_life, "Tab. 2.4.I")
    if v_n.error or v_n.value >= 50:
        return v_n
    return v_n.warning(
        _(
            "A nominal life under 50 years is only for temporary works and construction stages "
            "(Tab. 2.4.I)."
        )
    )
