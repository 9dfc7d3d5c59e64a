"""Hamlets, quarters and resorts: places within a comune that have a name of their own.

They stay as the text of their table, and become objects one at a time: the browser downloads this
memory, and restores it at every start.
"""

from array import array
from dataclasses import dataclass
from functools import cache
from itertools import accumulate

from carichi.errors import InputError
from carichi.i18n import _
from carichi.site.comuni import Comune, comuni_by_code, quotable
from carichi.site.dataset import UNITS_PER_DEGREE, read_text
from carichi.site.point import Point


@dataclass(frozen=True, slots=True)
class Hamlet:
    name: str
    comune: Comune
    centre: Point
    altitude: int
    """GeoNames' estimate, in m."""

    @property
    def label(self) -> str:
        """As in "Mestre, Venezia (VE)"."""
        return f"{self.name}, {self.comune.label}"


class Gazetteer:
    """From large to small. A row with no position is another name of its comune."""

    def __init__(self) -> None:
        self._table = read_text("hamlets.tsv.gz").encode()
        lengths = map(len, self._table.splitlines(keepends=True))
        self._starts = array("i", accumulate(lengths))

    def __len__(self) -> int:
        return len(self._starts) - 1

    def name(self, row: int) -> str:
        return self._cells(self._starts[row])[0]

    def place(self, row: int) -> Hamlet | Comune:
        return self._place(self._starts[row])

    def find(self, comune: Comune, name: str) -> Hamlet | Comune | None:
        line = self._table.find(f"\n{name}\t{comune.code}\t".encode(errors="replace"))
        return None if line < 0 else self._place(line + 1)

    def _cells(self, start: int) -> list[str]:
        return self._table[start : self._table.index(b"\n", start)].decode().split("\t")

    def _place(self, start: int) -> Hamlet | Comune:
        name, code, x, y, altitude = self._cells(start)
        comune = comuni_by_code()[code]
        if not altitude:
            return comune
        centre = Point(int(y) / UNITS_PER_DEGREE, int(x) / UNITS_PER_DEGREE)
        return Hamlet(name, comune, centre, int(altitude))


@cache
def gazetteer() -> Gazetteer:
    return Gazetteer()


def hamlet_of(comune: Comune, name: str) -> Hamlet:
    """By the very name that a project has saved."""
    found = gazetteer().find(comune, name)
    if not isinstance(found, Hamlet):
        unknown = _(
            "“{name}” is not a known place of {comune}[[: choose the site again]].",
            name=quotable(name),
            comune=comune.label,
        )
        raise InputError("comune", unknown)
    return found
