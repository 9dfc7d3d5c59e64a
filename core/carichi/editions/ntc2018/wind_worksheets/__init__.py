"""Circolare 7/2019, C3.3.8 and C3.3.11: wind on structures other than a rectangular building."""

from carichi.actions.common.citation import Citation
from carichi.actions.wind.worksheets.girder import GirderCitations, girder_worksheet
from carichi.actions.wind.worksheets.round_bodies import (
    CylinderRule,
    cylinder_worksheet,
    sphere_worksheet,
)
from carichi.actions.wind.worksheets.topography import topography_worksheet
from carichi.actions.wind.worksheets.tower import tower_worksheet
from carichi.editions.ntc2018.wind_worksheets import (
    canopy,
    circular,
    curved_roofs,
    panels,
    pv_flush,
    pv_rows,
    vortex,
)
from carichi.i18n import _
from carichi.trace import Status

_FROM_2009 = Citation(
    "Circ. 617/2009",
    Status.UNCONFIRMED,
    _(
        "The 2019 circular has no such rule. This is the 2009 one[[, not checked against its "
        "text]]."
    ),
)
_SHIELDING = Citation(
    "C3.3.8.6.2",
    Status.UNCONFIRMED,
    _("Taken from the same rule of 1978[[: the figure of the 2019 circular was not available]]."),
)

WIND_WORKSHEETS = (
    canopy.WORKSHEET,
    pv_flush.WORKSHEET,
    pv_rows.WORKSHEET,
    panels.WALL,
    panels.SIGN,
    girder_worksheet(GirderCitations(Citation("C3.3.8.6.1"), _SHIELDING)),
    tower_worksheet(Citation("C3.3.8.7")),
    circular.WORKSHEET,
    cylinder_worksheet(CylinderRule(_FROM_2009)),
    sphere_worksheet(_FROM_2009),
    curved_roofs.VAULT,
    curved_roofs.DOME,
    topography_worksheet(_FROM_2009),
    vortex.WORKSHEET,
)
