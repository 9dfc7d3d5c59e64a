"""Packs the outlines of the lakes that reach Italy."""

from pathlib import Path

import shapely
from shapely import LineString

from carichi_build.geodata.packing import path_columns, quantise, write_columns
from carichi_build.geodata.territory import Territory

# In degrees.
_JOIN = 0.00001
_TOLERANCE = 0.0005
_FOREIGN_LAKES_WITHIN = 0.03


def write_lakes(path: Path, shores: list[LineString], territory: Territory) -> None:
    """GSHHG has no small lake here: the least of its outlines holds 1.5 km²."""
    country = shapely.multipolygons(territory.lands)
    shapely.prepare(country)
    pieces = [shapely.set_precision(shore, _JOIN) for shore in shores if shore.length]
    rings = [
        ring
        for ring in shapely.line_merge(shapely.multilinestrings(pieces)).geoms
        if shapely.dwithin(country, ring, _FOREIGN_LAKES_WITHIN)
    ]
    if open_ones := [ring.coords[0] for ring in rings if not ring.is_closed]:
        raise ValueError(f"The shores of the lakes at {open_ones} do not close")
    write_columns(path, path_columns([quantise(r.simplify(_TOLERANCE).coords) for r in rings]))
