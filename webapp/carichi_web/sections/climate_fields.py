"""Fields that snow and wind share."""

from markupsafe import Markup

from carichi.trace import Calculation
from carichi_web.i18n import _
from carichi_web.view import View


def return_period_field(view: View, path: str, calculation: Calculation) -> Markup:
    help = _("At least 5 years for stages of up to three months, 10 for up to a year.")
    return view.form.override(path, calculation.step("return_period"), help)
