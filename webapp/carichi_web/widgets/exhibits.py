"""Tables, drawings and charts, each in its card."""

from collections.abc import Iterable

from markupsafe import Markup

from carichi.drawing.axes import SERIES_STYLES, axis_label
from carichi.errors import InputError
from carichi.trace.exhibits import Chart, Drawing, Exhibit, Table
from carichi_web.plots.specs import Curves
from carichi_web.widgets.view import View


def exhibit_cards(view: View, prefix: str, exhibits: Iterable[Exhibit]) -> list[Markup]:
    """`prefix` begins the `data-key` of results. A drawing that lacks an input is left out."""
    cards = []
    for exhibit in exhibits:
        if isinstance(exhibit, Table):
            cards.append(view.card(exhibit.title, view.results.table(prefix, exhibit), kind="wide"))
        elif isinstance(exhibit, Chart):
            cards.append(_chart(view, exhibit))
        elif svg := _drawn(view, exhibit):
            sketch = view.macros("layout").sketch(Markup(svg))
            cards.append(view.card(exhibit.title, sketch, kind="wide" if exhibit.is_wide else ""))
    return cards


def table_folds(view: View, prefix: str, exhibits: Iterable[Exhibit]) -> list[Markup]:
    """The tables among them, each closed until it is wanted."""
    return [
        view.fold(f"{prefix}-table-{number}", each.title, view.results.table(prefix, each))
        for number, each in enumerate(exhibits)
        if isinstance(each, Table)
    ]


def _drawn(view: View, drawing: Drawing) -> str | None:
    try:
        return drawing.draw(view.language)
    except InputError:
        return None


def _chart(view: View, chart: Chart) -> Markup:
    language, mark = view.language, chart.mark
    curves = Curves(
        language,
        axis_label(chart.x, language),
        axis_label(chart.y, language),
        tuple(series.points for series in chart.series),
        mark.at if mark else None,
        f"{mark.label.format(language)} {view.say(mark.label.quantity.unit)}" if mark else "",
    )
    # Figures are costly to build, so every section reuses the same few.
    name = f"chart-{sum(isinstance(spec, Curves) for spec in view.plots.values())}"
    named = [
        (series.name, *style) for series, style in zip(chart.series, SERIES_STYLES, strict=False)
    ]
    legend = view.macros("layout").legend(named) if len(named) > 1 else None
    return view.card(chart.title, view.plot(name, chart.title, curves), legend, kind="screen")
