"""Italy, coloured by a zoning or by the seismic hazard, with the site on it."""

import math
from collections.abc import Callable, Iterable
from typing import Any

from bokeh.core.properties import value
from bokeh.events import Tap
from bokeh.models import ColumnDataSource, DataRange1d
from bokeh.plotting import figure

from carichi.actions.common.rulebook import Zoning
from carichi.drawing.svg import INK, SURFACE
from carichi.site import Outline, Place, Point, boundary_of, outlines
from carichi.site.hazard.grid import Grid
from carichi.site.hazard.islands import island_curve, island_group
from carichi.site.hazard.nodes import RETURN_PERIODS
from carichi_web.plots.curves import FONT
from carichi_web.plots.specs import HAZARD_COLOURS, HAZARD_STEP, MAP_SPANS, ZONE_COLOURS, Map

# A degree of longitude is this much shorter than one of latitude, halfway down the country.
_SQUEEZE = math.cos(math.radians(42))
_ITALY = {"x": [6.5 * _SQUEEZE, 18.6 * _SQUEEZE], "y": [35.4, 47.2]}
_HAZARD_YEARS = 475
# A little over the spacing of the nodes, since the grid is turned and would show gaps.
_TILE = {"width": 0.076 * _SQUEEZE, "height": 0.056}


def _xs(longitudes: Iterable[float]) -> list[float]:
    return [round(longitude * _SQUEEZE, 4) for longitude in longitudes]


class MapPlot:
    """`on_tap` receives a latitude and a longitude."""

    def __init__(self, on_tap: Callable[[float, float], None]) -> None:
        areas = outlines()
        self._shown: Map | None = None
        self._areas = ColumnDataSource(
            {
                "xs": [_xs(area.longitudes) for area in areas],
                "ys": [list(area.latitudes) for area in areas],
                "colour": [ZONE_COLOURS[0]] * len(areas),
            }
        )
        self._names = ColumnDataSource({"x": [], "y": [], "name": []})
        self._comune = ColumnDataSource({"xs": [], "ys": []})
        self._site = ColumnDataSource({"x": [], "y": []})
        self._tiles = [ColumnDataSource({"x": [], "y": []}) for _colour in HAZARD_COLOURS]
        self._tiled: Grid | None = None
        self._nodes = ColumnDataSource({"x": [], "y": []})
        self._corners = ColumnDataSource(dict(_ITALY))
        plot = self.figure = figure(
            sizing_mode="stretch_both",
            tools="",
            toolbar_location=None,
            match_aspect=True,
            x_axis_type=None,
            y_axis_type=None,
            outline_line_color=None,
            min_border=0,
        )
        # The ranges follow two unseen corners, which keeps the map's proportions at any size.
        corners = plot.scatter("x", "y", source=self._corners, alpha=0)
        plot.x_range = DataRange1d(renderers=[corners], range_padding=0)
        plot.y_range = DataRange1d(renderers=[corners], range_padding=0)
        self._hazard = [
            plot.rect("x", "y", source=source, color=colour, line_color=None, **_TILE)
            for source, colour in zip(self._tiles, HAZARD_COLOURS, strict=True)
        ]
        plot.patches(
            "xs", "ys", source=self._areas, fill_color="colour", line_color=INK, line_alpha=0.25
        )
        plot.text(
            "x",
            "y",
            "name",
            source=self._names,
            anchor="center",
            text_font=value(FONT),
            text_font_size="13px",
            text_font_style="bold",
            text_color=INK,
        )
        plot.patches("xs", "ys", source=self._comune, color=INK, fill_alpha=0.12)
        plot.scatter(
            "x", "y", source=self._nodes, marker="square", size=8, color="white", line_color=INK
        )
        plot.scatter(
            "x", "y", source=self._site, size=13, color=INK, line_color="white", line_width=2.5
        )

        def tapped(event: Any) -> None:
            if event.x is not None and event.y is not None:
                on_tap(event.y, event.x / _SQUEEZE)

        plot.on_event(Tap, tapped)

    def show(self, spec: Map) -> None:
        before, self._shown = self._shown, spec
        if not before or (before.edition, before.colouring) != (spec.edition, spec.colouring):
            if isinstance(spec.colouring, Grid):
                self._colour_by_hazard(spec.colouring)
            else:
                self._colour(spec.edition.zonings[spec.colouring])
            for tiles in self._hazard:
                tiles.visible = isinstance(spec.colouring, Grid)
        # From farther away the site's dot would cover them.
        nodes = spec.nodes if spec.zoom >= len(MAP_SPANS) - 2 else ()
        marks = {"x": _xs(node.longitude for node in nodes), "y": [node.latitude for node in nodes]}
        if marks != self._nodes.data:
            self._nodes.data = marks
        if not before or (before.place, before.zoom) != (spec.place, spec.zoom):
            self._mark(spec.place, MAP_SPANS[spec.zoom])

    def _colour_by_hazard(self, grid: Grid) -> None:
        self._areas.data["colour"] = [_island_colour(area) for area in outlines()]
        self._names.data = {"x": [], "y": [], "name": []}
        if grid is self._tiled:
            return
        self._tiled = grid
        classes: list[list[tuple[float, float]]] = [[] for _colour in HAZARD_COLOURS]
        for latitude, longitude, ag in grid.ag_map(_HAZARD_YEARS):
            classes[_class_of(ag)].append((longitude, latitude))
        for source, nodes in zip(self._tiles, classes, strict=True):
            source.data = {"x": _xs(x for x, _y in nodes), "y": [round(y, 4) for _x, y in nodes]}

    def _colour(self, zoning: Zoning) -> None:
        assert zoning.zone_of
        zones = [zoning.zone_of(area) for area in outlines()]
        self._areas.data["colour"] = [
            ZONE_COLOURS[zoning.zones.index(zone)] if zone else SURFACE for zone in zones
        ]
        # Outlines come largest first, so each zone is named on its largest piece.
        largest = {zone: outlines()[zones.index(zone)] for zone in zoning.zones if zone in zones}
        middles = [_middle(area) for area in largest.values()]
        self._names.data = {
            "x": _xs(longitude for longitude, _latitude in middles),
            "y": [latitude for _longitude, latitude in middles],
            "name": [str(zone) for zone in largest],
        }

    def _mark(self, place: Place | None, span: float | None) -> None:
        points = [place.point] if place else []
        xs, ys = _xs(point.longitude for point in points), [point.latitude for point in points]
        self._site.data = {"x": xs, "y": ys}
        rings = boundary_of(place.comune) if place and span else ()
        self._comune.data = {
            "xs": [_xs(point.longitude for point in ring) for ring in rings],
            "ys": [[point.latitude for point in ring] for ring in rings],
        }
        corners = dict(_ITALY)
        if place and span:
            around = (-span / 2, span / 2)
            corners = {"x": [xs[0] + d for d in around], "y": [ys[0] + d for d in around]}
        if corners != self._corners.data:
            self._corners.data = corners


def _class_of(ag: float) -> int:
    return min(math.ceil(ag / HAZARD_STEP - 1e-9), len(HAZARD_COLOURS)) - 1


def _island_colour(area: Outline) -> str:
    """Clear wherever the grid shows through."""
    longitude, latitude = _middle(area)
    group = island_group(area.province, area.landmass, Point(latitude, longitude))
    if group is None:
        return "#ffffff00"
    return HAZARD_COLOURS[_class_of(island_curve(group).ag[RETURN_PERIODS.index(_HAZARD_YEARS)])]


def _middle(area: Outline) -> tuple[float, float]:
    return (
        (min(area.longitudes) + max(area.longitudes)) / 2,
        (min(area.latitudes) + max(area.latitudes)) / 2,
    )
