"""The quantities that several structures have. Their keys are what a sheet keeps."""

from collections.abc import Sequence

from carichi.i18n import Text, _
from carichi.trace import Limits, Quantity, Result, SafeSide

Row = Sequence[Result | Text | str]

SIZE = Limits(0.01, 500)
COEFFICIENT = Limits(-5, 5)
MAGNITUDE = Limits(0, 5)

TOP = Quantity("top", "h", _("Height of the top"), "m", 2, Limits(0.1, 500))
LENGTH = Quantity("length", "l", _("Length"), "m", 2, SIZE)
BREADTH = Quantity("breadth", "b", _("Width across the wind"), "m", 2, SIZE)
DIAMETER = Quantity("diameter", "d", _("Diameter"), "m", 2, SIZE)
SPAN = Quantity("span", "d", _("Span in plan"), "m", 2, SIZE)
SOLIDITY = Quantity("solidity", "φ", _("Solidity ratio"), "", 2, Limits(0.01, 1))
ANGLE = Quantity("angle", "θ", _("Angle from the windward point"), "°", 0, Limits(0, 180))
PERIOD = Quantity("period", "T", _("Period of the first mode"), "s", 3, Limits(0.01, 30))
WEIGHT = Quantity("weight", "w", _("Weight per metre of height"), "kN/m", 2, Limits(0.001, 1e5))

REFERENCE = Quantity("ze", "z_e", _("Reference height"), "m")
AREA = Quantity("area", "A", _("Exposed area"), "m²")
SHAPE = Quantity("c", "c_p", _("Shape coefficient"), "", 3, MAGNITUDE, SafeSide.GREATER)
PRESSURE = Quantity("p", "p", _("Wind pressure"), "kN/m²", 3)
FORCE = Quantity("force", "F", _("Wind force"), "kN")
SHEAR = Quantity("shear", "V", _("Shear at the foot"), "kN")
MOMENT = Quantity("moment", "M", _("Moment at the foot"), "kNm", 1)

UNDERGROUND = _("The top is too low: the structure enters the ground.")
ABOVE_GROUND = _("The highest point, from the ground.")
FROM_TESTS = _("[[Replace it with a value from tests or from a sound reference.]]")
