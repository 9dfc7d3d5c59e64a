"""D.M. 1996, 6.1 and 7.4: the zones of a site, by the provinces of that time."""

from carichi.actions.common import zones
from carichi.actions.common.location import Location, locate
from carichi.actions.common.rulebook import Topic, Zoning
from carichi.i18n import _
from carichi.options import Option
from carichi.project.inputs import assumptions
from carichi.project.model import Project
from carichi.project.site import Site, WindZone
from carichi.site import Province, Region
from carichi.trace import Choice, Finding, Result, lookup


class SnowZone(Option):
    I = "I"  # noqa: E741
    II = "II"
    III = "III"


_ZONE_I = (
    *(Region.VALLE_D_AOSTA, Region.PIEMONTE, Region.LOMBARDIA, Region.TRENTINO_ALTO_ADIGE),
    *(Region.EMILIA_ROMAGNA, Region.FRIULI_VENEZIA_GIULIA, Region.VENETO),
    *(Region.ABRUZZO, Region.MOLISE, Region.MARCHE),
)
_ZONE_II = (Region.LIGURIA, Region.TOSCANA, Region.UMBRIA, Region.LAZIO)
# Caserta, Benevento, Avellino and Foggia. The rest of the south and the islands are zone III.
_ZONE_II_PROVINCES = ("CE", "BN", "AV", "FG")


def snow_zone_of(province: Province) -> SnowZone:
    if province.region in _ZONE_I:
        return SnowZone.I
    if province.region in _ZONE_II or province.code in _ZONE_II_PROVINCES:
        return SnowZone.II
    return SnowZone.III


ZONINGS = {
    Topic.SNOW: Zoning(tuple(SnowZone), lambda area: snow_zone_of(area.province)),
    Topic.WIND: Zoning(tuple(WindZone), zones.wind_zone_on_map),
}


@lookup(zones.SNOW_ZONE, "6.1")
def _snow_zone(location: Location) -> Finding[SnowZone]:
    province = location.place.comune.province_1995
    reason = _("Province in 1996: {name}.", name=province.name)
    return Finding(snow_zone_of(province), reason, location.place.comune_warnings)


def snow_zone(project: Project) -> Choice[SnowZone]:
    return assumptions(project, "dm1996").choice(_snow_zone(locate(project.site)), SnowZone)


def wind_zone(site: Site) -> Choice[WindZone]:
    return zones.wind_zone(site, "Tab. 7.1", lambda comune: comune.province_1995)


def site_results(project: Project) -> tuple[Result, ...]:
    return (*zones.place_results(project.site), snow_zone(project), wind_zone(project.site))
