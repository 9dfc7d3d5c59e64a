"""Equations as text that can be selected. Only bars, roots and tall brackets are drawn apart."""

from html import escape
from xml.etree.ElementTree import Element, fromstring

from carichi.i18n import Language
from carichi.report.fonts import MUTED, UNSEEN, Face, Style, printable
from carichi.report.formats import storable
from carichi.report.pdf.boxes import Box, Ink, broken, length, patch, rgb, row, stack, word
from carichi.trace import Step
from carichi.trace.notation import equation
from carichi.trace.units import ForceUnit

_SCRIPT = 0.74
# In ems: how far a subscript drops and an exponent rises, and the height of a fraction's bar.
_DROP, _RISE, _AXIS = 0.2, 0.4, 0.28
_STROKE, _INDENT, _SHORT_FACTOR = 0.5, 8, 30
# What a part leaves for the signs and the short factor around it.
_MARGIN = 55


class _Tree:
    """A notation whose text is parsed again, since sizes depend on where a part stands."""

    stacks_fractions = True

    def number(self, digits: str) -> str:
        return f"<text>{escape(digits)}</text>"

    def symbol(self, base: str, subscript: str) -> str:
        return f"<symbol>{escape(base)}_{escape(subscript)}</symbol>"

    def unit(self, name: str) -> str:
        return self.number(f" {name}")

    def operator(self, sign: str) -> str:
        return f"<operator> {sign} </operator>"

    def negative(self, operand: str) -> str:
        return self.number("−") + operand

    def brackets(self, inside: str) -> str:
        return f"<brackets>{inside}</brackets>"

    def fraction(self, above: str, below: str) -> str:
        return f"<fraction><part>{above}</part><part>{below}</part></fraction>"

    def power(self, base: str, exponent: str) -> str:
        return f"{base}<exponent>{exponent}</exponent>"

    def root(self, inside: str) -> str:
        return f"<root>{inside}</root>"

    def call(self, name: str, arguments: list[str]) -> str:
        return self.number(name) + self.brackets("<operator>; </operator>".join(arguments))


def symbol(name: str, style: Style) -> Box:
    base, _underscore, subscript = printable(name).partition("_")
    is_letter = sum(map(str.isalpha, base)) == 1
    written = word(base, style.but(Face.ITALIC) if is_letter else style)
    if not subscript:
        return written
    low = word(subscript, style.but(scale=_SCRIPT))
    marks = [*written.marks, *low.at(written.width, _DROP * style.size)]
    return Box(written.width + low.width, written.above, written.below, marks)


class Equation:
    """Its result is in bold, and the same in other units is grey."""

    def __init__(self, step: Step, language: Language, beside: ForceUnit, has_other: bool) -> None:
        written = "".join(
            f"<side>{''.join(side)}</side>" for side in equation(step, _Tree(), language, beside)
        )
        self._sides = list(fromstring(f"<sides>{storable(written)}</sides>"))
        self._result = self._sides[-1 - has_other]
        self._whole = self._set(float("inf"))

    @property
    def length(self) -> float:
        return sum(map(length, self._whole))

    @property
    def has_formula(self) -> bool:
        return self._result is not self._sides[0]

    def box(self, width: float) -> Box:
        """A line ends between two sides if that costs no line, else between terms."""
        if self.length <= width + 0.01:
            return row([term for side in self._whole for term in side])
        room = width - _INDENT
        fits = all(term.width <= room for side in self._whole for term in side)
        sides = self._whole if fits else self._set(room)
        by_terms = broken([term for side in sides for term in side], room)
        whole = [
            piece for side in sides for piece in ([row(side)] if length(side) <= room else side)
        ]
        lines = min(broken(whole, room), by_terms, key=len)
        first, *others = map(row, lines)
        return stack([first, *(line.padded(top=1, left=_INDENT) for line in others)])

    def _set(self, room: float) -> list[list[Box]]:
        sides, style = [], Style()
        for side in self._sides:
            if side is self._result:
                start = 1 + [part.tag for part in side].index("operator")
                lead = _terms(side[:start], style, room)
                sides.append([row([*lead, *_terms(side[start:], style.but(Face.BOLD), room)])])
                style = style.but(colour=MUTED)
            else:
                sides.append(_terms(list(side), style, room))
        return sides


def _terms(parts: list[Element], style: Style, room: float, *, is_flat: bool = False) -> list[Box]:
    """The stretches between which a line may break. What is wider than `room` is opened up."""
    terms: list[list[Box]] = [[]]
    for part in parts:
        text = part.text or ""
        if part.tag == "exponent":
            terms[-1].append(_exponent(part, terms[-1][-1], style))
            continue
        # A short factor stays with the next.
        is_tied = text == "; " or (text == " · " and length(terms[-1]) < _SHORT_FACTOR)
        if part.tag == "operator" and terms[-1] and not is_tied:
            terms.append([])
        first, *others = _pieces(part, style, room, is_flat)
        terms[-1].append(first)
        terms += [[piece] for piece in others]
        if text == "; ":
            terms.append([])
    return [row(term) for term in terms if term]


def _pieces(part: Element, style: Style, room: float, is_flat: bool) -> list[Box]:
    def inside(holder: Element) -> list[Box]:
        return _terms(list(holder), style, room - _MARGIN, is_flat=is_flat)

    match part.tag:
        case "symbol":
            return [symbol((part.text or "").removesuffix("_"), style)]
        case "brackets":
            return _bracketed(inside(part), style)
        case "root":
            terms = inside(part)
            if length(terms) <= room - _MARGIN:
                return [_root(row(terms), style)]
            first, *others = _bracketed(terms, style)
            return [row([word("√", style), first]), *others]
        case "fraction":
            above, below = map(inside, part)
            if not is_flat and max(length(above), length(below)) <= room - _MARGIN:
                return [_fraction(row(above), row(below), style)]
            above, below = (
                _bracketed(terms, style) if len(terms) > 1 else terms for terms in (above, below)
            )
            return [*above, row([word("/" if is_flat else " / ", style), below[0]]), *below[1:]]
    return [word(part.text or "", style)]


def _exponent(part: Element, base: Box, style: Style) -> Box:
    small = row(_terms(list(part), style.but(scale=_SCRIPT), float("inf"), is_flat=True))
    rise = max(_RISE * style.size, base.above - 0.6 * style.size)
    return Box(small.width + 0.5, rise + small.above, 0, small.at(0.5, -rise))


def _fraction(above: Box, below: Box, style: Style) -> Box:
    width, axis = max(above.width, below.width) + 3, _AXIS * style.size
    up, down = axis + above.below + 0.3, below.above - axis
    marks = [
        *above.at((width - above.width) / 2, -up),
        (0.5, -axis - _STROKE / 2, patch(width - 1, _STROKE, style.colour)),
        *below.at((width - below.width) / 2, down),
    ]
    return Box(width, up + above.above - 1, down + below.below - 0.5, marks)


def _root(inside: Box, style: Style) -> Box:
    top, foot, sign = -inside.above, inside.below - 1.5, 6.5
    path = (
        f"0.5 {foot - 4:.2f} m 1.8 {foot - 4.8:.2f} l 3.6 {foot:.2f} l 6 {top:.2f} l "
        f"{sign + inside.width + 0.5:.2f} {top:.2f} l"
    )
    # The sign is drawn to its content's height. A copy of the text gets an unseen one.
    unseen = word("√", style._replace(colour=UNSEEN))
    marks = [*unseen.marks, (0, 0, _stroked(path, style)), *inside.at(sign)]
    return Box(sign + inside.width + 1, inside.above + 1, inside.below, marks)


def _bracketed(terms: list[Box], style: Style) -> list[Box]:
    above, below = max(term.above for term in terms), max(term.below for term in terms)
    opening, closing = (_bracket(sign, above, below, style) for sign in "()")
    terms = [row([opening, terms[0]]), *terms[1:]]
    return [*terms[:-1], row([terms[-1], closing])]


def _bracket(sign: str, above: float, below: float, style: Style) -> Box:
    if above + below < 1.8 * style.size:
        return word(sign, style)
    tip, bow = (4, 0) if sign == "(" else (0.5, 4.5)
    top, foot, reach = 0.5 - above, below - 0.5, (above + below) / 4
    path = f"{tip} {top:.2f} m {bow} {top + reach:.2f} {bow} {foot - reach:.2f} {tip} {foot:.2f} c"
    unseen = word(sign, style._replace(colour=UNSEEN))
    return Box(4.5, above, below, [*unseen.marks, (0, 0, _stroked(path, style))])


def _stroked(path: str, style: Style) -> Ink:
    return Ink(f"{rgb(style.colour)} RG {_STROKE} w 1 j {path} S")
