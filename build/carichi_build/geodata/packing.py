"""Writes the formats that `carichi.site.dataset` reads."""

import gzip
import struct
from collections.abc import Iterable, Sequence
from itertools import groupby, pairwise
from pathlib import Path

from carichi.site.dataset import BIAS, UNITS_PER_DEGREE, Vertex


def write_rows(path: Path, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    lines = (
        "\t".join("" if cell is None else str(cell) for cell in row) for row in (header, *rows)
    )
    _write(path, "".join(f"{line}\n" for line in lines).encode())


def write_columns(path: Path, columns: Iterable[Sequence[int]]) -> None:
    content = bytearray()
    for column in columns:
        values = struct.pack(f"<{len(column)}i", *column)
        content += len(column).to_bytes(4, "little")
        for rank in range(4):
            content += values[rank::4]
    _write(path, bytes(content))


def quantise(coordinates: Iterable[Sequence[float]]) -> list[Vertex]:
    """A path in whole units, of at least two vertices."""
    rounded = ((round(x * UNITS_PER_DEGREE), round(y * UNITS_PER_DEGREE)) for x, y in coordinates)
    path = [vertex for vertex, _repeats in groupby(rounded)]
    return path if len(path) > 1 else path * 2


def steps(values: Iterable[int], bias: int = BIAS) -> list[int]:
    """Each value as a step from the one before, starting from zero."""
    return [after - before + bias for before, after in pairwise((0, *values))]


def path_columns(paths: Sequence[Sequence[Vertex]]) -> list[list[int]]:
    return [
        [len(path) - 1 for path in paths],
        *(steps(path[0][axis] for path in paths) for axis in (0, 1)),
        *(
            [step for path in paths for step in steps(vertex[axis] for vertex in path)[1:]]
            for axis in (0, 1)
        ),
    ]


def _write(path: Path, content: bytes) -> None:
    path.write_bytes(gzip.compress(content, mtime=0) if path.suffix == ".gz" else content)
