"""Lists of results: each with its name, its value or its equation, and its clause."""

from collections.abc import Sequence
from itertools import accumulate

from carichi.i18n import Language
from carichi.report.document.printed import Line, Lines
from carichi.report.fonts import ACCENT, AMBER, MUTED, WASH, Face, Style
from carichi.report.pdf.boxes import Box, broken, columns, length, patch, row, stack, words, wrapped
from carichi.report.pdf.formulas import Equation
from carichi.report.pdf.pages import Strip
from carichi.report.pdf.tables import EDGE, GAP, half_of, row_strips, ruled, value_words
from carichi.trace import Status

_GAP, _GUTTER, _INDENT = 3, 6, 8
_NARROWEST_HALF, _NARROWEST_EQUATION = 220, 170
# In less room than this, an equation goes under its name.
_NARROWEST_LINE = 390
_MOST_IN_HALVES = 40
_GREY = Style(colour=MUTED)


class _Entry:
    def __init__(self, line: Line, lines: Lines, language: Language) -> None:
        self.label = words(line.label, Style())
        self.value = value_words(line.value, Style(face=Face.BOLD))
        self.remarks = [] if lines.are_answers else words(line.remarks, _GREY)
        self.clause = _clause_words(line)
        self.equation = None
        if line.step and line.step.formula is not None and not lines.are_answers:
            equation = Equation(line.step, language, lines.beside, bool(line.value.beside))
            self.equation = equation if equation.has_formula else None
        self.length = self.equation.length if self.equation else length(self.value)

    @property
    def is_short(self) -> bool:
        return not self.equation and not self.remarks and self.length < 130

    def box(self, widths: Sequence[float]) -> Box:
        """It leaves its columns a little if that keeps it on one line."""
        label, value, clause = widths
        width, start = sum(widths) + 2 * (EDGE + _GUTTER), EDGE + label + _GUTTER
        first = EDGE + length(self.label) + _GUTTER
        end = width - EDGE - length(self.clause) - _GUTTER
        if first + self.length <= end:
            start = max(first, min(start, end - self.length))
            label, value, clause = length(self.label), end - start, length(self.clause)
        elif length(self.clause) <= clause:
            value = end - start
        middle = self._middle(value)
        cells = [(EDGE, wrapped(self.label, label)), (start, middle)]
        after = start + self.length + _GUTTER
        is_inline = after + length(self.remarks) <= start + value
        cells += [(after, row(self.remarks))] * is_inline
        cells += [(width - EDGE - clause, wrapped(self.clause, clause, 1))]
        return stack([columns(cells, width), *([] if is_inline else self._remarks(width))])

    def narrow_box(self, width: float) -> Box:
        """Its name and clause, and under them its equation."""
        room = width - 2 * EDGE
        if not self.equation or length(self.label) + self.length + length(self.clause) < room - 12:
            return self.box(_widths([self], width))
        clause = min(length(self.clause), room / 2)
        head = [(EDGE, wrapped(self.label, room - clause - _GUTTER))]
        head += [(width - EDGE - clause, wrapped(self.clause, clause, 1))]
        equation = self._middle(room - _INDENT).padded(left=EDGE + _INDENT)
        return stack([columns(head, width), equation, *self._remarks(width)])

    def _middle(self, width: float) -> Box:
        return self.equation.box(width) if self.equation else wrapped(self.value, width)

    def _remarks(self, width: float) -> list[Box]:
        lines = broken(self.remarks, width - 2 * EDGE - _INDENT)
        return [row(line).padded(left=EDGE + _INDENT) for line in lines]

    def line_count(self, widths: Sequence[float]) -> float:
        """Nearly, and quickly."""
        label, value, clause = widths
        middle = 1 if self.length <= value else 1 + 1.15 * self.length // value
        return max(len(broken(self.label, label)), middle, len(broken(self.clause, clause)))


class Results:
    def __init__(self, lines: Lines, language: Language) -> None:
        self._are_answers = lines.are_answers
        self._entries = [_Entry(line, lines, language) for line in lines.lines]

    def strips(self, width: float) -> list[Strip]:
        """Short results go in two columns, where that saves room."""
        rows = _paired(self._entries, width) or _rows(self._entries, width)
        if self._are_answers:
            return row_strips([_washed(box, width) for box in rows], GAP)
        return [Strip(ruled(box, width), _GAP * (not at)) for at, box in enumerate(rows)]


def data_strips(lines: Sequence[Line], width: float) -> list[Strip]:
    """A name with its clause, and a value. In two columns if there is room, of about one height."""
    half = half_of(width)
    if half < _NARROWEST_HALF or len(lines) > _MOST_IN_HALVES:
        return row_strips([_datum(line, width) for line in lines], _GAP)
    rows = [_datum(line, half) for line in lines]
    sums = list(accumulate(box.height for box in rows))
    middle = 1 + min(range(len(rows)), key=lambda at: max(sums[at], sums[-1] - sums[at] + 1))
    halves = [(0, stack(rows[:middle]).hung()), (width - half, stack(rows[middle:]).hung())]
    return [Strip(columns(halves, width), _GAP)]


def _datum(line: Line, width: float) -> Box:
    label = [*words(f"{line.label} ", Style()), *_clause_words(line)]
    value, room = value_words(line.value, Style(face=Face.BOLD)), width - 2 * EDGE - _GUTTER
    right = min(length(value), max(room - length(label), 0.55 * room))
    cells = [(EDGE, wrapped(label, room - right)), (width - EDGE - right, wrapped(value, right, 1))]
    return ruled(columns(cells, width), width, 1.1)


def _clause_words(line: Line) -> list[Box]:
    colour = AMBER if line.result.status is Status.UNCONFIRMED else MUTED
    clause = line.clause.replace("Tab. ", "Tab.\u00a0") + " " * bool(line.clause and line.status)
    status = words(line.status.replace(" ", "\u00a0"), _GREY.but(Face.ITALIC, colour))
    return [*words(clause, _GREY), *status]


def _washed(box: Box, width: float) -> Box:
    box = box.padded(1.8, 1.8, left=1.5)
    # They overlap, or a hairline would show between two rows.
    top, tall = -box.above - 0.2, box.height + 0.4
    return box.over((0, top, patch(width, tall, WASH)), (0, top, patch(1.5, tall, ACCENT)))


def _rows(entries: Sequence[_Entry], width: float) -> list[Box]:
    if width < _NARROWEST_LINE and any(entry.equation for entry in entries):
        return [entry.narrow_box(width) for entry in entries]
    widths = _widths(entries, width) if entries else ()
    return [entry.box(widths) for entry in entries]


def _paired(entries: Sequence[_Entry], width: float) -> list[Box]:
    """They read across, so that a page may end after any row. Empty if nothing is gained."""
    half = half_of(width)
    if half < _NARROWEST_HALF or len(entries) < 2 or not all(x.is_short for x in entries):
        return []
    left, right = _rows(entries[::2], half), _rows(entries[1::2], half)
    pairs = zip(left, [*right, Box()], strict=False)
    rows = [columns([(0, first), (width - half, second)], width) for first, second in pairs]
    return rows if sum(box.height for box in rows) < 12 * len(entries) else []


def _widths(entries: Sequence[_Entry], width: float) -> tuple[float, float, float]:
    """Of the name, the value and the clause: the first choice that takes the fewest lines."""
    room = width - 2 * (EDGE + _GUTTER)
    longest = max(length(entry.clause) for entry in entries)
    least = max((piece.width for entry in entries for piece in entry.clause), default=1)
    clauses = dict.fromkeys(max(least, min(longest, share * room)) for share in (0.3, 0.22, 0.13))
    value = max(entry.length for entry in entries)
    if any(entry.equation for entry in entries):
        labels = [share * room for share in (0.36, 0.3, 0.44, 0.24, 0.52)]
        choices = [(label, room - label - each, each) for label in labels for each in clauses]
        choices = [
            each for each in choices if each[1] >= min(value, _NARROWEST_EQUATION)
        ] or choices
    else:
        value = min(value, 0.45 * room)
        label = max(0.36 * room, *(length(entry.label) for entry in entries))
        choices = [
            (first := min(label, room - value - each), room - first - each, each)
            for each in clauses
        ]
    return min(choices, key=lambda widths: sum(entry.line_count(widths) for entry in entries))
