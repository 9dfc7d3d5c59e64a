"""Chooses the steps that a checker needs to redo a value, and that are printed nowhere else."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from carichi.report.document.content import Answers, Block, Facts, Governing
from carichi.trace import Expression, Result, Step
from carichi.trace.exhibits import Table
from carichi.trace.expression import Operation


@dataclass
class Derivation:
    """The `formulas` are in the order of the working."""

    inputs: list[Result] = field(default_factory=list)
    formulas: list[Result] = field(default_factory=list)


class Printed:
    """The values that stand on the pages of the relazione, to begin with those of its `blocks`."""

    def __init__(self, blocks: Iterable[Block]) -> None:
        self._values: set[tuple[object, ...]] = set()
        for block in blocks:
            if isinstance(block, Table):
                self._add(cell for row in block.rows for cell in row)
            elif isinstance(block, Governing):
                self._add((*block.given, *block.results))
            elif isinstance(block, Answers | Facts):
                self._add(block.results)

    def has(self, step: Result) -> bool:
        """Under its own symbol, or under that from which another calculation has taken it up."""
        if not isinstance(step, Step):
            return _identity(step) in self._values
        if any(name in self._values for name in _names(step)):
            return True
        origin = step.formula
        if isinstance(origin, Step) and _letter(origin) == _letter(step) and self.has(origin):
            return True
        # A floor's load bears the name of the floor after its own.
        stem = step.quantity.symbol.rpartition(",")[0]
        return (
            not isinstance(origin, Operation) and (stem, step.unit, _rounded(step)) in self._values
        )

    def derivation(self, block: Governing) -> Derivation:
        """What it adds is printed from then on."""
        found = Derivation([each for each in block.given if not each.error])
        results = [each for each in block.results if not each.error]
        pending = {_identity(each): each for each in results if isinstance(each, Step)}

        def visit(result: Result) -> None:
            if not is_worked(result):
                if all(_identity(result) != _identity(each) for each in found.inputs):
                    found.inputs.append(result)
                return
            assert isinstance(result, Step)
            for operand in operands(result.formula):
                if asked := pending.pop(_identity(operand), None):
                    visit(asked)
                elif not self.has(operand):
                    self._add([operand])
                    visit(operand)
            found.formulas.append(result)

        for result in results:
            if not isinstance(result, Step) or _identity(result) in pending:
                pending.pop(_identity(result), None)
                visit(result)
        return found

    def _add(self, cells: Iterable[object]) -> None:
        for step in cells:
            if isinstance(step, Step) and not step.error:
                self._values.update(_names(step))
            elif isinstance(step, Result):
                self._values.add(_identity(step))


def is_worked(result: Result) -> bool:
    """Whether it has a formula to print."""
    return (
        isinstance(result, Step)
        and bool(result.quantity.symbol)
        and isinstance(result.formula, Operation | Step)
    )


def operands(formula: Expression | None) -> Iterator[Step]:
    """The steps that it names, from left to right."""
    if isinstance(formula, Step):
        yield formula
    elif isinstance(formula, Operation):
        for operand in formula.operands:
            yield from operands(operand)


def _names(step: Step) -> Iterator[tuple[object, ...]]:
    """Whatever its symbol, a value is known by its formula, and a ψ by its index."""
    symbol, value = step.quantity.symbol, (step.unit, _rounded(step))
    yield symbol, *value
    if symbol.startswith("ψ"):
        yield symbol[:3], *value
    elif isinstance(step.formula, Operation):
        yield (_letter(step), *(each.quantity.symbol for each in operands(step.formula))), *value


def _letter(step: Step) -> str:
    return step.quantity.symbol.partition("_")[0]


def _rounded(step: Step) -> float:
    return round(step.value, 9)


def _identity(result: Result) -> tuple[object, ...]:
    return result.quantity.symbol or result.quantity.label, result.content
