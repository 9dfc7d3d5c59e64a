"""The quantities that several shapes have. Their keys are what a sheet keeps."""

from carichi.i18n import Text, _
from carichi.trace import Limits, Quantity, SafeSide

SIZE = Limits(0.01, 1000)


def shape(key: str, symbol: str, label: Text) -> Quantity:
    return Quantity(key, symbol, label, "", 3, Limits(0, 20), SafeSide.GREATER)


def load(key: str, symbol: str, label: Text) -> Quantity:
    return Quantity(key, symbol, label, "kN/m²")


def case(numeral: str) -> Text:
    return _("Case {number}", number=numeral)


MU1 = shape("mu1", "μ_1", _("Shape coefficient with no drift"))
MU2 = shape("mu2", "μ_2", _("Shape coefficient of the drift"))
UNDRIFTED = load("q1", "q_1", _("Load with no drift"))
DENSITY = Quantity("gamma", "γ", _("Unit weight of the snow"), "kN/m³", 1, Limits(0.5, 9))
DEPTH = Quantity("depth", "d", _("Depth of the snow"), "m", 2, Limits(0, 50))

CASES = _("Load cases")
ON_PLAN = _("Measured on plan.")
FROM_HORIZONTAL = _("From the horizontal.")
