"""A sketch's SVG, read back as plain shapes, for the writers that draw it in their own way."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from xml.etree import ElementTree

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


@dataclass(frozen=True)
class Shapes:
    """In px from the top left."""

    width: float
    height: float
    shapes: list[Shape]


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
