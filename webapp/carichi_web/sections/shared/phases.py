"""Marking a thing as existing, removed or new. A new building is not asked."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import Any, Generic, TypeVar

from markupsafe import Markup

from carichi.errors import InputError
from carichi.existing.as_built import has_marks, is_existing
from carichi.existing.states import State
from carichi.existing.works import PROPOSED
from carichi.i18n import Text
from carichi.project.lists import list_limits
from carichi.project.phase import Phase
from carichi_web.i18n import _
from carichi_web.shell.state import refusing
from carichi_web.widgets.form import Field, Group
from carichi_web.widgets.items import Items
from carichi_web.widgets.view import Part, View

T = TypeVar("T")

STATE = _("In the works")
_LOADED = ("building", "plan", "floors", "seismic", "combinations", "takedown")


def proposed_line(view: View) -> Part:
    """Above each section whose results the marks change."""
    if view.state.section not in _LOADED or not has_marks(view.project):
        return None
    return view.macros("items").proposed(State.PROPOSED.label, PROPOSED)


def phase_badge(view: View, title: Text | str, phase: Phase) -> Text | str:
    return title if phase is Phase.EXISTING else view.macros("items").phased(title, phase)


def phase_field(view: View, path: str) -> Markup:
    return view.form.segments(path, STATE, Phase)


def phase_choice(view: View, name: str, phase: Phase, mark: Callable[[Phase], None]) -> Markup:
    """For a mark that is not kept as a `Phase`."""
    labels = Group(None, {str(each): each.label for each in Phase})
    return view.form.alternatives(Field(name, STATE, phase), labels, lambda x: mark(Phase(x)))


class MarkedList(Generic[T]):
    """The list of that `name` in the record at `owner`, followed by its removed items."""

    def __init__(self, view: View, owner: str, name: str) -> None:
        self._view, self._owner, self._names = view, owner, (name, f"removed_{name}")
        paths = (f"{owner}.{each}" for each in self._names)
        self._lists: list[Items[Any]] = [Items(view, x, view.state.value(x)) for x in paths]

    def add_button(self, label: Text, make: Callable[[], T]) -> Markup:
        return self._lists[0].add_button(label, make)

    def parts(self, deleting: Text, fields: Callable[[str], Sequence[Part]]) -> list[Part]:
        """`fields` gives those of the item at a path."""
        view, parts = self._view, list[Part]()
        for side, items in enumerate(self._lists):
            for index, item in enumerate(items.values):
                path, marks = f"{items.path}.{index}", None
                if is_existing(view.project):
                    phase = Phase.REMOVED if side else Phase.NEW if item.is_new else Phase.EXISTING
                    mark = partial(self._mark, side, index)
                    marks = phase_choice(view, f"{path}.phase", phase, mark)
                parts.append(view.part(items.remove_button(index, deleting), *fields(path), marks))
        return parts

    def _mark(self, side: int, index: int, phase: Phase) -> None:
        state, target = self._view.state, int(phase is Phase.REMOVED)
        record = state.value(self._owner)
        lists = [list(getattr(record, name)) for name in self._names]
        item = replace(lists[side].pop(index), is_new=phase is Phase.NEW)
        lists[target].insert(index if target == side else len(lists[target]), item)
        kind: type = type(record)
        with refusing(state):
            if len(lists[target]) > (most := list_limits(kind)[self._names[target]]):
                full = _("This list cannot have more than {limit} items.", limit=most)
                raise InputError(self._names[target], full)
            changed = {name: tuple(each) for name, each in zip(self._names, lists, strict=True)}
            state.set(self._owner, replace(record, **changed))
        state.forget_typing()
