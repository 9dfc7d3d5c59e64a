"""The roof's fields, which more than one section shows."""

from markupsafe import Markup

from carichi.project.roof import (
    CHAMFER,
    EDGE_RADIUS,
    LEFT_PITCH,
    PARAPET_HEIGHT,
    PITCH,
    RIGHT_PITCH,
    RoofEdge,
    RoofForm,
)
from carichi_web.i18n import _
from carichi_web.widgets.view import View


def roof_fields(view: View) -> list[Markup]:
    form, roof = view.form, view.project.building.roof
    sliding = _("Or any barrier that stops the snow from sliding off.")
    fields = [
        form.select(
            "building.roof.form",
            _("Form of the roof"),
            RoofForm,
            _("It sets the snow's cases and the wind's zones."),
        )
    ]
    if roof.form is RoofForm.DUOPITCH:
        fields += [
            view.row(
                form.number("building.roof.pitch", LEFT_PITCH, _("From the horizontal.")),
                form.number(
                    "building.roof.pitch_2",
                    RIGHT_PITCH,
                    _("From the horizontal."),
                    empty_means=_("the same"),
                ),
            ),
            form.switch(
                "building.roof.parapet",
                _("Parapet on slope 1"),
                _("It keeps the snow on a steep slope."),
            ),
            form.switch("building.roof.parapet_2", _("Parapet on slope 2"), sliding),
        ]
    elif roof.form is not RoofForm.FLAT:
        fields.append(form.number("building.roof.pitch", PITCH, _("From the horizontal.")))
        if roof.form.has_valleys:
            equal = _("Equal, side by side across the width.")
            fields.append(form.number("building.roof.spans", roof.spans_quantity(), equal))
        else:
            barrier = _("Parapet at the low edge")
            fields.append(form.switch("building.roof.parapet", barrier, sliding))
    return fields


def edge_fields(view: View) -> list[Markup]:
    """Of a flat roof."""
    form, roof = view.form, view.project.building.roof
    if roof.form is not RoofForm.FLAT:
        return []
    eases = _("Any but a sharp edge eases the wind's suction. Snow drifts at a parapet.")
    fields = [form.select("building.roof.edge", _("Edge of the roof"), RoofEdge, eases)]
    sizes = {
        RoofEdge.PARAPET: (PARAPET_HEIGHT, _("Above the roof. It adds to the building's height.")),
        RoofEdge.CURVED: (EDGE_RADIUS, _("Of the curve between the wall and the roof.")),
        RoofEdge.CHAMFERED: (CHAMFER, _("From the horizontal.")),
    }
    if roof.edge in sizes:
        quantity, help = sizes[roof.edge]
        fields.append(form.number(f"building.roof.{quantity.key}", quantity, help))
    return fields
