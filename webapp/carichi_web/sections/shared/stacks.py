"""Choosing a type of floor or wall: the project's, or a ready one or the library's, then added."""

from collections.abc import Callable

from markupsafe import Markup

from carichi.actions.weights.ready_stacks import READY_STACKS, TYPED_STACKS, ReadyStack
from carichi.firm.library import with_stack
from carichi.firm.model import Firm
from carichi.i18n import Text
from carichi.project.lists import list_limits
from carichi.project.model import Project
from carichi.project.stacks import Stack, StackKind
from carichi_web.i18n import _
from carichi_web.shell.paths import value_at, with_value
from carichi_web.shell.state import State, refusing
from carichi_web.widgets.form import Field, Group
from carichi_web.widgets.view import View

_READY = "ready:"


def new_stack_groups(state: State, wanted: Callable[[StackKind], bool]) -> list[Group]:
    def kept(firm: Firm) -> dict[str, Text | str]:
        stacks = {value: stack for value, (stack, of) in _library(state).items() if of is firm}
        return {key: s.name or s.kind.label for key, s in stacks.items() if wanted(s.kind)}

    def ready(stacks: dict[str, ReadyStack]) -> dict[str, Text | str]:
        return {_READY + key: each.name for key, each in stacks.items() if wanted(each.kind)}

    groups = [
        Group(_("New, from your library"), kept(state.firm.own)),
        Group(_("New, from the firm's library"), kept(state.firm.bundled)),
        Group(_("New, from known weights"), ready(TYPED_STACKS)),
        Group(_("New, from a ready stack"), ready(READY_STACKS)),
    ]
    return [group for group in groups if group.labels]


def add_stack(state: State, value: str, path: str | None = None) -> bool:
    """Adds the stack that a line of those groups stands for, and makes `path` name it."""
    project = state.project
    with refusing(state, _("Nothing was added.")):
        if value.startswith(_READY):
            ready = (READY_STACKS | TYPED_STACKS)[value.removeprefix(_READY)]
            stack = ready.stack("", state.language, project.edition)
            giver = Firm()
        else:
            stack, giver = _library(state)[value]
        project, id = with_stack(project, stack, giver, again=True)
        state.history.record(with_value(project, path, id) if path else project)
        return True
    return False


def _library(state: State) -> dict[str, tuple[Stack, Firm]]:
    firms = {"own": state.firm.own, "site": state.firm.bundled}
    return {f"{key}:{each.id}": (each, firm) for key, firm in firms.items() for each in firm.stacks}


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
        if value in own:
            state.set(path, value or None)
        else:
            add_stack(state, value, path)

    own: dict[str, Text | str] = {"": empty_means} if empty_means else {}
    own |= {stack.id: stack.title for stack in project.stacks if wanted(stack.kind)}
    groups = [Group(None, own)]
    if len(project.stacks) < list_limits(Project)["stacks"]:
        groups += new_stack_groups(state, wanted)
    return view.form.menu(Field(path, label, value_at(project, path) or "", help), groups, pick)
