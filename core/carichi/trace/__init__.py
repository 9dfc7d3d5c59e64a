"""One expression gives a value, its formula and its substitution."""

from carichi.trace.calculation import Calculation
from carichi.trace.evaluation import Finding, evaluate, lookup, rule
from carichi.trace.expression import (
    PI,
    Expression,
    Number,
    Term,
    cos,
    exp,
    ln,
    log10,
    maximum,
    minimum,
    sin,
    sqrt,
    tan,
    total,
)
from carichi.trace.quantity import Entry, Limits, Quantity, SafeSide
from carichi.trace.step import Choice, Result, Status, Step, chosen, fixed, given, recorded

__all__ = [
    "PI",
    "Calculation",
    "Choice",
    "Entry",
    "Expression",
    "Finding",
    "Limits",
    "Number",
    "Quantity",
    "Result",
    "SafeSide",
    "Status",
    "Step",
    "Term",
    "chosen",
    "cos",
    "evaluate",
    "exp",
    "fixed",
    "given",
    "ln",
    "log10",
    "lookup",
    "maximum",
    "minimum",
    "recorded",
    "rule",
    "sin",
    "sqrt",
    "tan",
    "total",
]
