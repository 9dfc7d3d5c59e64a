"""NTC 2018, 3.3.1, 3.4.2 and 3.5.2: the zones of a site."""

from carichi.actions.common import zones
from carichi.actions.common.location import Location, locate
from carichi.actions.common.rulebook import Topic, Zoning
from carichi.actions.snow.ntc_zones import snow_zone_of
from carichi.i18n import _
from carichi.project.model import Project
from carichi.project.site import Site, SnowZone, ThermalZone, WindZone
from carichi.site import Region
from carichi.trace import Choice, Finding, Result, lookup

_THERMAL_REGIONS = {  # 3.5.2
    ThermalZone.I: (
        *(Region.VALLE_D_AOSTA, Region.PIEMONTE, Region.LOMBARDIA, Region.TRENTINO_ALTO_ADIGE),
        *(Region.VENETO, Region.FRIULI_VENEZIA_GIULIA, Region.EMILIA_ROMAGNA),
    ),
    ThermalZone.II: (
        *(Region.LIGURIA, Region.TOSCANA, Region.UMBRIA, Region.LAZIO),
        *(Region.SARDEGNA, Region.CAMPANIA, Region.BASILICATA),
    ),
    ThermalZone.III: (Region.MARCHE, Region.ABRUZZO, Region.MOLISE, Region.PUGLIA),
    ThermalZone.IV: (Region.CALABRIA, Region.SICILIA),
}
_THERMAL = {region: zone for zone, regions in _THERMAL_REGIONS.items() for region in regions}

ZONINGS = {
    Topic.SNOW: Zoning(tuple(SnowZone), lambda area: snow_zone_of(area.province)),
    Topic.WIND: Zoning(tuple(WindZone), zones.wind_zone_on_map),
    Topic.TEMPERATURE: Zoning(tuple(ThermalZone), lambda area: _THERMAL[area.province.region]),
}


@lookup(zones.SNOW_ZONE, "3.4.2")
def _snow_zone(location: Location) -> Finding[SnowZone]:
    place = location.place
    province = place.comune.province
    reason = _("Province: {name}.", name=province.name)
    return Finding(snow_zone_of(province), reason, place.comune_warnings)


@lookup(zones.THERMAL_ZONE, "3.5.2")
def _thermal_zone(location: Location) -> Finding[ThermalZone]:
    place = location.place
    province = place.comune.province
    reason = _("Region: {name}.", name=province.region.display_name)
    return Finding(_THERMAL[province.region], reason, place.comune_warnings)


def snow_zone(site: Site) -> Choice[SnowZone]:
    return _snow_zone(locate(site)).overridden(site.snow_zone)


def wind_zone(site: Site) -> Choice[WindZone]:
    return zones.wind_zone(site, "Tab. 3.3.I", lambda comune: comune.province)


def thermal_zone(site: Site) -> Choice[ThermalZone]:
    return _thermal_zone(locate(site)).overridden(site.thermal_zone)


def site_results(project: Project) -> tuple[Result, ...]:
    site = project.site
    return (*zones.place_results(site), snow_zone(site), wind_zone(site), thermal_zone(site))
