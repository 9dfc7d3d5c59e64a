"""Words the blocks of a chapter, and numbers their tables and figures."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import count

from carichi.drawing.chart import chart_sketch
from carichi.errors import InputError
from carichi.i18n import Text, _, format_number
from carichi.loads.matrix import Matrix
from carichi.project.confirmations import settled
from carichi.report.document.content import (
    Answers,
    Block,
    Bullets,
    Caution,
    Facts,
    Governing,
    Part,
    Shot,
    Working,
)
from carichi.report.document.governing import Printed, is_worked
from carichi.report.document.printed import (
    Caption,
    Cell,
    Data,
    Element,
    Grid,
    Line,
    Lines,
    Paragraph,
    Photograph,
    Photos,
    Picture,
    Pictures,
    Voice,
)
from carichi.report.document.report import Report
from carichi.report.document.review import is_remarkable, replaced
from carichi.trace import Quantity, Result, Status, Step
from carichi.trace.exhibits import Chart, Drawing, Table
from carichi.trace.text import reference
from carichi.trace.units import converted

FACTORS = _("Table of factors")

# Beyond these, a table of factors is too long or too wide for paper.
_MOST_ROWS, _MOST_CASES = 300, 16
_MOST_CLAUSES = 7
"""In the caption of a table."""
_BESIDE_A_PICTURE = 12
"""Rows of data."""


class Setter:
    """`beside` is the unit in which each force is repeated, in the chapter being set."""

    def __init__(self, report: Report, printed: Printed) -> None:
        self._report, self._printed = report, printed
        self._tables, self._figures, self._photos = count(1), count(1), count(1)
        self.beside = report.beside
        self._holders: dict[tuple[object, ...], dict[str, None]] = defaultdict(dict)
        for part in (part for chapter in report.chapters for part in chapter.parts):
            for result in () if part.is_digest else part.results():
                self._holders[result.key, result.quantity.label, result.content][part.key] = None

    def blocks(self, part: Part, blocks: Iterable[Block]) -> list[Element]:
        elements: list[Element] = []
        for block in blocks:
            for element in self._block(part, block):
                last = elements[-1] if elements else None
                alone = last.pictures if isinstance(last, Pictures) else ()
                row = [*alone, *element.pictures] if isinstance(element, Pictures) else []
                if len(row) == 2 and not any(each.is_wide for each in row):
                    elements[-1] = Pictures(row)
                elif (
                    isinstance(last, Photos) and isinstance(element, Photos) and not last.photos[1:]
                ):
                    elements[-1] = Photos([*last.photos, *element.photos])
                else:
                    elements.append(element)
        return elements

    def _block(self, part: Part, block: Block) -> Sequence[Element]:
        match block:
            case Text():
                return [self.paragraph(block)]
            case Bullets(items):
                return [self.paragraph(item, Voice.BULLET) for item in items]
            case Caution(message, is_shown=True):
                return [self.notice(_("Warning."), message)]
            case Answers(results):
                return self._lines(part, results, are_answers=True)
            case Facts(results):
                return self._lines(part, results)
            case Governing():
                return self._governing(part, block)
            case Working():
                return self._working(part, block)
            case Table():
                return self._table(block)
            case Drawing() | Chart():
                picture = self._picture(block)
                return [Pictures([picture])] if picture else []
            case Shot(title, digest, jpeg):
                caption = Caption(self.say(_("Photo")), next(self._photos), self.say(title))
                return [Photos([Photograph(caption, digest, jpeg, *block.size)])]
            case Matrix():
                return self._factors(block)
        return []

    def has_printed(self, result: Result) -> bool:
        return self._printed.has(result)

    def _governing(self, part: Part, block: Governing) -> list[Element]:
        found = self._printed.derivation(block)
        inputs = [self._brief_line(part, x) for x in found.inputs if x not in block.noted]
        worked = [*(each for each in found.inputs if each in block.noted), *found.formulas]
        formulas = [self._brief_line(part, each, is_noted=each in block.noted) for each in worked]
        picture = self._picture(block.drawing) if block.drawing else None
        elements: list[Element] = []
        if picture and inputs and not picture.is_wide:
            # A last row or two would look stray.
            beside = len(inputs) if len(inputs) <= _BESIDE_A_PICTURE + 2 else _BESIDE_A_PICTURE
            elements += [Data(inputs[:beside], picture)]
            inputs, picture = inputs[beside:], None
        elements += [Data(inputs)] if inputs else []
        elements += [Pictures([picture])] if picture else []
        return [*elements, Lines(formulas, self.beside)] if formulas else elements

    def _brief_line(self, part: Part, result: Result, *, is_noted: bool = False) -> Line:
        """It keeps a mark that the review lists, and a note that explains a method."""
        # A step inside a formula does not know that it has been confirmed.
        result = settled(result, self._report.project.confirmed)
        line = self._line(part, result)
        if line.key and is_remarkable(result):
            return line
        is_noted = is_noted or result.status is Status.DERIVED
        return replace(line, status="", remarks=line.remarks * is_noted)

    def _working(self, part: Part, working: Working) -> list[Element]:
        known = defaultdict(list)
        for result in working.known:
            known[result.key].append(result)
        results = [result for result in working.results if result not in known[result.key]]
        lines = self._lines(part, results)
        title = working.title
        if len(results) < len(working.results):
            title = _("{title}, less the steps already shown", title=title or _("Calculation"))
        return [self.paragraph(_("{title}:", title=title)), *lines] if lines and title else lines

    def _lines(
        self, part: Part, results: Iterable[Result], *, are_answers: bool = False
    ) -> list[Element]:
        lines = [self._line(part, result) for result in results if not result.error]
        return [Lines(lines, self.beside, are_answers)] if lines else []

    def _line(self, part: Part, result: Result) -> Line:
        remarks = [result.note] if result.note else []
        if computed := replaced(result):
            remarks.insert(0, _("In place of {value}.", value=self._digits(computed)))
        return Line(
            self._key(part, result),
            result,
            self.say(result.quantity.label),
            self.value(result, result.quantity.symbol),
            " ".join(filter(None, map(self.say, remarks))),
            self.say(reference(result.clause)),
            "" if result.status is Status.CODE else self.say(result.status.label),
        )

    def _key(self, part: Part, result: Result) -> str:
        """A step that is brought in from another part has that part's key, if it has any."""
        holders = self._holders[result.key, result.quantity.label, result.content]
        holder = part.key if part.key in holders else next(iter(holders), "")
        return holder and f"{holder}.{result.key}"

    def _table(self, table: Table) -> list[Element]:
        results = [cell for row in table.rows for cell in row if isinstance(cell, Result)]
        if not table.rows or (results and all(result.error for result in results)):
            return []
        filled = {n for row in table.rows for n, cell in enumerate(row) if cell != ""}
        used = [n for n in range(len(table.heads)) if n in filled or not n]
        rows = [
            [self._cell(row[n] if n < len(row) else "", with_unit=not n) for n in used]
            for row in table.rows
        ]
        heads = [self.head(table.heads[n]) for n in used]
        title = table.title
        # What is read from a table of the code has no line of its own on which to cite it.
        read = (x for x in results if x.status is not Status.USER and not (is_worked(x) and x.unit))
        clauses = [
            *dict.fromkeys(
                reference(each.clause) for each in read if each.clause and not each.error
            )
        ]
        if 0 < len(clauses) <= _MOST_CLAUSES:
            title = _("{first} ({second})", first=title, second="; ".join(clauses))
        return [Grid(self.table_caption(title), heads, rows)]

    def _factors(self, matrix: Matrix) -> list[Element]:
        if len(matrix.rows) > _MOST_ROWS or len(matrix.heads) > _MOST_CASES:
            apart = _(
                "The table of factors has {count} rows, and is given in the workbook that goes "
                "with this report.",
                count=len(matrix.rows),
            )
            return [self.paragraph(apart)]
        cells = {0.0: Cell("·", is_number=True)}
        for factor in {factor for row in matrix.rows for factor in row.factors} - {0.0}:
            digits = format_number(factor, self._report.language).replace("-", "−")
            cells[factor] = Cell(digits, is_number=True)
        rows = [[Cell(row.name), *map(cells.__getitem__, row.factors)] for row in matrix.rows]
        heads = [self.head(_("Combination")), *map(Cell, matrix.heads)]
        return [Grid(self.table_caption(FACTORS), heads, rows)] if rows else []

    def _picture(self, exhibit: Drawing | Chart) -> Picture | None:
        language = self._report.language
        try:
            if isinstance(exhibit, Chart):
                svg = chart_sketch(exhibit, language)
            else:
                svg = exhibit.draw(language)
        except InputError:
            return None
        caption = Caption(self.say(_("Figure")), next(self._figures), self.say(exhibit.title))
        is_wide = isinstance(exhibit, Drawing) and exhibit.is_wide
        return Picture(caption, svg, is_wide)

    def head(self, head: Text | str | Quantity) -> Cell:
        if not isinstance(head, Quantity):
            return Cell(self.say(head))
        return Cell("" if head.symbol else self.say(head.label), head.symbol, self.say(head.unit))

    def _cell(self, cell: Result | Text | str, *, with_unit: bool) -> Cell:
        if isinstance(cell, Result):
            return self.value(cell, with_unit=with_unit)
        return Cell(self.say(cell))

    def value(self, result: Result, symbol: str = "", *, with_unit: bool = True) -> Cell:
        if result.error or not isinstance(result, Step):
            return Cell("—" if result.error else self._digits(result), is_number=bool(result.error))
        other = converted(result, self.beside)
        return Cell(
            self._digits(result),
            symbol,
            self.say(result.quantity.unit) if with_unit else "",
            f"{self._digits(other)}\u00a0{other.unit}" if other else "",
            is_number=True,
        )

    def _digits(self, result: Result) -> str:
        return result.format(self._report.language).replace("-", "−", isinstance(result, Step))

    def table_caption(self, title: Text) -> Caption:
        return Caption(self.say(_("Table")), next(self._tables), self.say(title))

    def notice(self, lead: Text, message: Text) -> Paragraph:
        return Paragraph(self.say(message), Voice.NOTICE, self.say(lead))

    def paragraph(self, text: Text | str, voice: Voice = Voice.BODY) -> Paragraph:
        return Paragraph(self.say(text), voice)

    def say(self, words: Text | str) -> str:
        return self._report.say(words).replace("§ ", "§\u00a0")
