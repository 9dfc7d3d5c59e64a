"""The trace as MathML."""

from html import escape

from carichi.i18n import Language
from carichi.trace.notation import equation, symbol
from carichi.trace.step import Step
from carichi.trace.units import ForceUnit

_TALL = ("<mfrac>", "<msqrt>")


class _MathML:
    stacks_fractions = True

    def number(self, digits: str) -> str:
        return f"<mn>{digits}</mn>"

    def symbol(self, base: str, subscript: str) -> str:
        written = f"<mi>{escape(base)}</mi>"
        if not subscript:
            return written
        return f"<msub>{written}<mtext>{escape(subscript)}</mtext></msub>"

    def unit(self, name: str) -> str:
        return f"<mtext>\u00a0{escape(name)}</mtext>"

    def operator(self, sign: str) -> str:
        # A stretch may begin with its operator, which would otherwise be spaced as a prefix.
        return f'<mo form="infix">{sign}</mo>'

    def negative(self, operand: str) -> str:
        return f'<mrow><mo form="prefix">−</mo>{operand}</mrow>'

    def brackets(self, inside: str) -> str:
        fence = "<mo>" if any(tag in inside for tag in _TALL) else '<mo stretchy="false">'
        return f"<mrow>{fence}(</mo>{inside}{fence})</mo></mrow>"

    def fraction(self, above: str, below: str) -> str:
        return f"<mfrac><mrow>{above}</mrow><mrow>{below}</mrow></mfrac>"

    def power(self, base: str, exponent: str) -> str:
        return f"<msup><mrow>{base}</mrow><mrow>{exponent}</mrow></msup>"

    def root(self, inside: str) -> str:
        return f"<msqrt>{inside}</msqrt>"

    def call(self, name: str, arguments: list[str]) -> str:
        return f"<mrow><mi>{name}</mi>{self.brackets('<mo>;</mo>'.join(arguments))}</mrow>"


def equation_mathml(step: Step, language: Language, beside: ForceUnit = ForceUnit.KN) -> str:
    """The whole equation. Browsers never wrap inside `<math>`, so each stretch has its own."""
    sides = (
        "".join(f'<math displaystyle="true">{stretch}</math>' for stretch in side)
        for side in equation(step, _MathML(), language, beside)
    )
    return "".join(f"<span>{side}</span>" for side in sides)


def symbol_mathml(name: str) -> str:
    return f"<math>{symbol(name, _MathML())}</math>"
