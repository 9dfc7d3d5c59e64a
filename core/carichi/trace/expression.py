"""Arithmetic that remembers how it was written."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from enum import Enum
from functools import reduce
from operator import add, mul, neg, sub, truediv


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


class Expression:
    """A number with its formula. The operators of Python build larger ones."""

    __slots__ = ()

    @property
    def value(self) -> float:
        raise NotImplementedError

    def __add__(self, other: "Term") -> "Operation":
        return _binary(Operator.ADD, add, self, other)

    def __radd__(self, other: float) -> "Operation":
        return _binary(Operator.ADD, add, other, self)

    def __sub__(self, other: "Term") -> "Operation":
        return _binary(Operator.SUBTRACT, sub, self, other)

    def __rsub__(self, other: float) -> "Operation":
        return _binary(Operator.SUBTRACT, sub, other, self)

    def __mul__(self, other: "Term") -> "Operation":
        return _binary(Operator.MULTIPLY, mul, self, other)

    def __rmul__(self, other: float) -> "Operation":
        return _binary(Operator.MULTIPLY, mul, other, self)

    def __truediv__(self, other: "Term") -> "Operation":
        return _binary(Operator.DIVIDE, truediv, self, other)

    def __rtruediv__(self, other: float) -> "Operation":
        return _binary(Operator.DIVIDE, truediv, other, self)

    def __pow__(self, other: "Term") -> "Operation":
        return _binary(Operator.POWER, math.pow, self, other)

    def __neg__(self) -> "Operation":
        return _unary(Operator.NEGATE, neg, self)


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


def _unary(operator: Operator, work: Callable[[float], float], term: Term) -> Operation:
    operand = expression(term)
    return Operation(operator, (operand,), work(operand.value))


def _binary(
    operator: Operator, work: Callable[[float, float], float], first: Term, second: Term
) -> Operation:
    left = first if isinstance(first, Expression) else Number(first)
    right = second if isinstance(second, Expression) else Number(second)
    return Operation(operator, (left, right), work(left.value, right.value))


def sqrt(term: Term) -> Operation:
    return _unary(Operator.SQRT, math.sqrt, term)


def ln(term: Term) -> Operation:
    return _unary(Operator.LN, math.log, term)


def log10(term: Term) -> Operation:
    return _unary(Operator.LOG10, math.log10, term)


def exp(term: Term) -> Operation:
    return _unary(Operator.EXP, math.exp, term)


def sin(degrees: Term) -> Operation:
    return _unary(Operator.SIN, lambda angle: math.sin(math.radians(angle)), degrees)


def cos(degrees: Term) -> Operation:
    return _unary(Operator.COS, lambda angle: math.cos(math.radians(angle)), degrees)


def tan(degrees: Term) -> Operation:
    return _unary(Operator.TAN, lambda angle: math.tan(math.radians(angle)), degrees)


def maximum(first: Term, second: Term) -> Operation:
    return _binary(Operator.MAX, max, first, second)


def minimum(first: Term, second: Term) -> Operation:
    return _binary(Operator.MIN, min, first, second)


def total(terms: Iterable[Term]) -> Expression:
    """The sum of any number of terms, as one flat operation; 0 for none."""
    operands = tuple([expression(term) for term in terms])
    if len(operands) < 2:
        return operands[0] if operands else Number(0)
    return Operation(Operator.ADD, operands, reduce(add, [x.value for x in operands]))
