"""The towns of GeoNames that no comune is named after, and other spellings of those that one is."""

from collections.abc import Iterator
from pathlib import Path

from shapely import Geometry, STRtree

from carichi.site.names import PARTICLES, SAINTS, Words, spellings, without_particles, words_of
from carichi_build.geodata.comuni import Centre
from carichi_build.geodata.geonames import Town, letters_of
from carichi_build.geodata.istat import Listing
from carichi_build.geodata.packing import quantise, write_rows

_ALTITUDE_CONFLICT_M = 100
# In degrees. The generalised boundaries leave some resorts in the sea.
_OUTSIDE = 0.005
_JOINING = {"e", "ed", "con"}

_Row = tuple[str, str, int | None, int | None, int | None]


def write_hamlets(
    path: Path,
    listings: list[Listing],
    shapes: list[Geometry],
    centres: list[Centre],
    towns: list[Town],
) -> None:
    """From large to small. A row with no position is another name of the comune itself."""
    tree = STRtree(shapes)
    comuni = {(item.istat_code, letters_of(item.name)) for item in listings}
    rows: dict[tuple[str, str], _Row] = {}
    for town in towns:
        for owner in sorted(tree.query_nearest(town.point, _OUTSIDE))[:1]:
            seat = centres[owner].town
            is_centre = seat is not None and seat.spellings == town.spellings
            if not is_centre and (town.istat_code, letters_of(town.name)) in comuni:
                # A seat that GeoNames misplaces, or has twice.
                continue
            for row in _rows(listings[owner], town, is_centre):
                rows.setdefault((letters_of(row[0]), row[1]), row)
    write_rows(path, ("name", "comune", "x", "y", "altitude"), rows.values())


def _rows(listing: Listing, town: Town, is_centre: bool) -> Iterator[_Row]:
    own = {letters_of(name) for name in (listing.name, listing.other_name) if name}
    words, whole = _folded(town.name), _folded(listing.name)
    if is_centre or (town.is_seat and _is_qualified(listing.name, town.name)):
        for name in (town.name, *town.other_names):
            is_shortened = name == town.name and words == whole[: len(words)]
            if letters_of(name) not in own and (is_shortened or _folded(name) == whole):
                yield name, listing.code, None, None, None
        if town.is_capital or words == whole[: len(words)]:
            return
    # The search writes out "S.", so it would never find the few names that are listed so.
    is_in_full = words_of(town.name) in spellings(words_of(town.name))
    if is_in_full and letters_of(town.name) not in own and town.altitude is not None:
        x, y = quantise(town.point.coords)[0]
        yield " ".join(town.name.split()), listing.code, x, y, _altitude(town, town.altitude)


def _is_qualified(name: str, bare: str) -> bool:
    """Brenzone sul Garda is Brenzone, but Cornale e Bastida is more than Cornale."""
    start, words = words_of(bare), words_of(name)
    after = words[len(start) :]
    return words[: len(start)] == start and bool(after) and after[0] in PARTICLES - _JOINING


def _folded(name: str) -> Words:
    """What Iesolo has in common with Jesolo, and Santo Stino with San Stino."""
    words = without_particles(words_of(name))
    return tuple("san" if word in SAINTS else word.replace("j", "i") for word in words)


def _altitude(town: Town, recorded: int) -> int:
    """Where GeoNames' two figures are far apart, the higher, which gives more snow and wind."""
    if town.terrain is not None and town.terrain - recorded > _ALTITUDE_CONFLICT_M:
        return town.terrain
    return recorded
