"""Circolare 156/1996, C.7.5 and C.7.6: wind on structures other than a rectangular building."""

from dataclasses import replace

from carichi.i18n import _
from carichi.mechanics.edition import Edition
from carichi.mechanics.inputs import Inputs, assumptions
from carichi.mechanics.source import Source
from carichi.mechanics.wind_structures import canopy
from carichi.mechanics.wind_structures.girder import GirderSources, girder_sheet
from carichi.mechanics.wind_structures.round_bodies import (
    CylinderRule,
    cylinder_sheet,
    sphere_sheet,
)
from carichi.mechanics.wind_structures.topography import topography_sheet
from carichi.mechanics.wind_structures.tower import tower_sheet
from carichi.mechanics.worksheet import Working
from carichi.options import Option
from carichi.project.model import Project
from carichi.trace import Quantity, Status, Step, Term


class CanopyValues(Option):
    EARLIER = "1978", _("Those of the 1978 circular")
    LATER = "2009", _("Those of the 2009 circular")


CANOPY_VALUES = Quantity("canopy_values", "", _("Coefficients for canopies"))

_CANOPY = {
    CanopyValues.EARLIER: canopy.coefficient_1978,
    CanopyValues.LATER: canopy.coefficient_2009,
}


def _unchecked(clause: str) -> Source:
    note = _("Not checked against the circular's text.")
    return Source(f"Circ. 156/1996, {clause}", Status.UNCONFIRMED, note)


def _canopy(edition: Edition, project: Project, inputs: Inputs) -> Working:
    source = _unchecked("C.7.6.3")
    unknown = _("Which of the two the 1996 circular has is not established: check your copy.")
    values = assumptions(project, edition.key).option(
        CANOPY_VALUES, CanopyValues, None, unknown, source.clause
    )

    def coefficient(slope: canopy.Slope, pitch: Step) -> Term:
        return _CANOPY[values.value](slope, pitch)

    working = canopy.with_friction(source, coefficient, edition, project, inputs)
    return replace(working, results=[values, *working.results])


WIND_SHEETS = (
    canopy.canopy_sheet(_canopy),
    girder_sheet(GirderSources(_unchecked("C.7.6.4"), _unchecked("C.7.6.4"))),
    tower_sheet(_unchecked("C.7.6.5")),
    cylinder_sheet(CylinderRule(_unchecked("C.7.6.6"))),
    sphere_sheet(_unchecked("C.7.6.7")),
    topography_sheet(_unchecked("C.7.5")),
)
