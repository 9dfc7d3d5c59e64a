"""The load analysis of each floor, roof, stair, balcony and wall."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from carichi.actions.weights.layers import LayerWeight
from carichi.editions.edition import Edition
from carichi.i18n import Text, _
from carichi.loads.exhibits import envelope_table
from carichi.project import stacks as q
from carichi.project.model import Project
from carichi.project.phase import Phase
from carichi.project.sheets import Subject
from carichi.project.stacks import LayerKind, StackKind
from carichi.report.chapters.parts import present, sheet_parts
from carichi.report.document.content import (
    Answers,
    Block,
    Caution,
    ChapterKind,
    Missing,
    Part,
    Working,
)
from carichi.structure.floor_sketch import stack_sketch
from carichi.structure.floors import Floor, analyse, cladding
from carichi.trace import Calculation, Quantity, Result, given
from carichi.trace.exhibits import Drawing, Table

_MAIN = ("G1", "G2", "qk", "Qk", "Hk", "qs", "qs_drift", "roof_suction")


def _write(edition: Edition, project: Project) -> Iterator[Part]:
    opening: list[Block] = [
        _(
            "For each type of floor and wall, the permanent loads follow from the thickness and "
            "the unit weight of its layers, and are divided into structural (G1) and "
            "non-structural (G2). Imposed loads follow from the use. Loads on floors and roofs are "
            "per square metre on plan; those of walls, per square metre of wall."
        )
    ]
    if not project.stacks:
        opening.append(Missing(_("No type of floor has been described.")))
    yield Part("floors", None, opening)
    for stack in project.stacks:
        blocks = _floor(analyse(edition, project, stack), cladding(edition, project, stack))
        yield Part(f"floors.{stack.id}", stack.title, blocks)
    yield from sheet_parts(edition, project, Subject.FLOORS)


def _floor(floor: Floor, local: Calculation) -> list[Block]:
    stack, blocks = floor.stack, list[Block]()
    if stack.kind is not StackKind.WALL:
        blocks.append(_("{kind}. Use: {use}.", kind=stack.kind.label, use=stack.use.label))
    if floor.layers:
        blocks += [
            Drawing(_("Section of {name}", name=stack.title), partial(stack_sketch, floor)),
            _layers(floor),
        ]
    blocks += [Answers(present(floor.analysis, *_MAIN)), Working(floor.analysis.results)]
    blocks += [Caution(floor.lifting)] if floor.lifting else []
    if local.results:
        blocks += [Answers(local.results[1::2]), Working(local.results)]
    # A wall has nothing to combine with its weight.
    if stack.kind is not StackKind.WALL:
        table = envelope_table(floor.rules.combinations, floor.combinations, "kN/m²")
        blocks += [
            replace(table, title=_("Combinations of {name}", name=stack.title)),
            Working(floor.combinations.results, _("Calculation of the combinations")),
        ]
    return blocks


def _layers(floor: Floor) -> Table:
    sizes = {
        q.THICKNESS: (LayerKind.SOLID, LayerKind.RIBS),
        q.WIDTH: (LayerKind.RIBS,),
        q.SPACING: (LayerKind.RIBS, LayerKind.BEAMS),
        q.UNIT_WEIGHT: (LayerKind.SOLID, LayerKind.RIBS),
        q.LINE_WEIGHT: (LayerKind.BEAMS,),
    }
    used = [size for size in sizes if any(each.layer.kind in sizes[size] for each in floor.layers)]
    rows: list[list[Result | Text | str]] = [
        [
            _("{name} (new)", name=each.name) if each.layer.phase is Phase.NEW else each.name,
            str(each.layer.group),
            *(_size(each, size) if each.layer.kind in sizes[size] else "" for size in used),
            each.weight,
        ]
        for each in floor.layers
    ]
    title = _("Layers of {name}", name=floor.stack.title)
    return Table(title, [_("Layer"), "", *used, q.AREA_WEIGHT], rows)


def _size(layer: LayerWeight, quantity: Quantity) -> Result | str:
    """The layer's weight already tells of a size that is missing."""
    is_weight = quantity in (q.UNIT_WEIGHT, q.LINE_WEIGHT)
    size = layer.specific if is_weight else given(quantity, getattr(layer.layer, quantity.key))
    if size.error:
        return "—"
    label = _("{first}, {second}", first=quantity.label, second=layer.name)
    return size.named(replace(quantity, key=f"{layer.weight.key}_{quantity.key}", label=label))


CHAPTER = ChapterKind(
    "floors", _("Floors"), _("Loads on floors and walls"), _write, rests_on=("snow", "wind")
)
