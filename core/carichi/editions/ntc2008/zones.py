"""NTC 2008, 3.3 and 3.4.2: the zones of a site, by the provinces of that time."""

from carichi.actions.common import zones
from carichi.actions.common.location import Location, locate
from carichi.actions.common.rulebook import Topic, Zoning
from carichi.actions.snow import ntc_zones as snow_zones
from carichi.i18n import _
from carichi.project.model import Project
from carichi.project.site import Site, SnowZone, WindZone
from carichi.site import Province
from carichi.trace import Choice, Finding, Result, Status, lookup

# In zone III until 2018: Avellino, Benevento, Frosinone, L'Aquila, Rieti.
_MOVED_IN_2018 = ("AV", "BN", "FR", "AQ", "RI")


def snow_zone_of(province: Province) -> SnowZone:
    return SnowZone.III if province.code in _MOVED_IN_2018 else snow_zones.snow_zone_of(province)


ZONINGS = {
    Topic.SNOW: Zoning(tuple(SnowZone), lambda area: snow_zone_of(area.province)),
    Topic.WIND: Zoning(tuple(WindZone), zones.wind_zone_on_map),
}


@lookup(zones.SNOW_ZONE, "3.4.2")
def _snow_zone(location: Location) -> Finding[SnowZone]:
    place = location.place
    province = place.comune.province_2006
    if province.code not in _MOVED_IN_2018:
        reason = _("Province: {name}.", name=province.name)
        return Finding(snow_zone_of(province), reason, place.comune_warnings)
    moved = _("{name} is one of the five provinces moved to zone II in 2018.", name=province.name)
    return Finding(SnowZone.III, moved, place.comune_warnings, Status.UNCONFIRMED)


def snow_zone(site: Site) -> Choice[SnowZone]:
    return _snow_zone(locate(site)).overridden(site.snow_zone)


def wind_zone(site: Site) -> Choice[WindZone]:
    return zones.wind_zone(site, "Tab. 3.3.I", lambda comune: comune.province_2006)


def site_results(project: Project) -> tuple[Result, ...]:
    site = project.site
    return (*zones.place_results(site), snow_zone(site), wind_zone(site))
