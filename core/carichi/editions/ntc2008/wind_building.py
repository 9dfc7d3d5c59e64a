"""Circolare 617/2009: the wind's coefficients on a building. Its text was not at hand."""

from carichi.actions.wind.building.simple import Citation, Citations
from carichi.i18n import _
from carichi.trace import Status

_REPORTED = Citation("Circ. 617/2009, C3.3", Status.UNCONFIRMED)
_CARRIED_OVER = Citation(
    _REPORTED.clause, Status.UNCONFIRMED, _("As in the earlier codes[[; not checked for 2009]].")
)

CITATIONS = Citations(
    edition="ntc2008",
    buildings=_REPORTED,
    sealed=_REPORTED,
    through=_CARRIED_OVER,
    repeated=_CARRIED_OVER,
    drag=_CARRIED_OVER,
    peak=_REPORTED,
    peak_value=1.8,
    one_side=Citation(_REPORTED.clause),
)
