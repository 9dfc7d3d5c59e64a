"""The roof's fields, which more than one section shows."""

from markupsafe import Markup

from carichi.project.roof import LEFT_PITCH, PITCH, RIGHT_PITCH, RoofForm
from carichi_web.i18n import _
from carichi_web.view import View


def roof_fields(view: View) -> list[Markup]:
    form, shape = view.form, view.project.building.roof.form
    sliding = _("Or any barrier that stops the snow from sliding off.")
    fields = [form.segments("building.roof.form", _("Form of the roof"), RoofForm)]
    if shape is RoofForm.MONOPITCH:
        fields += [
            form.number("building.roof.pitch", PITCH, _("From the horizontal.")),
            form.switch("building.roof.parapet", _("Parapet at the low edge"), sliding),
        ]
    elif shape is RoofForm.DUOPITCH:
        fields += [
            view.row(
                form.number("building.roof.pitch", LEFT_PITCH),
                form.number("building.roof.pitch_2", RIGHT_PITCH, empty_means=_("the same")),
            ),
            form.switch("building.roof.parapet", _("Parapet on slope 1")),
            form.switch("building.roof.parapet_2", _("Parapet on slope 2"), sliding),
        ]
    return fields
