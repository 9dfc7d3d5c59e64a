"""Solai: the load analysis of each floor, roof, stair, balcony and wall."""

from dataclasses import replace
from functools import partial

from markupsafe import Markup

from carichi.actions.imposed.quantities import PARTITION_WEIGHT
from carichi.actions.weights.panels import laid_panels
from carichi.actions.weights.partitions import has_usual_partitions
from carichi.existing.as_built import is_existing
from carichi.loads.exhibits import envelope_table
from carichi.loads.psi import is_typed
from carichi.project.ids import new_stack_id
from carichi.project.notes import Spot
from carichi.project.sheets import Subject
from carichi.project.stacks import PARTITION_HEIGHT, Layer, LayerKind, Stack, StackKind
from carichi.project.stacks import Use as Use
from carichi.structure.floor_sketch import stack_sketch
from carichi.structure.floors import Floor, analyse
from carichi.trace import Result, Status
from carichi.trace.exhibits import Drawing
from carichi_web.i18n import _
from carichi_web.sections.floors.layers import layers_card
from carichi_web.sections.floors.own_materials import own_materials
from carichi_web.sections.floors.unused import unused_notice
from carichi_web.sections.floors.uplift import uplift_notice
from carichi_web.sections.floors.works import replacing_fold, use_fields
from carichi_web.sections.shared.library import keep_button
from carichi_web.sections.shared.notes import notes_fold
from carichi_web.sections.shared.phases import phase_field
from carichi_web.sections.shared.sheets import with_sheets
from carichi_web.sections.shared.stacks import add_stack, new_stack_groups, stack_field
from carichi_web.shell.photos import Slot
from carichi_web.widgets.exhibits import exhibit_cards
from carichi_web.widgets.form import Field, Group
from carichi_web.widgets.items import Items
from carichi_web.widgets.markup import join
from carichi_web.widgets.questions import overrides_fold, question_fields
from carichi_web.widgets.view import Part, View

_MAIN = (
    ("floor", "G1"),
    ("floor", "G2"),
    ("imposed", "qk"),
    ("floor", "qs"),
    ("floor", "qs_drift"),
    ("floor", "roof_suction"),
)
_PARTITIONS = ("partition_density", "partitions")
_IMPOSED = ("category", "Qk", "footprint", "Hk")


def render(view: View) -> Markup:
    return with_sheets(view, Subject.FLOORS, [(_("Load analysis"), _main)])


def _main(view: View) -> Markup:
    stacks = Items(view, "stacks", view.project.stacks)
    chips = stacks.chips(_("Types"), [each.title for each in stacks.values], _adder(view, stacks))
    if not stacks.values:
        start = _(
            "Add a floor, roof, stair, balcony or wall. Start from a ready stack and change its "
            "layers, or build your own."
        )
        return join(chips, view.welcome(_("Load analysis"), start))
    path, results = f"stacks.{stacks.shown}", view.results
    floor = analyse(view.edition, view.project, stacks.values[stacks.shown])
    analysis = floor.analysis
    answers = results.tiles(
        [results.shown(prefix, analysis[key]) for prefix, key in _MAIN if key in analysis]
    )
    facts = results.facts("imposed", [analysis[key] for key in _IMPOSED if key in analysis])
    panels = results.facts("floor", laid_panels(analysis))
    section = Drawing(_("Section"), partial(stack_sketch, floor))
    has_depth = any(each.kind is not LayerKind.LOAD for each in floor.stack.unmarked().layers)
    table = envelope_table(view.rules.combinations, floor.combinations, "kN/m²")
    return join(
        chips,
        view.columns(
            lead=[_identity(view, stacks, floor), layers_card(view, path, floor)],
            answers=[
                view.card(floor.stack.title, answers, panels, facts),
                unused_notice(view, stacks.values[stacks.shown]),
                uplift_notice(view, floor),
                results.notices(analysis, floor.combinations),
            ],
            inputs=[
                notes_fold(view, Slot(Spot.FLOOR, floor.stack.id)),
                _partitions(view, path, floor),
                _imposed(view, path, floor),
                own_materials(view),
            ],
            figures=exhibit_cards(view, "combine", [*([section] if has_depth else []), table]),
            traces=[
                results.trace("floor", analysis, _("Calculation: loads")),
                results.trace("combine", floor.combinations, _("Calculation: combinations")),
            ],
            kind="even",
        ),
    )


def _adder(view: View, stacks: Items[Stack]) -> Markup:
    def add(value: str) -> None:
        if value == "empty":
            stacks.insert(Stack(new_stack_id(view.project), layers=(Layer(),)))
        elif add_stack(view.state, value):
            stacks.pick(len(view.state.project.stacks) - 1)

    groups = new_stack_groups(view.state, lambda _kind: True)
    groups.append(Group(None, {"empty": _("Empty stack")}))
    return view.form.adder("stacks.new", _("Add a type"), groups, add)


def _identity(view: View, stacks: Items[Stack], floor: Floor) -> Markup:
    form, path, kind = view.form, f"stacks.{stacks.shown}", floor.stack.kind

    def turn(value: str) -> None:
        view.state.set(path, view.state.value(path).as_kind(StackKind.read(value, "kind")))

    element = Field(f"{path}.kind", _("Element"), kind, _("Only roofs take the wind."))
    fields: list[Part] = [
        view.row(
            form.text(f"{path}.name", _("Name"), kind.label),
            form.menu(element, [Group(None, {str(each): each.label for each in StackKind})], turn),
        )
    ]
    if kind is not StackKind.WALL:
        help = {
            StackKind.FLOOR: _("It sets the imposed loads."),
            StackKind.ROOF: _("For a terrace, the use of the rooms that it serves."),
        }.get(kind, _("The use of the rooms that it serves."))
        fields += use_fields(view, path, floor.stack, help)
        fields += question_fields(view, f"{path}.answers", _of_keys(floor, "category", "served"))
    if "pitch" in floor.analysis:
        sloped = _("Layers are weighed along the slope; loads are given on plan.")
        fields.append(form.override(f"{path}.pitch", floor.analysis.step("pitch"), sloped))
    if kind not in (StackKind.WALL, StackKind.ROOF):
        fields.append(
            form.switch(
                f"{path}.snowed_on",
                _("Outdoors, under the snow"),
                _("Adds the snow of a flat roof."),
            )
        )
    fields.append(replacing_fold(view, path, floor.stack))
    tools = stacks.tools(stacks.shown, lambda each: replace(each, id=new_stack_id(view.project)))
    return view.card(None, *fields, view.macros("firm").tools(keep_button(view, path), tools))


def _of_keys(floor: Floor, *keys: str) -> list[Result]:
    return [floor.analysis[key] for key in keys if key in floor.analysis]


def _partitions(view: View, path: str, floor: Floor) -> Markup | None:
    stack, form = floor.stack, view.form
    if stack.kind is not StackKind.FLOOR:
        return None
    is_usual = has_usual_partitions(stack)
    none = _("The usual ones, or by weight") if is_usual else _("None, or by weight")
    fields = [
        stack_field(
            view,
            f"{path}.partition_wall",
            _("Type of wall"),
            _("Their weight follows from its layers."),
            wall=True,
            empty_means=none,
        )
    ]
    if stack.partition_wall or is_usual or PARTITION_HEIGHT.key in floor.analysis:
        fields.append(
            form.number(f"{path}.partition_height", PARTITION_HEIGHT, _("From floor to ceiling."))
        )
    if stack.partition_wall or is_usual:
        fields.append(
            form.override(
                f"{path}.partitions",
                floor.analysis.step(PARTITION_WEIGHT.key),
                _("Of one metre of wall. Enter 0 if there are none, or if G2 has them."),
            )
        )
    else:
        help = _("Of one metre of wall. Until it is entered, the floor carries no partitions.")
        fields.append(
            form.number(f"{path}.partitions", PARTITION_WEIGHT, help, empty_means=_("none"))
        )
    fields += question_fields(view, f"{path}.answers", _of_keys(floor, *_PARTITIONS))
    if is_existing(view.project) and PARTITION_WEIGHT.key in floor.analysis:
        fields.append(phase_field(view, f"{path}.partitions_phase"))
    return view.card(
        _("Partitions"), *fields, view.results.facts("floor", _of_keys(floor, "partitions"))
    )


def _imposed(view: View, path: str, floor: Floor) -> Markup | None:
    form, analysis = view.form, floor.analysis
    names = {"qk": "qk", "point_load": "Qk", "line_load": "Hk"}
    steps = {name: analysis.step(key) for name, key in names.items() if key in analysis}
    for column, psi in enumerate(_of_keys(floor, "psi0_qk", "psi1_qk", "psi2_qk")):
        if is_typed(psi):
            steps[f"psi{column}"] = analysis.step(psi.key)
    fields = [form.override(f"{path}.{name}", step) for name, step in steps.items()]
    if view.rules.defines_g2:
        defined = _("It then takes the partial factors of G1; partitions do not (§ 2.6.1).")
        fields.append(form.switch(f"{path}.g2_defined", _("G2 is well defined"), defined))
    elsewhere = ("category", "served", *_PARTITIONS)
    others = [result for result in (*analysis, *floor.combinations) if result.key not in elsewhere]
    wanted = any(step.error or step.status is Status.USER for step in steps.values())
    return overrides_fold(view, "imposed", f"{path}.answers", others, *fields, is_open=wanted)
