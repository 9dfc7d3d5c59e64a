"""Decorators that turn a small pure function into a traced result."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import wraps
from typing import Generic, ParamSpec, TypeVar

from carichi.errors import InputError
from carichi.i18n import Text
from carichi.trace.expression import Expression, Term, expression
from carichi.trace.quantity import Quantity
from carichi.trace.step import Choice, Status, Step, T

P = ParamSpec("P")
V_co = TypeVar("V_co", covariant=True)


@dataclass(frozen=True, slots=True)
class Finding(Generic[V_co]):
    """What a rule returns when it has something to say beside its answer."""

    answer: V_co
    note: Text | None = None
    warnings: tuple[Text, ...] = ()
    status: Status | None = None
    clause: str | None = None


def _step(
    quantity: Quantity, clause: str, status: Status, work: Callable[[], Term | Finding[Term]]
) -> Step:
    try:
        outcome = work()
        if isinstance(outcome, Expression):
            return Step(quantity, float(outcome.value), clause, status, formula=outcome)
        found = outcome if isinstance(outcome, Finding) else Finding(outcome)
        value = expression(found.answer).value
    except InputError as error:
        return Step(quantity, None, clause, status, error=error.with_traceback(None))
    return Step(
        quantity,
        float(value),
        found.clause or clause,
        found.status or status,
        found.note,
        found.warnings,
        formula=found.answer if isinstance(found.answer, Expression) else None,
    )


def rule(
    quantity: Quantity, clause: str, status: Status = Status.CODE
) -> Callable[[Callable[P, Term | Finding[Term]]], Callable[P, Step]]:
    """The function returns one expression. If it raises InputError, its step is blank."""

    def decorate(function: Callable[P, Term | Finding[Term]]) -> Callable[P, Step]:
        @wraps(function)
        def traced(*args: P.args, **kwargs: P.kwargs) -> Step:
            return _step(quantity, clause, status, lambda: function(*args, **kwargs))

        return traced

    return decorate


def evaluate(quantity: Quantity, clause: str, formula: Callable[[], Term | Finding[Term]]) -> Step:
    """A rule too small for a name, such as a table's cell or a sum."""
    return _step(quantity, clause, Status.CODE, formula)


def lookup(
    quantity: Quantity, clause: str, status: Status = Status.CODE
) -> Callable[[Callable[P, Finding[T]]], Callable[P, Choice[T]]]:
    """Like `rule`, for a function that picks a zone or a category."""

    def decorate(function: Callable[P, Finding[T]]) -> Callable[P, Choice[T]]:
        @wraps(function)
        def traced(*args: P.args, **kwargs: P.kwargs) -> Choice[T]:
            try:
                found = function(*args, **kwargs)
            except InputError as error:
                return Choice(quantity, None, clause, status, error=error.with_traceback(None))
            return Choice(
                quantity,
                found.answer,
                found.clause or clause,
                found.status or status,
                found.note,
                found.warnings,
            )

        return traced

    return decorate
