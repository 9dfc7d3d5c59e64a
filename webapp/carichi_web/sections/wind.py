"""Vento: velocity, and pressure against height."""

from markupsafe import Markup

from carichi.errors import InputError
from carichi.mechanics.edition import Topic
from carichi.project.climate import ExposureCategory, Finish, Roughness
from carichi.trace import Calculation
from carichi_web.i18n import _
from carichi_web.plots.specs import Curve
from carichi_web.sections.climate_fields import return_period_field
from carichi_web.view import View

_CHART_TOPS = (20, 50, 100, 200)
_CHART_STEPS = 24


def render(view: View) -> Markup:
    wind, results = view.calculation(Topic.WIND), view.results
    answers = results.answers("wind", [wind[key] for key in ("qp", "p", "pf")])
    facts = [wind[key] for key in ("wind_zone", "vb", "qr", "exposure", "ce")]
    return view.columns(
        answers=[view.card(None, answers, results.facts("wind", facts)), results.notices(wind)],
        inputs=[_inputs(view, wind), _overrides(view, wind)],
        figures=[_curve(view, wind)],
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


def _curve(view: View, wind: Calculation) -> Markup | None:
    try:
        height, qp = wind.step("height").value, wind.step("qp")
        top = next((top for top in _CHART_TOPS if 1.2 * height <= top), _CHART_TOPS[-1])
        # Closer together near the ground, where the profile bends most.
        heights = {top * (step / _CHART_STEPS) ** 2 for step in range(_CHART_STEPS + 1)}
        heights |= {height, wind.step("z_min").value}
        curve = Curve(
            view.language,
            f"qp ({qp.unit})",
            view.say(_("Height (m)")),
            tuple((view.edition.wind_at(wind, each), each) for each in sorted(heights)),
            (qp.value, height),
            f"{qp.format(view.language)} {qp.unit}",
        )
    except InputError:
        return None
    title = _("Peak pressure against height")
    return view.card(title, view.plot("wind", _("Chart of qp"), curve), kind="screen")
