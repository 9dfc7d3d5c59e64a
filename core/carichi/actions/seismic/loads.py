"""The earthquake in the load model. Its forces follow from the masses, so it has only its cases."""

from carichi.i18n import _
from carichi.loads.model import ModelCase
from carichi.project.load_cases import ActionKind, Axis

SEISMIC_CASES = tuple(
    ModelCase(f"E{axis}", ActionKind.SEISMIC, _("Earthquake {axis}", axis=axis), axis=axis)
    for axis in (Axis.X, Axis.Y)
)
