"""Where a building stands: comuni and hamlets, boundaries, islands, lakes and the coast.

The sources of the data, and their licences, are in `data/NOTICE.txt`.
"""

from carichi.site.boundaries import boundary_of
from carichi.site.coast import coast_distance_km, open_sea_distance_km
from carichi.site.comuni import Comune, all_comuni, comune_by_code
from carichi.site.coordinates import looks_like_point, parse_angle, parse_point
from carichi.site.hamlets import Hamlet, hamlet_of
from carichi.site.landmasses import Landmass, SardiniaSide, sardinian_line
from carichi.site.map_outlines import Outline, outlines
from carichi.site.place import Place, place_at, place_of
from carichi.site.point import Point
from carichi.site.provinces import Province, Region
from carichi.site.search import Match, find_comune, find_place, merged_into, suggest

__all__ = [
    "Comune",
    "Hamlet",
    "Landmass",
    "Match",
    "Outline",
    "Place",
    "Point",
    "Province",
    "Region",
    "SardiniaSide",
    "all_comuni",
    "boundary_of",
    "coast_distance_km",
    "comune_by_code",
    "find_comune",
    "find_place",
    "hamlet_of",
    "looks_like_point",
    "merged_into",
    "open_sea_distance_km",
    "outlines",
    "parse_angle",
    "parse_point",
    "place_at",
    "place_of",
    "sardinian_line",
    "suggest",
]
