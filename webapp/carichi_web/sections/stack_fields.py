"""Choosing a type of floor or wall: one of the project's, or a ready one that is then added."""

from collections.abc import Callable
from dataclasses import replace

from markupsafe import Markup

from carichi.i18n import Text
from carichi.project.ids import new_stack_id
from carichi.project.lists import list_limits
from carichi.project.model import Project
from carichi.project.ready_stacks import READY_STACKS
from carichi.project.stacks import StackKind
from carichi_web.i18n import _
from carichi_web.paths import value_at, with_value
from carichi_web.view import View
from carichi_web.widgets.form import Field, Group

_READY = "ready:"


def ready_group(wanted: Callable[[StackKind], bool]) -> Group:
    ready = {_READY + key: each.name for key, each in READY_STACKS.items() if wanted(each.kind)}
    return Group(_("New, from a ready stack"), ready)


def ready_key(value: str) -> str | None:
    return value.removeprefix(_READY) if value.startswith(_READY) else None


def stack_field(
    view: View,
    path: str,
    label: Text,
    help: Text | None = None,
    *,
    wall: bool = False,
    empty_means: Text | None = None,
) -> Markup:
    state, project = view.state, view.state.project

    def wanted(kind: StackKind) -> bool:
        return (kind is StackKind.WALL) == wall

    def pick(value: str) -> None:
        changed = state.project
        if key := ready_key(value):
            stack = READY_STACKS[key].stack(new_stack_id(changed), state.language)
            changed, value = replace(changed, stacks=(*changed.stacks, stack)), stack.id
        state.history.record(with_value(changed, path, value or None))

    own: dict[str, Text | str] = {"": empty_means} if empty_means else {}
    own |= {stack.id: stack.title for stack in project.stacks if wanted(stack.kind)}
    groups = [Group(None, own)]
    if len(project.stacks) < list_limits(Project)["stacks"]:
        groups.append(ready_group(wanted))
    return view.form.menu(Field(path, label, value_at(project, path) or "", help), groups, pick)
