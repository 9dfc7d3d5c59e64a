"""What a takedown gives."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from carichi.i18n import Text
from carichi.structure.takedown.heading import Sums
from carichi.trace import Calculation, Result, Step


@dataclass(frozen=True)
class Line:
    """A row of a takedown's table: the loads by action, then their combinations."""

    name: Text
    loads: Sums
    combined: tuple[Step, ...]


@dataclass(frozen=True)
class Station:
    """A section of a beam, at a `distance` from its start. Its combinations are the greatest and
    the least at the ULS.
    """

    distance: float
    line: Line


@dataclass(frozen=True)
class Takedown:
    """`lines` run from the top down. A beam has one, with the worst of each action along it; its
    `stations` if the load is uneven; and the `reactions` at its ends, or one for both.
    """

    lines: tuple[Line, ...]
    calculation: Calculation
    stations: tuple[Station, ...] = ()
    reactions: tuple[Line, ...] = ()
    points: tuple[Station, ...] = ()
    """What rests inside its span, in kN."""


def takedown(
    edition: str, lines: Iterable[Line], results: Iterable[Result], warnings: Iterable[Text]
) -> Takedown:
    """The `warnings` of the floors that it rests on go with its last result."""
    *first, last = results
    last = replace(last, warnings=(*last.warnings, *warnings))
    return Takedown(tuple(lines), Calculation(edition, (*first, last)))
