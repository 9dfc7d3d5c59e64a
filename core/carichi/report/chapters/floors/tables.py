"""The layers of one type of floor or wall, and the loads of them all."""

from collections.abc import Sequence
from dataclasses import replace

from carichi.actions.weights.layers import LayerWeight
from carichi.i18n import Text, _
from carichi.loads.combination import PERMANENT, Combination
from carichi.project import stacks as q
from carichi.project.phase import Phase
from carichi.project.stacks import LayerKind, StackKind
from carichi.report.chapters.parts import Row, present
from carichi.structure.floors import Floor
from carichi.trace import Quantity, Result, given
from carichi.trace.exhibits import Table

_SIZES = {
    q.THICKNESS: (LayerKind.SOLID, LayerKind.RIBS),
    q.WIDTH: (LayerKind.RIBS,),
    q.SPACING: (LayerKind.RIBS, LayerKind.BEAMS),
    q.UNIT_WEIGHT: (LayerKind.SOLID, LayerKind.RIBS),
    q.LINE_WEIGHT: (LayerKind.BEAMS,),
}
_TYPE = _("Type")


def layers_table(floor: Floor) -> Table:
    used = [size for size in _SIZES if any(x.layer.kind in _SIZES[size] for x in floor.layers)]
    rows: list[Row] = [
        [
            _("{name} (new)", name=each.name) if each.layer.phase is Phase.NEW else each.name,
            str(each.layer.group),
            *(_size(each, size) if each.layer.kind in _SIZES[size] else "" for size in used),
            each.weight,
        ]
        for each in floor.layers
    ]
    title = _("Layers of {name}", name=floor.stack.title)
    return Table(title, [_("Layer"), "", *used, q.AREA_WEIGHT], rows)


def weights_table(floor: Floor) -> Table:
    """The layers by their numbers in the formulas, then the partitions."""
    table, stack = layers_table(floor), floor.stack
    rows: list[Row] = [
        [_("{first} {second}", first=each.weight.quantity.symbol[2:], second=name), *cells]
        for each, (name, *cells) in zip(floor.layers, table.rows, strict=True)
        if not isinstance(name, Result)
    ]
    for each in present(floor.analysis, "partitions"):
        if each.content:
            rows.append([each.quantity.label, "G2", *[""] * (len(table.heads) - 3), each])
    title = table.title
    if stack.kind is not StackKind.WALL:
        title = _("{label}: {cause}", label=stack.title, cause=stack.use.label)
    return Table(title, table.heads, rows)


def loads_table(floors: Sequence[Floor], *extra: str) -> Table:
    """A column for each action that any of them has, and for the results with `extra` keys."""
    rows = {
        floor.stack.title: [
            *(case.effect for case in floor.cases),
            *present(floor.analysis, *extra),
        ]
        for floor in floors
    }
    return _joined(_("Characteristic loads on floors and walls"), rows)


def headline_table(floors: Sequence[Floor]) -> Table:
    """Their weights, imposed loads and snow, and the greatest combined load."""
    rows: dict[Text, list[Result]] = {}
    for floor in floors:
        row: list[Result] = [x.effect for x in floor.cases if not x.effect.key.startswith("roof_")]
        if floor.stack.kind is not StackKind.WALL:
            kinds = filter(None, (floor.rules.allowable, floor.rules.ultimate))
            row += present(floor.combinations, *(f"{kind.key}_max" for kind in kinds))
        rows[floor.stack.title] = row
    return _joined(_("Loads on floors and walls, and their greatest combination F"), rows)


def combined_table(floors: Sequence[Floor], kinds: Sequence[Combination]) -> Table:
    """The greatest of each combination, and the least at the ULS."""
    rows = {}
    for floor in floors:
        keys = [key for kind in kinds for key in (f"{kind.key}_max", kind.key)]
        keys.insert(keys.index(ultimate := floor.rules.ultimate.key), f"{ultimate}_min")
        rows[floor.stack.title] = present(floor.combinations, *keys)
    return _joined(_("Combined loads on floors"), rows)


def weights_of(floor: Floor) -> list[Result]:
    return [case.effect for case in floor.cases if case.kind in PERMANENT]


def _joined(title: Text, rows: dict[Text, list[Result]]) -> Table:
    """Each key has a column, after that of the key before it in its row."""
    keys: list[str] = []
    heads: dict[str, Quantity] = {}
    for row in rows.values():
        at = 0
        for each in row:
            if each.key not in keys:
                keys.insert(at, each.key)
                heads[each.key] = each.quantity
            at = keys.index(each.key) + 1
    cells: list[Row] = [
        [name, *(next((each for each in row if each.key == key), "") for key in keys)]
        for name, row in rows.items()
    ]
    return Table(title, [_TYPE, *(heads[key] for key in keys)], cells)


def _size(layer: LayerWeight, quantity: Quantity) -> Result | str:
    """The layer's weight already tells of a size that is missing."""
    is_weight = quantity in (q.UNIT_WEIGHT, q.LINE_WEIGHT)
    size = layer.specific if is_weight else given(quantity, getattr(layer.layer, quantity.key))
    if size.error:
        return "—"
    label = _("{first}, {second}", first=quantity.label, second=layer.name)
    return size.named(replace(quantity, key=f"{layer.weight.key}_{quantity.key}", label=label))
