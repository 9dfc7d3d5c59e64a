"""A sketch's SVG, read back as plain shapes, for the writers that draw it in their own way."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple
from xml.etree import ElementTree

from carichi.report.fonts import Face, Style
from carichi.report.formats import storable
from carichi.trace.exhibits import XY

_NAMESPACE = "{http://www.w3.org/2000/svg}"
_KNOWN = {
    *("viewBox", "width", "height", "role", "stroke-linejoin", "font-size", "font-weight"),
    *("fill", "stroke", "stroke-width", "stroke-dasharray", "text-anchor", "transform"),
    *("points", "x", "y", "cx", "cy", "r"),
}
_NAMED_COLOURS = {"white": "#ffffff", "black": "#000000"}
_ANCHORS = {"start": 0.0, "middle": 0.5, "end": 1.0}
# In pt to a px of a sketch. Its labels are 7.5 pt, or down to 6.5 pt to keep to a usual height.
_SCALE, _LEAST_SCALE = 7.5 / 13, 6.5 / 13
_USUAL, _USUAL_IF_WIDE, _TALLEST = 150, 240, 480
# A map has so few labels that it can shrink while they do not.
_MAP, _LABELS_OF_A_MAP, _POINTS_OF_A_MAP = 105, 3, 100


@dataclass(frozen=True)
class Paint:
    """A colour is six hexadecimal digits, or empty for none."""

    fill: str = ""
    stroke: str = ""
    thickness: float = 1
    dashes: tuple[float, ...] = ()


@dataclass(frozen=True)
class Path:
    points: list[XY]
    paint: Paint
    is_closed: bool = False


@dataclass(frozen=True)
class Circle:
    centre: XY
    radius: float
    paint: Paint


@dataclass(frozen=True)
class Label:
    """`anchor` is the share of its length that comes before the point that it stands `at`."""

    words: str
    at: XY
    size: float
    anchor: float
    colour: str
    is_bold: bool
    is_upright: bool


Shape = Path | Circle | Label


class View(NamedTuple):
    """The part of a sketch that has something on it, in px, and the pt that a px takes on paper."""

    left: float
    top: float
    width: float
    height: float
    scale: float
    label_scale: float


@dataclass(frozen=True)
class Shapes:
    """In px from the top left."""

    width: float
    height: float
    shapes: list[Shape]

    def view(self, room: float, *, is_wide: bool) -> View:
        """No larger than its labels need, and no wider than `room`, in pt."""
        corners = [corner for shape in self.shapes for corner in _corners(shape)]
        xs, ys = zip(*corners or [(0, 0)], strict=True)
        left, top = max(min(xs) - 1, 0), max(min(ys) - 1, 0)
        width = max(min(max(xs) + 1, self.width) - left, 1)
        height = max(min(max(ys) + 1, self.height) - top, 1)
        usual = _USUAL_IF_WIDE if is_wide else _USUAL
        scale = min(_SCALE, max(usual / height, _LEAST_SCALE), room / width, _TALLEST / height)
        labels = sum(isinstance(shape, Label) for shape in self.shapes)
        if labels <= _LABELS_OF_A_MAP and len(corners) >= _POINTS_OF_A_MAP:
            return View(left, top, width, height, min(scale, _MAP / height), _LEAST_SCALE)
        return View(left, top, width, height, scale, scale)


def read_shapes(svg: str) -> Shapes:
    """Raises ValueError for SVG that it does not know, rather than have it drawn wrong."""
    root = ElementTree.fromstring(storable(svg))
    width, height = map(float, root.attrib["viewBox"].split()[2:])
    return Shapes(width, height, list(_read(root, {})))


def _read(element: ElementTree.Element, inherited: Mapping[str, str]) -> Iterator[Shape]:
    tag = element.tag.removeprefix(_NAMESPACE)
    if unknown := [name for name in element.attrib.keys() - _KNOWN if "data-" not in name]:
        raise ValueError(f"no shape for <{tag}> with {unknown}")
    own = {**inherited, **element.attrib}
    if "transform" in own and not (tag == "text" and own["transform"][:11] == "rotate(-90 "):
        raise ValueError(f"no shape for <{tag}> with {own['transform']}")
    match tag:
        case "svg" | "g":
            for child in element:
                yield from _read(child, own)
        case "polyline" | "polygon":
            pairs = (pair.split(",") for pair in own["points"].split())
            if points := [(float(x), float(y)) for x, y in pairs]:
                yield Path(points, _paint(own), tag == "polygon")
        case "circle":
            yield Circle((float(own["cx"]), float(own["cy"])), float(own["r"]), _paint(own))
        case "text" if not len(element):
            yield Label(
                element.text or "",
                (float(own["x"]), float(own["y"])),
                float(own["font-size"]),
                _ANCHORS[own.get("text-anchor", "start")],
                _colour(own.get("fill", "black")),
                "font-weight" in own,
                "transform" in own,
            )
        case "title":
            pass
        case _:
            raise ValueError(f"no shape for <{tag}>")


def _corners(shape: Shape) -> Iterator[XY]:
    match shape:
        case Path(points, paint) if paint.fill or paint.stroke:
            yield from points
        case Circle((x, y), radius):
            yield from ((x - radius, y - radius), (x + radius, y + radius))
        case Label(words, (x, y), size, anchor):
            length = Style(size, Face.BOLD).width(words)
            for along, up in ((-anchor * length, size), ((1 - anchor) * length, -0.3 * size)):
                yield (x - up, y - along) if shape.is_upright else (x + along, y - up)


def _paint(own: Mapping[str, str]) -> Paint:
    return Paint(
        _colour(own.get("fill", "none")),
        _colour(own.get("stroke", "none")),
        float(own.get("stroke-width", 1)),
        tuple(map(float, own.get("stroke-dasharray", "").split())),
    )


def _colour(paint: str) -> str:
    if paint in ("none", "transparent"):
        return ""
    digits = _NAMED_COLOURS.get(paint, paint).removeprefix("#")
    if len(digits) == 3:
        digits = "".join(2 * digit for digit in digits)
    if len(bytes.fromhex(digits)) != 3:
        raise ValueError(f"no shape with the colour {paint}")
    return digits.upper()
