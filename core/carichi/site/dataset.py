"""Reading of the files in `data/`, which `carichi_build.geodata` writes.

Geometry stays in flat arrays and becomes Python objects one path at a time: there are hundreds of
thousands of vertices, and a look-up needs a few hundred.
"""

import gzip
import sys
from array import array
from collections.abc import Sequence
from contextlib import suppress
from importlib.resources import files
from itertools import accumulate

UNITS_PER_DEGREE = 10_000
"""Vertices are whole numbers of these units, about 10 m."""

BIAS = 128
"""Added to the steps between vertices, so that most take one byte whatever their sign."""

Vertex = tuple[int, int]
"""Longitude and latitude, in units."""


def _read(name: str) -> bytes:
    content = (files("carichi.site") / "data" / name).read_bytes()
    return gzip.decompress(content) if name.endswith(".gz") else content


def read_text(name: str) -> str:
    return _read(name).decode()


def read_rows(name: str) -> list[list[str]]:
    """The rows of a tab-separated table, without its header."""
    return [line.split("\t") for line in read_text(name).splitlines()[1:]]


def read_columns(name: str) -> list[Sequence[int]]:
    """The columns of 32-bit integers in a binary file.

    A column is its length, then the lowest byte of every value, then every second byte, and so
    on: bytes of one rank resemble each other, and compress much better side by side.
    """
    content = memoryview(_read(name))
    columns: list[Sequence[int]] = []
    while content:
        length = int.from_bytes(content[:4], "little")
        planes, content = content[4 : 4 + 4 * length], content[4 + 4 * length :]
        interleaved = bytearray(4 * length)
        for rank in range(4):
            interleaved[rank::4] = planes[rank * length : (rank + 1) * length]
        column = array("i", interleaved)
        if sys.byteorder == "big":
            column.byteswap()
        columns.append(_narrowed(column))
    return columns


def _narrowed(column: Sequence[int]) -> Sequence[int]:
    """In the fewest bytes that hold it: the browser restores this memory at every start."""
    for typecode in "Bh":
        with suppress(OverflowError):
            return array(typecode, column)
    return column


class Runs:
    """Consecutive runs of given lengths in a flat column: the indices that belong to each."""

    def __init__(self, lengths: Sequence[int]) -> None:
        self._starts = array("i", accumulate(lengths, initial=0))

    def __len__(self) -> int:
        return len(self._starts) - 1

    def __getitem__(self, index: int) -> range:
        return range(self._starts[index], self._starts[index + 1])


class Paths:
    """Polylines in five columns.

    These hold the number of steps of each path; its first vertex, as a move from the first vertex
    of the path before; and the steps from vertex to vertex.
    """

    def __init__(self, columns: Sequence[Sequence[int]]) -> None:
        lengths, x_moves, y_moves, self._x_steps, self._y_steps = columns
        self._steps = Runs(lengths)
        self._xs = array("i", accumulate(move - BIAS for move in x_moves))
        self._ys = array("i", accumulate(move - BIAS for move in y_moves))

    def __len__(self) -> int:
        return len(self._steps)

    def start(self, index: int) -> Vertex:
        return self._xs[index], self._ys[index]

    def __getitem__(self, index: int) -> list[Vertex]:
        x, y = self.start(index)
        vertices = [(x, y)]
        for step in self._steps[index]:
            x += self._x_steps[step] - BIAS
            y += self._y_steps[step] - BIAS
            vertices.append((x, y))
        return vertices
