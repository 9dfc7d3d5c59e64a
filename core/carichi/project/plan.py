"""The grid on which the structure is laid out. Lengths are in m, sections in cm."""

import re
from dataclasses import dataclass
from functools import lru_cache
from itertools import accumulate

from carichi.errors import InputError, MissingInputError
from carichi.i18n import Text, _
from carichi.project.lists import up_to
from carichi.trace import Entry, Limits, Quantity

MAX_BAYS = 12
"""In each direction."""
MAX_STOREYS = 30

SPANS = (
    Quantity("plan.x", "", _("Spans along x"), "m", 2, Limits(0.3, 80)),
    Quantity("plan.y", "", _("Spans along y"), "m", 2, Limits(0.3, 80)),
)
SECTION_WEIGHT = Quantity("weight", "g", _("Weight per metre"), "kN/m", 2, Limits(0, 500))
SECTION_WIDTH = Quantity("width", "b", _("Width"), "cm", 1, Limits(1, 500))
SECTION_DEPTH = Quantity("depth", "h", _("Depth of the section"), "cm", 1, Limits(1, 500))
REACH = Quantity("reach", "c", _("Overhang"), "m", 2, Limits(0.05, 10))
CONTINUITY = Quantity("continuity", "c", _("Allowance for continuity"), "%", 0, Limits(0, 30))

_TIMES = re.compile(r"\s*[x×X*]\s*")


@dataclass(frozen=True)
class Section:
    """Of beams or of columns. A typed `weight` overrides that of its sizes and `material`."""

    id: str = "1"
    weight: Entry | None = None
    width: Entry = ""
    depth: Entry = ""
    material: str = "ntc2018/reinforced-concrete"


@dataclass(frozen=True)
class Plan:
    """`x` and `y` are the spans between its axes, as typed. What stands on it is in each level's
    `layout`. The first of the `beams` and of the `columns` is the usual one.

    `continuity` is an allowance on inner supports. `reduced` asks for αA and αn.
    """

    x: str = ""
    y: str = ""
    beams: tuple[Section, ...] = up_to(10)
    columns: tuple[Section, ...] = up_to(10)
    continuity: Entry | None = None
    reduced: bool = False

    def axes(self, axis: int) -> tuple[float, ...]:
        """Their places, from zero. Raises InputError."""
        return _axes((self.x, self.y)[axis], SPANS[axis])


@lru_cache(maxsize=16)
def _axes(text: str, quantity: Quantity) -> tuple[float, ...]:
    """Spans stand apart by spaces, + or semicolons; `3×4` is three of 4 m."""
    spans: list[float] = []
    # A comma before a space parts two spans; between digits it is a decimal sign.
    for word in re.sub(r"[;+]|,(?=\s|$)", " ", _TIMES.sub("×", text)).split():
        count, times, size = word.rpartition("×")
        count = count.lstrip("0")
        if times and not (count.isascii() and count.isdigit()):
            cause = _(
                "“{given}” must begin with a whole number of spans, as in 3×4.", given=word[:40]
            )
            raise InputError(quantity.key, _of(quantity, cause))
        # No span is a thousand metres long, so 4,250 is not in doubt.
        spans += [quantity.read(size)] * (int(count[:4]) if times else 1)
        if len(spans) > MAX_BAYS:
            cause = _("a plan has at most {limit} spans each way.", limit=MAX_BAYS)
            raise InputError(quantity.key, _of(quantity, cause))
    if not spans:
        raise MissingInputError(
            quantity.key, _("{label}: a value is needed.", label=quantity.label)
        )
    return tuple(round(each, 6) for each in accumulate(spans, initial=0.0))


def _of(quantity: Quantity, cause: Text) -> Text:
    return _("{label}: {cause}", label=quantity.label, cause=cause)
