"""Every calculation of the wind on the building, with its exhibits."""

from collections.abc import Sequence

from carichi.actions.common.worksheet import Worked
from carichi.actions.wind.building.analysis import Blowing, building_wind
from carichi.actions.wind.building.exhibits import local_findings, overall_findings, zone_drawings
from carichi.actions.wind.building.zones import CPE
from carichi.actions.wind.open_roof.local import local_peaks
from carichi.actions.wind.open_roof.overall import canopy_wind
from carichi.editions.edition import Edition
from carichi.errors import InputError
from carichi.i18n import Text, _
from carichi.project.model import Project
from carichi.trace import Calculation, Step
from carichi.trace.exhibits import Exhibit


def wind_building_chapter(edition: Edition, project: Project) -> tuple[Worked, ...]:
    """The governing values, then the global and the local zones of each direction.
    For an open building, the whole roof and then its local peaks.

    It never raises. What cannot be worked out is blank in the first part, whose `needs` say why.
    """
    if project.building.is_open:
        peaks = (each.worked for each in local_peaks(edition, project))
        return canopy_wind(edition, project), *peaks
    wind = building_wind(edition, project)
    answers = (*wind.roof_loads, *wind.cladding)
    parts = [Worked(_("Wind on the building"), wind.summary, answers, ())]
    for direction, blowing in wind.blowing.items():
        name = wind.directions[direction]
        sets = [(_("Wind at {direction}: global zones", direction=name), False)]
        if wind.has_local_zones:
            sets.append((_("Wind at {direction}: local zones", direction=name), True))
        for title, is_local in sets:
            try:
                parts.append(_part(title, blowing, is_local=is_local))
            except InputError as error:
                if error.message not in wind.summary.needs:
                    blank = Step(CPE, error=error)
                    parts.append(Worked(title, Calculation(edition.key, (blank,)), (), ()))
    return tuple(parts)


def _part(title: Text, blowing: Blowing, *, is_local: bool) -> Worked:
    found = local_findings(blowing) if is_local else overall_findings(blowing)
    zoned = blowing.local if is_local else blowing.overall
    exhibits: Sequence[Exhibit] = (*zone_drawings(blowing, zoned), *found.tables)
    calculation = Calculation(blowing.building.edition.key, found.results)
    return Worked(title, calculation, () if is_local else blowing.totals, exhibits)
