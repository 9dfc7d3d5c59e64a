"""What a number measures, how it is written and which values it may take."""

import math
from dataclasses import dataclass
from enum import Enum, auto

from carichi.errors import InputError, MissingInputError
from carichi.i18n import Language, Text, _, format_number
from carichi.trace.numerals import MAX_LENGTH, readings

Entry = float | str
"""A number, or the text typed for one. Text that cannot be read is kept, so that it is not lost."""

_MOST_DIGITS, _TYPED_DIGITS = 6, 10


@dataclass(frozen=True, slots=True)
class Limits:
    """The closed range of an input. `why` tells what the code demands beyond it."""

    low: float = -1e9
    high: float = 1e9
    why: Text | None = None
    whole: bool = False

    def __contains__(self, value: float) -> bool:
        return self.low <= value <= self.high and not (self.whole and value % 1)


class SafeSide(Enum):
    """Which way a value may be replaced without lowering a load. For a negative one, in size."""

    GREATER = auto()
    SMALLER = auto()


@dataclass(frozen=True, slots=True)
class Quantity:
    """`key` names it in JSON and in the page. In `symbol`, what follows `_` is the subscript.

    With a `safe_side`, an override that goes the other way is warned of. `starting` are the values
    that a project's records begin with.
    """

    key: str
    symbol: str
    label: Text
    unit: str | Text = ""
    digits: int = 2
    limits: Limits = Limits()
    safe_side: SafeSide | None = None
    starting: tuple[Entry, ...] = ()

    def indexed(self, key: str, subscript: str, label: Text | None = None) -> "Quantity":
        """The same quantity for one of many layers, floors or storeys."""
        symbol = self.symbol + ("," if "_" in self.symbol else "_") + subscript
        return Quantity(
            key, symbol, label or self.label, self.unit, self.digits, self.limits, self.safe_side
        )

    def format(self, value: float, language: Language, *, exact: bool = False) -> str:
        """`value` with the usual decimals, or more if it would look like zero; whole if `exact`."""
        digits = self.digits
        if exact and abs(round(value, _TYPED_DIGITS) - value) > 1e-13:
            # One calculation has handed it to another as an entry.
            digits = max(digits, 2)
        elif exact:
            digits = min(digits, 2)
            while digits < _MOST_DIGITS and abs(round(value, digits) - value) > 1e-12:
                digits += 1
        elif 1e-6 < abs(value) < 0.5 * 10**-digits:
            digits = -math.floor(math.log10(abs(value)))
        return format_number(value, language, digits)

    def read(self, entry: Entry | None, language: Language | None = None) -> float:
        """The number in `entry`, checked. `language` is that of whoever typed it, if known."""
        if entry is None or (isinstance(entry, str) and not entry.strip()):
            raise MissingInputError(self.key, _("{label}: a value is needed.", label=self.label))
        found = self.readings(entry, language) if isinstance(entry, str) else (entry,)
        fitting = [value for value in found if value in self.limits]
        if len(fitting) == 1:
            return float(fitting[0])
        if fitting:
            raise self._refusal(
                _(
                    "“{given}” can mean {small} or {large}.[[ Write {large} with no separator, or "
                    "add a zero to the decimals.]]",
                    given=str(entry).strip(),
                    small=fitting[0],
                    large=fitting[1],
                )
            )
        if not found or not -math.inf < found[0] < math.inf:
            given = " ".join(str(entry)[:MAX_LENGTH].split())
            cause = _("“{given}” is not a number. {allowed}", given=given, allowed=self._allowed())
            raise self._refusal(cause)
        raise self._refusal(
            _(
                "{given} is out of range. {allowed}",
                given=str(entry).strip()
                if isinstance(entry, str)
                else float(max(min(entry, 1e300), -1e300)),
                allowed=self._allowed(self.limits.why),
            )
        )

    def readings(self, text: str, language: Language | None) -> tuple[float, ...]:
        """What `text` can mean, in range or not. It may end with the unit."""
        # Nobody gives an altitude to the millimetre, so there `1,250` is doubtful in any language.
        sign = language.decimal_sign if language and self.digits else None
        return readings(text.strip().removesuffix(str(self.unit)), sign)

    def _allowed(self, why: Text | None = None) -> Text:
        limits = self.limits
        span = _("from {low} to {high}", low=limits.low, high=limits.high)
        if self.unit:
            span = _("{first} {second}", first=span, second=self.unit)
        if limits.whole:
            allowed = _("Allowed: a whole number {span}.", span=span)
        else:
            allowed = _("Allowed: {span}.", span=span)
        return _("{first} {second}", first=allowed, second=why) if why else allowed

    def _refusal(self, cause: Text) -> InputError:
        return InputError(self.key, _("{label}: {cause}", label=self.label, cause=cause))
