"""The shoreline of GSHHG, from the binned file of the Generic Mapping Tools."""

import io
from itertools import product
from pathlib import Path

import h5py
from shapely import LineString

from carichi_build.geodata.sources import GSHHG

_LATITUDES = range(34, 48)
_LONGITUDES = range(5, 20)
SEA, LAKES = 1, 2
_STEPS_PER_BIN = 65535


def read_shoreline(folder: Path, of: int = SEA) -> list[LineString]:
    """The shores of the sea around Italy, or of its lakes, cut at every whole degree."""
    content = GSHHG.read(folder, "./usr/share/gmt-gshhg/binned_GSHHS_f.nc")
    with h5py.File(io.BytesIO(content)) as file:
        first_segments = file["Id_of_first_segment_in_a_bin"][:]
        segment_counts = file["N_segments_in_a_bin"][:]
        descriptions = file["Embedded_npts_levels_exit_entry_for_a_segment"][:]
        first_points = file["Id_of_first_point_in_a_segment"][:]
        # The file declares these as signed, and means them as unsigned.
        xs = file["Relative_longitude_from_SW_corner_of_bin"][:].view("u2")
        ys = file["Relative_latitude_from_SW_corner_of_bin"][:].view("u2")

    lines = []
    for south, west in product(_LATITUDES, _LONGITUDES):
        # Bins run east from Greenwich, in rows from the north pole.
        cell = (89 - south) * 360 + west
        for segment in range(first_segments[cell], first_segments[cell] + segment_counts[cell]):
            count, level = descriptions[segment] >> 9, descriptions[segment] >> 6 & 7
            if level == of and count > 1:
                points = slice(first_points[segment], first_points[segment] + count)
                longitudes = west + xs[points] / _STEPS_PER_BIN
                latitudes = south + ys[points] / _STEPS_PER_BIN
                lines.append(LineString(zip(longitudes, latitudes, strict=True)))
    return lines
