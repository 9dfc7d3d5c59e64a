"""Vento: velocity, and pressure against height."""

from dataclasses import replace
from functools import partial

from markupsafe import Markup

from carichi.actions.common.rulebook import Topic
from carichi.actions.wind.chart import wind_chart
from carichi.project.climate import ExposureCategory, Finish, Roughness
from carichi.project.sheets import Subject
from carichi.trace import Calculation
from carichi.trace.exhibits import possible
from carichi_web.i18n import _
from carichi_web.sections.shared.climate import RETURN_PERIOD_HELP, besides_zoning, zoning_fields
from carichi_web.sections.shared.sheets import with_sheets
from carichi_web.sections.wind import on_building, on_canopy
from carichi_web.widgets.exhibits import exhibit_cards
from carichi_web.widgets.questions import ASSUMPTIONS, overrides_fold, project_fields
from carichi_web.widgets.view import View


def render(view: View) -> Markup:
    shape = on_canopy.render if view.project.building.is_open else on_building.render
    pages = [(_("Pressure"), _main), (_("On the building"), shape)]
    return with_sheets(view, Subject.WIND, pages)


def _main(view: View) -> Markup:
    wind, results = view.calculation(Topic.WIND), view.results
    if view.project.building.is_open:
        # The coefficient of a wall, and what follows from it, have no place here.
        wind = replace(wind, results=tuple(each for each in wind if each.key not in ("cp", "p")))
    answers = results.answers("wind", [wind[key] for key in ("qp", "p", "pf") if key in wind])
    facts = [wind[key] for key in ("wind_zone", "q20", "vb", "qr", "exposure", "ce") if key in wind]
    return view.columns(
        answers=[view.card(None, answers, results.facts("wind", facts)), results.notices(wind)],
        inputs=[_inputs(view, wind), _overrides(view, wind)],
        figures=exhibit_cards(view, "wind", possible(partial(wind_chart, view.edition, wind))),
        traces=[results.trace("wind", wind)],
    )


def _inputs(view: View, wind: Calculation) -> Markup:
    form = view.form
    fields = [
        *zoning_fields(view, wind),
        form.override(
            "wind.height", wind.step("height"), _("The building's, unless you enter another.")
        ),
    ]
    if "roughness" in wind:
        doubt = _("A and B need 1 km of such terrain all round. In doubt, go towards D.")
        fields.append(form.choice_override("wind.roughness", wind["roughness"], Roughness, doubt))
    if "exposure" in wind:
        fields.append(form.choice_override("wind.exposure", wind["exposure"], ExposureCategory))
    if "cp" in wind:
        fields.append(form.override("wind.cp", wind.step("cp"), _("Negative for suction.")))
    if "cf" in wind:
        fields.append(
            form.select(
                "wind.finish",
                _("Surface, for the friction"),
                Finish,
                _("It matters on long surfaces that the wind grazes."),
            )
        )
    return view.card(_("Terrain and surface"), *fields)


def _overrides(view: View, wind: Calculation) -> Markup | None:
    fields = project_fields(
        view,
        wind,
        ("wind.cd", "cd", _("It allows for gusts and vibration.")),
        ("wind.return_period", "return_period", RETURN_PERIOD_HELP),
        ("wind.ct", "ct", _("Above 1 near the top of an isolated hill or slope.")),
        ("wind.vb", "vb", _("From local data; the code's value is a minimum.")),
    )
    needs_cd = "cd" in wind and bool(wind["cd"].error) and not wind["height"].error
    others = besides_zoning(wind)
    return overrides_fold(view, "wind-overrides", ASSUMPTIONS, others, *fields, is_open=needs_cd)
