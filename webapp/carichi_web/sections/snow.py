"""Neve: the load on the ground and on the roof."""

from functools import partial

from markupsafe import Markup

from carichi.actions.common.rulebook import Topic
from carichi.actions.snow.chart import snow_chart
from carichi.actions.snow.quantities import FROM_LOCAL_DATA, heaviest_by_slope
from carichi.actions.snow.sketches.building import snow_sketch
from carichi.project.climate import SnowExposure
from carichi.project.sheets import Subject
from carichi.trace import Calculation
from carichi.trace.exhibits import Drawing, possible
from carichi_web.i18n import _
from carichi_web.sections.shared.climate import RETURN_PERIOD_HELP, besides_zoning, zoning_fields
from carichi_web.sections.shared.roof import roof_fields
from carichi_web.sections.shared.sheets import with_sheets
from carichi_web.widgets.exhibits import exhibit_cards
from carichi_web.widgets.questions import ASSUMPTIONS, overrides_fold, project_fields
from carichi_web.widgets.view import View


def render(view: View) -> Markup:
    return with_sheets(view, Subject.SNOW, [(_("Roof"), _main)])


def _main(view: View) -> Markup:
    snow, results = view.calculation(Topic.SNOW), view.results
    ground = [snow[key] for key in ("qsk", "qsn") if key in snow]
    answers = results.answers("snow", [*ground, *heaviest_by_slope(snow)])
    facts = [snow[key] for key in ("snow_zone", "mu1", "mu1_2", "mu2", "mu2_2") if key in snow]
    cases = Drawing(_("Load cases"), partial(snow_sketch, view.project.building.roof, snow))
    return view.columns(
        answers=[view.card(None, answers, results.facts("snow", facts)), results.notices(snow)],
        inputs=[_inputs(view, snow), _overrides(view, snow)],
        figures=exhibit_cards(
            view, "snow", [cases, *possible(partial(snow_chart, view.edition, snow))]
        ),
        traces=[results.trace("snow", snow)],
    )


def _inputs(view: View, snow: Calculation) -> Markup:
    fields = [*zoning_fields(view, snow), *roof_fields(view)]
    if "CE" in snow:
        help = _(
            "Windswept: flat and open on every side. Sheltered: by taller things (Tab. 3.4.I)."
        )
        fields.append(
            view.form.select("snow.exposure", _("Exposure of the site"), SnowExposure, help)
        )
    return view.card(_("Roof"), *fields)


def _overrides(view: View, snow: Calculation) -> Markup | None:
    fields = project_fields(
        view,
        snow,
        ("snow.return_period", "return_period", RETURN_PERIOD_HELP),
        ("snow.variation", "v", _("Of the yearly maxima of the snow load.")),
        ("snow.thermal_coefficient", "Ct", _("1.2 for buildings kept below 0 °C.")),
        ("snow.qsk", "qsk", FROM_LOCAL_DATA),
        ("snow.mu1", "mu1", None),
        ("snow.mu1_2", "mu1_2", None),
        ("snow.drift_share", "drift_share", _("In cases II and III.")),
    )
    return overrides_fold(view, "snow-overrides", ASSUMPTIONS, besides_zoning(snow), *fields)
