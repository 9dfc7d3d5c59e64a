"""Drawings, cropped to what they show, and pictures, each with its caption."""

from carichi.i18n import Language, _
from carichi.project.report import Image
from carichi.report.document.printed import Caption, Photograph, Picture
from carichi.report.fonts import ACCENT, AMBER, Face, Style, printable
from carichi.report.pdf.boxes import (
    MM,
    Bitmap,
    Box,
    Ink,
    Placed,
    Words,
    length,
    rgb,
    stack,
    words,
    wrapped,
)
from carichi.report.pdf.images import raster
from carichi.report.shapes import Circle, Label, Paint, Path, read_shapes

_CAPTION_ROOM, _PHOTO = 240, (82 * MM, 62 * MM)
# How far a Bézier curve's handles reach, for a quarter of a circle.
_KAPPA = 0.5523


def drawing(picture: Picture, room: float) -> Box:
    sketch = read_shapes(picture.svg)
    left, top, width, height, scale, label_scale = sketch.view(room, is_wide=picture.is_wide)
    frame = f"{scale:.4f} 0 0 {scale:.4f} {-left * scale:.2f} {-top * scale:.2f} cm 1 j"
    frame += f" 0 0 {sketch.width} {sketch.height} re W n"
    marks: list[Placed] = []
    strokes: list[str] = []
    # A shape may hide a label drawn before it, so their order is kept.
    for shape in [*sketch.shapes, None]:
        if isinstance(shape, Path | Circle):
            strokes.append(_painted(shape))
            continue
        if strokes:
            marks.append((0, 0, Ink("\n".join([frame, *strokes]))))
            strokes = []
        if shape:
            label, (x, y) = _label(shape, label_scale), shape.at
            x, y, before = (x - left) * scale, (y - top) * scale, shape.anchor * label.width
            marks.append((x, y + before, label) if shape.is_upright else (x - before, y, label))
    return Box(width * scale, 0, height * scale, marks)


def bitmap(image: Image, widest: float, tallest: float, language: Language) -> Box:
    if not (held := raster(image)):
        notice = _("A picture is missing here: it is damaged, or in CMYK, or an interlaced PNG.")
        return wrapped(words(notice.render(language), Style(colour=AMBER)), widest).hung()
    scale = min(widest / image.width, tallest / image.height)
    width, height = image.width * scale, image.height * scale
    return Box(width, 0, height, [(0, 0, Bitmap(held, width, height))])


def photograph(photo: Photograph, room: float, language: Language) -> Box:
    image = Image("jpeg", photo.jpeg, photo.width, photo.height)
    return captioned(bitmap(image, *_PHOTO, language), photo.caption, room)


def caption_words(caption: Caption) -> list[Box]:
    number = words(f"{caption.word}\u00a0{caption.number} ", Style(face=Face.BOLD, colour=ACCENT))
    return [*number, *words(f"– {caption.title}", Style())]


def captioned(picture: Box, caption: Caption, room: float) -> Box:
    """Its baseline is the foot of the picture."""
    pieces = caption_words(caption)
    wanted = length(pieces) if length(pieces) <= _CAPTION_ROOM else 0.7 * _CAPTION_ROOM
    width = min(room, max(picture.width, wanted))
    below = wrapped(pieces, width, 0.5).padded(3, 2)
    standing = Box(picture.width, picture.height, 0, picture.at(0, -picture.below))
    return stack([standing, below], 0.5, width)


def _label(label: Label, scale: float) -> Words:
    face = Face.BOLD if label.is_bold else Face.REGULAR
    style, text = Style(round(label.size * scale, 2), face, label.colour), printable(label.words)
    return Words(text, style, style.width(text), label.is_upright)


def _painted(shape: Path | Circle) -> str:
    paint = shape.paint
    if isinstance(shape, Circle):
        path = _circle(shape)
    else:
        (x, y), *others = shape.points
        path = f"{x} {y} m {''.join(f'{x} {y} l ' for x, y in others)}{'h' * shape.is_closed}"
    return f"{_pen(paint)} {path} {'nSfB'[bool(paint.stroke) + 2 * bool(paint.fill)]}"


def _pen(paint: Paint) -> str:
    fill = paint.fill and f"{rgb(paint.fill)} rg "
    dashes = " ".join(map(str, paint.dashes))
    return fill + (paint.stroke and f"{rgb(paint.stroke)} RG {paint.thickness} w [{dashes}] 0 d")


def _circle(circle: Circle) -> str:
    (x, y), across, down = circle.centre, circle.radius, 0.0
    path = f"{x + across:.2f} {y:.2f} m"
    for _quarter in range(4):
        for start, end in ((1, _KAPPA), (_KAPPA, 1), (0, 1)):
            path += f" {x + start * across - end * down:.2f} {y + start * down + end * across:.2f}"
        path += " c"
        across, down = -down, across
    return f"{path} h"
