"""What a plot should show. Equal specs draw nothing anew."""

from dataclasses import dataclass

from carichi.actions.common.rulebook import Topic
from carichi.editions.edition import Edition
from carichi.i18n import Language
from carichi.site import Place, Point
from carichi.site.hazard.grid import Grid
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
HAZARD_COLOURS = ("#e6eef2", "#cfe6c4", "#f7e8a0", "#f6c078", "#ea8f62", "#cd5c62")
HAZARD_STEP = 0.05
"""The range of ag that each colour stands for, in g."""
MAP_SPANS = (None, 3.6, 1.0, 0.25)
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
    """It is coloured by the zones of a topic, or by the ag of a grid."""

    edition: Edition
    colouring: Topic | Grid
    place: Place | None
    zoom: int
    nodes: tuple[Point, ...] = ()


PlotSpec = Curves | Map
