"""The worksheets of the 1978 circular on weights, imposed deformations and strengths."""

from carichi.editions.dm1978.sheets import deformations, heap, strengths
from carichi.i18n import _
from carichi.mechanics.worksheet import Worksheet
from carichi.project.sheets import Subject

SHEETS = (
    Worksheet("heap", Subject.FLOORS, _("Stored goods"), heap.work),
    Worksheet("expansion", Subject.TEMPERATURE, _("Thermal expansion"), deformations.expansion),
    Worksheet("shrinkage", Subject.TEMPERATURE, _("Shrinkage"), deformations.shrinkage),
    Worksheet("samples", Subject.COMBINATIONS, _("Characteristic value"), strengths.samples),
    Worksheet("strength", Subject.COMBINATIONS, _("Design strength"), strengths.design),
)
