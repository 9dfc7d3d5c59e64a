"""A sketch's SVG as a group of Word's own shapes (DrawingML).

They stay sharp and can be edited, and need no rasteriser, which the browser's Python lacks.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from html import escape

from markupsafe import Markup

from carichi.drawing.svg import text_width
from carichi.report.shapes import Circle, Label, Paint, Path, Shape, read_shapes

_ALIGNMENTS = {0: "left", 0.5: "center", 1: "right"}
_EMU_PER_POINT = 12700
# A path's coordinates are whole numbers, so they are given in tenths of a px.
_FINE = 10
# Of Calibri, as shares of its size.
_ASCENT, _LINE_HEIGHT = 0.95, 1.25


@dataclass(frozen=True)
class Group:
    """Sizes are in EMU."""

    width: int
    height: int
    shapes: Markup


def shape_group(svg: str, room: float, ids: Iterator[int], *, is_wide: bool = False) -> Group:
    """No wider than `room`, in pt. Each shape takes one of the `ids`."""
    sketch = read_shapes(svg)
    left, top, width, height, scale, label_scale = sketch.view(room, is_wide=is_wide)
    board = _Board(left, top, width, height, scale * _EMU_PER_POINT, label_scale / scale)
    # LibreOffice stretches a group to the bounds of its shapes, so an unseen one marks them.
    bounds = Path([(left, top), (left + width, top + height)], Paint())
    shapes = map(board.convert, [bounds, *sketch.shapes])
    written = "".join(
        f'<wps:wsp><wps:cNvPr id="{id}" name="Shape {id}"/>{shape}</wps:wsp>'
        for shape, id in zip(shapes, ids, strict=False)
    )
    return Group(board.emu(width), board.emu(height), Markup(written))


@dataclass(frozen=True)
class _Board:
    left: float
    top: float
    width: float
    height: float
    scale: float
    label_zoom: float

    def emu(self, px: float) -> int:
        return round(px * self.scale)

    def convert(self, shape: Shape) -> str:
        match shape:
            case Path():
                return self._path(shape)
            case Circle((x, y), radius, paint):
                frame = self._frame(x - radius, y - radius, 2 * radius, 2 * radius)
                return _shape(frame + _preset("ellipse") + self._paint(paint))
            case Label():
                return self._text(shape)

    def _path(self, path: Path) -> str:
        xs, ys = zip(*path.points, strict=True)
        left, top = min(xs), min(ys)
        width, height = max(max(xs) - left, 1 / _FINE), max(max(ys) - top, 1 / _FINE)
        first, *others = (
            f'<a:pt x="{round((x - left) * _FINE)}" y="{round((y - top) * _FINE)}"/>'
            for x, y in path.points
        )
        lines = "".join(f"<a:lnTo>{point}</a:lnTo>" for point in others)
        geometry = (
            '<a:custGeom><a:avLst/><a:gdLst/><a:ahLst/><a:cxnLst/><a:rect l="0" t="0" r="r" b="b"/>'
            f'<a:pathLst><a:path w="{round(width * _FINE)}" h="{round(height * _FINE)}">'
            f"<a:moveTo>{first}</a:moveTo>{lines}{'<a:close/>' * path.is_closed}"
            "</a:path></a:pathLst></a:custGeom>"
        )
        return _shape(self._frame(left, top, width, height) + geometry + self._paint(path.paint))

    def _text(self, label: Label) -> str:
        words, (x, y), size, is_upright = label.words, label.at, label.size, label.is_upright
        size *= self.label_zoom
        # Along the line of writing, the box stays within the board and keeps its anchor.
        at, room = (
            (self.top + self.height - y, self.height) if is_upright else (x - self.left, self.width)
        )
        length = text_width(words) * self.label_zoom + size
        before, after = label.anchor, 1 - label.anchor
        length = min(
            length, at / before if before else room, (room - at) / after if after else room
        )
        length = max(length, 1)
        start, thick = at - before * length, _LINE_HEIGHT * size
        if is_upright:
            frame = self._frame(x - _ASCENT * size, self.top + room - start - length, thick, length)
        else:
            frame = self._frame(self.left + start, y - _ASCENT * size, length, thick)
        bold = "<w:b/>" * label.is_bold
        half_points = max(2, round(2 * self.emu(size) / _EMU_PER_POINT - 0.25))
        paragraph = (
            f'<w:p><w:pPr><w:pStyle w:val="Label"/><w:jc w:val="{_ALIGNMENTS[before]}"/></w:pPr>'
            f'<w:r><w:rPr>{bold}<w:color w:val="{label.colour}"/>'
            f'<w:sz w:val="{half_points}"/></w:rPr>'
            f'<w:t xml:space="preserve">{escape(words)}</w:t></w:r></w:p>'
        )
        return (
            f'<wps:cNvSpPr txBox="1"/><wps:spPr>{frame}{_preset("rect")}'
            f"{self._paint(Paint())}</wps:spPr>"
            f"<wps:txbx><w:txbxContent>{paragraph}</w:txbxContent></wps:txbx>"
            f'<wps:bodyPr vert="{"vert270" if is_upright else "horz"}" wrap="square" lIns="0" '
            'tIns="0" rIns="0" bIns="0" anchor="t"><a:noAutofit/></wps:bodyPr>'
        )

    def _frame(self, x: float, y: float, width: float, height: float) -> str:
        return (
            f'<a:xfrm><a:off x="{self.emu(x - self.left)}" y="{self.emu(y - self.top)}"/>'
            f'<a:ext cx="{self.emu(width)}" cy="{self.emu(height)}"/></a:xfrm>'
        )

    def _paint(self, paint: Paint) -> str:
        # A dash is measured in thousandths of a per cent of the line's width.
        lengths = [round(length / paint.thickness * 1e5) for length in paint.dashes]
        dashes = "".join(
            f'<a:ds d="{dash}" sp="{gap}"/>'
            for dash, gap in zip(lengths[::2], lengths[1::2], strict=True)
        )
        return (
            f'{_fill(paint.fill)}<a:ln w="{self.emu(paint.thickness)}" cap="flat">'
            f"{_fill(paint.stroke)}{dashes and f'<a:custDash>{dashes}</a:custDash>'}"
            "<a:round/></a:ln>"
        )


def _shape(properties: str) -> str:
    return f"<wps:cNvSpPr/><wps:spPr>{properties}</wps:spPr><wps:bodyPr/>"


def _preset(name: str) -> str:
    return f'<a:prstGeom prst="{name}"><a:avLst/></a:prstGeom>'


def _fill(colour: str) -> str:
    return f'<a:solidFill><a:srgbClr val="{colour}"/></a:solidFill>' if colour else "<a:noFill/>"
