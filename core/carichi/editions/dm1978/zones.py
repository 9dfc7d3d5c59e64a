"""Circ. 18591/1978, 3.2.2 and 3.4.2.1: the zones of a site. Its maps are lost."""

import math

from carichi.actions.common import zones
from carichi.actions.common.location import Location, locate
from carichi.actions.common.rulebook import Topic, Zoning
from carichi.errors import MissingInputError
from carichi.i18n import Text, _
from carichi.options import Option
from carichi.project.inputs import assumptions
from carichi.project.model import Project
from carichi.site import Province, Region
from carichi.trace import Choice, Finding, Quantity, Result, Status, Step, lookup


class SnowZone(Option):
    I = "I"  # noqa: E741
    II = "II"


class WindZone(Option):
    Z1 = "1"
    Z2 = "2"
    Z3 = "3"
    Z4 = "4"


class WindRegion(Option):
    A = "A"
    B = "B"
    C = "C"
    D = "D"
    E = "E"


class Belt(Option):
    COAST = "coast", _("Coastal")
    SUBCOAST = "subcoast", _("Subcoastal")
    INLAND = "inland", _("Inland")


WIND_REGION = Quantity("wind_region", "", _("Wind region"))
BELT = Quantity("belt", "", _("Belt"))

_SNOW_ZONE_I = (
    *(Region.PIEMONTE, Region.LOMBARDIA, Region.VENETO, Region.EMILIA_ROMAGNA),
    *(Region.MARCHE, Region.UMBRIA, Region.ABRUZZO),
)
# The list has the old names "Veneto", "Emilia" and "Abruzzi", which may or may not take these in.
_SNOW_UNSETTLED = (
    *(Region.VALLE_D_AOSTA, Region.TRENTINO_ALTO_ADIGE),
    *(Region.FRIULI_VENEZIA_GIULIA, Region.MOLISE),
)
_ROMAGNA = ("FC", "RA", "RN")

Z1, Z2, Z3, Z4 = WindZone
# fmt: off
_WIND = {  # The coastal belt; then inland, each zone up to an altitude in m.
    WindRegion.A: (Z3, ((500, Z1), (1200, Z2), (2000, Z3), (math.inf, Z4))),
    WindRegion.B: (Z2, ((300, Z1), ( 800, Z2), (1500, Z3), (math.inf, Z4))),
    WindRegion.C: (Z3, (           ( 800, Z2), (1500, Z3), (math.inf, Z4))),
    WindRegion.D: (Z3, (                       ( 800, Z3), (math.inf, Z4))),
    WindRegion.E: (Z4, (                       ( 800, Z3), (math.inf, Z4))),
}
# fmt: on


def snow_zone_of(province: Province) -> SnowZone | None:
    if province.region in _SNOW_UNSETTLED or province.code in _ROMAGNA:
        return None
    return SnowZone.I if province.region in _SNOW_ZONE_I else SnowZone.II


ZONINGS = {
    Topic.SNOW: Zoning(tuple(SnowZone), lambda area: snow_zone_of(area.province)),
    Topic.WIND: Zoning(tuple(WindZone), None),
}


@lookup(zones.SNOW_ZONE, "3.2.2")
def _snow_zone(location: Location) -> Finding[SnowZone]:
    province = location.place.comune.province_1995
    if zone := snow_zone_of(province):
        reason = _("Region: {name}.", name=province.region.display_name)
        return Finding(zone, reason, location.place.comune_warnings)
    unsettled = _(
        "The text of 1978 does not settle the snow zone of {province}[[, and its map is lost. "
        "Choose zone I|: it is I]] (90 kgf/m²) or II (60 kgf/m²).",
        province=province.name,
    )
    raise MissingInputError(zones.SNOW_ZONE.key, unsettled)


def snow_zone(project: Project) -> Choice[SnowZone]:
    return assumptions(project, "dm1978").choice(_snow_zone(locate(project.site)), SnowZone)


@lookup(BELT, "3.4.2.1")
def _belt(region: Choice[WindRegion], coast: Step) -> Finding[Belt]:
    is_region_a = region.value is WindRegion.A
    if coast.value <= 20:
        return Finding(
            Belt.COAST, _("Within 20 km of the sea, unless a mountain ridge screens the site.")
        )
    return Finding(Belt.SUBCOAST if is_region_a and coast.value <= 40 else Belt.INLAND)


@lookup(zones.WIND_ZONE, "3.4.2.1")
def _wind_zone(region: Choice[WindRegion], belt: Choice[Belt], a_s: Step) -> Finding[WindZone]:
    coastal, inland = _WIND[region.value]
    if belt.value is Belt.COAST:
        return Finding(coastal)
    if belt.value is Belt.SUBCOAST:
        return Finding(Z2)
    # "Under" and "between" leave a limit to the zone above; "up to" and "over", to that below.
    zone = next(
        each for limit, each in inland if a_s.value < limit or (a_s.value == limit and each is Z3)
    )
    warnings: tuple[Text, ...] = ()
    if a_s.value in dict(inland):
        warnings = (
            _("The altitude is at the limit between two wind zones of 1978[[: check the zone]]."),
        )
    if zone is Z3 and region.value in (WindRegion.B, WindRegion.C):
        lost = _("The lower limit, 800 m, [[is lost in the copy: it is|is]] where zone 2 ends.")
        return Finding(zone, lost, warnings, Status.DERIVED)
    return Finding(zone, None, warnings)


def wind_zoning(project: Project) -> tuple[tuple[Result, ...], Choice[WindZone]]:
    """What the zone follows from, and the zone. If the user names the zone, it needs no more."""
    inputs, location = assumptions(project, "dm1978"), locate(project.site)
    help = _(
        "From the maps in Figs. 3.3 and 3.4 of the circular, which Carichi does not have.[[ Or "
        "choose the zone.]]"
    )
    region = inputs.option(WIND_REGION, WindRegion, None, help, "3.4.2.1")
    belts = [each for each in Belt if each is not Belt.SUBCOAST or region.content is WindRegion.A]
    belt = inputs.choice(
        _belt(region, location.coast), belts, _("A site screened by a ridge is not coastal.")
    )
    zone = inputs.choice(_wind_zone(region, belt, location.altitude), WindZone)
    if zone.status is Status.USER:
        return (), zone
    return (location.coast, region, belt), zone


def site_results(project: Project) -> tuple[Result, ...]:
    place = zones.place_results(project.site)
    reasons, zone = wind_zoning(project)
    return (*place, snow_zone(project), *(each for each in reasons if each not in place), zone)
