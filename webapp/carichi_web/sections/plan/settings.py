"""What holds for the whole plan: its spans, its sections and its allowances."""

from dataclasses import replace
from functools import partial

from markupsafe import Markup

from carichi.actions.weights.materials import LIBRARY, material_named
from carichi.errors import InputError, MissingInputError
from carichi.i18n import Text
from carichi.project import plan as q
from carichi.project.plan import Plan, Section
from carichi.project.stacks import Measure
from carichi.structure.model import MEMBERS, load_model
from carichi.structure.plan.amounts import Of
from carichi.structure.plan.weighing import Weighing
from carichi.structure.takedown.stacks import Stacks
from carichi.trace import Quantity
from carichi_web.i18n import _
from carichi_web.sections.shared.plan import remove_plan
from carichi_web.widgets.items import Items
from carichi_web.widgets.view import Part, View

_PATH = "building.plan"
_KINDS = {
    "beams": (Of.BEAM, _("Beams"), _("Section of beam")),
    "columns": (Of.COLUMN, _("Columns"), _("Section of column")),
}
_MATERIALS = ("reinforced-concrete", "light-concrete", "steel", "softwood", "hardwood")
_GLULAM = "current/glulam"


def section_name(kind: str, section: Section) -> str:
    """As in the formulas."""
    return ("T" if kind == "beams" else "P") + section.id


def axes_card(view: View) -> Markup:
    helps = _("In m, from axis A: 4 4 5.2 or 3×4."), _("In m, from axis 1.")
    fields = []
    for axis, name in enumerate("xy"):
        error = None
        try:
            _plan(view).axes(axis)
        except MissingInputError:
            pass
        except InputError as refusal:
            error = refusal.message
        label = q.SPANS[axis].label
        fields.append(view.form.text(f"{_PATH}.{name}", label, help=helps[axis], error=error))
    return view.card(None, view.row(*fields))


def sections_card(view: View) -> Markup:
    weighing = Weighing(Stacks(load_model(view.edition, view.project), MEMBERS), {})
    parts: list[Part] = []
    materials, adders = [], []
    for kind, (of, title, another) in _KINDS.items():
        sections = Items(view, f"{_PATH}.{kind}", getattr(_plan(view), kind))
        parts.append(view.macros("plan").heading(title))
        for index, section in enumerate(sections.values):
            path, name = f"{sections.path}.{index}", section_name(kind, section)
            row = view.row(
                _size(view, f"{path}.width", q.SECTION_WIDTH, _("Width of {name}", name=name)),
                _size(view, f"{path}.depth", q.SECTION_DEPTH, _("Depth of {name}", name=name)),
                view.form.override(
                    f"{path}.weight",
                    replace(weighing.weight(of, section), clause=""),
                    label=_("Weight of {name}", name=name),
                ),
            )
            remove = _("Remove {name}", name=name)
            parts.append(view.part(sections.remove_button(index, remove), row) if index else row)
            label = _("Material of {name}", name=name)
            materials.append(view.form.select(f"{path}.material", label, _materials(view, section)))
        adders.append(sections.add_button(another, partial(_new_section, view, sections)))
    lay = _("The first section is the usual one. Lay the others with the Beams and Columns tools.")
    more = view.row(*materials), view.hint(lay), view.buttons(*adders)
    return view.card(
        _("Sections"),
        view.hint(_("Enter the sizes, or just the weight per metre.")),
        *parts,
        view.fold("sections", _("Materials and other sections"), *more, kind="inner"),
    )


def options_fold(view: View) -> Markup:
    form, rules = view.form, view.rules
    inner = _("Shown beside the load on inner supports. It enters no other member and no total.")
    reduced = None
    if rules.area_reduction or rules.storey_reduction:
        help = _("For the area on beams, and for the storeys on columns and walls, where allowed.")
        reduced = form.switch(f"{_PATH}.reduced", _("Reduce the imposed loads"), help)
    remove = partial(remove_plan, view.state)
    return view.fold(
        "plan",
        _("Continuity, reductions and removal"),
        form.number(f"{_PATH}.continuity", q.CONTINUITY, inner, empty_means=_("none")),
        reduced,
        view.buttons(
            form.button("plan.remove", _("Remove the plan"), remove, icon="trash", kind="danger")
        ),
    )


def _plan(view: View) -> Plan:
    assert view.project.building.plan
    return view.project.building.plan


def _size(view: View, path: str, quantity: Quantity, label: Text) -> Markup:
    """Emptied, it is not marked as wrong: the weight may be typed instead."""
    if view.state.value(path) == "" and path in view.state.drafts:
        del view.state.drafts[path]
    return view.form.number(path, quantity, label=label)


def _materials(view: View, section: Section) -> dict[str, Text | str]:
    own = view.project.materials
    keys = [key for name in _MATERIALS if (key := f"ntc2018/{name}") in LIBRARY]
    keys += [_GLULAM]
    keys += [each.id for each in own if each.measure is Measure.VOLUME]
    found = {key: material_named(key, own) for key in (*keys, section.material)}
    return {key: material.name for key, material in found.items() if material}


def _new_section(view: View, sections: Items[Section]) -> Section:
    """Its id is none that a member still has from a section that was removed."""
    taken = {each.id for each in sections.values}
    word = sections.path.rpartition(".")[2].removesuffix("s")
    for level in view.project.building.levels():
        taken |= {str(value) for key, value in level.layout.items() if key.startswith(word)}
    return Section(next(str(n) for n in range(1, len(taken) + 2) if str(n) not in taken))
