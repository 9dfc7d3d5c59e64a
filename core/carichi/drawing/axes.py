"""The scales and colours of charts, the same on the screen and on paper."""

import math
from collections.abc import Iterable

from carichi.drawing.svg import ACCENT
from carichi.i18n import Language, Text, _, render
from carichi.trace import Quantity

SERIES_STYLES: tuple[tuple[str, tuple[int, ...]], ...] = (
    (ACCENT, ()),
    ("#b4530a", (8, 4)),
    ("#1d7a52", (2, 3)),
    ("#6b4ba3", (10, 3, 2, 3)),
    ("#55657a", (4, 4)),
)
"""A colour and a dash for each line, so that grey print tells them apart too."""


def ticks(values: Iterable[float]) -> list[float]:
    """Round steps that span the values and zero, about five of them."""
    spanned = [0.0, *values]
    low, high = min(spanned), max(spanned)
    span = max(high - low, 0.01)
    decade = 10 ** math.floor(math.log10(span / 5))
    step = next(decade * size for size in (1, 2, 5, 10, 20) if span <= 5 * decade * size)
    first = math.floor(low / step)
    return [round(n * step, 9) for n in range(first, max(math.ceil(high / step), first + 1) + 1)]


def axis_label(quantity: Quantity, language: Language) -> str:
    label: Text = quantity.label
    if quantity.unit:
        label = _("{name} ({unit})", name=label, unit=quantity.unit)
    return render(label, language)
