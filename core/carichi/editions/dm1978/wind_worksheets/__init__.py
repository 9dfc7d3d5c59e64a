"""Circolare 18591/1978, 3.4.3.3 to 3.4.6: wind on other structures, and its dynamic effects."""

from carichi.actions.common.citation import Citation
from carichi.actions.wind.worksheets.girder import GirderCitations, girder_worksheet
from carichi.actions.wind.worksheets.round_bodies import cylinder_worksheet, sphere_worksheet
from carichi.actions.wind.worksheets.tower import tower_worksheet
from carichi.editions.dm1978.wind_worksheets import canopy, dynamic, resonance, round_bodies
from carichi.i18n import _
from carichi.trace import Status

_GIRDERS = Citation("3.4.3.4")
_DENSE = Citation(
    "3.4.3.4",
    Status.DERIVED,
    _("[[The print has 2.3, but only|Only]] 2.4 joins the 1.6 before it."),
)

WIND_WORKSHEETS = (
    canopy.WORKSHEET,
    girder_worksheet(GirderCitations(_GIRDERS, _GIRDERS, _DENSE)),
    tower_worksheet(Citation("3.4.3.5")),
    cylinder_worksheet(round_bodies.CYLINDER, round_bodies.local_pressures),
    sphere_worksheet(Citation("3.4.3.7"), round_bodies.local_pressures),
    dynamic.WORKSHEET,
    resonance.WORKSHEET,
)
