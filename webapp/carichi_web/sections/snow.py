"""Neve: the load on the ground and on the roof."""

from dataclasses import replace
from functools import partial

from markupsafe import Markup

from carichi.actions.common.rulebook import Topic
from carichi.actions.common.worksheet import Worked
from carichi.actions.snow.chart import snow_chart
from carichi.actions.snow.drifts import building_drifts
from carichi.actions.snow.quantities import FROM_LOCAL_DATA, heaviest_by_slope
from carichi.actions.snow.sketches.building import snow_sketch
from carichi.project.climate import SnowExposure
from carichi.project.roof import Side
from carichi.project.sheets import Subject
from carichi.trace import Calculation
from carichi.trace.exhibits import Drawing, possible
from carichi_web.i18n import _
from carichi_web.sections.shared.climate import RETURN_PERIOD_HELP, besides_zoning, zoning_fields
from carichi_web.sections.shared.roof import edge_fields, roof_fields
from carichi_web.sections.shared.sheets import with_sheets
from carichi_web.sections.shared.surroundings import neighbour_fields
from carichi_web.widgets.exhibits import exhibit_cards
from carichi_web.widgets.questions import ASSUMPTIONS, overrides_fold, project_fields
from carichi_web.widgets.view import View
from carichi_web.widgets.worked import given_fields, worked_page

_DRIFTS = "snow.drifts"


def render(view: View) -> Markup:
    drifts = building_drifts(view.edition, view.project)
    pages = [(d.worked.title, partial(_drift, d.key, d.worked)) for d in drifts if d.worked]
    return with_sheets(view, Subject.SNOW, [(_("Roof"), _main), *pages])


def _drift(key: str, worked: Worked, view: View) -> Markup:
    is_against = key.startswith(tuple(Side))
    own = view.card(
        _("Building"),
        view.hint(_("It follows from the building, and is in the loads of the members under it.")),
        *(neighbour_fields(view) if is_against else (*roof_fields(view), *edge_fields(view))),
        *given_fields(view, _DRIFTS, worked),
    )
    return worked_page(view, f"snow.{key}", _DRIFTS, worked, own)


def _main(view: View) -> Markup:
    snow, results = view.calculation(Topic.SNOW), view.results
    ground = [snow[key] for key in ("qsk", "qsn") if key in snow]
    shown = [results.shown("snow", each) for each in (*ground, *heaviest_by_slope(snow))]
    drifts = building_drifts(view.edition, view.project)
    for drift in drifts:
        if drift.worked:
            peak = drift.worked.answers[0]
            peak = peak.named(replace(peak.quantity, label=drift.worked.title))
            shown.append(results.shown(f"snow.{drift.key}", peak))
    answers = results.tiles(shown)
    caveats = dict.fromkeys(each.text for drift in drifts for each in drift.contribution.caveats)
    doubts = results.warnings(*(text for text in caveats if text not in snow.warnings))
    facts = [snow[key] for key in ("snow_zone", "mu1", "mu1_2", "mu2", "mu2_2") if key in snow]
    cases = Drawing(_("Load cases"), partial(snow_sketch, view.project.building.roof, snow))
    return view.columns(
        answers=[
            view.card(None, answers, results.facts("snow", facts)),
            results.notices(snow),
            doubts,
        ],
        inputs=[_inputs(view, snow), _overrides(view, snow)],
        figures=exhibit_cards(
            view, "snow", [cases, *possible(partial(snow_chart, view.edition, snow))]
        ),
        traces=[results.trace("snow", snow)],
    )


def _inputs(view: View, snow: Calculation) -> Markup:
    fields = [*zoning_fields(view, snow), *roof_fields(view), *edge_fields(view)]
    if "CE" in snow:
        help = _(
            "Windswept: flat and open on every side. Sheltered: by taller things (Tab. 3.4.I)."
        )
        fields.append(
            view.form.select("snow.exposure", _("Exposure of the site"), SnowExposure, help)
        )
    return view.card(_("Roof"), *fields, *neighbour_fields(view))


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
