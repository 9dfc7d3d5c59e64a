"""The quantities of imposed loads."""

from carichi.i18n import _
from carichi.trace import Limits, Quantity, SafeSide

CATEGORY = Quantity("category", "", _("Category"))
QK = Quantity("qk", "q_k", _("Uniform imposed load"), "kN/m²", 2, Limits(0, 500))
POINT_LOAD = Quantity("Qk", "Q_k", _("Concentrated load"), "kN", 2, Limits(0, 5000))
FOOTPRINT = Quantity("footprint", "a", _("Side of the square footprint"), "m", 2, Limits(0.01, 2))
LINE_LOAD = Quantity("Hk", "H_k", _("Horizontal line load"), "kN/m", 2, Limits(0, 100))
PARTITION_WEIGHT = Quantity(
    "partition_weight", "G_2,t", _("Weight of the partitions"), "kN/m", 2, Limits(0, 100)
)
PARTITIONS = Quantity(
    "partitions", "g_2", _("Partitions, as a uniform load"), "kN/m²", safe_side=SafeSide.GREATER
)
INFLUENCE_AREA = Quantity("area", "A", _("Area of influence"), "m²", 2, Limits(0.01, 1e6))
STOREYS = Quantity("storeys", "n", _("Loaded storeys"), "", 0, Limits(1, 200, whole=True))
ALPHA_A = Quantity("alpha_A", "α_A", _("Reduction for the area"), "", 3)
ALPHA_N = Quantity("alpha_n", "α_n", _("Reduction for the storeys"), "", 3)
QK_REDUCED = Quantity("qk_reduced", "q_k,r", _("Reduced imposed load"), "kN/m²")
SERVED = Quantity("served", "", _("Category served"))
PARTITION_DENSITY = Quantity(
    "partition_density", "l_t", _("Length of partitions per m² of floor"), "m/m²", 2, Limits(0, 5)
)
MASS_SHARE = Quantity(
    "mass_share",
    "s",
    _("Share in the seismic weight"),
    "",
    2,
    Limits(0, 1),
    safe_side=SafeSide.GREATER,
)
