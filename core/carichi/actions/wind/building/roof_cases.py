"""The wind on the building as load cases: of a roof's load analysis, and of a model."""

from dataclasses import dataclass

from carichi.actions.wind.building.analysis import BuildingWind, building_wind
from carichi.actions.wind.building.body import Direction
from carichi.actions.wind.building.zones import WindRulebook
from carichi.errors import InputError, MissingInputError
from carichi.i18n import Text, _
from carichi.loads.combination import Case
from carichi.loads.rules import LoadRules
from carichi.project.load_cases import ActionKind
from carichi.project.model import Project
from carichi.trace import Quantity

_WIND = Quantity("wind", "p_v", _("Wind"), "kN/m²")


@dataclass(frozen=True)
class RoofWind:
    """`warnings` say why it has no cases."""

    cases: tuple[Case, ...] = ()
    warnings: tuple[Text, ...] = ()


def roof_wind(rules: LoadRules, wind: BuildingWind) -> RoofWind:
    """A pressure on a slope has the same vertical part per m² of plan, whatever the pitch.

    Bad input blanks the cases. While the wind only waits for something, the roof does without.
    """
    suction, pressure = wind.roof_loads
    if isinstance(suction.error, MissingInputError):
        left_out = _("The wind is not included. {cause}", cause=suction.error.message)
        return RoofWind(warnings=(left_out,))
    acting = [suction] if suction.error or suction.value < 0 else []
    acting += [pressure] if pressure.error or pressure.value > 0 else []
    psi = rules.psi(ActionKind.WIND, _WIND, (None, None, None))
    cases = tuple(Case(ActionKind.WIND, load, psi) for load in acting)
    return RoofWind(cases)


def wind_case_names(edition: WindRulebook, project: Project) -> list[Text]:
    """One for each column of the line loads on a frame, in each direction."""
    wind = building_wind(edition, project)
    names: list[Text] = []
    try:
        for direction in Direction:
            blowing = wind.blowing.get(direction) or wind.blowing[direction.opposite]
            names += [
                _("Wind {angle}°, case {number}", angle=direction, number=case.number)
                for case in blowing.frame_cases
            ]
    except InputError:
        return []
    return names
