"""The earthquake in the load model. Its forces follow from the masses, so it has only its cases."""

from carichi.actions.seismic.action import earthquake
from carichi.actions.seismic.design.simplified import SIMPLIFIED, simplified
from carichi.actions.seismic.rules import SeismicRulebook, SpectralRules
from carichi.actions.seismic.systems import AXES
from carichi.i18n import _
from carichi.loads.model import WHOLE, Caveat, Contribution, ModelCase
from carichi.project.load_cases import ActionKind, Axis
from carichi.project.model import Project

_PLAIN = tuple(
    ModelCase(f"E{axis}", ActionKind.SEISMIC, _("Earthquake {axis}", axis=axis), axis=axis)
    for axis in AXES
)


def _case(axis: Axis, *, twists: bool, at_sld: bool) -> ModelCase:
    state = "SLD" if at_sld else "SLV"
    name = _("Earthquake {axis}, {state}", axis=axis, state=state)
    if twists:
        name = _("Torque of earthquake {axis}, {state}", axis=axis, state=state)
    key = f"{'M' if twists else 'E'}{axis}{'D' if at_sld else ''}"
    return ModelCase(key, ActionKind.SEISMIC, name, axis=axis, twists=twists, at_sld=at_sld)


_AT_SLV, _AT_SLD = (
    tuple(_case(axis, twists=twists, at_sld=at_sld) for twists in (False, True) for axis in AXES)
    for at_sld in (False, True)
)


def seismic_cases(edition: SeismicRulebook, project: Project) -> Contribution:
    """Torques and SLD are cases of their own only where the edition's chapter 7 is covered."""
    if not isinstance(edition.seismic, SpectralRules):
        return Contribution(others=_PLAIN)
    if not edition.seismic.covers_design:
        centred = _("The earthquake's cases leave the accidental eccentricity to the model.")
        return Contribution(caveats=(Caveat(centred, WHOLE),), others=_PLAIN)
    is_wanted = SIMPLIFIED.key in project.seismic.values
    low = simplified(earthquake(edition, project)) if is_wanted else None
    return Contribution(others=_AT_SLV if low and low.is_used else _AT_SLV + _AT_SLD)
