"""Circolare 156/1996, C.7.5 and C.7.6: wind on structures other than a rectangular building."""

from dataclasses import replace

from carichi.actions.common.citation import Citation
from carichi.actions.common.rulebook import Rulebook
from carichi.actions.common.worksheet import Working
from carichi.actions.wind.open_roof.sheet import canopy_worksheet
from carichi.actions.wind.worksheets import canopy
from carichi.actions.wind.worksheets.girder import GirderCitations, girder_worksheet
from carichi.actions.wind.worksheets.round_bodies import (
    CylinderRule,
    cylinder_worksheet,
    sphere_worksheet,
)
from carichi.actions.wind.worksheets.topography import topography_worksheet
from carichi.actions.wind.worksheets.tower import tower_worksheet
from carichi.i18n import _
from carichi.options import Option
from carichi.project.inputs import Inputs, assumptions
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


def _unchecked(clause: str) -> Citation:
    note = _("[[Not checked against the circular's text.]]")
    return Citation(f"Circ. 156/1996, {clause}", Status.UNCONFIRMED, note)


def _canopy(edition: Rulebook, project: Project, inputs: Inputs) -> Working:
    citation = _unchecked("C.7.6.3")
    unknown = _("Which of the two the 1996 circular has is not established[[: check your copy]].")
    values = assumptions(project, edition.key).option(
        CANOPY_VALUES, CanopyValues, CanopyValues.EARLIER, unknown, citation.clause
    )

    def coefficient(slope: canopy.Slope, pitch: Step) -> Term:
        return _CANOPY[values.value](slope, pitch)

    working = canopy.with_friction(citation, coefficient, edition, project, inputs)
    return replace(working, results=[values, *working.results])


WIND_WORKSHEETS = (
    canopy_worksheet(_canopy),
    girder_worksheet(GirderCitations(_unchecked("C.7.6.4"), _unchecked("C.7.6.4"))),
    tower_worksheet(_unchecked("C.7.6.5")),
    cylinder_worksheet(CylinderRule(_unchecked("C.7.6.6"))),
    sphere_worksheet(_unchecked("C.7.6.7")),
    topography_worksheet(_unchecked("C.7.5")),
)
