"""The app's entry points."""

from html import escape
from typing import Any

from bokeh.models import ColumnDataSource
from bokeh.plotting import figure

from carichi_web.surface import Surface


def warm_up() -> None:
    """Runs before the snapshot."""
    create()


def create() -> Surface:
    source = ColumnDataSource({"x": [0, 1], "y": [0, 1]})
    plot = figure(sizing_mode="stretch_both", toolbar_location=None)
    plot.line("x", "y", source=source)

    def render(text: str) -> None:
        source.data = {"x": [0, 1], "y": [0, len(text)]}
        field = f'<input id="text" aria-label="Text" value="{escape(text)}">'
        chart = '<div data-plot="length" style="height: 300px"></div>'
        surface.show({"main": f"{field}<output>{len(text)}</output>{chart}"})

    def handle(events: list[dict[str, Any]]) -> None:
        render(events[-1]["value"])

    surface = Surface(handle)
    surface.plot("length", plot)
    render("")
    return surface
