"""The quantities of a snow calculation, and the load cases that they make."""

from dataclasses import dataclass

from carichi.i18n import Text, _
from carichi.trace import Calculation, Limits, Quantity, Step

_LOAD = "kN/m²"
_SHAPE = Limits(0, 4)

QSK = Quantity("qsk", "q_sk", _("Snow load on the ground"), _LOAD, 2, Limits(0, 50))
VARIATION = Quantity("v", "v", _("Coefficient of variation"), "", 2, Limits(0.05, 2))
QSN = Quantity("qsn", "q_sn", _("Ground load for the return period"), _LOAD)
CE = Quantity("CE", "C_E", _("Exposure coefficient"), "", 1)
CT = Quantity("Ct", "C_t", _("Thermal coefficient"), "", 1, Limits(0.1, 2))
MU1 = Quantity("mu1", "μ_1", _("Shape coefficient"), "", 3, _SHAPE)
MU1_LEFT = Quantity("mu1", "μ_1,1", _("Shape coefficient of slope 1"), "", 3, _SHAPE)
MU1_RIGHT = Quantity("mu1_2", "μ_1,2", _("Shape coefficient of slope 2"), "", 3, _SHAPE)
LC = Quantity("Lc", "L_c", _("Equivalent size of the roof"), "m", 1)
QS = Quantity("qs", "q_s", _("Snow load on the roof"), _LOAD)
QS_LEFT = Quantity("qs", "q_s,1", _("Snow load on slope 1"), _LOAD)
QS_RIGHT = Quantity("qs_2", "q_s,2", _("Snow load on slope 2"), _LOAD)
DRIFT_SHARE = Quantity("drift_share", "k", _("Share left on a swept slope"), "", 1, Limits(0, 1))
QS_LEFT_DRIFTED = Quantity("qs_drifted", "q_s,1,II", _("Slope 1 in case II"), _LOAD)
QS_RIGHT_DRIFTED = Quantity("qs_2_drifted", "q_s,2,III", _("Slope 2 in case III"), _LOAD)


@dataclass(frozen=True)
class SnowCase:
    """One of the alternative layouts: a uniform load for each slope, from left to right."""

    name: Text
    loads: tuple[Step, ...]


def snow_cases(snow: Calculation) -> tuple[SnowCase, ...]:
    left = snow.step(QS.key)
    if QS_RIGHT.key not in snow:
        return (SnowCase(_("Uniform"), (left,)),)
    right = snow.step(QS_RIGHT.key)
    return (
        SnowCase(_("Case {number}", number="I"), (left, right)),
        SnowCase(_("Case {number}", number="II"), (snow.step(QS_LEFT_DRIFTED.key), right)),
        SnowCase(_("Case {number}", number="III"), (left, snow.step(QS_RIGHT_DRIFTED.key))),
    )
