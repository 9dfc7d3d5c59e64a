"""GeoNames' towns and villages, which give each comune its centre and its hamlets."""

from dataclasses import dataclass
from pathlib import Path

from shapely import Point

from carichi.site.dataset import UNITS_PER_DEGREE
from carichi.site.names import words_of
from carichi_build.geodata.istat import Listing
from carichi_build.geodata.sources import GEONAMES

_CAPITALS = {"PPLC", "PPLA", "PPLA2"}
_SEATS = {*_CAPITALS, "PPLA3"}
_NO_DATA = -9999


@dataclass(frozen=True, slots=True)
class Town:
    name: str
    spellings: frozenset[str]
    """Its name and the alternative ones, as `letters_of` gives them."""
    other_names: tuple[str, ...]
    point: Point
    is_seat: bool
    """Of a comune, now or in the past."""
    is_capital: bool
    """Of a province. GeoNames may call it by its English name."""
    istat_code: int | None
    population: int
    altitude: int | None
    terrain: int | None
    """The altitude of the point by a terrain model, where `altitude` may be a recorded one."""


def letters_of(name: str) -> str:
    return "".join(words_of(name))


def read_towns(folder: Path) -> list[Town]:
    """The Italian ones, from large to small."""
    text = GEONAMES.read(folder, "package/dist/cities500.txt").decode()
    rows = (line.split("\t") for line in text.split("\n") if line)
    towns = [_town(row) for row in rows if row[8] == "IT"]
    return sorted(towns, key=lambda town: -town.population)


def choose_centre(listing: Listing, towns: list[Town]) -> Town | None:
    """The likeliest seat among the towns inside a comune, which are from large to small."""
    names = {letters_of(name) for name in (listing.name, listing.other_name) if name}

    def preference(town: Town) -> tuple[bool, ...]:
        named = not names.isdisjoint(town.spellings)
        return (
            town.is_seat and letters_of(town.name) in names,
            town.is_seat and named,
            town.is_seat and town.istat_code == listing.istat_code,
            named,
            town.is_seat,
        )

    return max(towns, key=preference, default=None)


def _town(row: list[str]) -> Town:
    name, alternatives, latitude, longitude = row[1], row[3], row[4], row[5]
    feature, istat_code, population, elevation, terrain = row[7], row[12], row[14], row[15], row[16]
    altitude = int(elevation or terrain)
    return Town(
        name=name,
        spellings=frozenset(map(letters_of, (name, *alternatives.split(",")))),
        other_names=tuple(filter(None, alternatives.split(","))),
        point=Point(_on_grid(longitude), _on_grid(latitude)),
        is_seat=feature in _SEATS,
        is_capital=feature in _CAPITALS,
        istat_code=int(istat_code) if istat_code.isdigit() else None,
        population=int(population),
        altitude=None if altitude == _NO_DATA else altitude,
        terrain=None if int(terrain) == _NO_DATA else int(terrain),
    )


def _on_grid(degrees: str) -> float:
    """Rounded as it will be stored, so that what is inside here is inside there."""
    return round(float(degrees) * UNITS_PER_DEGREE) / UNITS_PER_DEGREE
