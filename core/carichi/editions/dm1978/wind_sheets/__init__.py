"""Circolare 18591/1978, 3.4.3.3 to 3.4.6: wind on other structures, and its dynamic effects."""

from carichi.editions.dm1978.wind_sheets import canopy, dynamic, resonance, round_bodies
from carichi.i18n import _
from carichi.mechanics.source import Source
from carichi.mechanics.wind_structures.girder import GirderSources, girder_sheet
from carichi.mechanics.wind_structures.round_bodies import cylinder_sheet, sphere_sheet
from carichi.mechanics.wind_structures.tower import tower_sheet
from carichi.trace import Status

_GIRDERS = Source("3.4.3.4")
_DENSE = Source(
    "3.4.3.4", Status.DERIVED, _("The print has 2.3, but only 2.4 joins the 1.6 before it.")
)

WIND_SHEETS = (
    canopy.SHEET,
    girder_sheet(GirderSources(_GIRDERS, _GIRDERS, _DENSE)),
    tower_sheet(Source("3.4.3.5")),
    cylinder_sheet(round_bodies.CYLINDER, round_bodies.local_pressures),
    sphere_sheet(Source("3.4.3.7"), round_bodies.local_pressures),
    dynamic.SHEET,
    resonance.SHEET,
)
