"""Circolare 7/2019, C3.3.8 and C3.3.11: wind on structures other than a rectangular building."""

from carichi.editions.ntc2018.wind_sheets import canopy, circular, curved_roofs, panels, vortex
from carichi.i18n import _
from carichi.mechanics.source import Source
from carichi.mechanics.wind_structures.girder import GirderSources, girder_sheet
from carichi.mechanics.wind_structures.round_bodies import (
    CylinderRule,
    cylinder_sheet,
    sphere_sheet,
)
from carichi.mechanics.wind_structures.topography import topography_sheet
from carichi.mechanics.wind_structures.tower import tower_sheet
from carichi.trace import Status

_FROM_2009 = Source(
    "Circ. 617/2009",
    Status.UNCONFIRMED,
    _("The 2019 circular has no such rule. This is the 2009 one, not checked against its text."),
)
_SHIELDING = Source(
    "C3.3.8.6.2",
    Status.UNCONFIRMED,
    _("Taken from the same rule of 1978: the figure of the 2019 circular was not available."),
)

WIND_SHEETS = (
    canopy.SHEET,
    panels.WALL,
    panels.SIGN,
    girder_sheet(GirderSources(Source("C3.3.8.6.1"), _SHIELDING)),
    tower_sheet(Source("C3.3.8.7")),
    circular.SHEET,
    cylinder_sheet(CylinderRule(_FROM_2009)),
    sphere_sheet(_FROM_2009),
    curved_roofs.VAULT,
    curved_roofs.DOME,
    topography_sheet(_FROM_2009),
    vortex.SHEET,
)
