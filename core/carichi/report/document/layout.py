"""Words and numbers the chapters of a report, at the depth that was chosen."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import count, pairwise, takewhile

from carichi.drawing.chart import chart_sketch
from carichi.errors import InputError
from carichi.i18n import Text, _, format_number
from carichi.loads.matrix import Matrix
from carichi.project.report import Depth
from carichi.report.document import review
from carichi.report.document.content import Answers, Block, Bullets, Caution, Facts, Part, Working
from carichi.report.document.printed import (
    Caption,
    Cell,
    Element,
    Grid,
    Heading,
    Line,
    Lines,
    Paragraph,
    Picture,
    Pictures,
    PrintedChapter,
    Voice,
)
from carichi.report.document.report import Chapter, Report
from carichi.trace import Quantity, Result, Status, Step
from carichi.trace.exhibits import Chart, Drawing, Table
from carichi.trace.text import reference
from carichi.trace.units import converted

CONTENTS = _("Contents")
FACTORS = _("Table of factors")

# Beyond these, a table of factors is too long or too wide for paper.
_MOST_ROWS, _MOST_CASES = 300, 16


def printed_chapters(report: Report) -> Iterator[PrintedChapter]:
    """One by one, so that progress can be shown. The last is the review."""
    layout = _Layout(report)
    for number, chapter in enumerate(report.chapters, 1):
        yield layout.chapter(number, chapter)
    yield layout.closing()


def _joined(elements: Sequence[Element]) -> list[Element]:
    """Keeps a paragraph with the list, table or picture that it leads to."""
    joined = list(elements)
    for index, (element, following) in enumerate(pairwise(elements)):
        if isinstance(element, Paragraph) and element.voice is Voice.BODY:
            is_prose = isinstance(following, Paragraph) and following.voice is not Voice.BULLET
            joined[index] = replace(element, introduces=not is_prose)
    return joined


class _Layout:
    def __init__(self, report: Report) -> None:
        self._report = report
        self._is_full = report.project.report.depth is Depth.FULL
        self._last = len(report.chapters) + 1
        self._tables, self._figures = count(1), count(1)
        self._beside = report.beside

    def chapter(self, number: int, chapter: Chapter) -> PrintedChapter:
        elements: list[Element] = [Heading(str(number), self._say(chapter.kind.title))]
        self._beside = self._report.beside_in(chapter)
        sections, told = count(1), set[Text]()
        note = self._report.project.report.note(chapter.kind.key)
        notes = [Paragraph(line) for line in note.split("\n") if line.strip()]
        for part in chapter.parts:
            opening = list(takewhile(lambda block: isinstance(block, Text | Bullets), part.blocks))
            if part.title:
                elements, notes, told = [*elements, *notes], [], set()
            needs = [text for text in part.needs() if text not in told]
            told.update(needs)
            body = [
                *self._blocks(part, opening),
                *notes,
                *(self._notice(_("Incomplete."), text) for text in needs),
                *self._blocks(part, part.blocks[len(opening) :]),
            ]
            notes = []
            if body and part.title:
                elements.append(Heading(f"{number}.{next(sections)}", self._say(part.title)))
            elements += body
        elements += self._pointer(chapter)
        remark = self._say(_("incomplete")) if chapter.needs else ""
        return PrintedChapter(chapter.kind.key, _joined(elements), remark)

    def closing(self) -> PrintedChapter:
        report, found, number = self._report, self._report.review, self._last
        self._beside = report.beside
        elements: list[Element] = [
            Heading(str(number), self._say(review.TITLE)),
            self._paragraph(
                _(
                    "This chapter gathers whatever in the calculation does not follow from the "
                    "text of the code alone, so that it can be checked in one place."
                )
            ),
        ]
        set_by_hand = _(
            "The designer set the following values. Where one replaces a value of the code or of "
            "the site's data, that is given beside it."
        )
        on_trust = _(
            "The following values are assumed or estimated, or rest on a single or secondary "
            "source. They are for the designer to confirm."
        )
        sections: tuple[tuple[Text, Sequence[Element]], ...] = (
            (review.OVERRIDES, self._remarked(review.OVERRIDES, set_by_hand, found.overrides)),
            (review.UNCONFIRMED, self._remarked(review.UNCONFIRMED, on_trust, found.unconfirmed)),
            (
                review.WARNINGS,
                [
                    Paragraph(self._say(text), Voice.WARNING, f"{index}.")
                    for index, text in enumerate(found.warnings, 1)
                ],
            ),
        )
        for index, (title, body) in enumerate(sections, 1):
            elements.append(Heading(f"{number}.{index}", self._say(title)))
            elements += body or [self._paragraph(_("Nothing to report."))]
        author = report.project.report.author
        elements.append(Paragraph(author, Voice.SIGNATURE, self._say(_("The designer"))))
        return PrintedChapter("review", _joined(elements))

    def _remarked(
        self, title: Text, preface: Text, remarked: Sequence[review.Remarked]
    ) -> list[Element]:
        if not remarked:
            return []
        replaces = any(each.result.computed for each in remarked)
        rows = []
        for each in remarked:
            result, (first, *others) = each.result, each.places
            where = self._say(first) + f" (+{len(others)})" * bool(others)
            computed = self._value(result.computed) if result.computed else Cell("—")
            rows.append(
                [
                    Cell(self._say(result.quantity.label)),
                    self._value(result),
                    *([computed] if replaces else []),
                    Cell(self._say(reference(result.clause))),
                    Cell(where),
                ]
            )
        heads = (_("Quantity"), _("Value"), *[_("In place of")] * replaces, _("Clause"), _("Where"))
        grid = Grid(self._table_caption(title), [self._head(head) for head in heads], rows)
        return [self._paragraph(preface), grid]

    def _pointer(self, chapter: Chapter) -> list[Element]:
        own = {text for part in chapter.parts for text in part.warnings()}
        listed = enumerate(self._report.review.warnings, 1)
        numbers = ", ".join(str(number) for number, text in listed if text in own)
        if not numbers:
            return []
        section = f"{self._last}.3"
        pointer = _(
            "Warnings that bear on this chapter: no. {numbers} of section {section}.",
            numbers=numbers,
            section=section,
        )
        return [self._paragraph(pointer, Voice.REMARK)]

    def _blocks(self, part: Part, blocks: Iterable[Block]) -> list[Element]:
        elements: list[Element] = []
        for block in blocks:
            for element in self._block(part, block):
                last = elements[-1] if elements else None
                alone = last.pictures if isinstance(last, Pictures) else ()
                row = [*alone, *element.pictures] if isinstance(element, Pictures) else []
                if len(row) == 2 and not any(each.is_wide for each in row):
                    elements[-1] = Pictures(row)
                else:
                    elements.append(element)
        return elements

    def _block(self, part: Part, block: Block) -> Sequence[Element]:
        match block:
            case Text():
                return [self._paragraph(block)]
            case Bullets(items):
                return [self._paragraph(item, Voice.BULLET) for item in items]
            case Caution(message, is_shown=True):
                return [self._notice(_("Warning."), message)]
            case Answers(results):
                return self._lines(part, results, are_answers=True)
            case Facts(results):
                return self._lines(part, results)
            case Working() if self._is_full:
                return self._working(part, block)
            case Table():
                return self._table(block)
            case Drawing() | Chart():
                return self._picture(block)
            case Matrix():
                return self._factors(block)
        return []

    def _working(self, part: Part, working: Working) -> list[Element]:
        known = defaultdict(list)
        for result in working.known:
            known[result.key].append(result)
        results = [result for result in working.results if result not in known[result.key]]
        lines = self._lines(part, results)
        title = working.title or _("Calculation")
        if len(results) < len(working.results):
            title = _("{title}, less the steps already shown", title=title)
        return [self._paragraph(title, Voice.MINOR_HEADING), *lines] if lines else []

    def _lines(
        self, part: Part, results: Iterable[Result], *, are_answers: bool = False
    ) -> list[Element]:
        lines = [self._line(part, result) for result in results if not result.error]
        return [Lines(lines, self._beside, are_answers)] if lines else []

    def _line(self, part: Part, result: Result) -> Line:
        remarks = [result.note] if result.note else []
        if result.computed and not result.computed.error:
            remarks.insert(0, _("In place of {value}.", value=self._digits(result.computed)))
        return Line(
            f"{part.key}.{result.key}",
            result,
            self._say(result.quantity.label),
            self._value(result, result.quantity.symbol),
            " ".join(map(self._say, remarks)),
            self._say(reference(result.clause)),
            "" if result.status is Status.CODE else self._say(result.status.label),
        )

    def _table(self, table: Table) -> list[Element]:
        results = [cell for row in table.rows for cell in row if isinstance(cell, Result)]
        if not table.rows or (results and all(result.error for result in results)):
            return []
        rows = [
            [
                *(self._cell(cell, with_unit=not column) for column, cell in enumerate(row)),
                *[Cell()] * (len(table.heads) - len(row)),
            ]
            for row in table.rows
        ]
        heads = [self._head(head) for head in table.heads]
        return [Grid(self._table_caption(table.title), heads, rows)]

    def _factors(self, matrix: Matrix) -> list[Element]:
        if not self._is_full or len(matrix.rows) > _MOST_ROWS or len(matrix.heads) > _MOST_CASES:
            apart = _(
                "The table of factors has {count} rows, and is given in the workbook that goes "
                "with this report.",
                count=len(matrix.rows),
            )
            return [self._paragraph(apart)]
        cells = {0.0: Cell("·", is_number=True)}
        for factor in {factor for row in matrix.rows for factor in row.factors} - {0.0}:
            digits = format_number(factor, self._report.language).replace("-", "−")
            cells[factor] = Cell(digits, is_number=True)
        rows = [[Cell(row.name), *map(cells.__getitem__, row.factors)] for row in matrix.rows]
        heads = [self._head(_("Combination")), *map(Cell, matrix.heads)]
        return [Grid(self._table_caption(FACTORS), heads, rows)] if rows else []

    def _picture(self, exhibit: Drawing | Chart) -> list[Element]:
        language = self._report.language
        try:
            if isinstance(exhibit, Chart):
                svg = chart_sketch(exhibit, language)
            else:
                svg = exhibit.draw(language)
        except InputError:
            return []
        caption = Caption(self._say(_("Figure")), next(self._figures), self._say(exhibit.title))
        is_wide = isinstance(exhibit, Drawing) and exhibit.is_wide
        return [Pictures([Picture(caption, svg, is_wide)])]

    def _head(self, head: Text | str | Quantity) -> Cell:
        if not isinstance(head, Quantity):
            return Cell(self._say(head))
        return Cell("" if head.symbol else self._say(head.label), head.symbol, self._say(head.unit))

    def _cell(self, cell: Result | Text | str, *, with_unit: bool) -> Cell:
        if isinstance(cell, Result):
            return self._value(cell, with_unit=with_unit)
        return Cell(self._say(cell))

    def _value(self, result: Result, symbol: str = "", *, with_unit: bool = True) -> Cell:
        if result.error or not isinstance(result, Step):
            return Cell("—" if result.error else self._digits(result), is_number=bool(result.error))
        other = converted(result, self._beside)
        return Cell(
            self._digits(result),
            symbol,
            self._say(result.quantity.unit) if with_unit else "",
            f"{self._digits(other)}\u00a0{other.unit}" if other else "",
            is_number=True,
        )

    def _digits(self, result: Result) -> str:
        return result.format(self._report.language).replace("-", "−", isinstance(result, Step))

    def _table_caption(self, title: Text) -> Caption:
        return Caption(self._say(_("Table")), next(self._tables), self._say(title))

    def _notice(self, lead: Text, message: Text) -> Paragraph:
        return Paragraph(self._say(message), Voice.NOTICE, self._say(lead))

    def _paragraph(self, text: Text | str, voice: Voice = Voice.BODY) -> Paragraph:
        return Paragraph(self._say(text), voice)

    def _say(self, words: Text | str) -> str:
        return self._report.say(words).replace("§ ", "§\u00a0")
