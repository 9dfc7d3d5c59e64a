"""The trace as Word's own equations (OMML), which can be edited."""

import re
from html import escape
from itertools import pairwise

from markupsafe import Markup

from carichi.drawing.svg import text_width
from carichi.i18n import Language
from carichi.trace import Step
from carichi.trace.notation import equation
from carichi.trace.units import ForceUnit

# LibreOffice never wraps an equation, so a long one is cut into lines of about this many letters.
_LINE = 54
_PIECES = re.compile(r"<m:t[^>]*>([^<]*)</m:t>|<(/?)m:(sub|sup|num|den|d|rad)>")
_JOINTS = re.compile("<(/?)m:(?:d|f|rad|sSup)>|<m:r><m:t>[+−·]</m:t>")
_SCRIPT_SIZE = 0.65


def _plain(text: str) -> str:
    """As normal text, which no reader takes for an operator or a keyword."""
    return f'<m:r><m:rPr><m:nor/></m:rPr><m:t xml:space="preserve">{escape(text)}</m:t></m:r>'


def _mathematical(text: str) -> str:
    return f"<m:r><m:t>{text}</m:t></m:r>"


class _Omml:
    stacks_fractions = True

    def number(self, digits: str) -> str:
        return _plain(digits)

    def symbol(self, base: str, subscript: str) -> str:
        written = _mathematical(base) if len(base) == 1 and base.isalpha() else _plain(base)
        if not subscript:
            return written
        return f"<m:sSub><m:e>{written}</m:e><m:sub>{_plain(subscript)}</m:sub></m:sSub>"

    def unit(self, name: str) -> str:
        return _plain(f"\u00a0{name}")

    def operator(self, sign: str) -> str:
        return _mathematical(sign)

    def negative(self, operand: str) -> str:
        return _plain("−") + operand

    def brackets(self, inside: str) -> str:
        # Word's own brackets grow with their content, but cannot be parted over two lines.
        if _width(inside) > _LINE - 6:
            return _plain("(") + inside + _plain(")")
        return f"<m:d><m:e>{inside}</m:e></m:d>"

    def fraction(self, above: str, below: str) -> str:
        return f"<m:f><m:num>{above}</m:num><m:den>{below}</m:den></m:f>"

    def power(self, base: str, exponent: str) -> str:
        return f"<m:sSup><m:e>{base}</m:e><m:sup>{exponent}</m:sup></m:sSup>"

    def root(self, inside: str) -> str:
        square = '<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>'
        return f"<m:rad>{square}<m:e>{inside}</m:e></m:rad>"

    def call(self, name: str, arguments: list[str]) -> str:
        return _plain(name) + self.brackets(_plain("; ").join(arguments))


def equation_lines(step: Step, language: Language, beside: ForceUnit) -> list[Markup]:
    """An `m:oMath` for each line. A line ends between two sides if it can, else between terms."""
    lines, used = [""], 0.0
    for side in equation(step, _Omml(), language, beside):
        terms = [term for stretch in side for term in _terms(stretch)]
        widths = [_width(term) for term in terms]
        for index, (stretch, width) in enumerate(zip(terms, widths, strict=True)):
            if used and used + (width if index else sum(widths)) > _LINE:
                lines.append("")
                used = 0
                # An operator needs something on its left.
                stretch = _plain("\u00a0") + stretch
            lines[-1] += stretch
            used += width
    return [Markup(f"<m:oMath>{line}</m:oMath>") for line in lines]


def _terms(stretch: str) -> list[str]:
    """Parted before each sum or product that stands between plain brackets."""
    cuts, depth = [0], 0
    if _plain("(") in stretch:
        for found in _JOINTS.finditer(stretch):
            if found[1] is not None:
                depth += -1 if found[1] else 1
            elif not depth and found.start():
                cuts.append(found.start())
    return [stretch[start:end] for start, end in pairwise([*cuts, len(stretch)])]


def _width(written: str) -> float:
    """In letters, roughly. A fraction is as wide as its wider part."""
    widths = [0.0]
    for text, closes, part in _PIECES.findall(written):
        if not part:
            widths[-1] += text_width(text) / text_width("0") + (text in "=+−·")
        elif part in ("d", "rad"):
            widths[-1] += 1
        elif not closes:
            widths.append(0.0)
        elif part == "den":
            below, above = widths.pop(), widths.pop()
            widths[-1] += max(above, below) + 1
        elif part != "num":
            script = widths.pop()
            widths[-1] += _SCRIPT_SIZE * script
    return widths[0]
