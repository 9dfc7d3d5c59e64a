"""An app for the tests of Surface, run in the browser: each event is Python code to execute."""

from bokeh.events import Tap
from bokeh.models import ColumnDataSource, HoverTool, Range1d
from bokeh.plotting import figure

from carichi_web.runtime.surface import Surface


def warm_up():
    pass


def rehearse_start():
    pass


def create():
    def handle(events):
        names["batches"].append([event.get("label") for event in events])
        for event in events:
            exec(event.get("code", ""), names)

    def add_plot(name):
        source = ColumnDataSource({"x": [0, 1], "y": [0, 1]})
        plot = figure(sizing_mode="stretch_both", x_range=Range1d(0, 10), tools=["tap"])
        plot.add_tools(HoverTool())
        plot.scatter("x", "y", source=source)
        plot.on_event(Tap, lambda event: surface.show({"b": f"tapped {name} at {event.x:.0f}"}))
        surface.plot(name, plot)
        return plot, source

    surface = Surface(handle)
    names = {"surface": surface, "batches": [], "add_plot": add_plot}
    return surface
