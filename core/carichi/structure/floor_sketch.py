"""A section through a floor or a wall, with each layer named."""

from dataclasses import dataclass

from carichi.actions.weights.layers import LayerWeight
from carichi.drawing.svg import ACCENT, ACCENT_WASH, INK, MUTED, SURFACE, Sketch, shortened
from carichi.errors import InputError
from carichi.i18n import Language, _, format_number
from carichi.project import stacks as q
from carichi.project.stacks import LayerKind, Permanent, StackKind
from carichi.structure.floors import Floor
from carichi.trace.exhibits import XY

_WIDTH, _LEFT, _LABELS, _LINE = 360, 28, 190, 21
_LENGTH, _DEEPEST, _THINNEST, _PX_PER_CM = 142, 150, 3, 3.5
_FILLS = {Permanent.G1: (ACCENT_WASH, "#a9c8ec"), Permanent.G2: ("#fff", SURFACE)}


@dataclass(frozen=True)
class _Piece:
    """Sizes are in cm. Ribs `share` each spacing, from `offset` on; so do the blocks between."""

    number: int
    weighed: LayerWeight
    depth: float
    spacing: float = 0
    offset: float = 0
    share: float = 1


def stack_sketch(floor: Floor, language: Language) -> str:
    """SVG. A layer whose sizes are missing is drawn as a thin line."""
    bands = _bands(floor)
    whole = sum(band[0].depth for band in bands)
    scale = min(_PX_PER_CM, _DEEPEST / whole) if whole else 1
    depths = [max(_THINNEST, band[0].depth * scale) for band in bands]
    is_wall = floor.stack.kind is StackKind.WALL
    labels = len(floor.layers) * _LINE
    length = max(labels, 110) if is_wall else _LENGTH
    height = length + 26 if is_wall else max(labels, sum(depths))
    sketch = Sketch(_WIDTH, height + 12, _("Section through the layers").render(language))
    squeeze = min(1, _LENGTH / sum(depths)) if is_wall and depths else 1

    def at(along: float, across: float) -> XY:
        if is_wall:
            return _LEFT + across * squeeze, 6 + along
        return _LEFT + along, 6 + (height - sum(depths)) / 2 + across

    marks, top = [], 0.0
    for band, depth in zip(bands, depths, strict=True):
        for piece in band:
            fill = _FILLS[piece.weighed.layer.group][piece.number % 2]
            stretches = _stretches(piece, length, scale)
            for start, end in stretches:
                corners = _corners(piece, start, end, top, top + depth)
                sketch.polygon(*(at(*corner) for corner in corners), fill=fill, colour=MUTED)
            row = (piece.number - 0.5) * _LINE
            start, end = stretches[-1]
            middle = max(end - 8, (start + end) / 2)
            along = row + (length - labels) / 2 if is_wall and not piece.spacing else middle
            marks.append((piece, at(along, top + depth / 2)))
        top += depth
    first = 6 + ((length if is_wall else height) - labels) / 2
    for piece, (x, y) in marks:
        row = first + (piece.number - 0.5) * _LINE
        sketch.line((x, y), (_LEFT + _LENGTH + 2, y), (_LABELS - 4, row), colour=INK, width=0.6)
        sketch.box(x - 1, y - 1, 2, 2, INK)
        name = shortened(f"{piece.number}. {piece.weighed.name.render(language)}", _WIDTH - _LABELS)
        colour = ACCENT if piece.weighed.layer.group is Permanent.G1 else INK
        sketch.text(_LABELS, row + 4, name, "start", colour)
    if whole:
        edge = length + 8 if is_wall else -8
        label = f"{format_number(round(whole, 1), language)} cm"
        sketch.dimension(at(edge, 0), at(edge, top), label)
    return sketch.svg()


def _bands(floor: Floor) -> list[list[_Piece]]:
    """Layers from the top down. Ribs and the blocks between them lie in one band."""
    bands: list[list[_Piece]] = []
    for number, weighed in enumerate(floor.layers, 1):
        piece = _piece(number, weighed)
        last = bands[-1][-1] if bands else None
        taken = last.offset + last.share if last else 1
        fits = last and (last.depth, last.spacing) == (piece.depth, piece.spacing)
        if fits and taken + piece.share <= 1 + 1e-9:
            bands[-1].append(
                _Piece(number, weighed, piece.depth, piece.spacing, taken, piece.share)
            )
        else:
            bands.append([piece])
    return bands


def _piece(number: int, weighed: LayerWeight) -> _Piece:
    layer = weighed.layer
    try:
        depth = 0 if layer.kind is LayerKind.LOAD else q.THICKNESS.read(layer.thickness)
        if layer.kind in (LayerKind.SOLID, LayerKind.LOAD):
            return _Piece(number, weighed, depth)
        spacing = q.SPACING.read(layer.spacing)
        width = q.WIDTH.read(layer.width) if layer.kind is LayerKind.RIBS else depth / 2
        return _Piece(number, weighed, depth, spacing, 0, min(1, width / spacing))
    except InputError:
        return _Piece(number, weighed, 0)


def _stretches(piece: _Piece, length: float, scale: float) -> list[tuple[float, float]]:
    """Where a piece lies along the section. Wide spacings are drawn closer than they are."""
    if not piece.spacing:
        return [(0, length)]
    period = min(max(piece.spacing * scale, 8), length / 2)
    starts = (period * (n + piece.offset) + period / 4 for n in range(-1, int(length / period) + 1))
    width = max(piece.share * period, 2)
    if piece.weighed.layer.kind is LayerKind.BEAMS:
        width = max(min(piece.depth * scale / 2, period / 2), 2)
    clipped = ((max(start, 0), min(start + width, length)) for start in starts)
    return [(start, end) for start, end in clipped if end > start]


def _corners(piece: _Piece, start: float, end: float, top: float, bottom: float) -> list[XY]:
    if piece.weighed.layer.kind is not LayerKind.BEAMS or min(end - start, bottom - top) < 8:
        return [(start, top), (end, top), (end, bottom), (start, bottom)]
    web = (start + end) / 2 + 1.5
    flange = [(end, top), (end, top + 3), (web, top + 3)]
    right = [*flange, *((x, top + bottom - y) for x, y in reversed(flange))]
    return [*right, *((start + end - x, y) for x, y in reversed(right))]
