"""The choices that go with a tool. They are no part of the project until a place is tapped."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from markupsafe import Markup

from carichi.errors import InputError
from carichi.existing.as_built import is_existing
from carichi.geometry.plan.layout import Spanning
from carichi.i18n import Text
from carichi.project.building import WALL_HEIGHT
from carichi.project.phase import Phase
from carichi.project.plan import REACH
from carichi.project.stacks import StackKind
from carichi.trace import Quantity
from carichi_web.i18n import _
from carichi_web.sections.plan.settings import section_name
from carichi_web.sections.plan.tools import Brush, Tool
from carichi_web.sections.shared.phases import STATE
from carichi_web.sections.shared.stacks import add_stack, new_stack_groups
from carichi_web.widgets.form import Field, Group
from carichi_web.widgets.view import Part, View


@dataclass(frozen=True)
class Chosen:
    """`lacks` says why the brush cannot be used yet."""

    brush: Brush
    fields: tuple[Part, ...] = ()
    lacks: Text | None = None
    phases: Part = None


def chosen(view: View, tool: Tool, level: int) -> Chosen:
    """In an existing building a tap may also draw the works. Removing needs no type."""
    if tool is Tool.LOOK or not is_existing(view.project):
        return _of_tool(view, tool, level)
    # A bay always has a floor and a direction: they can only be replaced.
    is_kept = tool in (Tool.FLOOR, Tool.SPAN)
    phases = [(str(x), x.label) for x in Phase if not (is_kept and x is Phase.REMOVED)]
    phase, tabs = view.tabs("plan.phase", STATE, phases)
    if phase == Phase.REMOVED:
        return Chosen(Brush(tool, phase=Phase.REMOVED), phases=tabs)
    found = _of_tool(view, tool, level)
    return replace(found, brush=replace(found.brush, phase=Phase(phase)), phases=tabs)


def _of_tool(view: View, tool: Tool, level: int) -> Chosen:
    if tool in (Tool.LOOK, Tool.BAY):
        return Chosen(Brush(tool))
    if tool is Tool.SPAN:
        ways = [(str(each), each.label) for each in Spanning]
        way, tabs = view.tabs("plan.span", _("Span direction"), ways)
        return Chosen(Brush(tool, way), (tabs,))
    if tool in (Tool.COLUMN, Tool.BEAM):
        return _section(view, tool)
    is_top = level == len(view.project.building.storeys)
    stack, menu = _stack(view, tool, is_top)
    lacks = None if stack else _("Choose a type first.")
    if tool in (Tool.FLOOR, Tool.BEARING):
        return Chosen(Brush(tool, stack), (menu,), lacks)
    quantity = REACH if tool is Tool.OVERHANG else WALL_HEIGHT
    empty_means = _("as the storey") if tool is Tool.WALL and not is_top else None
    size, field, error = _size(view, quantity, empty_means)
    return Chosen(Brush(tool, stack, size), (menu, field), lacks or error)


def _section(view: View, tool: Tool) -> Chosen:
    plan, kind = view.project.building.plan, "beams" if tool is Tool.BEAM else "columns"
    names = {each.id: section_name(kind, each) for each in getattr(plan, kind)}
    if len(names) < 2:
        return Chosen(Brush(tool, next(iter(names), "1")))
    section, tabs = view.tabs(f"plan.{kind}", _("Section"), list(names.items()))
    return Chosen(Brush(tool, section), (tabs,))


def _stack(view: View, tool: Tool, is_top: bool) -> tuple[str, Markup]:
    state, is_wall = view.state, tool in (Tool.WALL, Tool.BEARING)
    usual = StackKind.BALCONY if tool is Tool.OVERHANG else StackKind.FLOOR
    usual = StackKind.WALL if is_wall else StackKind.ROOF if is_top else usual
    name = f"plan.{tool}.{usual}"

    def wanted(kind: StackKind) -> bool:
        return (kind is StackKind.WALL) == is_wall

    def pick(value: str) -> None:
        if value in own:
            state.picks[name] = value
        elif add_stack(state, value):
            state.picks[name] = state.project.stacks[-1].id

    stacks = [each for each in view.project.stacks if wanted(each.kind)]
    own: Mapping[str, Text | str] = {each.id: each.title for each in stacks}
    picked = state.picks.get(name, "")
    if picked not in own:
        partitions = {each.partition_wall for each in view.project.stacks}
        likely = (each.id for each in stacks if each.kind is usual and each.id not in partitions)
        picked = next(likely, "")
    field = Field("plan.type", _("Type of wall") if is_wall else _("Type of floor"), picked)
    return picked, view.form.menu(field, [Group(None, own), *new_stack_groups(state, wanted)], pick)


def _size(
    view: View, quantity: Quantity, empty_means: Text | None
) -> tuple[float | None, Markup, Text | None]:
    name, picks = f"plan.{quantity.key}", view.state.picks
    text, size, error = picks.get(name, ""), None, None
    if text.strip() or not empty_means:
        try:
            size = quantity.read(text, view.language)
        except InputError as refusal:
            error = refusal.message
    shown = error if text.strip() else None
    field = Field(name, quantity.label, text, None, quantity.unit, empty_means or "", shown)
    return size, view.form.scratch(field, lambda typed: picks.update({name: typed})), error
