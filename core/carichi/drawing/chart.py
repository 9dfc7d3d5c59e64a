"""A chart as SVG, for paper. The page draws the same one with Bokeh."""

from itertools import cycle

from carichi.drawing.axes import SERIES_STYLES, axis_label, ticks
from carichi.drawing.svg import INK, MUTED, Sketch, shortened, text_width
from carichi.i18n import Language, format_number, render
from carichi.trace.exhibits import XY, Chart

_WIDTH, _RIGHT, _TOP, _BOTTOM = 360, 346, 12, 196
_GRID = "#d9e0e8"
_KEY_TOP, _KEY_ROW, _KEY_LINE = _BOTTOM + 58, 18, 24


def chart_sketch(chart: Chart, language: Language) -> str:
    points = [point for series in chart.series for point in series.points]
    points += [chart.mark.at] if chart.mark else []
    xs, ys = ticks(x for x, _y in points), ticks(y for _x, y in points)
    y_labels = _labels(ys, language)
    left = 26 + max(map(text_width, y_labels))

    def place(point: XY) -> XY:
        across, up = (point[0] - xs[0]) / (xs[-1] - xs[0]), (point[1] - ys[0]) / (ys[-1] - ys[0])
        return left + across * (_RIGHT - left), _BOTTOM - up * (_BOTTOM - _TOP)

    # A blank line keeps its style, so that the others have theirs in every chart.
    lines = [line for line in zip(chart.series, cycle(SERIES_STYLES)) if line[0].points]
    names = [shortened(render(series.name, language), _WIDTH - 44) for series, _style in lines]
    keys = _key_places(names) if len(chart.series) > 1 else []
    sketch = Sketch(_WIDTH, keys[-1][1] + 8 if keys else _BOTTOM + 44, chart.title.render(language))
    for tick, label in zip(xs, _labels(xs, language), strict=True):
        x = place((tick, 0))[0]
        sketch.line((x, _TOP), (x, _BOTTOM), colour=_GRID if tick else MUTED)
        sketch.text(min(x, _WIDTH - text_width(label) / 2), _BOTTOM + 17, label, colour=MUTED)
    for tick, label in zip(ys, y_labels, strict=True):
        y = place((0, tick))[1]
        sketch.line((left, y), (_RIGHT, y), colour=_GRID if tick else MUTED)
        sketch.text(left - 6, y + 4, label, "end", MUTED)
    sketch.text((left + _RIGHT) / 2, _BOTTOM + 37, axis_label(chart.x, language))
    up = axis_label(chart.y, language)
    if text_width(up) > 1.15 * (_BOTTOM + _TOP):
        up = f"{chart.y.symbol.replace('_', '')} ({render(chart.y.unit, language)})"
    sketch.text(13, (_TOP + _BOTTOM) / 2 + 6, up.removesuffix(" ()"), upright=True)

    for index, (series, (colour, dash)) in enumerate(lines):
        with sketch.group({"stroke-dasharray": " ".join(map(str, dash))} if dash else {}):
            sketch.line(*map(place, series.points), colour=colour, width=1.8)
            if keys:
                x, y = keys[index]
                sketch.line((x, y - 4), (x + _KEY_LINE, y - 4), colour=colour, width=1.8)
        if keys:
            sketch.text(x + _KEY_LINE + 5, y, names[index], "start")
    if mark := chart.mark:
        x, y = place(mark.at)
        sketch.dot((x, y), 4.5, INK)
        label = f"{mark.label.format(language)} {render(mark.label.quantity.unit, language)}"
        fits_left = x - text_width(label) - 8 > left
        y = y - 8 if y > _TOP + 20 else y + 18
        sketch.text(
            x + (-8 if fits_left else 8), y, label, "end" if fits_left else "start", bold=True
        )
    return sketch.svg()


def _labels(values: list[float], language: Language) -> list[str]:
    """All with the same decimals."""
    digits = max(len(format_number(value, Language.EN).partition(".")[2]) for value in values)
    return [format_number(value, language, digits).replace("-", "−") for value in values]


def _key_places(names: list[str]) -> list[XY]:
    places: list[XY] = []
    x, y = 12.0, float(_KEY_TOP)
    for name in names:
        width = _KEY_LINE + 5 + text_width(name)
        if places and x + width > _WIDTH:
            x, y = 12.0, y + _KEY_ROW
        places.append((x, y))
        x += width + 14
    return places
