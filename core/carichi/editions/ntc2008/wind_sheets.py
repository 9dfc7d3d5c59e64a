"""Circolare 617/2009: wind on structures other than a rectangular building."""

from functools import partial

from carichi.i18n import _
from carichi.mechanics.source import Source
from carichi.mechanics.wind_structures.canopy import canopy_sheet, coefficient_2009, with_friction
from carichi.mechanics.wind_structures.girder import GirderSources, girder_sheet
from carichi.mechanics.wind_structures.round_bodies import (
    CylinderRule,
    cylinder_sheet,
    sphere_sheet,
)
from carichi.mechanics.wind_structures.topography import topography_sheet
from carichi.mechanics.wind_structures.tower import tower_sheet
from carichi.trace import Status

_CLAUSE = "Circ. 617/2009"
_UNCHECKED = Source(_CLAUSE, Status.UNCONFIRMED, _("Not checked against the circular's text."))
_UNCHANGED = Source(
    _CLAUSE,
    Status.UNCONFIRMED,
    _("The rule of 1978, which that of 2019 repeats. The 2009 text was not available."),
)

WIND_SHEETS = (
    canopy_sheet(partial(with_friction, _UNCHECKED, coefficient_2009)),
    girder_sheet(GirderSources(_UNCHANGED, _UNCHANGED)),
    tower_sheet(_UNCHANGED),
    cylinder_sheet(CylinderRule(_UNCHECKED)),
    sphere_sheet(_UNCHECKED),
    topography_sheet(_UNCHECKED),
)
