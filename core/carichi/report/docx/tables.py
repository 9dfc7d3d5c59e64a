"""Word's tables. They hold most of a report, so they are joined here rather than in a template."""

from collections.abc import Iterable, Sequence
from html import escape

from markupsafe import Markup

from carichi.i18n import Language
from carichi.report.document.printed import Cell, Grid, Line, Lines
from carichi.report.docx.equations import equation_lines
from carichi.trace import Status
from carichi.trace.units import ForceUnit

TEXT_WIDTH = 9638
"""170 mm, in twentieths of a point like every width here."""

_STEP_WIDTHS, _ANSWER_WIDTHS = (2500, 5738, 1400), (4240, 3278, 2120)
_DATA_WIDTHS = (2900, 1700)
_LONGEST_COLUMN = 40
_BREAK = "<w:r><w:br/></w:r>"


def lines_table(lines: Lines, language: Language) -> Markup:
    widths = _ANSWER_WIDTHS if lines.are_answers else _STEP_WIDTHS
    rows = []
    for index, line in enumerate(lines.lines):
        is_last = index == len(lines.lines) - 1
        keep = not is_last and (lines.are_answers or not index)
        clause = _run(line.clause) + _BREAK * bool(line.clause and line.status)
        if line.status:
            is_doubtful = line.result.status is Status.UNCONFIRMED
            clause += _run(line.status, "Unconfirmed" if is_doubtful else "Emphasis")
        cells = (
            _paragraph(_run(line.label), "TableText", keep),
            _answer(line, keep)
            if lines.are_answers
            else _working(line, language, lines.beside, keep),
            _paragraph(clause, "Clause", keep),
        )
        rows.append(_row(cells, widths))
    return _table("Answers" if lines.are_answers else "Steps", widths, rows)


def data_table(lines: Sequence[Line]) -> Markup:
    """For half of the page's width."""
    rows = []
    for line in lines:
        label = _run(line.label) + _run(line.clause and f" {line.clause}", "Beside")
        label += _run(line.status and f" {line.status}", "Unconfirmed")
        cells = (
            _paragraph(label, "TableText", False),
            _paragraph(_value(line.value, _BREAK), "TableNumber", False),
        )
        rows.append(_row(cells, _DATA_WIDTHS))
    return _table("Steps", _DATA_WIDTHS, rows)


def grid_table(grid: Grid) -> Markup:
    widths, small = _widths(grid), "Small" * grid.is_dense
    styles = [f"Table{'Number' if numeric else 'Text'}{small}" for numeric in grid.numeric]
    heads = (
        _paragraph(_head(head), style, True) for head, style in zip(grid.heads, styles, strict=True)
    )
    rows = [_row(heads, widths, is_head=True)]
    for index, row in enumerate(grid.rows, 1):
        keep = grid.is_short and index < len(grid.rows)
        cells = (
            _paragraph(_value(cell, _BREAK), style, keep)
            for cell, style in zip(row, styles, strict=True)
        )
        rows.append(_row(cells, widths))
    return _table("Data", widths, rows)


def _answer(line: Line, keep: bool) -> str:
    return _paragraph(_value(line.value, _run("  "), "Strong"), "TableText", keep)


def _working(line: Line, language: Language, beside: ForceUnit, keep: bool) -> str:
    if line.step:
        left = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
        written = "".join(
            _paragraph(f"<m:oMathPara>{left}{each}</m:oMathPara>", "Equation", keep)
            for each in equation_lines(line.step, language, beside)
        )
    else:
        written = _paragraph(_value(line.value, _run("  ")), "TableText", keep)
    return written + (_paragraph(_run(line.remarks), "TableNote", keep) if line.remarks else "")


def _head(head: Cell) -> str:
    name = _symbol(head.symbol) if head.symbol else _run(head.text, "Strong")
    return name + (_BREAK + _run(head.unit, "Beside") if head.unit else "")


def _value(cell: Cell, gap: str, style: str = "") -> str:
    unit = cell.unit if cell.unit in ("", "°") else f"\u00a0{cell.unit}"
    written = _run(cell.text + unit, style)
    if cell.symbol:
        written = _symbol(cell.symbol) + _run(" = ") + written
    return written + (gap + _run(cell.beside, "Beside") if cell.beside else "")


def _symbol(name: str) -> str:
    base, _underscore, subscript = name.partition("_")
    return _run(base, "Emphasis") + _run(subscript, "Subscript")


def _widths(grid: Grid) -> list[int]:
    """Each column has room for its longest word or number; what is left goes to long texts."""
    least, wanted = [], []
    for head, *cells in zip(grid.heads, *grid.rows, strict=True):
        texts = {f"{cell.text} {cell.unit}" for cell in cells} | {cell.beside for cell in cells}
        words = " ".join((*texts, head.text, head.symbol, head.unit)).split(" ")
        least.append(3 + min(max(map(len, words)), _LONGEST_COLUMN // 2))
        wanted.append(max(least[-1], 3 + min(max(map(len, (*texts, head.text))), _LONGEST_COLUMN)))
    room = TEXT_WIDTH / (80 if grid.is_dense else 92)
    extra = sum(wanted) - sum(least)
    share = min(max((room - sum(least)) / extra, 0), 1) if extra else 0
    sizes = [low + share * (high - low) for low, high in zip(least, wanted, strict=True)]
    return [round(TEXT_WIDTH * size / sum(sizes)) for size in sizes]


def _run(text: str, style: str = "") -> str:
    if not text:
        return ""
    styled = f'<w:rPr><w:rStyle w:val="{style}"/></w:rPr>' if style else ""
    return f'<w:r>{styled}<w:t xml:space="preserve">{escape(text)}</w:t></w:r>'


def _paragraph(runs: str, style: str, keep: bool) -> str:
    """With `keep`, its row stays on the page of the next."""
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{"<w:keepNext/>" * keep}</w:pPr>{runs}</w:p>'


def _row(cells: Iterable[str], widths: Sequence[int], *, is_head: bool = False) -> str:
    written = "".join(
        f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/></w:tcPr>{cell}</w:tc>'
        for cell, width in zip(cells, widths, strict=True)
    )
    return f"<w:tr><w:trPr><w:cantSplit/>{'<w:tblHeader/>' * is_head}</w:trPr>{written}</w:tr>"


def _table(style: str, widths: Sequence[int], rows: Iterable[str]) -> Markup:
    columns = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    return Markup(
        f'<w:tbl><w:tblPr><w:tblStyle w:val="{style}"/><w:tblW w:w="{sum(widths)}" w:type="dxa"/>'
        '<w:tblLayout w:type="fixed"/><w:tblLook w:val="0620" w:firstRow="1"/></w:tblPr>'
        f"<w:tblGrid>{columns}</w:tblGrid>{''.join(rows)}</w:tbl>"
    )
