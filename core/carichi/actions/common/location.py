"""From what the user said of the site to its comune, altitude and distance from the coast."""

from dataclasses import dataclass, replace
from functools import lru_cache

from carichi.errors import InputError, MissingInputError
from carichi.i18n import Text, _
from carichi.project.site import ALTITUDE, COAST, Site
from carichi.site import (
    Hamlet,
    Place,
    Point,
    comune_by_code,
    find_place,
    hamlet_of,
    merged_into,
    place_at,
    place_of,
)
from carichi.trace import Choice, Quantity, Result, Status, Step, fixed

COMUNE = Quantity("comune", "", _("Comune"))
HAMLET = Quantity("hamlet", "", _("Locality"))
PROVINCE = Quantity("province", "", _("Province"))
REGION = Quantity("region", "", _("Region"))
LATITUDE = Quantity("latitude", "φ", _("Latitude (WGS84)"), "°", 5)
LONGITUDE = Quantity("longitude", "λ", _("Longitude (WGS84)"), "°", 5)
LAKE = Quantity("lake_km", "d", _("Distance from a large lake"), "km", 1)

_FAR_BELOW_M = 300
# How far the site may be from where the distance to the coast was measured.
_POINT_KM, _COMUNE_KM = 1, 10


@dataclass(frozen=True)
class Location:
    """`found` is the place, or the reason why there is none."""

    found: Place | InputError
    altitude: Step
    coast: Step

    @property
    def place(self) -> Place:
        if isinstance(self.found, InputError):
            raise self.found.with_traceback(None)
        return self.found

    @property
    def lake(self) -> Step | None:
        """None, unless one is near."""
        if isinstance(self.found, InputError) or self.found.lake_km is None:
            return None
        method = _("In a straight line, to an outline that may be off by 1 km.")
        return Step(LAKE, self.found.lake_km, "GSHHG", Status.DERIVED, method)

    def identity(self) -> tuple[Result, ...]:
        """The results that say which place this is."""
        if isinstance(self.found, InputError):
            return (Choice(COMUNE, error=self.found),)
        comune, hamlet, point = self.found.comune, self.found.hamlet, self.found.point
        source, status = ("", Status.USER) if self.found.located else ("GeoNames", Status.CODE)
        return (
            Choice(COMUNE, comune.name, "ISTAT"),
            *([Choice(HAMLET, hamlet.name, "GeoNames")] if hamlet else []),
            Choice(PROVINCE, comune.province.name, "ISTAT"),
            Choice(REGION, comune.province.region.display_name, "ISTAT"),
            fixed(LATITUDE, point.latitude, source, status),
            fixed(LONGITUDE, point.longitude, source, status),
        )


@lru_cache(maxsize=16)
def locate(site: Site) -> Location:
    try:
        place = _place(site.comune, site.hamlet, site.latitude, site.longitude)
    except InputError as error:
        needed = _("The distance from the coast is needed[[: name the site, or enter it]].")
        no_coast = MissingInputError(COAST.key, needed) if site.altitude is not None else error
        return Location(
            error,
            Step(ALTITUDE, error=error).overridden(site.altitude),
            Step(COAST, error=no_coast).overridden(site.coast_km),
        )
    method = _("In a straight line to the nearest shore; lagoons count as sea.")
    coast = Step(COAST, place.coast_km, "GSHHG", Status.DERIVED, method, place.coast_warnings)
    altitude = _altitude(place).overridden(site.altitude)
    return Location(
        place,
        _not_far_below(altitude, place),
        _not_far_inland(coast.overridden(site.coast_km), place),
    )


def _not_far_below(altitude: Step, place: Place) -> Step:
    """A site in the valley is common; a wide gap may be a slip, and it lowers the snow."""
    known = altitude.computed
    if known is None or altitude.error or altitude.value >= known.value - _FAR_BELOW_M:
        return altitude
    if place.hamlet:
        return altitude.warning(
            _(
                "The altitude entered is far below that of {place}, {altitude} m, and lowers the "
                "loads[[: check it]].",
                place=place.hamlet.name,
                altitude=known.value,
            )
        )
    return altitude.warning(
        _(
            "The altitude entered is far below that of the town hall, {altitude} m, and lowers the "
            "loads[[: check it]].",
            altitude=known.value,
        )
    )


def _not_far_inland(coast: Step, place: Place) -> Step:
    known, margin = coast.computed, _POINT_KM if place.located else _COMUNE_KM
    if known is None or known.warnings or coast.error or coast.value <= known.value + margin:
        return coast
    return coast.warning(
        _(
            "The distance from the coast entered is well above that on the map, {distance} km, and "
            "may lower the wind[[: check it]].",
            distance=round(known.value, 1),
        )
    )


@lru_cache(maxsize=16)
def _place(
    comune: str | None, name: str | None, latitude: float | None, longitude: float | None
) -> Place:
    hamlet = hamlet_of(comune_by_code(comune), name) if comune and name else None
    if latitude is not None and longitude is not None:
        place = place_at(Point(latitude, longitude))
        return replace(place, hamlet=hamlet) if hamlet and is_near(hamlet, place) else place
    if comune is None:
        raise MissingInputError(
            "comune", _("[[The site is needed: name a comune|The site is not given]].")
        )
    return place_of(comune_by_code(comune), hamlet)


def is_near(hamlet: Hamlet, place: Place) -> bool:
    """Whether its altitude is a better hint for that place than the town hall's."""
    away = place.point.distance_km
    return place.comune == hamlet.comune and away(hamlet.centre) <= away(place.comune.centre)


def _altitude(place: Place) -> Step:
    if place.hamlet:
        estimate = _(
            "The altitude ({altitude} m) is an estimate for the centre of {place}"
            "[[: enter the site's own]].",
            altitude=place.hamlet.altitude,
            place=place.hamlet.label,
        )
        return fixed(ALTITUDE, place.hamlet.altitude, "GeoNames").assumed(estimate)
    comune = place.comune
    source = "GeoNames" if comune.altitude_estimated else "ISTAT"
    if place.located:
        doubt = _(
            "The altitude is that of the town hall of {comune} ({altitude} m), not of this "
            "point.[[ Enter the site's altitude.]]",
            comune=comune.name,
            altitude=comune.altitude,
        )
    elif comune.altitude_estimated:
        doubt = _(
            "The altitude of {comune} is an estimate and may be off by 100 m or more.[[ Enter the "
            "site's altitude.]]",
            comune=comune.name,
        )
    elif comune.conflicting_altitude is not None:
        doubt = _(
            "Sources disagree on the altitude of {comune}: {altitude} m or {other} m.[[ Enter the "
            "site's altitude.]]",
            comune=comune.name,
            altitude=comune.altitude,
            other=comune.conflicting_altitude,
        )
    else:
        return fixed(ALTITUDE, comune.altitude, source, note=_("At the town hall."))
    return fixed(ALTITUDE, comune.altitude, source).assumed(doubt)


def former_name_doubt(name: str) -> Text | None:
    """A merged comune has one centre, which may lie in another of its towns."""
    merged = merged_into(name)
    if merged is None:
        return None
    if find_place(name).hamlet:
        return _(
            "“{name}” is now part of {comune}.", name=" ".join(name.split()), comune=merged.label
        )
    return _(
        "“{name}” is now part of {comune}, whose centre and altitude ({altitude} m) may be those "
        "of another town.[[ Enter the site's altitude.]]",
        name=" ".join(name.split()),
        comune=merged.label,
        altitude=merged.altitude,
    )


def place_of_site(site: Site) -> Place | None:
    found = locate(site).found
    return None if isinstance(found, InputError) else found
