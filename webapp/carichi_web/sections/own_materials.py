"""The user's own materials."""

from dataclasses import replace
from functools import partial

from markupsafe import Markup

from carichi.project.ids import new_material_id
from carichi.project.stacks import AREA_WEIGHT, UNIT_WEIGHT, Measure, OwnMaterial
from carichi_web.i18n import _
from carichi_web.view import Part, View
from carichi_web.widgets.items import Items


def own_materials(view: View) -> Markup:
    materials = Items(view, "materials", view.project.materials)
    rows = [
        materials.row(
            index,
            each.name or each.id,
            f"{view.say(each.weight) or '—'} {each.measure.label}",
            None,
            partial(_material, view, materials, index),
        )
        for index, each in enumerate(materials.values)
    ]
    add = materials.add_button(
        _("Add a material"), lambda: OwnMaterial(new_material_id(view.project))
    )
    hint = view.hint(_("They are saved with the project, and come first in the search."))
    return view.fold(
        "materials", _("Your materials"), hint, materials.rows(rows), view.buttons(add)
    )


def _material(view: View, materials: Items[OwnMaterial], index: int) -> list[Part]:
    form, path = view.form, f"materials.{index}"
    quantity = UNIT_WEIGHT if materials.values[index].measure is Measure.VOLUME else AREA_WEIGHT
    return [
        form.text(f"{path}.name", _("Name of the material")),
        form.segments(f"{path}.measure", _("Measured in"), Measure),
        form.number(f"{path}.weight", quantity, label=_("Weight of the material")),
        materials.tools(index, lambda each: replace(each, id=new_material_id(view.project))),
    ]
