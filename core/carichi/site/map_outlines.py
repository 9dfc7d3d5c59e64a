"""Coarse shapes of the provinces, for a map of all Italy."""

from dataclasses import dataclass
from functools import cache

from carichi.site.dataset import UNITS_PER_DEGREE, Paths, read_columns
from carichi.site.landmasses import Landmass, SardiniaSide
from carichi.site.provinces import Province, provinces_by_code

SIDES = (None, *SardiniaSide)
"""In the order of their numbers in the data file."""


@dataclass(frozen=True, slots=True)
class Outline:
    """A closed ring around a part of a province that lies in one zone."""

    province: Province
    landmass: Landmass
    sardinia_side: SardiniaSide | None
    longitudes: tuple[float, ...]
    latitudes: tuple[float, ...]


@cache
def outlines() -> tuple[Outline, ...]:
    """From large to small. Rings have no holes: painted in this order, enclaves come on top."""
    owners, landmasses, sides, *columns = read_columns("outlines.bin.gz")
    provinces = list(provinces_by_code().values())
    paths = Paths(columns)
    rings = (paths[index] for index in range(len(paths)))
    return tuple(
        Outline(
            province=provinces[owner],
            landmass=list(Landmass)[landmass],
            sardinia_side=SIDES[side],
            longitudes=tuple(vertex[0] / UNITS_PER_DEGREE for vertex in ring),
            latitudes=tuple(vertex[1] / UNITS_PER_DEGREE for vertex in ring),
        )
        for owner, landmass, side, ring in zip(owners, landmasses, sides, rings, strict=True)
    )
