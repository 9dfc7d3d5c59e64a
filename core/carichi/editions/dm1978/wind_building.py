"""Circ. 18591/1978, 3.4.3.1, 3.4.3.2 and 3.4.3.8: the wind's coefficients on a building."""

from carichi.actions.wind.building.simple import Citation, Citations
from carichi.i18n import _
from carichi.trace import Status

_SIGN = _("[[The sign is damaged in the copy. ]]Both signs are taken.")

CITATIONS = Citations(
    edition="dm1978",
    buildings=Citation("3.4.3.1"),
    sealed=Citation("3.4.3.1"),
    through=Citation("3.4.3.1", Status.DERIVED, _SIGN),
    repeated=Citation("3.4.3.2"),
    drag=Citation("3.4.3.2"),
    peak=Citation("3.4.3.8", Status.DERIVED, _SIGN),
    peak_value=1.6,
)
