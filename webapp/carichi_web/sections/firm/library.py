"""The library's materials and stacks: the user's own, and those that the site gives everyone."""

from functools import partial

from markupsafe import Markup

from carichi.actions.weights.layers import layer_weights
from carichi.firm.library import library_id, users_of
from carichi.firm.model import Firm
from carichi.i18n import Text
from carichi.project.file.schema import MAX_TEXT
from carichi.project.stacks import OwnMaterial, Stack
from carichi_web.i18n import _
from carichi_web.sections.shared.library import material_fields, weight_text
from carichi_web.widgets.form import Field
from carichi_web.widgets.items import Items
from carichi_web.widgets.markup import join
from carichi_web.widgets.view import Part, View

_MOST_SHOWN = 30
_QUERY = "firm.query"


def materials_card(view: View) -> Markup:
    firm, parts = view.state.firm, view.macros("firm")
    items = Items(view, "firm.materials", firm.own.materials)
    is_long = len(items.values) + len(firm.bundled.materials) > _MOST_SHOWN
    query = view.state.picks.get(_QUERY, "") if is_long else ""

    def matches(material: OwnMaterial) -> bool:
        return all(word in material.name.casefold() for word in query.casefold().split())

    def body(index: int) -> list[Part]:
        path = f"{items.path}.{index}"
        return [*material_fields(view, path), _removal(view, "materials", items.values[index])]

    own = [index for index, each in enumerate(items.values) if matches(each)]
    bundled = [each for each in firm.bundled.materials if matches(each)]
    shown = {*own[:_MOST_SHOWN], items.open}
    rows = [
        items.row(
            index, each.name or _("Untitled"), weight_text(view, each), None, partial(body, index)
        )
        for index, each in enumerate(items.values)
        if index in shown
    ]
    rows += [
        parts.bundled(each.name, weight_text(view, each))
        for each in bundled[: max(0, _MOST_SHOWN - len(rows))]
    ]
    count = len(own) + len(bundled)
    more = _(
        "The list shows {shown} of {count}: type to find the others.", shown=len(rows), count=count
    )
    return view.card(
        _("Materials"),
        view.hint(_("They appear in the search of every layer. A project keeps its own copy.")),
        _search(view, query) if is_long else None,
        items.rows(rows),
        view.hint(more) if count > len(rows) else None,
        view.buttons(
            items.add_button(_("Add a material"), lambda: OwnMaterial(library_id())),
            parts.picker(
                "materials-file", _("Import from CSV or Excel"), ".csv,.tsv,.txt,.xls,.xlsx"
            ),
        ),
    )


def _search(view: View, query: str) -> Markup:
    view.form.edits[_QUERY] = lambda text: view.picking(_QUERY, text)()
    return view.macros("fields").text(Field(_QUERY, _("Find a material"), query), MAX_TEXT)


def stacks_card(view: View) -> Markup:
    firm, parts = view.state.firm, view.macros("firm")
    items = Items(view, "firm.stacks", firm.own.stacks)

    def body(index: int) -> list[Part]:
        stack = items.values[index]
        return [
            view.form.text(f"{items.path}.{index}.name", _("Name"), stack.kind.label),
            parts.layers(_layers(view, stack, firm.own)),
            _removal(view, "stacks", stack),
        ]

    rows = [
        items.row(index, each.name or each.kind.label, _about(each), None, partial(body, index))
        for index, each in enumerate(items.values)
    ]
    rows += [parts.bundled(each.name, _about(each)) for each in firm.bundled.stacks]
    return view.card(
        _("Floors and walls"),
        view.hint(_("They appear beside the ready stacks. Build one under Floors, and keep it.")),
        items.rows(rows),
        view.buttons(parts.link("floors", _("Go to Floors"))),
    )


def _about(stack: Stack) -> Text:
    return _("{kind} · layers: {count}", kind=stack.kind.label, count=len(stack.layers))


def _layers(view: View, stack: Stack, firm: Firm) -> list[tuple[Text, str, str]]:
    return [
        (
            each.name,
            each.layer.group,
            "—" if each.weight.error else each.weight.format(view.language),
        )
        for each in layer_weights(stack.layers, firm.materials)
    ]


def _removal(view: View, key: str, item: OwnMaterial | Stack) -> Markup:
    """Undo does not reach the library, so deleting takes a second tap."""
    state, button, name = view.state, view.form.button, f"firm.{key}.remove"

    def remove() -> None:
        others = tuple(each for each in getattr(state.firm.own, key) if each.id != item.id)
        state.set(f"firm.{key}", others)
        state.picks.pop(f"firm.{key}")

    if users := users_of(state.firm.own, item):
        user = users[0].name or users[0].kind.label
        return view.hint(_("It cannot be deleted while “{name}” uses it.", name=user))
    if state.picks.get("removing") != f"{key}.{item.id}":
        ask = view.picking("removing", f"{key}.{item.id}")
        buttons = button(name, _("Delete"), ask, icon="trash", kind="icon")
    else:
        buttons = join(
            button(f"{name}.yes", _("Delete for good"), remove, kind="danger"),
            button(name, _("Keep"), view.picking("removing", "")),
        )
    return view.macros("items").tools(buttons)
