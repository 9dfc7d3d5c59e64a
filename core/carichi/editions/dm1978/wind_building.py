"""Circ. 18591/1978, 3.4.3.1, 3.4.3.2 and 3.4.3.8: the wind's coefficients on a building."""

from carichi.i18n import _
from carichi.mechanics.wind_shapes.simple import Source, Sources
from carichi.trace import Status

_SIGN = _("The sign is damaged in the copy. Both signs are taken.")

SOURCES = Sources(
    edition="dm1978",
    buildings=Source("3.4.3.1"),
    sealed=Source("3.4.3.1"),
    through=Source("3.4.3.1", Status.DERIVED, _SIGN),
    repeated=Source("3.4.3.2"),
    drag=Source("3.4.3.2"),
    peak=Source("3.4.3.8", Status.DERIVED, _SIGN),
    peak_value=1.6,
)
