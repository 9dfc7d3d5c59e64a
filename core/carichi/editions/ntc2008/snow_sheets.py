"""Circolare 617/2009: snow on other shapes. It has no rule for large flat roofs."""

from functools import partial

from carichi.i18n import _
from carichi.mechanics.edition import Edition
from carichi.mechanics.inputs import Inputs
from carichi.mechanics.ntc.snow import mu1
from carichi.mechanics.snow_shapes.cylindrical import cylindrical_sheet
from carichi.mechanics.snow_shapes.drifts import StepRule, projection_sheet, step_sheet
from carichi.mechanics.snow_shapes.eaves import EavesRule, guard_sheet, overhang_sheet
from carichi.mechanics.snow_shapes.valley import Spans, ntc_valley, valley_sheet
from carichi.mechanics.source import Source
from carichi.mechanics.worksheet import Working
from carichi.project.model import Project
from carichi.trace import Status

_AS_IN_2019 = Source(
    "Circ. 617/2009",
    Status.UNCONFIRMED,
    _("The rule of 2019: no change is known, but the text of 2009 has not been checked."),
)
_slope = partial(mu1, parapet=False)


def _valley(edition: Edition, project: Project, inputs: Inputs) -> Working:
    return ntc_valley(Spans(edition, project, inputs, _AS_IN_2019, "μ_2"), _AS_IN_2019)


SNOW_SHEETS = (
    step_sheet(StepRule(_AS_IN_2019, _AS_IN_2019, _slope)),
    projection_sheet(_AS_IN_2019),
    valley_sheet(_valley),
    cylindrical_sheet(_AS_IN_2019),
    overhang_sheet(EavesRule(_AS_IN_2019, _slope)),
    guard_sheet(EavesRule(_AS_IN_2019, _slope)),
)
