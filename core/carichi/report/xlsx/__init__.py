"""The report as a workbook: a sheet for each chapter, with every result as a number."""

import io
from collections.abc import Sequence

from xlsxwriter import Workbook

from carichi.i18n import Text, _
from carichi.loads.matrix import Matrix
from carichi.report.document import review
from carichi.report.document.content import Answers, Facts, Part, Working
from carichi.report.document.layout import FACTORS
from carichi.report.document.report import KIND, TITLE, Chapter, Report
from carichi.report.formats import Making, storable
from carichi.report.xlsx.cursor import Book, Content, Look, Sheet
from carichi.report.xlsx.curves import curves_sheet
from carichi.trace import Quantity, Result, Status, Step
from carichi.trace.exhibits import Chart, Table
from carichi.trace.text import equation_text, reference
from carichi.trace.units import ForceUnit, converted


def write(report: Report) -> Making:
    output = io.BytesIO()
    workbook = Workbook(output, {"in_memory": True})
    title, author = report.say(TITLE), storable(report.project.report.author)
    workbook.set_properties({"title": title, "author": author, "comments": report.stamp})
    book = Book(workbook, report)
    _title_sheet(book, report)
    for done, chapter in enumerate(report.chapters, 1):
        _chapter_sheet(book, report, chapter)
        blocks = [block for part in chapter.parts for block in part.blocks]
        if charts := [block for block in blocks if isinstance(block, Chart)]:
            name = chapter.kind.curves or _("{name}, curves", name=chapter.kind.name)
            curves_sheet(book, report, name, charts)
        for matrix in (block for block in blocks if isinstance(block, Matrix)):
            _factors_sheet(book, matrix)
        yield 0.6 * done / len(report.chapters)
    _review_sheet(book, report)
    workbook.close()
    return output.getvalue()


def _title_sheet(book: Book, report: Report) -> None:
    sheet, firm = book.sheet(_("Title page"), [24, 80]), report.project.report.letterhead
    sheet.row([_("{label}: {cause}", label=KIND, cause=TITLE)], Look.TITLE)
    for line in filter(None, (report.project.name, firm.name, firm.address, firm.contacts)):
        sheet.row([line])
    sheet.skip()
    for label, text in report.title_block():
        sheet.row([label, text])
    sheet.skip()
    unrounded = _("Cells hold unrounded values, not formulas: to change an input, use Carichi.")
    for remark in (unrounded, report.stamp):
        sheet.row([remark], Look.QUIET)


def _chapter_sheet(book: Book, report: Report, chapter: Chapter) -> None:
    note = report.project.report.note(chapter.kind.key)
    if not (note or chapter.needs or any(any(part.results()) for part in chapter.parts)):
        return
    beside = report.beside_in(chapter)
    other = [12, 10] if beside is not ForceUnit.KN else []
    sheet = book.sheet(chapter.kind.name, [60, 16, 16, 16, *other, 24, *[18] * 10])
    sheet.row([chapter.kind.title], Look.TITLE)
    for line in filter(str.strip, note.split("\n")):
        sheet.row([line], Look.WRAPPED)
    for text in chapter.needs:
        sheet.row([_("{first} {second}", first=_("Incomplete."), second=text)], Look.NOTICE)
    for text in dict.fromkeys(text for part in chapter.parts for text in part.warnings()):
        sheet.row([_("{first} {second}", first=_("Warning."), second=text)], Look.NOTICE)
    printed = 6 + len(other)
    for part in chapter.parts:
        if part.title and any(part.results()):
            sheet.skip()
            sheet.row([part.title], Look.HEADING)
        _results(sheet, report, _listed(part), beside)
        for table in (block for block in part.blocks if isinstance(block, Table)):
            _table(sheet, table)
            printed = max(printed, len(table.heads))
    sheet.print_columns(printed)


def _listed(part: Part) -> list[Result]:
    """In the order of the working, and then the answers that are no step of it."""
    found: dict[tuple[str, object], Result] = {}
    for kind in (Facts, Working, Answers):
        for block in part.blocks:
            if isinstance(block, kind):
                for result in block.results:
                    found.setdefault((result.key, result.content), result)
    return [result for result in found.values() if not result.error]


def _results(sheet: Sheet, report: Report, results: Sequence[Result], beside: ForceUnit) -> None:
    if not results:
        return
    has_other = beside is not ForceUnit.KN
    value = [_("Value"), _("Unit")]
    heads = [_("Quantity"), _("Symbol"), *value, *value * has_other, _("Clause"), _("Status")]
    sheet.skip()
    sheet.row([*heads, _("Key"), _("Formula and notes")], Look.HEAD, right={2, 2 + 2 * has_other})
    for result in results:
        other = converted(result, beside)
        remarks = [result.note] if result.note else []
        if result.computed and not result.computed.error:
            replaced = result.computed.format(report.language)
            remarks.insert(0, _("In place of {value}.", value=replaced))
        words = [report.say(remark) for remark in remarks]
        if isinstance(result, Step) and result.formula is not None:
            words.insert(0, equation_text(result, report.language))
        sheet.row(
            [
                result.quantity.label,
                result.quantity.symbol.replace("_", ""),
                result,
                result.quantity.unit,
                *([other or "", other.unit if other else ""] * has_other),
                reference(result.clause),
                result.status.label if result.status is not Status.CODE else "",
                result.key,
                "   ".join(words),
            ]
        )


def _table(sheet: Sheet, table: Table) -> None:
    def head(cell: Text | str | Quantity) -> Content:
        if not isinstance(cell, Quantity):
            return cell
        name = cell.symbol.replace("_", "") or cell.label
        return _("{name} ({unit})", name=name, unit=cell.unit) if cell.unit else name

    numeric = {n for row in table.rows for n, cell in enumerate(row) if isinstance(cell, Step)}
    sheet.skip()
    sheet.row([table.title], Look.CAPTION)
    sheet.row([head(cell) for cell in table.heads], Look.HEAD, right=numeric)
    for row in table.rows:
        sheet.row(row, Look.WRAPPED)


def _factors_sheet(book: Book, matrix: Matrix) -> None:
    """Bare, from the first cell, for other programs to read."""
    sheet = book.sheet(FACTORS, [18, *[12] * len(matrix.heads)])
    columns = range(1, len(matrix.heads) + 1)
    sheet.row([_("Combination"), *matrix.heads], Look.HEAD, right=columns)
    sheet.freeze()
    for row in matrix.rows:
        sheet.row([row.name, *row.factors])


def _review_sheet(book: Book, report: Report) -> None:
    sheet, found = book.sheet(_("To check"), [52, 22, 10, 22, 26, 40]), report.review
    sheet.row([review.TITLE], Look.TITLE)
    heads = (_("Quantity"), _("Value"), _("Unit"), _("In place of"), _("Clause"), _("Where"))
    for title, remarked in (
        (review.OVERRIDES, found.overrides),
        (review.UNCONFIRMED, found.unconfirmed),
    ):
        sheet.skip()
        sheet.row([title], Look.HEADING)
        if remarked:
            sheet.row(heads, Look.HEAD, right={1, 3})
        for each in remarked:
            result, where = each.result, "; ".join(map(report.say, each.places))
            label, unit = result.quantity.label, result.quantity.unit
            cells = (label, result, unit, result.computed or "", reference(result.clause), where)
            sheet.row(cells, Look.WRAPPED, right={1, 3})
    sheet.skip()
    sheet.row([review.WARNINGS], Look.HEADING)
    for number, text in enumerate(found.warnings, 1):
        sheet.row([f"{number}. {report.say(text)}"], Look.WRAPPED)
