"""What snow and wind share."""

from markupsafe import Markup

from carichi.trace import Calculation, Result
from carichi_web.i18n import _
from carichi_web.widgets.questions import ASSUMPTIONS, asked, question_fields
from carichi_web.widgets.view import View

RETURN_PERIOD_HELP = _("Shorter only for construction stages.")

_ZONING = ("snow_zone", "wind_region", "belt", "wind_zone")


def zoning_fields(view: View, calculation: Calculation) -> list[Markup]:
    """For the editions that have zones of their own, or cannot tell them from the site."""
    return question_fields(view, ASSUMPTIONS, (r for r in asked(calculation) if r.key in _ZONING))


def besides_zoning(calculation: Calculation) -> list[Result]:
    return [result for result in calculation if result.key not in _ZONING]
