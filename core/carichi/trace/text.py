"""The trace as plain text."""

from collections.abc import Iterable

from carichi.i18n import Language, Text, _, render
from carichi.trace.notation import equation
from carichi.trace.step import Result, Status, Step
from carichi.trace.units import ForceUnit


class _Plain:
    stacks_fractions = False

    def number(self, digits: str) -> str:
        return digits

    def symbol(self, base: str, subscript: str) -> str:
        return base + subscript

    def unit(self, name: str) -> str:
        return f" {name}"

    def operator(self, sign: str) -> str:
        return f" {sign} "

    def negative(self, operand: str) -> str:
        return f"−{operand}"

    def brackets(self, inside: str) -> str:
        return f"({inside})"

    def fraction(self, above: str, below: str) -> str:
        return f"{above}/{below}"

    def power(self, base: str, exponent: str) -> str:
        return base + {"2": "²", "3": "³"}.get(exponent, f"^{exponent}")

    def root(self, inside: str) -> str:
        return f"√({inside})"

    def call(self, name: str, arguments: list[str]) -> str:
        return f"{name}({'; '.join(arguments)})"


def equation_text(result: Result, language: Language, beside: ForceUnit = ForceUnit.KN) -> str:
    """`qs = qsk · μ1 = 1.50 · 0.80 = 1.20 kN/m²`, or the name of a zone."""
    if isinstance(result, Step):
        return "".join(map("".join, equation(result, _Plain(), language, beside)))
    return result.format(language)


def reference(clause: str) -> str:
    """A clause as it is cited: `§ 3.4.2`, but `Tab. 3.4.II`."""
    return f"§ {clause}" if clause.removeprefix("C")[:1].isdigit() else clause


def result_text(result: Result, language: Language, beside: ForceUnit = ForceUnit.KN) -> str:
    remarks = [reference(result.clause)] if result.clause else []
    if result.status is not Status.CODE:
        remarks.append(render(result.status.label, language))
    heading = result.quantity.label.render(language)
    lines = [f"{heading}  [{', '.join(remarks)}]" if remarks else heading]
    lines.append("—" if result.error else equation_text(result, language, beside))
    if result.computed:
        replaced = _("In place of {value}.", value=result.computed.format(language))
        lines.append(replaced.render(language))
    if result.note:
        lines.append(result.note.render(language))
    return "\n    ".join(lines)


def calculation_text(
    results: Iterable[Result], warnings: Iterable[Text], language: Language, beside: ForceUnit
) -> str:
    lines = [result_text(result, language, beside) for result in results]
    notices = [_("Warning: {message}", message=text).render(language) for text in warnings]
    return "\n".join([*lines, "", *notices] if notices else lines)
