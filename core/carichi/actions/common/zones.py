"""The nine wind zones, which have been the same since 1996, and the site's results."""

from collections.abc import Callable

from carichi.actions.common.location import Location, locate
from carichi.i18n import _
from carichi.project.site import Site, WindZone
from carichi.site import Comune, Landmass, Outline, Province, Region, SardiniaSide
from carichi.trace import Choice, Finding, Quantity, Result, lookup

SNOW_ZONE = Quantity("snow_zone", "", _("Snow zone"))
WIND_ZONE = Quantity("wind_zone", "", _("Wind zone"))
THERMAL_ZONE = Quantity("thermal_zone", "", _("Thermal zone"))

_WIND_REGIONS = {
    WindZone.Z1: (
        *(Region.VALLE_D_AOSTA, Region.PIEMONTE, Region.LOMBARDIA),
        *(Region.TRENTINO_ALTO_ADIGE, Region.VENETO, Region.FRIULI_VENEZIA_GIULIA),
    ),
    WindZone.Z2: (Region.EMILIA_ROMAGNA,),
    WindZone.Z3: (
        *(Region.TOSCANA, Region.MARCHE, Region.UMBRIA, Region.LAZIO, Region.ABRUZZO),
        *(Region.MOLISE, Region.PUGLIA, Region.CAMPANIA, Region.BASILICATA, Region.CALABRIA),
    ),
    WindZone.Z4: (Region.SICILIA,),
    WindZone.Z5: (Region.SARDEGNA,),
    WindZone.Z7: (Region.LIGURIA,),
}
_WIND = {region: zone for zone, regions in _WIND_REGIONS.items() for region in regions}
_WIND_PROVINCES = {"RC": WindZone.Z4, "TS": WindZone.Z8}


def wind_zone_of(province: Province, landmass: Landmass, side: SardiniaSide | None) -> WindZone:
    if landmass is Landmass.MINOR_ISLAND:
        return WindZone.Z9
    if side is SardiniaSide.WEST:
        return WindZone.Z6
    return _WIND_PROVINCES.get(province.code, _WIND[province.region])


def wind_zone_on_map(area: Outline) -> WindZone:
    return wind_zone_of(area.province, area.landmass, area.sardinia_side)


def wind_zone(
    site: Site, clause: str, province_of: Callable[[Comune], Province]
) -> Choice[WindZone]:
    """`province_of` gives a comune's province in the edition's own time."""

    @lookup(WIND_ZONE, clause)
    def found(location: Location) -> Finding[WindZone]:
        place = location.place
        province = province_of(place.comune)
        zone = wind_zone_of(province, place.landmass, place.sardinia_side)
        reasons = {
            WindZone.Z5: _("Sardinia, east of the line from Capo Teulada to La Maddalena."),
            WindZone.Z6: _("Sardinia, west of the line from Capo Teulada to La Maddalena."),
            WindZone.Z9: _("An island other than Sicily and Sardinia."),
        }
        reason = reasons.get(zone, _("Province: {name}.", name=province.name))
        return Finding(zone, reason, place.comune_warnings + place.wind_warnings)

    return found(locate(site)).overridden(site.wind_zone)


def place_results(site: Site) -> tuple[Result, ...]:
    """What every edition knows of a site, before its zones."""
    location = locate(site)
    return (*location.identity(), location.altitude, location.coast)
