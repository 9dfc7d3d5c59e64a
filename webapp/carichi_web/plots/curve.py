"""A curve with one marked point."""

import math
from typing import Any

from bokeh.models import ColumnDataSource, FixedTicker, Range1d
from bokeh.plotting import figure

from carichi.i18n import Language, format_number
from carichi.report.svg import ACCENT, INK, MUTED, SURFACE
from carichi_web.plots.specs import Curve

FONT = "Inter, system-ui, sans-serif"


class CurvePlot:
    def __init__(self) -> None:
        self._line = ColumnDataSource({"x": [], "y": []})
        self._mark = ColumnDataSource({"x": [], "y": [], "label": []})
        self._scales: dict[str, tuple[list[float], Language]] = {}
        plot = self.figure = figure(
            sizing_mode="stretch_both",
            tools="",
            toolbar_location=None,
            x_range=Range1d(),
            y_range=Range1d(),
            outline_line_color=None,
            min_border_right=20,
            min_border_top=12,
        )
        plot.line("x", "y", source=self._line, color=ACCENT, line_width=2.5)
        plot.scatter(
            "x", "y", source=self._mark, size=12, color=INK, line_color="white", line_width=2
        )
        self._label = plot.text(
            "x",
            "y",
            "label",
            source=self._mark,
            text_font=FONT,
            text_font_size="14px",
            text_font_style="bold",
            text_color=INK,
            background_fill_color="white",
            background_fill_alpha=0.8,
        ).glyph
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

    def show(self, curve: Curve) -> None:
        xs, ys = (list(values) for values in zip(*curve.points, strict=True))
        x, y = curve.marked
        self._line.data = {"x": xs, "y": ys}
        self._mark.data = {"x": [x], "y": [y], "label": [curve.marked_label]}
        plot = self.figure
        right = self._scale("x", plot.xaxis[0], plot.x_range, [*xs, x], curve.language)
        self._scale("y", plot.yaxis[0], plot.y_range, [*ys, y * 1.15], curve.language)
        plot.xaxis[0].axis_label, plot.yaxis[0].axis_label = curve.x_label, curve.y_label
        # The curves rise, so the upper left of a point is free wherever there is room for it.
        leftwards = x > 0.35 * right
        self._label.update(
            text_align="right" if leftwards else "left",
            x_offset=-8 if leftwards else 0,
            y_offset=-8 if leftwards else -18,
        )

    def _scale(
        self, name: str, axis: Any, extent: Any, values: list[float], language: Language
    ) -> float:
        """Ticks are labelled here, since Bokeh would write them with a decimal point."""
        ticks = _ticks(max(values))
        if self._scales.get(name) != (ticks, language):
            self._scales[name] = ticks, language
            axis.ticker.ticks = ticks
            axis.major_label_overrides = {tick: format_number(tick, language) for tick in ticks}
            extent.update(start=-0.02 * ticks[-1], end=1.02 * ticks[-1])
        return ticks[-1]


def _ticks(highest: float) -> list[float]:
    """From 0 to `highest` or just beyond, in at most five round steps."""
    highest = max(highest, 0.01)
    decade = 10 ** math.floor(math.log10(highest / 5))
    step = next(decade * size for size in (1, 2, 5, 10) if highest <= 5 * decade * size)
    return [round(index * step, 9) for index in range(math.ceil(highest / step) + 1)]
