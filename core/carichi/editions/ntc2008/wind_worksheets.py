"""Circolare 617/2009: wind on structures other than a rectangular building."""

from dataclasses import replace
from functools import partial

from carichi.actions.common.citation import Citation
from carichi.actions.wind.open_roof.sheet import canopy_worksheet
from carichi.actions.wind.worksheets.canopy import coefficient_2009, with_friction
from carichi.actions.wind.worksheets.girder import GirderCitations, girder_worksheet
from carichi.actions.wind.worksheets.round_bodies import (
    CylinderRule,
    cylinder_worksheet,
    sphere_worksheet,
)
from carichi.actions.wind.worksheets.topography import topography_worksheet
from carichi.actions.wind.worksheets.tower import tower_worksheet
from carichi.i18n import _
from carichi.trace import Status

_CLAUSE = "Circ. 617/2009"
_UNCHECKED = Citation(
    _CLAUSE, Status.UNCONFIRMED, _("[[Not checked against the circular's text.]]")
)
_CANOPIES = replace(_UNCHECKED, clause=f"{_CLAUSE}, C3.3.10.3")
_UNCHANGED = Citation(
    _CLAUSE,
    Status.UNCONFIRMED,
    _("The rule of 1978, which that of 2019 repeats.[[ The 2009 text was not available.]]"),
)

WIND_WORKSHEETS = (
    canopy_worksheet(partial(with_friction, _CANOPIES, coefficient_2009)),
    girder_worksheet(GirderCitations(_UNCHANGED, _UNCHANGED)),
    tower_worksheet(_UNCHANGED),
    cylinder_worksheet(CylinderRule(_UNCHECKED)),
    sphere_worksheet(_UNCHECKED),
    topography_worksheet(_UNCHECKED),
)
