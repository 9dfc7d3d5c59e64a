"""What a plot should show. Equal specs draw nothing anew."""

from dataclasses import dataclass

from carichi.i18n import Language
from carichi.mechanics.edition import Edition, Topic
from carichi.site import Place
from carichi.trace.exhibits import XY

# Light enough for dark labels, and distinct between neighbours for colour-blind readers too.
ZONE_COLOURS = (
    "#7fb2e5",
    "#b9dcc4",
    "#f6dd92",
    "#f0b48e",
    "#c9b8e4",
    "#8fd0d6",
    "#eab3cd",
    "#c2cf7c",
    "#e2766a",
)
MAP_SPANS = (None, 3.6, 1.0)
"""Degrees of latitude around the site at each zoom level; the first shows all Italy."""


@dataclass(frozen=True)
class Curves:
    language: Language
    x_label: str
    y_label: str
    lines: tuple[tuple[XY, ...], ...]
    marked: XY | None
    marked_label: str


@dataclass(frozen=True)
class Map:
    edition: Edition
    topic: Topic
    place: Place | None
    zoom: int


PlotSpec = Curves | Map
