"""Word's tables. They hold most of a report, so they are joined here rather than in a template."""

from collections.abc import Iterable, Sequence
from html import escape

from markupsafe import Markup

from carichi.i18n import Language
from carichi.report.columns import column_widths
from carichi.report.document.printed import Cell, Grid, Line, Lines
from carichi.report.docx.equations import equation_lines
from carichi.report.fonts import Face, Style
from carichi.trace import Status
from carichi.trace.units import ForceUnit

TEXT_WIDTH = 9978
"""176 mm, in twentieths of a point like every width here."""

_STEP_WIDTHS, _ANSWER_WIDTHS = (2700, 5978, 1300), (4400, 3400, 2178)
_DATA_WIDTHS = (3150, 1700)
# In pt. A column has some slack, for a device that lacks Calibri.
_SIZES = {9.5: "", 8: "Small", 6.5: "Tiny"}
_PADDING, _LONGEST_WORD, _SLACK = 6, 110, 1.08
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
    widths, small = _columns(grid)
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
    return name + _run(head.unit and f" {_unit(head)}", "Beside")


def _value(cell: Cell, gap: str, style: str = "") -> str:
    written = _run(_text(cell), style)
    if cell.symbol:
        written = _symbol(cell.symbol) + _run(" = ") + written
    return written + (gap + _run(cell.beside, "Beside") if cell.beside else "")


def _symbol(name: str) -> str:
    base, _underscore, subscript = name.partition("_")
    return _run(base, "Emphasis") + _run(subscript, "Subscript")


def _measured(grid: Grid, size: float) -> tuple[list[float], list[float], list[float]]:
    """Of each column: its longest word, its longest cell, and that or its head."""
    plain, bold = Style(size * _SLACK), Style(size * _SLACK, Face.BOLD)
    least, snug, wanted = [], [], []
    for head, *cells in zip(grid.heads, *grid.rows, strict=True):
        texts = {_text(cell) for cell in set(cells)} | {cell.beside for cell in cells}
        words = {word for text in texts for word in text.split(" ")}
        longest = min(max(map(plain.width, words)), _LONGEST_WORD)
        names = [*head.text.split(" "), head.symbol.replace("_", "")]
        least.append(max(longest, *map(bold.width, names), plain.width(_unit(head))) + _PADDING)
        snug.append(max(least[-1], max(map(plain.width, texts)) + _PADDING))
        whole = bold.width(head.text or names[-1]) + plain.width(f" {_unit(head)}")
        wanted.append(max(snug[-1], whole + _PADDING))
    return least, snug, wanted


def _columns(grid: Grid) -> tuple[list[int], str]:
    """With the ending of the name of their style: the largest in which no word is cut."""
    room = TEXT_WIDTH / 20
    for size, ending in _SIZES.items():
        least, snug, wanted = _measured(grid, size)
        if sum(least) <= room or ending == "Tiny":
            break
    widths = column_widths(least, snug, wanted, room)
    return [round(TEXT_WIDTH * width / sum(widths)) for width in widths], ending


def _text(cell: Cell) -> str:
    return cell.text + (cell.unit if cell.unit in ("", "°") else f"\u00a0{cell.unit}")


def _unit(head: Cell) -> str:
    return head.unit and f"[{head.unit}]".replace(" ", "\u00a0")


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
