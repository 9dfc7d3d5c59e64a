"""What a takedown gives."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from carichi.i18n import Text
from carichi.structure.takedown.tally import Heading
from carichi.trace import Calculation, Result, Step


@dataclass(frozen=True)
class Line:
    """A row of a takedown's table: the loads by action, then their combinations."""

    name: Text
    loads: dict[Heading, Step]
    combined: tuple[Step, ...]


@dataclass(frozen=True)
class Takedown:
    """`lines` run from the top down."""

    lines: tuple[Line, ...]
    calculation: Calculation


def takedown(
    edition: str, lines: Iterable[Line], results: Iterable[Result], warnings: Iterable[Text]
) -> Takedown:
    """The `warnings` of the floors that it rests on go with its last result."""
    *first, last = results
    last = replace(last, warnings=(*last.warnings, *warnings))
    return Takedown(tuple(lines), Calculation(edition, (*first, last)))
