"""Forces in other units than the kN in which every result is kept."""

from carichi.options import Option
from carichi.trace.copying import altered
from carichi.trace.expression import Number
from carichi.trace.quantity import Quantity
from carichi.trace.step import Result, Step

KGF = Number(0.00980665, "g_n")
"""In kN. A formula printed in kgf is multiplied by it."""


class ForceUnit(Option):
    KN = "kN"
    DAN = "daN"
    KGF = "kgf"


_IN_KN = {ForceUnit.KN: 1.0, ForceUnit.DAN: 0.01, ForceUnit.KGF: KGF.value}


def converted(result: Result, unit: ForceUnit) -> Step | None:
    """For showing only. None for a blank result, or one that is no force or needs no change."""
    if not isinstance(result, Step) or result.error or unit is ForceUnit.KN:
        return None
    if not result.unit.startswith(ForceUnit.KN):
        return None
    own = result.quantity
    digits = max(0, own.digits - 2)
    quantity = Quantity(own.key, own.symbol, own.label, unit + result.unit[2:], digits)
    # As a quotient it is rounded when shown, whatever the original was.
    quotient = Number(result.value) / _IN_KN[unit]
    return altered(
        result, quantity=quantity, content=quotient.value, formula=quotient, computed=None
    )
