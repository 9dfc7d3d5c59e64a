"""A row of a table of weights."""

from dataclasses import dataclass

from carichi.i18n import Text, _, verbatim
from carichi.options import Option
from carichi.project.stacks import Measure
from carichi.trace import Entry, Quantity, Status


class Basis(Option):
    """What a usual weight rests on."""

    SEVERAL = "several", _("two or more published sources")
    ONE = "one", _("one published source")
    IN_PART = "in-part", _("published sources for a part, usual practice for the rest")
    RECALLED = "recalled", _("usual practice, with no source")
    CODE_RANGE = "code-range", _("the top of the code's range")

    @property
    def status(self) -> Status:
        return Status.DERIVED if self in (Basis.SEVERAL, Basis.CODE_RANGE) else Status.UNCONFIRMED


@dataclass(frozen=True)
class Material:
    """`weight` is per m³ or per m², in kN or `in_kgf`. With a `highest` it is asked.

    A weight that no code states lies within its `usual` range, and has a `basis`. A search also
    finds it by its `words`.
    """

    key: str
    name: Text
    weight: Entry
    source: str
    measure: Measure = Measure.VOLUME
    status: Status = Status.CODE
    highest: float | None = None
    in_kgf: bool = False
    usual: tuple[float, float] | None = None
    basis: Basis | None = None
    words: str = ""

    @property
    def quantity(self) -> Quantity:
        return self.measure.quantity

    @property
    def printed_unit(self) -> str:
        return str(self.quantity.unit).replace("kN", "kgf" if self.in_kgf else "kN")

    @property
    def grounds(self) -> Text | None:
        """The range and the basis of a usual weight."""
        if not (self.usual and self.basis):
            return None
        low, high = self.usual
        if low == high:
            return verbatim(self.basis.label)
        return _("from {low} to {high}; {basis}", low=low, high=high, basis=self.basis.label)


def row_in_kn(
    edition: str, source: str, key: str, name: Text, weight: float, highest: float | None = None
) -> Material:
    """A unit weight that a code states, or the two ends of its range."""
    return Material(f"{edition}/{key}", name, weight, source, highest=highest)
