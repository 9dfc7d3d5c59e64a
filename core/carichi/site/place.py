"""What the codes need to know about where a building stands."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from carichi.errors import InputError
from carichi.i18n import Text, _
from carichi.site.boundaries import Patch, patches_near, patches_of
from carichi.site.coast import coast_distance_km, open_sea_distance_km
from carichi.site.comuni import Comune
from carichi.site.hamlets import Hamlet
from carichi.site.lakes import lake_distance_km
from carichi.site.landmasses import (
    Landmass,
    SardiniaSide,
    attached_island_at,
    east_of_sardinian_line_km,
    sardinia_side,
)
from carichi.site.point import Point

# The generalised boundaries leave out piers, and cut across bays and headlands.
_SNAP_KM = 1.0
_NEAR_PROVINCE_KM = 0.25
# The line ends on an island some 5 km wide, and the codes do not say where on it.
_NEAR_SARDINIAN_LINE_KM = 3.0
_SIZEABLE_ISLAND_KM2 = 0.5
# No rule of the codes looks at the coast from farther than 40 km.
_COAST_MATTERS_KM = 40.0
# A smaller difference may be no more than the two sources of the shore disagreeing.
_LAGOON_MATTERS_KM = 2.0


@dataclass(frozen=True, slots=True)
class Place:
    comune: Comune
    point: Point
    located: bool
    """True when `point` is the site itself, False when it is the centre of the comune or hamlet."""
    coast_km: float
    """To the nearest shore, that of a lagoon included."""
    landmass: Landmass
    sardinia_side: SardiniaSide | None
    """Given on the main island of Sardinia only."""
    comune_warnings: tuple[Text, ...]
    """Doubts about which comune the point is in. They bear on every zone."""
    wind_warnings: tuple[Text, ...]
    """Doubts about islands and the Sardinian line."""
    coast_warnings: tuple[Text, ...]
    """Doubts about `coast_km`."""
    lake_km: float | None = None
    """To a large lake, if one is near."""
    hamlet: Hamlet | None = None

    @property
    def label(self) -> str:
        return (self.hamlet or self.comune).label

    @property
    def warnings(self) -> tuple[Text, ...]:
        return (*self.comune_warnings, *self.wind_warnings, *self.coast_warnings)


def place_of(comune: Comune, hamlet: Hamlet | None = None) -> Place:
    """The place at the centre of a comune, or of one of its hamlets."""
    patches = patches_of(comune)
    if hamlet:
        point = hamlet.centre
        # The simplified boundary may leave it just outside.
        home = next((patch for patch in patches if patch.contains(point)), None) or min(
            patches, key=lambda patch: patch.nearest_edge(point).distance_km
        )
        return replace(
            _place(home, point, located=False, coast_km=coast_distance_km(point)), hamlet=hamlet
        )
    home = next(patch for patch in patches if patch.contains(comune.centre))
    return _place(
        home,
        comune.centre,
        located=False,
        coast_km=coast_distance_km(comune.centre),
        wind_warnings=tuple(_split_warnings(home, patches)),
    )


def place_at(point: Point) -> Place:
    """The place at a point in Italy, or just off its shore."""
    if patch := _patch_at(point):
        coast_km = coast_distance_km(point)
        warnings = []
    elif patch := _patch_ashore(point):
        coast_km = 0.0
        warnings = [
            _(
                "The point is about {distance} m off the mapped shore: "
                "it is taken as on the coast of {comune}",
                distance=max(10, round(patch.nearest_edge(point).distance_km * 1000, -1)),
                comune=patch.comune.label,
            )
        ]
    else:
        raise InputError("coordinates", _outside_italy(point))
    warnings.extend(_border_warnings(patch, point))
    return _place(patch, point, located=True, coast_km=coast_km, comune_warnings=tuple(warnings))


def _place(
    patch: Patch,
    point: Point,
    *,
    located: bool,
    coast_km: float,
    comune_warnings: tuple[Text, ...] = (),
    wind_warnings: tuple[Text, ...] = (),
) -> Place:
    return Place(
        comune=patch.comune,
        point=point,
        located=located,
        coast_km=coast_km,
        landmass=patch.landmass,
        sardinia_side=sardinia_side(point) if patch.landmass is Landmass.SARDINIA else None,
        comune_warnings=comune_warnings,
        wind_warnings=(*wind_warnings, *_zone_warnings(patch, point)),
        coast_warnings=tuple(_lagoon_warnings(point, coast_km)),
        lake_km=lake_distance_km(point),
    )


def _patch_at(point: Point) -> Patch | None:
    return next((patch for patch in patches_near(point) if patch.contains(point)), None)


def _patch_ashore(point: Point) -> Patch | None:
    """The patch nearest to a point outside all of them, unless a frontier lies between."""
    edges = [(patch.nearest_edge(point), patch) for patch in patches_near(point, _SNAP_KM)]
    if not edges:
        return None
    edge, patch = min(edges, key=lambda pair: (pair[0].distance_km, not pair[0].on_frontier))
    return patch if edge.distance_km <= _SNAP_KM and not edge.on_frontier else None


def _outside_italy(point: Point) -> Text:
    latitude, longitude = round(point.latitude, 5), round(point.longitude, 5)
    if abs(point.longitude) <= 90:
        swapped = Point(point.longitude, point.latitude)
        if patch := _patch_at(swapped) or _patch_ashore(swapped):
            return _(
                "Latitude {latitude}, longitude {longitude} is outside Italy. "
                "Are they swapped? The other way round, the point is in {comune}",
                latitude=latitude,
                longitude=longitude,
                comune=patch.comune.label,
            )
    return _(
        "Latitude {latitude}, longitude {longitude} is outside Italy or in the open sea[[: check "
        "the coordinates, or choose the comune by name]]",
        latitude=latitude,
        longitude=longitude,
    )


def _split_warnings(home: Patch, patches: list[Patch]) -> Iterator[Text]:
    """For a comune whose centre does not speak for all of its territory."""
    name = home.comune.name
    if home.landmass is Landmass.SARDINIA:
        sides = {
            sardinia_side(vertex)
            for patch in patches
            if patch.landmass is Landmass.SARDINIA
            for vertex in patch.rings()[0]
        }
        if len(sides) > 1:
            yield _(
                "The line from Capo Teulada to Isola di Maddalena, which divides two wind zones, "
                "crosses {comune}: [[give the coordinates of the site|the site's coordinates are "
                "not given]]",
                comune=name,
            )
    if home.landmass is not Landmass.MINOR_ISLAND and any(
        patch.landmass is Landmass.MINOR_ISLAND and patch.area_km2() >= _SIZEABLE_ISLAND_KM2
        for patch in patches
    ):
        yield _(
            "{comune} includes minor islands, which are in another zone: [[for a site on one of "
            "them, give its coordinates|the site is taken not to be on one of them]]",
            comune=name,
        )


def _border_warnings(home: Patch, point: Point) -> Iterator[Text]:
    provinces = {
        patch.comune.province.name
        for patch in patches_near(point, _NEAR_PROVINCE_KM)
        if patch.comune.province != home.comune.province
        and patch.nearest_edge(point).distance_km <= _NEAR_PROVINCE_KM
    }
    for province in sorted(provinces):
        yield _(
            "The point is within {distance} m of the province of {province}, where the zones may "
            "differ, and the boundaries are approximate: [[check that the site is|the site is "
            "taken to be]] in {comune}",
            distance=_NEAR_PROVINCE_KM * 1000,
            province=province,
            comune=home.comune.label,
        )


def _zone_warnings(patch: Patch, point: Point) -> Iterator[Text]:
    """Where the words of the wind map can be read in two ways."""
    if patch.landmass is Landmass.MINOR_ISLAND:
        if patch.inshore:
            yield _(
                "This island lies very close to the coast, or is joined to it. It is taken as a "
                "minor island (wind zone 9), which is the cautious reading"
            )
    elif island := attached_island_at(point):
        yield _(
            "{island}: land in a lagoon or joined to the coast is given the zone of that coast. "
            "[[If you count the site as on an island, choose|A site counted as on an island is "
            "in]] wind zone 9",
            island=island,
        )
    elif patch.inshore:
        yield _(
            "A rock or breakwater next to the coast is given the zone of that coast. [[If you "
            "count the site as on an island, choose|A site counted as on an island is in]] wind "
            "zone 9"
        )
    if (
        patch.landmass is Landmass.SARDINIA
        and abs(east_of_sardinian_line_km(point)) <= _NEAR_SARDINIAN_LINE_KM
    ):
        yield _(
            "The point is within {distance} km of the line from Capo Teulada to Isola di "
            "Maddalena, which has no official coordinates: check both wind zones 5 and 6",
            distance=_NEAR_SARDINIAN_LINE_KM,
        )


def _lagoon_warnings(point: Point, coast_km: float) -> Iterator[Text]:
    if 0 < coast_km <= _COAST_MATTERS_KM:
        open_sea_km = open_sea_distance_km(point)
        if open_sea_km - coast_km > _LAGOON_MATTERS_KM:
            yield _(
                "The distance from the coast is measured to a lagoon or river mouth, which is "
                "cautious for wind; the open sea is about {distance} km away",
                distance=round(open_sea_km),
            )
