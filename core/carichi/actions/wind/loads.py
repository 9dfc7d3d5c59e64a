"""The wind in the load model: on a closed building or an open one, and from the sheets applied."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import lru_cache

from carichi.actions.common.exposed import exposed
from carichi.actions.common.sheet_loads import sheet_loads
from carichi.actions.common.worksheet import WorksheetRulebook
from carichi.actions.wind.building import loads as closed
from carichi.actions.wind.building.analysis import building_wind
from carichi.actions.wind.building.zones import WindRulebook
from carichi.actions.wind.open_roof import local, overall
from carichi.actions.wind.quantities import WIND, wind_case
from carichi.errors import InputError, MissingInputError
from carichi.i18n import _
from carichi.loads.model import ROOFS, Caveat, Contribution, Load, Reach
from carichi.project.model import Project
from carichi.project.sheets import Subject
from carichi.trace import Step


@dataclass(frozen=True, eq=False, kw_only=True)
class RoofRulebook(WindRulebook, WorksheetRulebook):
    """A closed building has the edition's shapes; an open one, its worksheet for canopies."""


def wind_loads(edition: RoofRulebook, project: Project, reach: Reach) -> Contribution:
    """For the structure and its members, or the local peaks that have that `reach`."""
    return _wind_loads(edition, exposed(project), reach)


@lru_cache(maxsize=16)
def _wind_loads(edition: RoofRulebook, project: Project, reach: Reach) -> Contribution:
    is_local = reach in (Reach.PURLINS, Reach.FIXINGS)

    def own() -> Contribution:
        if not project.building.is_open:
            wind = building_wind(edition, project)
            return closed.local_loads(wind, reach) if is_local else closed.overall_loads(wind)
        if is_local:
            return local.local_loads(edition, project, reach)
        found = overall.canopy_wind(edition, project).calculation
        peaks = (each.worked.calculation for each in local.local_peaks(edition, project))
        doubts = (text for each in (found, *peaks) for text in each.warnings)
        return Contribution(overall.open_roof_loads(edition, project), tuple(map(Caveat, doubts)))

    written = _guarded(edition, project, reach, own)
    return written if is_local else written + sheet_loads(edition, project, Subject.WIND)


def _guarded(
    edition: RoofRulebook, project: Project, reach: Reach, write: Callable[[], Contribution]
) -> Contribution:
    """Bad input blanks the wind. While it only waits for something, it is named."""
    try:
        written = write()
        for load in written.loads:
            if load.value.error:
                raise load.value.error
    except MissingInputError as error:
        left_out = _("The wind is not included. {cause}", cause=error.message)
        return Contribution(caveats=(Caveat(left_out),))
    except InputError as error:
        case = replace(wind_case(edition, project, "W", _("Wind")), reach=reach)
        return Contribution((Load(case, ROOFS, Step(WIND, error=error)),))
    return written
