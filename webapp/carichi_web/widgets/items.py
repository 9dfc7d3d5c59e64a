"""A list of the project, edited by touch: add, open, reorder, duplicate, delete."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import Generic, TypeVar

from markupsafe import Markup

from carichi.i18n import Text
from carichi.project.lists import list_limits
from carichi.project.notes import Spot, after_reordering
from carichi_web.i18n import _
from carichi_web.shell.paths import with_value
from carichi_web.shell.state import Notice
from carichi_web.widgets.markup import join
from carichi_web.widgets.view import Part, View

T = TypeVar("T")
_NOTED_BY_INDEX = {"building.storeys": Spot.LEVEL, "members": Spot.MEMBER}


class Items(Generic[T]):
    """At most one item is open. Only that one has fields, so a long list stays quick."""

    def __init__(self, view: View, path: str, values: Sequence[T]) -> None:
        self._view, self._state = view, view.state
        self._macros = view.macros("items")
        self.path, self.values = path, values

    @property
    def open(self) -> int | None:
        picked = self._state.picks.get(self.path)
        return int(picked) if picked else None

    @property
    def shown(self) -> int:
        """For a list that always has an item in view."""
        return max(0, min(self.open or 0, len(self.values) - 1))

    def insert(self, item: T, index: int | None = None) -> bool:
        """Adds and opens an item, at the end by default. A full list refuses, and says so."""
        owner, _dot, name = self.path.rpartition(".")
        record: type = type(self._state.value(owner) if owner else self._state.project)
        most = list_limits(record)[name]
        if len(self.values) >= most:
            full = _("This list cannot have more than {limit} items.", limit=most)
            self._state.notice = Notice(full, is_error=True)
            return False
        index = len(self.values) if index is None else index
        order = range(len(self.values))
        self._set([*order[:index], None, *order[index:]], index, item)
        return True

    def add_button(self, label: Text, make: Callable[[], T]) -> Markup:
        return self._view.form.button(
            f"{self.path}.add", label, lambda: self.insert(make()), icon="plus"
        )

    def remove(self, index: int) -> None:
        self._set([each for each in range(len(self.values)) if each != index], None)

    def remove_button(self, index: int, label: Text | None = None) -> Markup:
        name, remove = f"{self.path}.{index}.remove", partial(self.remove, index)
        return self._view.form.button(name, label or _("Delete"), remove, icon="trash", kind="icon")

    def tools(
        self, index: int, copy: Callable[[T], T] = lambda item: item, *, upwards: bool = False
    ) -> Markup:
        """For the open item. A list that runs `upwards` is shown with its last item on top."""
        button = self._view.form.button

        def mover(step: int) -> Callable[[], None] | None:
            target = index + (-step if upwards else step)
            return partial(self.move, index, target) if 0 <= target < len(self.values) else None

        def duplicate() -> None:
            self.insert(copy(self.values[index]), index + 1)

        # Named after the list, so that a button keeps the focus while its item moves.
        return self._macros.tools(
            join(
                button(f"{self.path}.up", _("Move up"), mover(-1), icon="up", kind="icon"),
                button(f"{self.path}.down", _("Move down"), mover(1), icon="down", kind="icon"),
                button(f"{self.path}.copy", _("Duplicate"), duplicate, icon="copy", kind="icon"),
                self.remove_button(index),
            )
        )

    def row(
        self,
        index: int,
        title: Text | str,
        detail: Text | str,
        beside: Part,
        body: Callable[[], Sequence[Part]],
    ) -> Markup:
        """A line that opens on a tap. `body` is called only then."""
        is_open = index == self.open
        name = f"{self.path}.{index}.open"
        self._view.form.action(name, partial(self.pick, None if is_open else index))
        fields = join(*body()) if is_open else None
        return self._macros.row(name, title, detail, beside, fields)

    def rows(self, rows: Sequence[Markup]) -> Markup:
        return self._macros.rows(rows)

    def chips(self, label: Text, titles: Sequence[Text | str], adder: Markup) -> Markup:
        """Picks the item that is `shown`."""
        buttons = [self.chip(n, title, n == self.shown) for n, title in enumerate(titles)]
        return self._macros.chips(label, buttons, adder)

    def chip(self, index: int, title: Text | str, picked: bool) -> tuple[str, Text | str, bool]:
        action = self._view.form.action(f"{self.path}.{index}.open", partial(self.pick, index))
        return action, title, picked

    def pick(self, index: int | None) -> None:
        self._state.picks[self.path] = "" if index is None else str(index)
        self._state.forget_typing()

    def move(self, index: int, target: int) -> None:
        order = list(range(len(self.values)))
        order.insert(target, order.pop(index))
        self._set(order, target)

    def _set(self, order: Sequence[int | None], picked: int | None, new: T | None = None) -> None:
        """`order` has the present index of each item, and None for the `new` one."""
        state = self._state
        values = tuple(new if index is None else self.values[index] for index in order)
        if spot := _NOTED_BY_INDEX.get(self.path):
            notes = after_reordering(state.project.site_notes, spot, order)
            project = with_value(state.project, self.path, values)
            state.history.record(replace(project, site_notes=notes))
        else:
            state.set(self.path, values)
        self.pick(picked)
