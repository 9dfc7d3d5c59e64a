"""Neve: the load on the ground and on the roof."""

from markupsafe import Markup

from carichi.errors import InputError
from carichi.mechanics.edition import Topic
from carichi.project.climate import SnowExposure
from carichi.report.snow_sketch import snow_sketch
from carichi.trace import Calculation
from carichi_web.i18n import _
from carichi_web.plots.specs import Curve
from carichi_web.sections.climate_fields import return_period_field
from carichi_web.sections.roof_fields import roof_fields
from carichi_web.view import View

_ANSWERS = ("qsk", "qsn", "qs", "qs_2")
_ALTITUDES = (0, 200, *range(250, 1501, 50))


def render(view: View) -> Markup:
    snow, results = view.calculation(Topic.SNOW), view.results
    answers = results.answers("snow", [snow[key] for key in _ANSWERS if key in snow])
    facts = [snow[key] for key in ("snow_zone", "mu1", "mu1_2") if key in snow]
    exposure = view.form.select(
        "snow.exposure",
        _("Exposure of the site"),
        SnowExposure,
        _("Windswept: flat and open on every side. Sheltered: by taller things (Tab. 3.4.I)."),
    )
    return view.columns(
        answers=[view.card(None, answers, results.facts("snow", facts)), results.notices(snow)],
        inputs=[view.card(_("Roof"), *roof_fields(view), exposure), _overrides(view, snow)],
        figures=[_sketch(view, snow), _curve(view, snow)],
        traces=[results.trace("snow", snow)],
    )


def _overrides(view: View, snow: Calculation) -> Markup:
    fields = (
        ("snow.variation", "v", _("Of the yearly maxima of the snow load (§ C3.4.1).")),
        ("snow.thermal_coefficient", "Ct", _("1.2 for buildings kept below 0 °C (§ C3.4.5).")),
        ("snow.qsk", "qsk", _("From local data; the code's value is a minimum (§ 3.4.2).")),
        ("snow.mu1", "mu1", None),
        ("snow.mu1_2", "mu1_2", None),
        ("snow.drift_share", "drift_share", _("In cases II and III of Fig. 3.4.3.")),
    )
    return view.fold(
        "snow-overrides",
        _("Return period and overrides"),
        return_period_field(view, "snow.return_period", snow),
        *[
            view.form.override(path, snow.step(key), help)
            for path, key, help in fields
            if key in snow
        ],
    )


def _sketch(view: View, snow: Calculation) -> Markup | None:
    try:
        drawing = snow_sketch(view.project.building.roof, snow, view.language)
    except InputError:
        return None
    return view.card(_("Load cases"), view.sketch(drawing))


def _curve(view: View, snow: Calculation) -> Markup | None:
    try:
        altitude, qsk = snow.step("altitude").value, snow.step("qsk")
        altitudes = sorted({*_ALTITUDES, altitude})
        curve = Curve(
            view.language,
            view.say(_("Altitude (m)")),
            f"qsk ({qsk.unit})",
            tuple((each, view.edition.snow_at(snow, each)) for each in altitudes),
            (altitude, qsk.value),
            f"{qsk.format(view.language)} {qsk.unit}",
        )
    except InputError:
        return None
    title = _("Ground load against height above the sea")
    return view.card(title, view.plot("snow", _("Chart of qsk"), curve), kind="screen")
