"""The project's own materials."""

from dataclasses import replace
from functools import partial

from markupsafe import Markup

from carichi.project.ids import new_material_id
from carichi.project.stacks import OwnMaterial
from carichi_web.i18n import _
from carichi_web.sections.shared.library import keep_button, material_fields, weight_text
from carichi_web.widgets.items import Items
from carichi_web.widgets.view import Part, View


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


def _material(view: View, materials: Items[OwnMaterial], index: int) -> list[Part]:
    path = f"materials.{index}"
    tools = materials.tools(index, lambda each: replace(each, id=new_material_id(view.project)))
    return [*material_fields(view, path), view.macros("firm").tools(keep_button(view, path), tools)]
