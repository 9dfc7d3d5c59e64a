"""The load analysis of each floor, roof, stair, balcony and wall."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from carichi.editions.edition import Edition
from carichi.i18n import _
from carichi.loads.exhibits import envelope_table
from carichi.project.model import Project
from carichi.project.sheets import Subject
from carichi.project.stacks import LayerKind, StackKind
from carichi.report.chapters.floors import tables
from carichi.report.chapters.parts import present, sheet_parts, wanted_kinds, whose
from carichi.report.document.content import (
    Answers,
    Block,
    Caution,
    ChapterKind,
    Governing,
    Missing,
    Part,
    Section,
    Working,
)
from carichi.report.document.governing import is_worked, operands
from carichi.structure.floor_sketch import stack_sketch
from carichi.structure.floors import Floor, analyse, cladding
from carichi.trace import Calculation, Result, Step
from carichi.trace.exhibits import Drawing

_MAIN = ("G1", "G2", "qk", "Qk", "Hk", "qs", "qs_drift", "roof_suction")
_LAYERS, _COMBINED = "floors.layers", "floors.combined"


def _write(edition: Edition, project: Project) -> Iterator[Part]:
    opening: list[Block] = [
        _(
            "The permanent loads are the sums of the layers, structural (G1) and non-structural "
            "(G2). Imposed loads follow from the use. Loads are per m² on plan, or per m² of wall."
        )
    ]
    if not project.stacks:
        opening.append(Missing(_("No type of floor has been described.")))
    yield Part("floors", None, opening)
    floors = [analyse(edition, project, stack) for stack in project.stacks]
    peaks = [cladding(edition, project, stack) for stack in project.stacks]
    for floor, local in zip(floors, peaks, strict=True):
        blocks = _floor(project, floor, local)
        # The relazione has its layers too.
        layers = tables.layers_table(floor)
        appendix = [each for each in blocks if each != layers]
        key, title = f"floors.{floor.stack.id}", floor.stack.title
        yield Part(key, title, blocks, brief=(), appendix=appendix)
    if floors:
        yield Part("floors", None, (), brief=_layers(floors), section=_LAYERS)
        loads = tables.loads_table(floors, "category", "Qk", "Hk")
        legend = _(
            "qk, Qk and Hk are the distributed, concentrated and horizontal imposed loads; qs is "
            "the snow and pv the wind, each from its chapter. F is the combined load."
        )
        yield Part(
            "floors", None, (), brief=[legend, loads], headlines=[tables.headline_table(floors)]
        )
        yield Part("floors", None, (), brief=_combined(project, floors, peaks), section=_COMBINED)
    yield from sheet_parts(edition, project, Subject.FLOORS)


def _floor(project: Project, floor: Floor, local: Calculation) -> list[Block]:
    stack, blocks = floor.stack, list[Block]()
    if stack.kind is not StackKind.WALL:
        blocks.append(_("{kind}. Use: {use}.", kind=stack.kind.label, use=stack.use.label))
    if floor.layers:
        blocks += [_section(floor), tables.layers_table(floor)]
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


def _section(floor: Floor) -> Drawing:
    return Drawing(_("Section of {name}", name=floor.stack.title), partial(stack_sketch, floor))


def _layers(floors: Sequence[Floor]) -> list[Block]:
    """Each kind of layer is weighed once, and any weight that is more than a sum of its rows."""
    blocks: list[Block] = []
    shown = {LayerKind.LOAD}
    drawn = next((x for x in floors if sum(y.layer.kind not in shown for y in x.layers) > 2), None)
    for floor in floors:
        firsts = {x.layer.kind: x.weight for x in reversed(floor.layers)}
        worked: list[Result] = [firsts[kind] for kind in LayerKind if kind in firsts.keys() - shown]
        shown |= firsts.keys()
        own = [x for x in present(floor.analysis, "partition_weight") if x.content]
        own += [each for each in tables.weights_of(floor) if not _is_plain_sum(each)]
        if floor.stack.kind is not StackKind.ROOF:
            own += [each for each in present(floor.analysis, "qs") if is_worked(each)]
        named = [whose(floor.stack.id, each) for each in own]
        drawing = _section(floor) if floor is drawn else None
        blocks += [tables.weights_table(floor), Governing([*worked, *named], (), drawing)]
    return blocks


def _is_plain_sum(weight: Result) -> bool:
    if not isinstance(weight, Step) or weight.error:
        return True
    terms = [each for each in operands(weight.formula) if each.content]
    are_rows = all(each.key.startswith(("layer_", "partitions")) for each in terms)
    return are_rows and abs(sum(each.value for each in terms) - weight.value) < 1e-9


def _combined(
    project: Project, floors: Sequence[Floor], peaks: Sequence[Calculation]
) -> list[Block]:
    """The heaviest floor and each roof are worked out, with whatever lifts."""
    decks = [each for each in floors if each.stack.kind is not StackKind.WALL]
    if not decks:
        return []
    rules = decks[0].rules
    greatest = f"{rules.ultimate.key}_max"
    heaviest = max(decks, key=lambda each: each.combinations[greatest].content or 0)
    shown: list[Result] = []
    for floor, local in zip(floors, peaks, strict=True):
        own: list[Result] = []
        if floor is heaviest or floor.stack.kind is StackKind.ROOF:
            own += [floor.combinations[greatest], *filter(None, [floor.uplift])]
        if floor is heaviest and rules.allowable:
            own += present(floor.combinations, f"{rules.allowable.key}_max")
        own += {each.content: each for each in local.results[1::2]}.values()
        shown += [whose(floor.stack.id, each) for each in own]
    return [tables.combined_table(decks, wanted_kinds(rules, project)), Governing(shown)]


CHAPTER = ChapterKind(
    "floors",
    _("Floors"),
    _("Loads on floors and walls"),
    _write,
    rests_on=("snow", "wind"),
    sections=(Section(_LAYERS, _("Layers")), Section(_COMBINED, _("Combined loads"))),
)
