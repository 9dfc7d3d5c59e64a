"""Joins the page to its Panel component and its Bokeh plots."""

import json
from typing import Any

from carichi_web.page import Page
from carichi_web.page.rehearsal import rehearse, rehearse_first_minute
from carichi_web.plots.curves import CurvesPlot
from carichi_web.plots.map import MapPlot
from carichi_web.plots.specs import Map, PlotSpec
from carichi_web.runtime.session import Session
from carichi_web.runtime.surface import Surface


class App:
    def __init__(self) -> None:
        self.page = Page()
        self.surface = Surface(self.handle)
        self._map = MapPlot(self._tapped)
        # Building a figure is slow, so the one that most sections use is in the first document.
        self._curves = {"chart-0": CurvesPlot()}
        self.surface.plot("chart-0", self._curves["chart-0"].figure)
        self._drawn: dict[str, PlotSpec] = {}

    def handle(self, events: list[dict[str, Any]]) -> None:
        is_background = bool(events) and self.page.is_background(events)
        try:
            self.page.handle(events)
            rendering = self.page.render_count() if is_background else self.page.render()
        finally:
            # Whatever goes wrong in showing a change, the change is saved.
            for command in self.page.take_commands():
                self.surface.command(command.name, **command.payload)
            if not is_background:
                self.surface.command("traces-outdated")
        self.surface.show(rendering.regions)
        for name, spec in rendering.plots.items():
            if self._drawn.get(name) != spec:
                self._draw(name, spec)
                self._drawn[name] = spec

    def _draw(self, name: str, spec: PlotSpec) -> None:
        if isinstance(spec, Map):
            self._map.show(spec)
            self.surface.plot(name, self._map.figure)
        else:
            if name not in self._curves:
                self._curves[name] = CurvesPlot()
            self._curves[name].show(spec)
            self.surface.plot(name, self._curves[name].figure)

    def _tapped(self, latitude: float, longitude: float) -> None:
        self.handle([{"type": "position", "latitude": latitude, "longitude": longitude}])


def warm_up() -> None:
    """Runs before the snapshot, so that templates, catalogues and data are ready in it."""
    rehearse(App().handle)


def rehearse_start() -> None:
    """Runs once every function is shelved: those that it calls need no late part."""
    app = App()
    app.handle([])
    session = Session(app.surface)

    def turn(step: dict[str, Any]) -> None:
        if faults := json.loads(session.turn(json.dumps([step])))["faults"]:
            raise RuntimeError(faults[0])

    rehearse_first_minute(lambda events: turn({"events": events}))
    for pane in app.surface.plots.values():
        turn({"patch": {"events": _reports(pane.object)}})
    app.surface.detach()


def _reports(plot: Any) -> list[dict[str, Any]]:
    """The kinds of change that BokehJS sends when it has drawn a plot."""
    changes = ((plot, "inner_width", 300), (plot.x_range, "start", 0.5))
    return [
        {"kind": "ModelChanged", "model": model.ref, "attr": name, "new": value}
        for model, name, value in changes
    ]


def create() -> Surface:
    return App().surface
