"""Tables, drawings and charts of results. The page and the report show the same ones."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass

from carichi.errors import InputError
from carichi.i18n import Language, Text
from carichi.trace.quantity import Quantity
from carichi.trace.step import Result

XY = tuple[float, float]


@dataclass(frozen=True)
class Table:
    """The first cell of a row names it. A head that is a quantity shows its symbol and unit."""

    title: Text
    heads: Sequence[Text | str | Quantity]
    rows: Sequence[Sequence[Result | Text | str]]


@dataclass(frozen=True)
class Drawing:
    """`draw` gives SVG, or raises InputError while an input is blank. One that `is_wide` takes
    the room of two.
    """

    title: Text
    draw: Callable[[Language], str]
    is_wide: bool = False


@dataclass(frozen=True)
class Series:
    name: Text | str
    points: tuple[XY, ...]


@dataclass(frozen=True)
class Mark:
    """A point of a chart, labelled with a result's value."""

    at: XY
    label: Result


@dataclass(frozen=True)
class Chart:
    """Lines on axes that include zero."""

    title: Text
    x: Quantity
    y: Quantity
    series: tuple[Series, ...]
    mark: Mark | None = None


Exhibit = Table | Drawing | Chart


def possible(*makers: Callable[[], Exhibit]) -> tuple[Exhibit, ...]:
    """The exhibits that can be made; one that reads a blank result is left out."""
    made = []
    for make in makers:
        with suppress(InputError):
            made.append(make())
    return tuple(made)
