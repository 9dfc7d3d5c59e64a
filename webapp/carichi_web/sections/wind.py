"""Vento: velocity, and pressure against height."""

from functools import partial

from markupsafe import Markup

from carichi.mechanics.edition import Topic
from carichi.project.climate import ExposureCategory, Finish, Roughness
from carichi.project.sheets import Subject
from carichi.report.climate_charts import wind_chart
from carichi.trace import Calculation
from carichi.trace.exhibits import possible
from carichi_web.i18n import _
from carichi_web.sections.climate_fields import return_period_field
from carichi_web.sections.sheets import with_sheets
from carichi_web.view import View
from carichi_web.widgets.exhibits import exhibit_cards


def render(view: View) -> Markup:
    return with_sheets(view, Subject.WIND, [(_("Pressure"), _main)])


def _main(view: View) -> Markup:
    wind, results = view.calculation(Topic.WIND), view.results
    answers = results.answers("wind", [wind[key] for key in ("qp", "p", "pf")])
    facts = [wind[key] for key in ("wind_zone", "vb", "qr", "exposure", "ce")]
    return view.columns(
        answers=[view.card(None, answers, results.facts("wind", facts)), results.notices(wind)],
        inputs=[_inputs(view, wind), _overrides(view, wind)],
        figures=exhibit_cards(view, "wind", possible(partial(wind_chart, view.edition, wind))),
        traces=[results.trace("wind", wind)],
    )


def _inputs(view: View, wind: Calculation) -> Markup:
    form = view.form
    roughness = None
    if "roughness" in wind:
        doubt = _("A and B need 1 km of such terrain all round. In doubt, go towards D (§ 3.3.7).")
        roughness = form.choice_override("wind.roughness", wind["roughness"], Roughness, doubt)
    return view.card(
        _("Terrain and surface"),
        form.override("wind.height", wind.step("height"), _("Up to 200 m (§ 3.3.7).")),
        roughness,
        form.choice_override("wind.exposure", wind["exposure"], ExposureCategory),
        form.override("wind.cp", wind.step("cp"), _("Negative for suction (§ C3.3.8).")),
        form.select("wind.finish", _("Surface, for the friction"), Finish),
    )


def _overrides(view: View, wind: Calculation) -> Markup:
    fields = (
        ("wind.ct", "ct", _("Above 1 near the top of an isolated hill or slope (§ 3.3.7).")),
        ("wind.cd", "cd", _("1 for regular buildings up to 80 m and for sheds (§ 3.3.9).")),
        ("wind.vb", "vb", _("From local data; the code's value is a minimum (§ 3.3.1).")),
    )
    return view.fold(
        "wind-overrides",
        _("Return period and overrides"),
        return_period_field(view, "wind.return_period", wind),
        *[view.form.override(path, wind.step(key), help) for path, key, help in fields],
        is_open=bool(wind["cd"].error) and not wind["height"].error,
    )
