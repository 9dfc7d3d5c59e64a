"""A row of a table of weights."""

from dataclasses import dataclass

from carichi.i18n import Text
from carichi.project.stacks import Measure
from carichi.trace import Entry, Quantity, Status


@dataclass(frozen=True)
class Material:
    """`weight` is per m³ or per m², in kN or `in_kgf`. With a `highest` it is a range."""

    key: str
    name: Text
    weight: Entry
    source: str
    measure: Measure = Measure.VOLUME
    status: Status = Status.CODE
    highest: float | None = None
    in_kgf: bool = False

    @property
    def quantity(self) -> Quantity:
        return self.measure.quantity

    @property
    def printed_unit(self) -> str:
        return str(self.quantity.unit).replace("kN", "kgf" if self.in_kgf else "kN")


def row_in_kn(
    edition: str, source: str, key: str, name: Text, weight: float, highest: float | None = None
) -> Material:
    """A unit weight that a code states, or the two ends of its range."""
    return Material(f"{edition}/{key}", name, weight, source, highest=highest)
