"""Circolare 617/2009: snow on other shapes. It has no rule for large flat roofs."""

from dataclasses import replace
from functools import partial

from carichi.actions.common.citation import Citation
from carichi.actions.common.rulebook import Rulebook
from carichi.actions.common.worksheet import Working
from carichi.actions.snow.ntc import mu1
from carichi.actions.snow.worksheets.cylindrical import cylindrical_worksheet
from carichi.actions.snow.worksheets.drifts import StepRules, projection_worksheet, step_worksheet
from carichi.actions.snow.worksheets.eaves import EavesRules, guard_worksheet, overhang_worksheet
from carichi.actions.snow.worksheets.valley import Spans, ntc_valley, valley_worksheet
from carichi.i18n import _
from carichi.project.inputs import Inputs
from carichi.project.model import Project
from carichi.trace import Status

_AS_IN_2019 = Citation(
    "Circ. 617/2009",
    Status.UNCONFIRMED,
    _("The rule of 2019: no change is known[[, but the text of 2009 has not been checked]]."),
)
_VALLEY = Citation("Circ. 617/2009, C3.4.5.4")
_MU_2 = Citation("Circ. 617/2009, Tab. C3.4.I")
_STEP = replace(_AS_IN_2019, clause="Circ. 617/2009, C3.4.5.6")
_slope = partial(mu1, parapet=False)


def _valley(edition: Rulebook, project: Project, inputs: Inputs) -> Working:
    return ntc_valley(Spans(edition, project, inputs, _VALLEY, "μ_2"), _MU_2)


SNOW_WORKSHEETS = (
    step_worksheet(StepRules(_STEP, _STEP, _slope)),
    projection_worksheet(_AS_IN_2019),
    valley_worksheet(_valley),
    cylindrical_worksheet(_AS_IN_2019),
    overhang_worksheet(EavesRules(_AS_IN_2019, _slope)),
    guard_worksheet(EavesRules(_AS_IN_2019, _slope)),
)
