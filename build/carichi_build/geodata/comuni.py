"""Joins the sources into the table of comuni."""

import math
from collections import Counter
from dataclasses import dataclass, replace
from pathlib import Path

from shapely import Geometry, Point, STRtree
from shapely.ops import nearest_points

from carichi.site import Province
from carichi_build.geodata.geonames import Town, choose_centre, letters_of
from carichi_build.geodata.istat import Listing, Lists, OldListing
from carichi_build.geodata.packing import quantise, write_rows

_ALTITUDE_CONFLICT_M = 100
_AREA_TOLERANCE = 0.04
# In degrees.
_SEAT_OUTSIDE = 0.005
_SEAT_MARGIN = 0.0005

# Abolished comuni whose seat GeoNames lacks or misplaces, and the comune that each joined.
_SUCCESSORS = {
    "Acquacanina": "Fiastra",
    "Alluvioni Cambiò": "Alluvioni Piovera",
    "Bigarello": "San Giorgio Bigarello",
    "Canevino": "Colli Verdi",
    "Casasco d'Intelvi": "Centro Valle Intelvi",
    "Cursolo-Orasso": "Valle Cannobina",
    "Fiordimonte": "Valfornace",
    "Ivano-Fracena": "Castel Ivano",
    "Mezzani": "Sorbolo Mezzani",
    "Molvena": "Colceresa",
    "Monteciccardo": "Pesaro",
    "Prestine": "Bienno",
    "Saletto": "Borgo Veneto",
    "Valverde": "Colli Verdi",
    "Zambana": "Terre d'Adige",
}

_HEADER = (
    "code",
    "name",
    "other_names",
    "province",
    "province_1995",
    "province_2006",
    "x",
    "y",
    "istat_altitude",
    "geonames_altitude",
    "former_names",
    "former_codes",
    "population",
)


@dataclass(frozen=True, slots=True)
class Centre:
    point: Point
    altitude: int | None
    town: Town | None = None


def find_centres(
    listings: list[Listing], shapes: list[Geometry], towns: list[Town]
) -> list[Centre]:
    tree = STRtree([town.point for town in towns])
    centres = []
    for listing, shape in zip(listings, shapes, strict=True):
        inside = [towns[index] for index in sorted(tree.query(shape, "contains"))]
        # The generalised boundaries leave some towns on a shore just outside their own comune.
        nearby = [towns[index] for index in sorted(tree.query(shape, "dwithin", _SEAT_OUTSIDE))]
        strays = [
            replace(town, point=_moved_inside(town.point, shape))
            for town in nearby
            if town not in inside and letters_of(listing.name) in town.spellings
        ]
        if town := choose_centre(listing, inside + strays):
            centres.append(Centre(town.point, town.altitude, town))
        else:
            centres.append(Centre(shape.representative_point(), None))
    return centres


def _moved_inside(point: Point, shape: Geometry) -> Point:
    nearest: Point = nearest_points(shape.buffer(-_SEAT_MARGIN), point)[0]
    return nearest


def find_predecessors(
    lists: Lists, shapes: list[Geometry], towns: list[Town]
) -> dict[str, list[OldListing]]:
    """The comuni of 2016 that make up each of today's, by its cadastral code."""
    predecessors: dict[str, list[OldListing]] = {item.code: [] for item in lists.current}
    by_part = {part: item for item in lists.current for part in item.parts}
    tree = STRtree(shapes)
    for old in lists.old:
        if old.code in predecessors:
            successors = {old.code}
        elif old.istat_code in by_part:
            successors = {by_part[old.istat_code].code}
        elif old.name in _SUCCESSORS:
            successors = {item.code for item in lists.current if item.name == _SUCCESSORS[old.name]}
        else:
            # No list says where an abolished comune went, but its seat is still on the map.
            name = letters_of(old.name)
            successors = {
                lists.current[index].code
                for town in towns
                if name in town.spellings or (town.is_seat and town.istat_code == old.istat_code)
                for index in tree.query(town.point, "within")
                if lists.current[index].province.code == old.province_code
            }
        if len(successors) != 1:
            raise ValueError(f"{old.name} has {len(successors)} successors")
        predecessors[successors.pop()].append(old)
    for listing, shape in zip(lists.current, shapes, strict=True):
        _check_merger(listing, shape, predecessors[listing.code])
    return predecessors


def _check_merger(listing: Listing, shape: Geometry, predecessors: list[OldListing]) -> None:
    """A merged comune is as large as its parts together, or one of them is not its part."""
    areas = [old.area_km2 for old in predecessors if old.area_km2]
    if len(areas) == len(predecessors) > 1:
        area = shape.area * 111.2**2 * math.cos(math.radians(shape.centroid.y))
        if not math.isclose(area, sum(areas), rel_tol=_AREA_TOLERANCE):
            raise ValueError(f"{listing.name} has {area:.1f} km², and its parts {sum(areas):.1f}")


def write_provinces(path: Path, provinces: list[Province]) -> None:
    rows = ((province.code, province.name, province.region.value) for province in provinces)
    write_rows(path, ("code", "name", "region"), rows)


def write_comuni(
    path: Path,
    listings: list[Listing],
    centres: list[Centre],
    predecessors: dict[str, list[OldListing]],
    populations: Counter[int],
) -> None:
    rows = []
    for listing, centre in zip(listings, centres, strict=True):
        earlier = predecessors[listing.code]
        official = next((old.altitude for old in earlier if old.code == listing.code), None)
        former_names = {name for old in earlier for name in (old.name, old.other_name) if name}
        current_names = {
            letters_of(name)
            for name in (listing.name, listing.other_name, listing.name + listing.other_name)
        }
        rows.append(
            (
                listing.code,
                listing.name,
                listing.other_name,
                listing.province.code,
                *(
                    None if province == listing.province else province.code
                    for province in (listing.province_1995, listing.province_2006)
                ),
                *quantise(centre.point.coords)[0],
                official,
                _geonames_altitude(listing, centre, official),
                "|".join(sorted(n for n in former_names if letters_of(n) not in current_names)),
                "|".join(sorted(old.code for old in earlier if old.code != listing.code)),
                int(float(f"{sum(populations[part] for part in listing.parts):.2g}")),
            )
        )
    write_rows(path, _HEADER, rows)


def _geonames_altitude(listing: Listing, centre: Centre, official: int | None) -> int | None:
    """Kept only where it stands in for ISTAT's, or contradicts it."""
    if centre.altitude is None:
        if official is None:
            raise ValueError(f"No source gives the altitude of {listing.name}")
        return None
    if official is None or abs(official - centre.altitude) > _ALTITUDE_CONFLICT_M:
        return centre.altitude
    return None
