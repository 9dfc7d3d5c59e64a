"""The page on which each heading will fall, foreseen from the document's own XML.

Only the program that opens it knows for sure, so the contents are a field that it can update.
Lengths are in pt.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from xml.etree.ElementTree import Element, fromstring

from carichi.report.fonts import Face, Style

_W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_M = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
_EXTENT = "{http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing}extent"
_TWIPS, _EMU = 20, 12700
# Calibri's line, in ems.
_LINE = 1.2207
_EQUATION, _FRACTION, _RULE = 14.0, 16.5, 0.5
_WORDS = re.compile(r"\n|[^ \n]+ *| +")


@dataclass(frozen=True)
class _Format:
    size: float = 9.5
    face: Face = Face.REGULAR
    before: float = 0
    after: float = 0
    indent: float = 0
    line: float = 0
    keeps: bool = False
    starts_page: bool = False

    def changed(self, holder: Element) -> "_Format":
        """By the properties of a style or of a paragraph."""
        spacing = holder.find(f"{_W}pPr/{_W}spacing")
        is_bold = holder.find(f"{_W}rPr/{_W}b") is not None
        return _Format(
            _length(holder.find(f"{_W}rPr/{_W}sz"), "val", self.size, per_pt=2),
            Face.BOLD if is_bold else self.face,
            _length(spacing, "before", self.before),
            _length(spacing, "after", self.after),
            _length(holder.find(f"{_W}pPr/{_W}ind"), "left", self.indent),
            _length(spacing, "line", self.line),
            self.keeps or holder.find(f"{_W}pPr/{_W}keepNext") is not None,
            self.starts_page or holder.find(f"{_W}pPr/{_W}pageBreakBefore") is not None,
        )


@dataclass(frozen=True)
class _Piece:
    """A paragraph, or a row of a table. `head` is the height of the row that is repeated."""

    height: float
    format: _Format
    anchor: str = ""
    head: float = 0


def heading_pages(document: str, styles: str) -> dict[str, int]:
    """By the name of each bookmark."""
    body = fromstring(document)[0]
    size, margins = (body.find(f"{_W}sectPr/{_W}{name}") for name in ("pgSz", "pgMar"))
    width = _length(size, "w") - _length(margins, "left") - _length(margins, "right")
    room = _length(size, "h") - _length(margins, "top") - _length(margins, "bottom")
    pages, number, used = dict[str, int](), 1, 0.0
    run: list[_Piece] = []
    for piece in _Measurer(fromstring(styles)).pieces(body, width):
        run.append(piece)
        if piece.format.keeps:
            continue
        needed = sum(each.height for each in run) - piece.format.after
        if used and (used + needed > room or run[0].format.starts_page):
            number, used = number + 1, run[0].head - run[0].format.before
        pages |= {each.anchor: number for each in run if each.anchor}
        used += needed + piece.format.after
        run = []
    return pages


class _Measurer:
    def __init__(self, styles: Element) -> None:
        self._formats: dict[str, _Format] = {}
        self._margins: dict[str, tuple[float, float]] = {}
        for style in styles.iter(f"{_W}style"):
            name = style.attrib[f"{_W}styleId"]
            base = self._formats.get(_name(style.find(f"{_W}basedOn")), _Format())
            self._formats[name] = replace(base, keeps=False).changed(style)
            top, left = (style.find(f".//{_W}tblCellMar/{_W}{side}") for side in ("top", "left"))
            self._margins[name] = _length(top, "w"), _length(left, "w")

    def pieces(self, holder: Element, width: float) -> Iterator[_Piece]:
        after = 0.0
        for child in holder:
            if child.tag == f"{_W}p":
                piece = self._paragraph(child, width)
                # Of the spaces between two paragraphs, the greater counts.
                yield replace(piece, height=piece.height - min(after, piece.format.before))
                after = piece.format.after
            elif child.tag == f"{_W}tbl":
                yield from self._rows(child)
                after = 0

    def _rows(self, table: Element) -> Iterator[_Piece]:
        top, left = self._margins[_name(table.find(f"{_W}tblPr/{_W}tblStyle"))]
        widths = [_length(each, "w") - 2 * left for each in table.iterfind(f"{_W}tblGrid/*")]
        head = 0.0
        for row in table.iterfind(f"{_W}tr"):
            cells = zip(row.iterfind(f"{_W}tc"), widths, strict=True)
            columns = [list(self.pieces(*cell)) for cell in cells]
            height = max(sum(piece.height for piece in column) for column in columns)
            height += 2 * top + _RULE * bool(top)
            yield _Piece(height, _Format(keeps=columns[0][0].format.keeps), head=head)
            if row.find(f"{_W}trPr/{_W}tblHeader") is not None:
                head = height

    def _paragraph(self, paragraph: Element, width: float) -> _Piece:
        properties = paragraph[0]
        format = self._formats[_name(properties[0])]
        if len(properties) > 1:
            format = format.changed(paragraph)
        if (extent := next(paragraph.iter(_EXTENT), None)) is not None:
            height = int(extent.attrib["cy"]) / _EMU
        elif (equation := paragraph.find(f"{_M}oMathPara")) is not None:
            height = _EQUATION + _FRACTION * _depth(equation)
        else:
            count = _line_count(paragraph, Style(format.size, format.face), width - format.indent)
            height = count * (format.line or _LINE * format.size)
        bookmark = paragraph.find(f"{_W}bookmarkStart")
        anchor = "" if bookmark is None else bookmark.attrib[f"{_W}name"]
        return _Piece(format.before + height + format.after, format, anchor)


def _line_count(paragraph: Element, style: Style, width: float) -> int:
    texts = {f"{_W}t": "", f"{_W}br": "\n"}
    text = "".join(each.text or texts[each.tag] for each in paragraph.iter() if each.tag in texts)
    if "\n" not in text and style.width(text) <= width:
        return 1
    count, used = 1, 0.0
    for word in _WORDS.findall(text):
        if word == "\n" or (used and used + style.width(word.rstrip()) > width):
            count, used = count + 1, 0
        used += style.width(word.strip("\n"))
    return count


def _depth(node: Element) -> int:
    """How many fractions' bars lie one over another."""
    depths = [_depth(child) for child in node if len(child)]
    return 1 + sum(depths) if node.tag == f"{_M}f" else max(depths, default=0)


def _name(element: Element | None) -> str:
    return "" if element is None else element.attrib[f"{_W}val"]


def _length(element: Element | None, name: str, usual: float = 0, per_pt: int = _TWIPS) -> float:
    written = None if element is None else element.get(_W + name)
    return usual if written is None else int(written) / per_pt
