"""Circolare 156/1996, C.7.6: the wind's coefficients on a building. Its text was not at hand."""

from carichi.actions.wind.building.simple import Citation, Citations
from carichi.i18n import _
from carichi.trace import Status

_BUILDINGS, _REPEATED = "Circ. 156/1996, C.7.6.1", "Circ. 156/1996, C.7.6.2"
_UNCHANGED = _("The same in the codes before and after 1996.")

CITATIONS = Citations(
    edition="dm1996",
    buildings=Citation(_BUILDINGS, Status.DERIVED, _UNCHANGED),
    sealed=Citation(_BUILDINGS, Status.UNCONFIRMED),
    through=Citation(_BUILDINGS, Status.DERIVED, _UNCHANGED),
    repeated=Citation(_REPEATED, Status.DERIVED, _UNCHANGED),
    drag=Citation(_REPEATED, Status.UNCONFIRMED),
    peak=Citation(
        "Circ. 156/1996, C.7.6.8",
        note=_(
            "[[It was 1.6 in 1978 and may have been 1.8 later. Enter the circular's value|The "
            "value is not established]]."
        ),
    ),
    peak_value=None,
)
