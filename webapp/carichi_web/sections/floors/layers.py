"""The layers of a stack, and the search for their materials."""

from dataclasses import replace
from functools import partial

from markupsafe import Markup

from carichi.actions.weights.layers import LayerWeight, layer_weight, measure_of
from carichi.actions.weights.materials import Material, find_materials
from carichi.existing.as_built import is_existing
from carichi.firm.library import with_material
from carichi.i18n import Text, format_number
from carichi.project import stacks as q
from carichi.project.phase import Phase
from carichi.project.stacks import Layer, LayerKind, Measure, OwnMaterial, Permanent, StackKind
from carichi.structure.floors import Floor
from carichi.trace import Status
from carichi_web.i18n import _
from carichi_web.sections.shared.phases import phase_badge, phase_field
from carichi_web.shell.paths import value_at, with_value
from carichi_web.shell.state import Draft, refusing
from carichi_web.widgets.form import Field, Suggestion
from carichi_web.widgets.items import Items
from carichi_web.widgets.view import Part, View

_SIZE_HELP = {
    q.THICKNESS: _("Square to the layer."),
    q.WIDTH: _("Of one rib or block."),
    q.SPACING: _("Centre to centre."),
}
_LIBRARIES = {"own_": _("Your library"), "site_": _("Library of the firm")}
_MOST_SHOWN = 40
"""Of the materials: the whole library would nearly double the section's HTML."""


def layers_card(view: View, stack_path: str, floor: Floor) -> Markup:
    layers = Items(view, f"{stack_path}.layers", floor.stack.layers)
    is_sloped = floor.stack.kind in (StackKind.ROOF, StackKind.STAIR)
    rows = [
        layers.row(
            index,
            phase_badge(view, f"{index + 1}. {view.say(weighed.name)}", layer.phase),
            _detail(view, weighed),
            _beside(view, layers, index, weighed),
            partial(_layer, view, layers, index, weighed, is_sloped),
        )
        for index, layer in enumerate(layers.values)
        for weighed in [layer_weight(layer, index + 1, view.project.materials)]
    ]
    add = [layers.add_button(_("Add a layer"), Layer)]
    if is_existing(view.project):
        new = partial(layers.insert, Layer(phase=Phase.NEW))
        add.append(
            view.form.button(f"{layers.path}.add-new", _("Add a proposed layer"), new, icon="plus")
        )
    return view.card(_("Layers"), layers.rows(rows), view.buttons(*add))


def _beside(view: View, layers: Items[Layer], index: int, weighed: LayerWeight) -> Markup:
    """A direct load is typed on its line, with no need to open it."""
    if weighed.layer.phase is Phase.REMOVED:
        return Markup()
    if weighed.layer.kind is not LayerKind.LOAD or weighed.layer.material or index == layers.open:
        return view.results.value("floor", weighed.weight)
    label = _("Weight of {name}", name=weighed.name)
    return view.form.cell(f"{layers.path}.{index}.load", q.AREA_WEIGHT, label)


def _detail(view: View, weighed: LayerWeight) -> str:
    layer, words = weighed.layer, [str(weighed.layer.group)]
    if layer.kind is not LayerKind.LOAD and isinstance(layer.thickness, int | float):
        words.append(f"{format_number(layer.thickness, view.language)} cm")
    if layer.kind is LayerKind.LOAD and layer.on_plan:
        words.append(view.say(_("on plan")))
    if weighed.material and layer.name:
        words.append(view.say(weighed.material.name))
    return " · ".join(words)


def _layer(
    view: View, layers: Items[Layer], index: int, weighed: LayerWeight, is_sloped: bool
) -> list[Part]:
    form, path, kind = view.form, f"{layers.path}.{index}", weighed.layer.kind
    sizes = {
        LayerKind.SOLID: [q.THICKNESS],
        LayerKind.RIBS: [q.THICKNESS, q.WIDTH, q.SPACING],
        LayerKind.BEAMS: [q.SPACING],
        LayerKind.LOAD: [],
    }[kind]
    specific = weighed.specific
    weight_path = f"{path}.{specific.key}"
    weight = (
        form.override(weight_path, specific)
        if weighed.material
        else form.number(weight_path, specific.quantity, _("From the maker's data."))
    )
    fields = [form.number(f"{path}.{size.key}", size, _SIZE_HELP[size]) for size in sizes]
    if kind is LayerKind.BEAMS:
        depth = _("Depth, for the drawing")
        fields.append(
            form.number(f"{path}.thickness", q.THICKNESS, label=depth, help=_("It adds no weight."))
        )
    level = _("Like a ceiling or the treads: its weight is not increased for the slope.")
    return [
        form.text(f"{path}.name", _("Name of the layer"), weighed.name),
        form.select(
            f"{path}.kind", _("Kind of layer"), LayerKind, _("It sets the sizes that are asked.")
        ),
        _material_search(view, path, weighed.material) if measure_of(kind) else None,
        view.row(*fields, weight),
        form.segments(
            f"{path}.group",
            _("Permanent load"),
            Permanent,
            _("G1 is what carries; the rest is G2."),
        ),
        form.switch(f"{path}.on_plan", _("Measured on plan"), level) if is_sloped else None,
        phase_field(view, f"{path}.phase"),
        layers.tools(index),
    ]


def _material_search(view: View, path: str, material: Material | None) -> Markup:
    """What is typed only searches: the layer keeps its material until another is picked."""
    state, name = view.state, f"{path}.material"

    def pick(picked: Material | None) -> None:
        layer: Layer = value_at(state.project, path)
        kind = layer.kind
        if picked and picked.measure is not measure_of(kind):
            kind = LayerKind.LOAD if picked.measure is Measure.AREA else LayerKind.SOLID
        key = picked.key if picked else None
        with refusing(state, _("Nothing was added.")):
            project = state.project
            if key and key in kept:
                project, key = with_material(project, kept[key])
            layer = replace(layer, kind=kind, material=key, unit_weight=None, load=None)
            state.history.record(with_value(project, path, layer))
        state.forget_typing()

    def search(text: str) -> None:
        state.drafts[name] = Draft(text, None)

    query = state.drafts[name].text if name in state.drafts else ""
    kept = _of_library(view)
    own = (*view.project.materials, *kept.values())
    found = find_materials(query, own, view.language, view.edition.key)
    suggestions = [
        Suggestion(each.key, each.name, _described(view, each), partial(pick, each))
        for each in found[:_MOST_SHOWN]
    ]
    help = _("Each weight comes with its source.")
    if not found:
        help = _("No material has this name. Type a weight, or add one of your own below.")
    elif len(found) > _MOST_SHOWN:
        help = _(
            "The list shows {shown} of {count}: type to find the others.",
            shown=_MOST_SHOWN,
            count=len(found),
        )
    field = Field(
        name,
        _("Material"),
        query,
        help,
        placeholder=_("Search the library"),
    )
    chosen = None
    if material:
        remove = view.form.action(f"{name}.remove", partial(pick, None))
        chosen = view.macros("fields").chosen(material.name, _described(view, material), remove)
    first = partial(pick, found[0]) if found and query.strip() else lambda: None
    return view.form.combobox(field, suggestions, search, first, below=chosen)


def _of_library(view: View) -> dict[str, OwnMaterial]:
    """Those that the project does not have yet, under ids that none of its own can have."""
    held = {(each.name, each.measure, each.weight) for each in view.project.materials}
    kept = {}
    for prefix, firm in zip(
        _LIBRARIES, (view.state.firm.own, view.state.firm.bundled), strict=True
    ):
        for each in firm.materials:
            if each.name and (content := (each.name, each.measure, each.weight)) not in held:
                held.add(content)
                key = f"{prefix}-{each.id}"
                kept[key] = OwnMaterial(key, *content)
    return kept


def _described(view: View, material: Material) -> str:
    weight: Text | str = view.say(material.weight)
    if material.highest is not None:
        weight = _("from {low} to {high}", low=material.weight, high=material.highest)
    words = [f"{view.say(weight)} {material.printed_unit}", material.source]
    if material.grounds:
        words[1] = view.say(material.grounds)
    elif library := _LIBRARIES.get(material.key.partition("-")[0]):
        words.append(view.say(library))
    elif material.status is not Status.CODE:
        words.append(view.say(material.status.label))
    return " · ".join(filter(None, words))
