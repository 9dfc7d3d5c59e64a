"""A sketch's SVG as a group of Word's own shapes (DrawingML).

They stay sharp and can be edited, and need no rasteriser, which the browser's Python lacks.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from html import escape
from xml.etree import ElementTree

from markupsafe import Markup

from carichi.drawing.svg import text_width
from carichi.report.formats import storable
from carichi.trace.exhibits import XY

_Attributes = Mapping[str, str]

_NAMESPACE = "{http://www.w3.org/2000/svg}"
_KNOWN = {
    *("viewBox", "width", "height", "role", "stroke-linejoin", "font-size", "font-weight"),
    *("fill", "stroke", "stroke-width", "stroke-dasharray", "text-anchor", "transform"),
    *("points", "x", "y", "cx", "cy", "r"),
}
_NAMED_COLOURS = {"white": "#ffffff", "black": "#000000"}
_ALIGNMENTS = {"start": "left", "middle": "center", "end": "right"}
_EMU_PER_HALF_POINT = 6350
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


def shape_group(svg: str, widest: int, tallest: int, ids: Iterator[int]) -> Group:
    """Each shape takes one of the `ids`.

    Raises ValueError for SVG that it cannot convert, rather than draw it wrong.
    """
    root = ElementTree.fromstring(storable(svg))
    width, height = map(float, root.attrib["viewBox"].split()[2:])
    board = _Board(width, height, min(widest / width, tallest / height))
    # LibreOffice stretches a group to the bounds of its shapes, so an unseen one marks them.
    shapes = [board.path([(0, 0), (width, height)], {}, closed=False), *board.convert(root, {})]
    written = "".join(
        f'<wps:wsp><wps:cNvPr id="{id}" name="Shape {id}"/>{shape}</wps:wsp>'
        for shape, id in zip(shapes, ids, strict=False)
    )
    return Group(board.emu(width), board.emu(height), Markup(written))


@dataclass(frozen=True)
class _Board:
    width: float
    height: float
    scale: float

    def emu(self, px: float) -> int:
        return round(px * self.scale)

    def convert(self, element: ElementTree.Element, inherited: _Attributes) -> Iterator[str]:
        tag = element.tag.removeprefix(_NAMESPACE)
        if unknown := [name for name in element.attrib.keys() - _KNOWN if "data-" not in name]:
            raise ValueError(f"no shape for <{tag}> with {unknown}")
        own = {**inherited, **element.attrib}
        if "transform" in own and not (tag == "text" and own["transform"][:11] == "rotate(-90 "):
            raise ValueError(f"no shape for <{tag}> with {own['transform']}")
        match tag:
            case "svg" | "g":
                for child in element:
                    yield from self.convert(child, own)
            case "polyline" | "polygon":
                pairs = (pair.split(",") for pair in own["points"].split())
                if points := [(float(x), float(y)) for x, y in pairs]:
                    yield self.path(points, own, closed=tag == "polygon")
            case "circle":
                x, y, radius = (float(own[name]) for name in ("cx", "cy", "r"))
                frame = self._frame(x - radius, y - radius, 2 * radius, 2 * radius)
                yield _shape(frame + _preset("ellipse") + self._paint(own))
            case "text" if not len(element):
                yield self._text(element.text or "", own)
            case "title":
                pass
            case _:
                raise ValueError(f"no shape for <{tag}>")

    def path(self, points: list[XY], own: _Attributes, *, closed: bool) -> str:
        xs, ys = zip(*points, strict=True)
        left, top = min(xs), min(ys)
        width, height = max(max(xs) - left, 1 / _FINE), max(max(ys) - top, 1 / _FINE)
        first, *others = (
            f'<a:pt x="{round((x - left) * _FINE)}" y="{round((y - top) * _FINE)}"/>'
            for x, y in points
        )
        lines = "".join(f"<a:lnTo>{point}</a:lnTo>" for point in others)
        geometry = (
            '<a:custGeom><a:avLst/><a:gdLst/><a:ahLst/><a:cxnLst/><a:rect l="0" t="0" r="r" b="b"/>'
            f'<a:pathLst><a:path w="{round(width * _FINE)}" h="{round(height * _FINE)}">'
            f"<a:moveTo>{first}</a:moveTo>{lines}{'<a:close/>' * closed}"
            "</a:path></a:pathLst></a:custGeom>"
        )
        return _shape(self._frame(left, top, width, height) + geometry + self._paint(own))

    def _text(self, words: str, own: _Attributes) -> str:
        x, y, size = float(own["x"]), float(own["y"]), float(own["font-size"])
        anchor, is_upright = own.get("text-anchor", "start"), "transform" in own
        # Along the line of writing, the box stays within the board and keeps its anchor.
        at, room = (self.height - y, self.height) if is_upright else (x, self.width)
        length = text_width(words) + size
        before, after = {"start": (0, 1), "middle": (0.5, 0.5), "end": (1, 0)}[anchor]
        length = min(
            length, at / before if before else room, (room - at) / after if after else room
        )
        length = max(length, 1)
        start, thick = at - before * length, _LINE_HEIGHT * size
        if is_upright:
            frame = self._frame(x - _ASCENT * size, room - start - length, thick, length)
        else:
            frame = self._frame(start, y - _ASCENT * size, length, thick)
        bold = "<w:b/>" * ("font-weight" in own)
        half_points = max(2, int(self.emu(size) / _EMU_PER_HALF_POINT))
        paragraph = (
            f'<w:p><w:pPr><w:pStyle w:val="Label"/><w:jc w:val="{_ALIGNMENTS[anchor]}"/></w:pPr>'
            f'<w:r><w:rPr>{bold}<w:color w:val="{_colour(own.get("fill", "black"))}"/>'
            f'<w:sz w:val="{half_points}"/></w:rPr>'
            f'<w:t xml:space="preserve">{escape(words)}</w:t></w:r></w:p>'
        )
        return (
            f'<wps:cNvSpPr txBox="1"/><wps:spPr>{frame}{_preset("rect")}'
            f"{self._paint({})}</wps:spPr>"
            f"<wps:txbx><w:txbxContent>{paragraph}</w:txbxContent></wps:txbx>"
            f'<wps:bodyPr vert="{"vert270" if is_upright else "horz"}" wrap="square" lIns="0" '
            'tIns="0" rIns="0" bIns="0" anchor="t"><a:noAutofit/></wps:bodyPr>'
        )

    def _frame(self, x: float, y: float, width: float, height: float) -> str:
        return (
            f'<a:xfrm><a:off x="{self.emu(x)}" y="{self.emu(y)}"/>'
            f'<a:ext cx="{self.emu(width)}" cy="{self.emu(height)}"/></a:xfrm>'
        )

    def _paint(self, own: _Attributes) -> str:
        thickness = float(own.get("stroke-width", 1))
        # A dash is measured in thousandths of a per cent of the line's width.
        lengths = [
            round(float(n) / thickness * 1e5) for n in own.get("stroke-dasharray", "").split()
        ]
        dashes = "".join(
            f'<a:ds d="{dash}" sp="{gap}"/>'
            for dash, gap in zip(lengths[::2], lengths[1::2], strict=True)
        )
        return (
            f'{_fill(own.get("fill", "none"))}<a:ln w="{self.emu(thickness)}" cap="flat">'
            f"{_fill(own.get('stroke', 'none'))}{dashes and f'<a:custDash>{dashes}</a:custDash>'}"
            "<a:round/></a:ln>"
        )


def _shape(properties: str) -> str:
    return f"<wps:cNvSpPr/><wps:spPr>{properties}</wps:spPr><wps:bodyPr/>"


def _preset(name: str) -> str:
    return f'<a:prstGeom prst="{name}"><a:avLst/></a:prstGeom>'


def _fill(paint: str) -> str:
    if paint in ("none", "transparent"):
        return "<a:noFill/>"
    return f'<a:solidFill><a:srgbClr val="{_colour(paint)}"/></a:solidFill>'


def _colour(paint: str) -> str:
    digits = _NAMED_COLOURS.get(paint, paint).removeprefix("#")
    if len(digits) == 3:
        digits = "".join(2 * digit for digit in digits)
    if len(bytes.fromhex(digits)) != 3:
        raise ValueError(f"no shape with the colour {paint}")
    return digits.upper()
