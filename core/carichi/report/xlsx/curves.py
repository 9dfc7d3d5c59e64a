"""The points of charts, such as the spectra, each under a chart that Excel can edit."""

from collections.abc import Sequence
from itertools import cycle, zip_longest

from carichi.drawing.axes import SERIES_STYLES, axis_label, ticks
from carichi.i18n import Text, _
from carichi.report.document.report import Report
from carichi.report.formats import storable
from carichi.report.xlsx.cursor import Book, Content, Look
from carichi.trace import Quantity
from carichi.trace.exhibits import Chart

_COLUMN_WIDTH, _COLUMN_PX = 12, 89
_LEAST_COLUMNS = 7
_CHART_ROWS, _ROW_PX = 16, 20


def curves_tab(book: Book, report: Report, name: Text, charts: Sequence[Chart]) -> None:
    """Side by side. Each line has its own two columns, since its corners are its own."""
    spans = [max(2 * len(chart.series), _LEAST_COLUMNS) + 1 for chart in charts]
    tab = book.tab(name, [_COLUMN_WIDTH] * sum(spans))
    columns: list[list[Content]] = []
    for chart, span in zip(charts, spans, strict=True):
        plot = book.workbook.add_chart({"type": "scatter", "subtype": "straight"})
        first, top = len(columns), _CHART_ROWS + 3
        for series, (colour, _dash) in zip(chart.series, cycle(SERIES_STYLES)):
            at, title = len(columns), chart.title if len(columns) == first else ""
            columns.append([title, series.name, _head(chart.x), *(x for x, _y in series.points)])
            columns.append(["", "", _head(chart.y), *(y for _x, y in series.points)])
            if series.points:
                here, bottom = tab.native.name, top + len(series.points) - 1
                plot.add_series(
                    {
                        "name": [here, top - 2, at] if series.name else None,
                        "categories": [here, top, at, bottom, at],
                        "values": [here, top, at + 1, bottom, at + 1],
                        "line": {"color": colour, "width": 1.75},
                    }
                )
        columns += [[]] * (first + span - len(columns))
        if not plot.series:
            continue
        plot.set_title({"name": storable(report.say(chart.title)), "name_font": {"size": 11}})
        xs, ys = zip(*(point for series in chart.series for point in series.points), strict=True)
        plot.set_x_axis(_axis(axis_label(chart.x, report.language), xs))
        plot.set_y_axis(_axis(axis_label(chart.y, report.language), ys))
        plot.set_legend({"position": "bottom"} if len(chart.series) > 1 else {"none": True})
        plot.set_size({"width": (span - 1) * _COLUMN_PX, "height": (_CHART_ROWS - 1) * _ROW_PX})
        tab.native.insert_chart(0, first, plot)
    tab.next_row = _CHART_ROWS
    titles, names, heads, *points = zip_longest(*columns, fillvalue="")
    tab.row(titles, Look.CAPTION)
    tab.row(names, Look.CAPTION)
    tab.row(heads, Look.HEAD, right=range(len(columns)))
    for row in points:
        tab.row(row, Look.POINTS)


def _axis(label: str, values: Sequence[float]) -> dict[str, object]:
    grid = {"visible": True, "line": {"color": "#d9e0e8"}}
    return {
        "name": label,
        "min": ticks(values)[0],
        "num_format": "General",
        "major_gridlines": grid,
    }


def _head(quantity: Quantity) -> Content:
    symbol = quantity.symbol.replace("_", "")
    return _("{name} ({unit})", name=symbol, unit=quantity.unit) if quantity.unit else symbol
