"""Vento, second page of an open building: the whole roof, and its local peaks."""

from markupsafe import Markup

from carichi.actions.wind.open_roof.local import local_peaks
from carichi.actions.wind.open_roof.overall import canopy_wind
from carichi.trace.exhibits import Table
from carichi_web.i18n import _
from carichi_web.sections.shared.roof import roof_fields
from carichi_web.sections.shared.surroundings import enclosure_fields
from carichi_web.widgets.exhibits import exhibit_cards, table_folds
from carichi_web.widgets.questions import overrides_fold
from carichi_web.widgets.view import View
from carichi_web.widgets.worked import given_fields

_ENTRIES = "wind_shape"


def render(view: View) -> Markup:
    worked, results = canopy_wind(view.edition, view.project), view.results
    peaks = {f"canopy.{each.key}": each.worked for each in local_peaks(view.edition, view.project)}
    overall, local = worked.calculation, [each.calculation for each in peaks.values()]
    own = view.card(
        _("Roof"),
        *enclosure_fields(view),
        *roof_fields(view),
        *given_fields(view, _ENTRIES, worked),
    )
    coefficients = (result for each in local for result in each)
    drawings = (each for each in worked.exhibits if not isinstance(each, Table))
    parts = {"canopy": worked, **peaks}
    return view.columns(
        answers=[
            view.card(worked.title, results.answers("canopy", worked.answers)),
            results.notices(overall, *local),
        ],
        inputs=[
            own,
            overrides_fold(view, "canopy-overrides", _ENTRIES, overall),
            overrides_fold(
                view, "local-overrides", _ENTRIES, coefficients, title=_("Local coefficients")
            ),
        ],
        figures=exhibit_cards(view, "canopy", drawings),
        traces=[
            *(
                fold
                for key, each in parts.items()
                for fold in table_folds(view, key, each.exhibits)
            ),
            *(
                results.trace(key, each.calculation, _("Calculation: {of}", of=each.title))
                for key, each in parts.items()
            ),
        ],
        kind="sheet",
    )
