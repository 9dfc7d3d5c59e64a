"""The worksheets of the earthquake."""

from carichi.actions.common.worksheet import Worksheet
from carichi.editions.ntc2018.seismic_design import element, gap, slopes
from carichi.i18n import _
from carichi.project.sheets import Subject

SEISMIC_WORKSHEETS = (
    Worksheet("element", Subject.SEISMIC, _("Non-structural element"), element.work, element.start),
    Worksheet("gap", Subject.SEISMIC, _("Gap between buildings"), gap.work, gap.start),
    Worksheet("slope", Subject.SEISMIC, _("Retaining wall or slope"), slopes.work),
)
