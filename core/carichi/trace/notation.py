"""Lays an expression out, with the brackets that it needs, in any notation."""

from dataclasses import dataclass
from enum import IntEnum
from typing import Protocol

from carichi.i18n import Language, format_number, render
from carichi.trace.expression import PI, Expression, Number, Operation, Operator
from carichi.trace.step import Step
from carichi.trace.units import ForceUnit, converted

DEGREE = "°"


class Notation(Protocol):
    stacks_fractions: bool

    def number(self, digits: str) -> str: ...
    def symbol(self, base: str, subscript: str) -> str: ...
    def unit(self, name: str) -> str: ...
    def operator(self, sign: str) -> str: ...
    def negative(self, operand: str) -> str: ...
    def brackets(self, inside: str) -> str: ...
    def fraction(self, above: str, below: str) -> str: ...
    def power(self, base: str, exponent: str) -> str: ...
    def root(self, inside: str) -> str: ...
    def call(self, name: str, arguments: list[str]) -> str: ...


class _Binding(IntEnum):
    """How tightly a written piece holds together."""

    NEGATIVE = 0
    SUM = 1
    PRODUCT = 2
    FRACTION = 3
    POWER = 4
    ATOM = 5


@dataclass(frozen=True, slots=True)
class _Written:
    """`parts` are the stretches between which a line may break."""

    parts: list[str]
    binding: _Binding

    def __str__(self) -> str:
        return "".join(self.parts)


def symbol(name: str, notation: Notation) -> str:
    base, _, subscript = name.partition("_")
    return notation.symbol(base, subscript)


def equation(
    step: Step, notation: Notation, language: Language, beside: ForceUnit = ForceUnit.KN
) -> list[list[str]]:
    """The sides of `symbol = formula = substitution = value`, each in unbreakable stretches.

    A force ends with its value in the unit `beside`, if that is another.
    """
    value = _Writer(notation, language, substitute=True).write(step).parts
    sides: list[list[str]] = []
    if isinstance(step.formula, Operation | Step):
        for substitute in (False, True):
            side = _Writer(notation, language, substitute).write(step.formula).parts
            if side != value and side not in sides:
                sides.append(side)
    unit = render(step.quantity.unit, language)
    sides.append([value[0] + notation.unit(unit)] if unit and unit != DEGREE else value)
    if other := converted(step, beside):
        digits = _Writer(notation, language, substitute=True).write(other).parts[0]
        sides.append([digits + notation.unit(other.unit)])
    sides = [[notation.operator("=") + first, *rest] for first, *rest in sides]
    sides[0][0] = symbol(step.quantity.symbol, notation) + sides[0][0]
    return sides


@dataclass(frozen=True, slots=True)
class _Writer:
    notation: Notation
    language: Language
    substitute: bool

    def write(self, node: Expression) -> _Written:
        if isinstance(node, Operation):
            return self._operation(node)
        if isinstance(node, Number):
            if node.name and (node is PI or not self.substitute):
                return _Written([symbol(node.name, self.notation)], _Binding.ATOM)
            return self._number(format_number(node.value, self.language))
        assert isinstance(node, Step)
        if not self.substitute:
            return _Written([symbol(node.quantity.symbol, self.notation)], _Binding.ATOM)
        degrees = DEGREE if node.quantity.unit == DEGREE else ""
        return self._number(node.format(self.language) + degrees)

    def _number(self, digits: str) -> _Written:
        written = self.notation.number(digits.removeprefix("-"))
        if digits.startswith("-"):
            return _Written([self.notation.negative(written)], _Binding.NEGATIVE)
        return _Written([written], _Binding.ATOM)

    def _held(self, node: Expression, binding: _Binding) -> list[str]:
        written = self.write(node)
        if written.binding >= binding:
            return written.parts
        return [self.notation.brackets(str(written))]

    def _joined(self, node: Expression, binding: _Binding) -> str:
        return "".join(self._held(node, binding))

    def _chain(self, node: Operation, first: _Binding, others: _Binding) -> list[str]:
        parts = self._held(node.operands[0], first)
        for operand in node.operands[1:]:
            head, *tail = self._held(operand, others)
            parts += [self.notation.operator(node.operator.value) + head, *tail]
        return parts

    def _operation(self, node: Operation) -> _Written:
        notation, first, last = self.notation, node.operands[0], node.operands[-1]
        match node.operator:
            case Operator.ADD | Operator.SUBTRACT:
                return _Written(
                    self._chain(node, _Binding.NEGATIVE, _Binding.PRODUCT), _Binding.SUM
                )
            case Operator.MULTIPLY:
                return _Written(
                    self._chain(node, _Binding.PRODUCT, _Binding.PRODUCT), _Binding.PRODUCT
                )
            case Operator.DIVIDE if notation.stacks_fractions:
                stacked = notation.fraction(str(self.write(first)), str(self.write(last)))
                return _Written([stacked], _Binding.FRACTION)
            case Operator.DIVIDE:
                above = self._joined(first, _Binding.PRODUCT)
                below = self._joined(last, _Binding.POWER)
                return _Written([notation.fraction(above, below)], _Binding.PRODUCT)
            case Operator.POWER:
                base = self._joined(first, _Binding.ATOM)
                bare = _Binding.NEGATIVE if notation.stacks_fractions else _Binding.ATOM
                return _Written([notation.power(base, self._joined(last, bare))], _Binding.POWER)
            case Operator.NEGATE:
                operand = self._joined(first, _Binding.PRODUCT)
                return _Written([notation.negative(operand)], _Binding.NEGATIVE)
            case Operator.SQRT:
                return _Written([notation.root(str(self.write(first)))], _Binding.POWER)
            case _:
                arguments = [str(self.write(operand)) for operand in node.operands]
                return _Written([notation.call(node.operator.value, arguments)], _Binding.ATOM)
