"""The fields of a letterhead: that of a project, or the one that new projects get."""

from functools import partial

from carichi.project.report import Letterhead
from carichi_web.i18n import _
from carichi_web.widgets.view import Part, View


def letterhead_fields(view: View, path: str, otherwise: Letterhead) -> list[Part]:
    """An empty field shows what applies `otherwise`."""
    form, logo = view.form, view.state.value(f"{path}.logo")
    remove = None
    if logo:
        clear = partial(view.state.set, f"{path}.logo", None)
        remove = form.button(
            "report.no-logo", _("Remove the logo"), clear, icon="trash", kind="icon"
        )
    return [
        form.text(f"{path}.name", _("Name of the firm"), otherwise.name),
        form.text(f"{path}.address", _("Address of the firm"), otherwise.address),
        form.text(f"{path}.contacts", _("Telephone, email, VAT number"), otherwise.contacts),
        view.macros("report").logo(logo or otherwise.logo, remove),
    ]
