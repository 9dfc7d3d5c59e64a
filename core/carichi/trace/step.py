"""Results that explain themselves: value, formula, clause and status."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, Generic, Self, TypeVar

from carichi.errors import InputError
from carichi.i18n import Language, Text, _, render
from carichi.options import Option
from carichi.trace.copying import altered
from carichi.trace.expression import Expression, Operation
from carichi.trace.quantity import Entry, Quantity, SafeSide
from carichi.trace.question import Question

T = TypeVar("T", bound=str | Text)

# Another program's rounding, or another reading of a chart, is no reason for a warning.
_SLACK = 0.01

STARTING = _("[[A starting value, until one is entered|It is assumed]].")


class Status(Option):
    """How sure a value is."""

    CODE = "code", _("from the code")
    DERIVED = "derived", _("derived")
    UNCONFIRMED = "unconfirmed", _("unconfirmed")
    USER = "user", _("entered")


@dataclass(frozen=True)
class Result:
    """One line of a calculation.

    With an `error` it is blank: reading `value` raises that error, which blanks in turn every
    result that depends on it. `computed` is the result that the user's value replaced. One
    with a `question` gets a field in the page. An unconfirmed one that stands in for the user's
    input is confirmed under the name of its `assumption`. Its `doubt` is the warning that
    says no more than that it is unconfirmed.
    """

    quantity: Quantity
    content: Any = None
    clause: str = ""
    status: Status = Status.CODE
    note: Text | None = None
    warnings: tuple[Text, ...] = ()
    error: InputError | None = None
    computed: "Self | None" = None
    question: Question | None = None
    assumption: Quantity | None = field(default=None, kw_only=True)
    doubt: Text | None = field(default=None, kw_only=True)

    @property
    def key(self) -> str:
        return self.quantity.key

    @property
    def unit(self) -> str:
        return str(self.quantity.unit)

    @property
    def value(self) -> Any:
        if self.error:
            raise self.error.with_traceback(None)
        return self.content

    def format(self, language: Language) -> str:
        """The value as it is shown, without its unit."""
        value = self.value
        return render(value.label if isinstance(value, Option) else value, language)

    def named(self, quantity: Quantity) -> Self:
        """The same result as another quantity: the second slope's, say."""
        computed = self.computed.named(quantity) if self.computed else None
        return altered(self, quantity=quantity, computed=computed)

    def warning(self, message: Text) -> Self:
        return altered(self, warnings=(*self.warnings, message))

    def doubted(self, warning: Text | None = None) -> Self:
        """Unconfirmed. The `warning` goes when the designer confirms it."""
        doubtful = altered(self, status=Status.UNCONFIRMED, doubt=warning)
        return doubtful.warning(warning) if warning and warning not in self.warnings else doubtful

    def assumed(self, warning: Text | None = None, *, name: Quantity | None = None) -> Self:
        """A default that stands in for the user's input. All that share a `name` and a value
        are one assumption.
        """
        return altered(self.doubted(warning), assumption=name or self.quantity)

    def judged_by(self, load: "Callable[[Self], Step]") -> Self:
        """With a warning if it is the user's, and gives a lower `load` than what it replaces.

        Where that was in doubt, the user was asked to settle it.
        """
        if self.computed is None or self.computed.warnings:
            return self
        taken, usual = load(self), load(self.computed)
        if taken.error or usual.error or abs(taken.value) >= (1 - _SLACK) * abs(usual.value):
            return self
        return self.warning(_lowering(self.computed))


@dataclass(frozen=True)
class Choice(Result, Generic[T]):
    """A result that is not a number: a zone, a category, a name."""

    @property
    def value(self) -> T:
        chosen: T = super().value
        return chosen

    def overridden(self, chosen: T | None) -> "Choice[T]":
        """This result, unless the user has `chosen` another."""
        if chosen is None:
            return self
        computed = None if self.error else self
        return Choice(self.quantity, chosen, self.clause, Status.USER, computed=computed)


@dataclass(frozen=True)
class Step(Result, Expression):
    """A numeric result. In a formula it prints as its symbol, then as its value."""

    formula: Expression | None = None

    @property
    def value(self) -> float:
        if self.error:
            raise self.error.with_traceback(None)
        number: float = self.content
        return number

    def format(self, language: Language) -> str:
        return self.quantity.format(self.value, language, exact=self._is_exact())

    def _is_exact(self) -> bool:
        """A typed or tabulated number is shown whole; only a computed one is rounded."""
        if isinstance(self.formula, Step):
            return self.formula._is_exact()
        return not isinstance(self.formula, Operation) and self.status is not Status.DERIVED

    def overridden(self, entry: Entry | None, *, is_minimum: bool = False) -> "Step":
        """This result, unless the user typed an `entry`.

        Going below a minimum, or against the quantity's safe side, is warned of.
        """
        if entry is None:
            return self
        typed = given(self.quantity, entry, self.clause)
        if self.error:
            return typed
        if is_minimum and not typed.error and typed.value < self.value - 1e-9:
            typed = typed.warning(
                _(
                    "{label}: the value entered is below the code's minimum ({clause}).",
                    label=self.quantity.label,
                    clause=self.clause,
                )
            )
        elif not is_minimum and not typed.error and self._is_eased_by(typed.value):
            typed = typed.warning(_lowering(self))
        return altered(typed, computed=self)

    def _is_eased_by(self, typed: float) -> bool:
        side = self.quantity.safe_side
        if side is None or self.status is Status.USER:
            return False
        sign = (1 if side is SafeSide.GREATER else -1) * (-1 if self.value < 0 else 1)
        shown = self.value if self._is_exact() else round(self.value, self.quantity.digits)
        return all(sign * (each - typed) > _SLACK * abs(each) for each in (self.value, shown))


def _lowering(replaced: Result) -> Text:
    value = replaced.value
    if isinstance(replaced, Step):
        value = round(value, max(replaced.quantity.digits, 2))
    return _(
        "{label}: what was entered in place of {value} lowers the load, and must be justified.",
        label=replaced.quantity.label,
        value=value.label if isinstance(value, Option) else value,
    )


def given(quantity: Quantity, entry: Entry | None, clause: str = "") -> Step:
    """A number from the user, checked against the quantity's limits; blank if it fails."""
    try:
        return Step(quantity, quantity.read(entry), clause, Status.USER)
    except InputError as error:
        return Step(quantity, None, clause, Status.USER, error=error.with_traceback(None))


def recorded(
    quantity: Quantity, entry: Entry | None, clause: str = "", *, name: Quantity | None = None
) -> Step:
    """Like `given`, from a record that may still hold the value that it began with."""
    step = given(quantity, entry, clause)
    return (
        altered(step, note=STARTING).assumed(name=name)
        if entry in (name or quantity).starting
        else step
    )


def chosen(quantity: Quantity, option: T, clause: str = "") -> Choice[T]:
    """An alternative that the user picked, unless it is the one that its record began with."""
    choice = Choice[T](quantity, option, clause, Status.USER)
    return altered(choice, note=STARTING).assumed() if option in quantity.starting else choice


def fixed(
    quantity: Quantity,
    value: float,
    clause: str,
    status: Status = Status.CODE,
    note: Text | None = None,
) -> Step:
    """A number that the code states."""
    return Step(quantity, value, clause, status, note)
