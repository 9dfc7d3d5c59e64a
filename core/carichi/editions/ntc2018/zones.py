"""NTC 2018, 3.3.1, 3.4.2 and 3.5.2: the zones of a site."""

from carichi.i18n import _
from carichi.mechanics.edition import Topic, Zoning
from carichi.mechanics.location import Location, locate
from carichi.project.model import Project
from carichi.project.site import Site, SnowZone, ThermalZone, WindZone
from carichi.site import Landmass, Province, Region, SardiniaSide
from carichi.trace import Choice, Finding, Quantity, Result, lookup

SNOW_ZONE = Quantity("snow_zone", "", _("Snow zone"))
WIND_ZONE = Quantity("wind_zone", "", _("Wind zone"))
THERMAL_ZONE = Quantity("thermal_zone", "", _("Thermal zone"))

# 3.4.2, by the provinces' codes. Sardinia is all in zone III, however its provinces are redrawn.
_SNOW_PROVINCES = {
    SnowZone.ALPINE: "AO BL BG BI BZ BS CO CN LC PN SO TO TN UD VB VC VI",
    SnowZone.MEDITERRANEAN: "AL AN AT BO CR FC LO MI MO MB NO PR PV PU PC RA RE RN TV VA",
    SnowZone.II: "AR AP AV BA BT BN CB CH FM FE FI FG FR GE GO IM IS AQ SP LU MC MN MS PD PG PE "
    "PT PO RI RO SV TE TS VE VR",
    SnowZone.III: "AG BR CL CE CT CZ CS KR EN GR LT LE LI MT ME NA PA PI PZ RG RC RM SA SI SR TA "
    "TR TP VV VT",
}
_SNOW = {code: zone for zone, codes in _SNOW_PROVINCES.items() for code in codes.split()}

# Tab. 3.3.I for the wind, 3.5.2 for the temperature.
# fmt: off
_REGIONS = {
    Region.VALLE_D_AOSTA:         (WindZone.Z1, ThermalZone.I),
    Region.PIEMONTE:              (WindZone.Z1, ThermalZone.I),
    Region.LOMBARDIA:             (WindZone.Z1, ThermalZone.I),
    Region.TRENTINO_ALTO_ADIGE:   (WindZone.Z1, ThermalZone.I),
    Region.VENETO:                (WindZone.Z1, ThermalZone.I),
    Region.FRIULI_VENEZIA_GIULIA: (WindZone.Z1, ThermalZone.I),
    Region.EMILIA_ROMAGNA:        (WindZone.Z2, ThermalZone.I),
    Region.LIGURIA:               (WindZone.Z7, ThermalZone.II),
    Region.TOSCANA:               (WindZone.Z3, ThermalZone.II),
    Region.UMBRIA:                (WindZone.Z3, ThermalZone.II),
    Region.LAZIO:                 (WindZone.Z3, ThermalZone.II),
    Region.CAMPANIA:              (WindZone.Z3, ThermalZone.II),
    Region.BASILICATA:            (WindZone.Z3, ThermalZone.II),
    Region.MARCHE:                (WindZone.Z3, ThermalZone.III),
    Region.ABRUZZO:               (WindZone.Z3, ThermalZone.III),
    Region.MOLISE:                (WindZone.Z3, ThermalZone.III),
    Region.PUGLIA:                (WindZone.Z3, ThermalZone.III),
    Region.CALABRIA:              (WindZone.Z3, ThermalZone.IV),
    Region.SICILIA:               (WindZone.Z4, ThermalZone.IV),
    Region.SARDEGNA:              (WindZone.Z5, ThermalZone.II),
}
# fmt: on
_WIND_PROVINCES = {"RC": WindZone.Z4, "TS": WindZone.Z8}


def snow_zone_of(province: Province) -> SnowZone:
    return SnowZone.III if province.region is Region.SARDEGNA else _SNOW[province.code]


def wind_zone_of(province: Province, landmass: Landmass, side: SardiniaSide | None) -> WindZone:
    if landmass is Landmass.MINOR_ISLAND:
        return WindZone.Z9
    if side is SardiniaSide.WEST:
        return WindZone.Z6
    return _WIND_PROVINCES.get(province.code, _REGIONS[province.region][0])


def thermal_zone_of(province: Province) -> ThermalZone:
    return _REGIONS[province.region][1]


ZONINGS = {
    Topic.SNOW: Zoning(tuple(SnowZone), lambda area: snow_zone_of(area.province)),
    Topic.WIND: Zoning(
        tuple(WindZone), lambda area: wind_zone_of(area.province, area.landmass, area.sardinia_side)
    ),
    Topic.TEMPERATURE: Zoning(tuple(ThermalZone), lambda area: thermal_zone_of(area.province)),
}


@lookup(SNOW_ZONE, "3.4.2")
def _snow_zone(location: Location) -> Finding[SnowZone]:
    place = location.place
    province = place.comune.province
    reason = _("Province: {name}.", name=province.name)
    return Finding(snow_zone_of(province), reason, place.comune_warnings)


@lookup(WIND_ZONE, "Tab. 3.3.I")
def _wind_zone(location: Location) -> Finding[WindZone]:
    place = location.place
    province = place.comune.province
    zone = wind_zone_of(province, place.landmass, place.sardinia_side)
    reasons = {
        WindZone.Z5: _("Sardinia, east of the line from Capo Teulada to La Maddalena."),
        WindZone.Z6: _("Sardinia, west of the line from Capo Teulada to La Maddalena."),
        WindZone.Z9: _("An island other than Sicily and Sardinia."),
    }
    reason = reasons.get(zone, _("Province: {name}.", name=province.name))
    return Finding(zone, reason, place.comune_warnings + place.wind_warnings)


@lookup(THERMAL_ZONE, "3.5.2")
def _thermal_zone(location: Location) -> Finding[ThermalZone]:
    place = location.place
    province = place.comune.province
    reason = _("Region: {name}.", name=province.region.display_name)
    return Finding(thermal_zone_of(province), reason, place.comune_warnings)


def snow_zone(site: Site) -> Choice[SnowZone]:
    return _snow_zone(locate(site)).overridden(site.snow_zone)


def wind_zone(site: Site) -> Choice[WindZone]:
    return _wind_zone(locate(site)).overridden(site.wind_zone)


def thermal_zone(site: Site) -> Choice[ThermalZone]:
    return _thermal_zone(locate(site)).overridden(site.thermal_zone)


def site_results(project: Project) -> tuple[Result, ...]:
    site = project.site
    location = locate(site)
    zones = snow_zone(site), wind_zone(site), thermal_zone(site)
    return (*location.identity(), location.altitude, location.coast, *zones)
