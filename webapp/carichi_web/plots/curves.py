"""Lines with one marked point."""

from typing import Any

from bokeh.core.properties import value
from bokeh.models import ColumnDataSource, FixedTicker, Range1d
from bokeh.plotting import figure

from carichi.drawing.axes import SERIES_STYLES, ticks
from carichi.drawing.svg import INK, MUTED, SURFACE
from carichi.i18n import Language, format_number
from carichi_web.plots.specs import Curves

FONT = "Inter"


def plain_figure() -> Any:
    """With no tools, so that a finger on it scrolls the page."""
    plot = figure(
        sizing_mode="stretch_both",
        tools="",
        toolbar_location=None,
        x_range=Range1d(),
        y_range=Range1d(),
        outline_line_color=None,
        min_border_right=20,
        min_border_top=12,
    )
    plot.grid.grid_line_color = SURFACE
    for axis in plot.axis:
        axis.update(
            ticker=FixedTicker(),
            axis_line_color=MUTED,
            major_tick_line_color=None,
            axis_label_text_font=FONT,
            axis_label_text_font_style="normal",
            axis_label_text_font_size="13px",
            axis_label_text_color=MUTED,
            major_label_text_font=FONT,
            major_label_text_font_size="13px",
            major_label_text_color=MUTED,
        )
    return plot


class CurvesPlot:
    def __init__(self) -> None:
        self._lines = [ColumnDataSource({"x": [], "y": []}) for _style in SERIES_STYLES]
        self._mark = ColumnDataSource({"x": [], "y": [], "label": []})
        self._scales: dict[str, tuple[list[float], Language]] = {}
        plot = self.figure = plain_figure()
        for source, (colour, dash) in zip(self._lines, SERIES_STYLES, strict=True):
            plot.line("x", "y", source=source, color=colour, line_width=2.5, line_dash=list(dash))
        plot.scatter(
            "x", "y", source=self._mark, size=12, color=INK, line_color="white", line_width=2
        )
        self._label = plot.text(
            "x",
            "y",
            "label",
            source=self._mark,
            text_font=value(FONT),
            text_font_size="14px",
            text_font_style="bold",
            text_color=INK,
            background_fill_color="white",
            background_fill_alpha=0.8,
        ).glyph

    def show(self, curves: Curves) -> None:
        for index, source in enumerate(self._lines):
            line = curves.lines[index] if index < len(curves.lines) else ()
            data = {"x": [x for x, _y in line], "y": [y for _x, y in line]}
            if data != source.data:
                source.data = data
        marks = [curves.marked] if curves.marked else []
        self._mark.data = {
            "x": [x for x, _y in marks],
            "y": [y for _x, y in marks],
            "label": [curves.marked_label] * len(marks),
        }
        # The label needs room above its point.
        points = [
            *(point for line in curves.lines for point in line),
            *((x, y * 1.15) for x, y in marks),
        ]
        plot, language = self.figure, curves.language
        right = self._scale("x", plot.xaxis[0], plot.x_range, [x for x, _y in points], language)
        self._scale("y", plot.yaxis[0], plot.y_range, [y for _x, y in points], language)
        plot.xaxis[0].axis_label, plot.yaxis[0].axis_label = curves.x_label, curves.y_label
        leftwards = any(x > 0.35 * right for x, _y in marks)
        self._label.update(
            text_align="right" if leftwards else "left",
            x_offset=-8 if leftwards else 0,
            y_offset=-8 if leftwards else -18,
        )

    def _scale(
        self, name: str, axis: Any, extent: Any, values: list[float], language: Language
    ) -> float:
        """Ticks are labelled here, since Bokeh would write them with a decimal point."""
        steps = ticks(values)
        if self._scales.get(name) != (steps, language):
            self._scales[name] = steps, language
            axis.ticker.ticks = steps
            axis.major_label_overrides = {tick: format_number(tick, language) for tick in steps}
            margin = 0.02 * (steps[-1] - steps[0])
            extent.update(start=steps[0] - margin, end=steps[-1] + margin)
        return steps[-1]
