"""Vento, second page of an open building: the whole roof, and its local peaks."""

from markupsafe import Markup

from carichi.actions.wind.open_roof.local import local_peaks
from carichi.actions.wind.open_roof.overall import canopy_wind
from carichi_web.i18n import _
from carichi_web.sections.shared.roof import roof_fields
from carichi_web.sections.shared.surroundings import enclosure_fields
from carichi_web.widgets.exhibits import exhibit_cards
from carichi_web.widgets.markup import join
from carichi_web.widgets.questions import overrides_fold
from carichi_web.widgets.view import View
from carichi_web.widgets.worked import given_fields, worked_page

_ENTRIES = "wind_shape"


def render(view: View) -> Markup:
    worked, results = canopy_wind(view.edition, view.project), view.results
    peaks = {f"canopy.{each.key}": each.worked for each in local_peaks(view.edition, view.project)}
    local = [each.calculation for each in peaks.values()]
    own = view.card(
        _("Roof"),
        *enclosure_fields(view),
        *roof_fields(view),
        *given_fields(view, _ENTRIES, worked),
    )
    coefficients = (result for each in local for result in each)
    fold = overrides_fold(
        view, "local-overrides", _ENTRIES, coefficients, title=_("Local coefficients")
    )
    doubts = dict.fromkeys(text for each in local for text in each.warnings)
    return worked_page(
        view,
        "canopy",
        _ENTRIES,
        worked,
        join(own, fold),
        answers=[results.warnings(*doubts)],
        figures=[
            card for key, each in peaks.items() for card in exhibit_cards(view, key, each.exhibits)
        ],
        traces=[results.trace(key, each.calculation, each.title) for key, each in peaks.items()],
    )
