"""The year of the design, which suggests an edition without forcing it."""

from functools import partial

from markupsafe import Markup

from carichi.editions import EDITIONS
from carichi.existing.periods import design_doubts, edition_of_year
from carichi.project.existing import DESIGN_YEAR, design_year
from carichi_web.i18n import _
from carichi_web.widgets.view import View


def design_year_fields(view: View, *, offers_switch: bool = True) -> list[Markup]:
    form, suggested = view.form, edition_of_year(design_year(view.project.existing))
    help = _("For an existing building: it suggests the code of that time.")
    fields = [form.number("existing.design_year", DESIGN_YEAR, help, empty_means=_("new building"))]
    if offers_switch and not suggested.error and suggested.value != view.edition.key:
        edition = EDITIONS[suggested.value]
        label = _("Switch to {edition}", edition=edition.title)
        switch = form.button(
            "edition.suggested", label, partial(view.state.set, "edition", edition.key)
        )
        compare = view.macros("layout").link("comparison", _("Compare with today's code"))
        fields += [*map(view.hint, design_doubts(view.project)), view.buttons(compare, switch)]
    return fields
