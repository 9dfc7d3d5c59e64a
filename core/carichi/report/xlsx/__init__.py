"""The report as a workbook: a tab for each chapter, with every result as a number."""

import io
from collections.abc import Sequence

from xlsxwriter import Workbook

from carichi.i18n import Text, _
from carichi.loads.matrix import Matrix
from carichi.report.document import review
from carichi.report.document.content import Annex, Answers, Facts, Part, Working
from carichi.report.document.layout import FACTORS
from carichi.report.document.report import KIND, TITLE, Chapter, Report
from carichi.report.formats import Making, storable
from carichi.report.xlsx.cursor import Book, Content, Look, Tab
from carichi.report.xlsx.curves import curves_tab
from carichi.report.xlsx.visit import visit_tab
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
    _title_tab(book, report)
    for done, chapter in enumerate(report.chapters, 1):
        (visit_tab if chapter.kind.key == "visit" else _chapter_tab)(book, report, chapter)
        blocks = [block for part in chapter.parts for block in part.blocks]
        if charts := [block for block in blocks if isinstance(block, Chart)]:
            name = chapter.kind.curves or _("{name}, curves", name=chapter.kind.name)
            curves_tab(book, report, name, charts)
        matrices = (block for block in blocks if isinstance(block, Matrix))
        for name, matrix in zip((FACTORS, _("Factors of the building")), matrices, strict=False):
            _factors_tab(book, name, matrix)
        for annex in (block for block in blocks if isinstance(block, Annex)):
            for table in annex.tables():
                yield 0.6 * (done - 1) / len(report.chapters)
                _annex_tab(book, table)
        yield 0.6 * done / len(report.chapters)
    _review_tab(book, report)
    workbook.close()
    return output.getvalue()


def _title_tab(book: Book, report: Report) -> None:
    tab, firm = book.tab(_("Title page"), [24, 80]), report.project.report.letterhead
    tab.row([_("{label}: {cause}", label=KIND, cause=TITLE)], Look.TITLE)
    for line in filter(None, (report.project.name, firm.name, firm.address, firm.contacts)):
        tab.row([line])
    tab.skip()
    for label, text in report.title_block():
        tab.row([label, text])
    tab.skip()
    unrounded = _("Cells hold unrounded values, not formulas: to change an input, use Carichi.")
    for remark in (unrounded, report.stamp):
        tab.row([remark], Look.QUIET)


def _chapter_tab(book: Book, report: Report, chapter: Chapter) -> None:
    note = report.project.report.note(chapter.kind.key)
    if not (note or chapter.needs or any(any(part.results()) for part in chapter.parts)):
        return
    beside = report.beside_in(chapter)
    other = [12, 10] if beside is not ForceUnit.KN else []
    tab = book.tab(chapter.kind.name, [60, 16, 16, 16, *other, 24, *[18] * 10])
    tab.row([chapter.kind.title], Look.TITLE)
    for line in filter(str.strip, note.split("\n")):
        tab.row([line], Look.WRAPPED)
    for text in chapter.needs:
        tab.row([_("{first} {second}", first=_("Incomplete."), second=text)], Look.NOTICE)
    for text in dict.fromkeys(text for part in chapter.parts for text in part.warnings()):
        tab.row([_("{first} {second}", first=_("Warning."), second=text)], Look.NOTICE)
    printed = 6 + len(other)
    for part in chapter.parts:
        if part.title and any(part.results()):
            tab.skip()
            tab.row([part.title], Look.HEADING)
        _results(tab, report, _listed(part), beside)
        for table in (block for block in part.blocks if isinstance(block, Table)):
            _table(tab, table)
            printed = max(printed, len(table.heads))
    tab.print_columns(printed)


def _listed(part: Part) -> list[Result]:
    """In the order of the working, and then the answers that are no step of it."""
    found: dict[tuple[str, object], Result] = {}
    for kind in (Facts, Working, Answers):
        for block in part.blocks:
            if isinstance(block, kind):
                for result in block.results:
                    found.setdefault((result.key, result.content), result)
    return [result for result in found.values() if not result.error]


def _results(tab: Tab, report: Report, results: Sequence[Result], beside: ForceUnit) -> None:
    if not results:
        return
    has_other = beside is not ForceUnit.KN
    value = [_("Value"), _("Unit")]
    heads = [_("Quantity"), _("Symbol"), *value, *value * has_other, _("Clause"), _("Status")]
    tab.skip()
    tab.row([*heads, _("Key"), _("Formula and notes")], Look.HEAD, right={2, 2 + 2 * has_other})
    for result in results:
        other = converted(result, beside)
        remarks = [result.note] if result.note else []
        if result.computed and not result.computed.error:
            replaced = result.computed.format(report.language)
            remarks.insert(0, _("In place of {value}.", value=replaced))
        words = [report.say(remark) for remark in remarks]
        if isinstance(result, Step) and result.formula is not None:
            words.insert(0, equation_text(result, report.language))
        tab.row(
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


def _table(tab: Tab, table: Table) -> None:
    tab.skip()
    tab.row([table.title], Look.CAPTION)
    _heads(tab, table)
    for row in table.rows:
        tab.row(row, Look.WRAPPED)


def _annex_tab(book: Book, table: Table) -> None:
    """Bare, from the first cell, so that it can be sorted and filtered."""
    if not table.rows:
        return
    widths = [13.0] * len(table.heads)
    for row in table.rows:
        for column, cell in enumerate(row):
            if isinstance(cell, Text):
                widths[column] = max(widths[column], min(len(book.report.say(cell)) + 3, 48))
    tab = book.tab(table.title, widths)
    _heads(tab, table)
    tab.freeze()
    for row in table.rows:
        tab.row(row)
    tab.native.autofilter(0, 0, len(table.rows), len(table.heads) - 1)


def _heads(tab: Tab, table: Table) -> None:
    def head(cell: Text | str | Quantity) -> Content:
        if not isinstance(cell, Quantity):
            return cell
        name = cell.symbol.replace("_", "") or cell.label
        return _("{name} ({unit})", name=name, unit=cell.unit) if cell.unit else name

    numeric = {n for row in table.rows for n, cell in enumerate(row) if isinstance(cell, Step)}
    tab.row([head(cell) for cell in table.heads], Look.HEAD, right=numeric)


def _factors_tab(book: Book, name: Text, matrix: Matrix) -> None:
    """Bare, from the first cell, for other programs to read."""
    tab = book.tab(name, [18, *[12] * len(matrix.heads)])
    columns = range(1, len(matrix.heads) + 1)
    tab.row([_("Combination"), *matrix.heads], Look.HEAD, right=columns)
    tab.freeze()
    for row in matrix.rows:
        tab.row([row.name, *row.factors])


def _review_tab(book: Book, report: Report) -> None:
    tab, found = book.tab(_("To check"), [52, 22, 10, 22, 26, 40]), report.review
    tab.row([review.TITLE], Look.TITLE)
    heads = (_("Quantity"), _("Value"), _("Unit"), _("In place of"), _("Clause"), _("Where"))
    for title, remarked in (
        (review.OVERRIDES, found.overrides),
        (review.UNCONFIRMED, found.unconfirmed),
    ):
        tab.skip()
        tab.row([title], Look.HEADING)
        if remarked:
            tab.row(heads, Look.HEAD, right={1, 3})
        for each in remarked:
            result, where = each.result, "; ".join(map(report.say, each.places))
            label, unit = result.quantity.label, result.quantity.unit
            cells = (label, result, unit, result.computed or "", reference(result.clause), where)
            tab.row(cells, Look.WRAPPED, right={1, 3})
    tab.skip()
    tab.row([review.WARNINGS], Look.HEADING)
    for number, text in enumerate((*found.warnings, *found.annexed), 1):
        tab.row([f"{number}. {report.say(text)}"], Look.WRAPPED)
