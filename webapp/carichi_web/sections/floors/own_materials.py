"""The project's own materials."""

from dataclasses import replace
from functools import partial

from markupsafe import Markup

from carichi.project.ids import new_material_id
from carichi.project.stacks import Measure, OwnMaterial, Stack
from carichi_web import firm
from carichi_web.i18n import _
from carichi_web.view import Part, View
from carichi_web.widgets.items import Items


def own_materials(view: View) -> Markup:
    materials = Items(view, "materials", view.project.materials)
    rows = [
        materials.row(
            index,
            each.name or each.id,
            weight_text(view, each),
            None,
            partial(_material, view, materials, index),
        )
        for index, each in enumerate(materials.values)
    ]
    add = materials.add_button(
        _("Add a material"), lambda: OwnMaterial(new_material_id(view.project))
    )
    library = view.macros("firm").link("firm", _("Library and import"))
    hint = view.hint(_("They are saved with the project, and come first in the search."))
    return view.fold(
        "materials", _("Your materials"), hint, materials.rows(rows), view.buttons(add, library)
    )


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

    def keep() -> None:
        item: OwnMaterial | Stack = view.state.value(path)
        firm.keep(view.state, item)

    return view.form.button(f"{path}.keep", _("Keep in the library"), keep, icon="library")


def _material(view: View, materials: Items[OwnMaterial], index: int) -> list[Part]:
    path = f"materials.{index}"
    tools = materials.tools(index, lambda each: replace(each, id=new_material_id(view.project)))
    return [*material_fields(view, path), view.macros("firm").tools(keep_button(view, path), tools)]
