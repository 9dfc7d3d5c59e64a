"""What Floors and the firm's page share: materials, and the user's library."""

from markupsafe import Markup

from carichi.firm import library
from carichi.project.stacks import Measure, OwnMaterial, Stack
from carichi_web.i18n import _
from carichi_web.shell.state import Notice, State, refusing
from carichi_web.widgets.view import Part, View


def keep(state: State, item: OwnMaterial | Stack) -> None:
    """Copies an item of the project into the user's library."""
    own = state.firm.own
    with refusing(state, _("Nothing was added.")):
        if isinstance(item, Stack):
            kept, id = library.with_stack(own, item, state.project)
            name = next(each.name or each.kind.label for each in kept.stacks if each.id == id)
        else:
            kept, id = library.with_material(own, item)
            name = next(each.name for each in kept.materials if each.id == id)
        state.firm.own = kept
        state.notice = Notice(_("“{name}” is in your library, for every project.", name=name))


def weight_text(view: View, material: OwnMaterial) -> str:
    weight = material.weight
    shown = weight if isinstance(weight, str) else view.say(float(f"{weight:.5g}"))
    return f"{shown or '—'} {material.measure.label}"


def material_fields(view: View, path: str) -> list[Part]:
    form, quantity = view.form, view.state.value(path).quantity
    return [
        form.text(f"{path}.name", _("Name of the material")),
        form.segments(f"{path}.measure", _("Measured in"), Measure),
        form.number(f"{path}.weight", quantity, label=_("Weight of the material")),
    ]


def keep_button(view: View, path: str) -> Markup:
    """For a material or a stack of the project."""

    return view.form.button(
        f"{path}.keep",
        _("Keep in the library"),
        lambda: keep(view.state, view.state.value(path)),
        icon="library",
    )
