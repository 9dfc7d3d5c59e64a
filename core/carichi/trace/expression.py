"""Arithmetic that remembers how it was written."""

import math
import operator
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from enum import Enum
from functools import reduce


class Operator(Enum):
    ADD = "+"
    SUBTRACT = "−"
    MULTIPLY = "·"
    DIVIDE = "/"
    POWER = "^"
    NEGATE = "negate"
    SQRT = "√"
    LN = "ln"
    LOG10 = "log₁₀"
    EXP = "exp"
    SIN = "sin"
    COS = "cos"
    TAN = "tan"
    MAX = "max"
    MIN = "min"


_EVALUATE: dict[Operator, Callable[..., float]] = {
    Operator.ADD: operator.add,
    Operator.SUBTRACT: operator.sub,
    Operator.MULTIPLY: operator.mul,
    Operator.DIVIDE: operator.truediv,
    Operator.POWER: math.pow,
    Operator.NEGATE: operator.neg,
    Operator.SQRT: math.sqrt,
    Operator.LN: math.log,
    Operator.LOG10: math.log10,
    Operator.EXP: math.exp,
    Operator.SIN: lambda degrees: math.sin(math.radians(degrees)),
    Operator.COS: lambda degrees: math.cos(math.radians(degrees)),
    Operator.TAN: lambda degrees: math.tan(math.radians(degrees)),
    Operator.MAX: max,
    Operator.MIN: min,
}


class Expression:
    """A number with its formula. The operators of Python build larger ones."""

    __slots__ = ()

    @property
    def value(self) -> float:
        raise NotImplementedError

    def __add__(self, other: "Term") -> "Operation":
        return _apply(Operator.ADD, self, other)

    def __radd__(self, other: float) -> "Operation":
        return _apply(Operator.ADD, other, self)

    def __sub__(self, other: "Term") -> "Operation":
        return _apply(Operator.SUBTRACT, self, other)

    def __rsub__(self, other: float) -> "Operation":
        return _apply(Operator.SUBTRACT, other, self)

    def __mul__(self, other: "Term") -> "Operation":
        return _product(self, expression(other))

    def __rmul__(self, other: float) -> "Operation":
        return _apply(Operator.MULTIPLY, other, self)

    def __truediv__(self, other: "Term") -> "Operation":
        return _apply(Operator.DIVIDE, self, other)

    def __rtruediv__(self, other: float) -> "Operation":
        return _apply(Operator.DIVIDE, other, self)

    def __pow__(self, other: "Term") -> "Operation":
        return _apply(Operator.POWER, self, other)

    def __neg__(self) -> "Operation":
        return _apply(Operator.NEGATE, self)


Term = Expression | float


@dataclass(frozen=True, slots=True)
class Number(Expression):
    """A constant as the code prints it, or under its `name`."""

    constant: float
    name: str = ""

    @property
    def value(self) -> float:
        return self.constant


@dataclass(frozen=True, slots=True)
class Operation(Expression):
    operator: Operator
    operands: tuple[Expression, ...]
    outcome: float

    @property
    def value(self) -> float:
        return self.outcome


PI = Number(math.pi, "π")


def expression(term: Term) -> Expression:
    return term if isinstance(term, Expression) else Number(term)


def _apply(operation: Operator, *terms: Term) -> Operation:
    operands = tuple(map(expression, terms))
    return Operation(operation, operands, _EVALUATE[operation](*[x.value for x in operands]))


def _product(first: Expression, second: Expression) -> Operation:
    """The commonest operation by far, so it takes the shortest way."""
    return Operation(Operator.MULTIPLY, (first, second), first.value * second.value)


def sqrt(term: Term) -> Operation:
    return _apply(Operator.SQRT, term)


def ln(term: Term) -> Operation:
    return _apply(Operator.LN, term)


def log10(term: Term) -> Operation:
    return _apply(Operator.LOG10, term)


def exp(term: Term) -> Operation:
    return _apply(Operator.EXP, term)


def sin(degrees: Term) -> Operation:
    return _apply(Operator.SIN, degrees)


def cos(degrees: Term) -> Operation:
    return _apply(Operator.COS, degrees)


def tan(degrees: Term) -> Operation:
    return _apply(Operator.TAN, degrees)


def maximum(first: Term, second: Term) -> Operation:
    return _apply(Operator.MAX, first, second)


def minimum(first: Term, second: Term) -> Operation:
    return _apply(Operator.MIN, first, second)


def total(terms: Iterable[Term]) -> Expression:
    """The sum of any number of terms, as one flat operation; 0 for none."""
    operands = tuple(map(expression, terms))
    if len(operands) < 2:
        return operands[0] if operands else Number(0)
    return Operation(Operator.ADD, operands, reduce(operator.add, [x.value for x in operands]))
