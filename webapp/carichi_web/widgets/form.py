"""Fields and buttons. Declaring one gives its HTML and registers what it does."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial

from markupsafe import Markup

from carichi.errors import InputError
from carichi.i18n import Text, format_number
from carichi.options import Option
from carichi.project.building import DECLARED
from carichi.project.confirmations import confirmation_of, is_doubtful, settled
from carichi.project.file.schema import MAX_TEXT, clean_text
from carichi.trace import Entry, Quantity, Result, Step
from carichi.trace.copying import altered
from carichi.trace.text import reference
from carichi_web.i18n import _
from carichi_web.shell.state import Draft, State
from carichi_web.widgets.markup import macros
from carichi_web.widgets.starting import claim, unclaimed

Options = Iterable[Option] | Mapping[str, Text | str]


@dataclass(frozen=True)
class Field:
    """What the templates need to know of a control.

    `replaces` is the computed result that the user's value overrides; `restore` brings it back.
    `unconfirmed` is the name under which its value waits to be confirmed.
    """

    path: str
    label: Text | str
    value: str = ""
    help: Text | None = None
    unit: Text | str = ""
    placeholder: Text | str = ""
    error: Text | None = None
    understood: Text | None = None
    unconfirmed: str = ""
    replaces: Result | None = None
    restore: str = ""
    signed: bool = False

    @property
    def id(self) -> str:
        return "field-" + self.path.replace(".", "-")


@dataclass(frozen=True)
class Group:
    """Lines of a list, by their value, under a `title` if there is one."""

    title: Text | None
    labels: Mapping[str, Text | str]


@dataclass(frozen=True)
class Suggestion:
    key: str
    title: Text | str
    detail: Text | str
    pick: Callable[[], None]


class Form:
    def __init__(self, state: State) -> None:
        self._state = state
        self._macros = macros("fields", state.language)
        self.edits: dict[str, Callable[[str], object]] = {}
        self.picked_from: set[str] = set()
        """The fields that are lists, in which one edit is not a keystroke of the next."""
        self.actions: dict[str, Callable[[], object]] = {}
        self.confirmed = frozenset(state.project.confirmed)

    def close(self) -> None:
        """Its handlers lead back to all that was drawn, which would wait for the collector."""
        self.edits.clear()
        self.actions.clear()

    def doubt(self, result: Result) -> str:
        """For `Field.unconfirmed`."""
        return confirmation_of(result).of if is_doubtful(settled(result, self.confirmed)) else ""

    def action(self, name: str, handler: Callable[[], object]) -> str:
        self.actions[name] = handler
        return name

    def button(
        self,
        name: str,
        label: Text,
        handler: Callable[[], object] | None,
        *,
        icon: str = "",
        kind: str = "",
    ) -> Markup:
        """With no `handler` it is disabled. Of `kind` "icon", it shows its icon alone."""
        if handler:
            self.action(name, handler)
        return self._macros.button(name, label, icon, kind, handler is None)

    def number(
        self,
        path: str,
        quantity: Quantity,
        help: Text | None = None,
        *,
        label: Text | None = None,
        empty_means: Text | None = None,
        default: float | None = None,
        unconfirmed: str = "",
    ) -> Markup:
        """The one number field. With `empty_means` it may be left empty.

        It shows the `default` for as long as the project has no entry.
        """
        field = self._number(path, quantity, help, label, optional=empty_means is not None)
        if default is not None and self._state.value(path) is None:
            shown = format_number(default, self._state.language)
            field = altered(field, value=shown, error=None, unconfirmed=unconfirmed)
        return self._macros.number(altered(field, placeholder=empty_means or ""))

    def cell(self, path: str, quantity: Quantity, label: Text) -> Markup:
        """A number field on a line of a list, which names it. Empty, it is not yet marked."""
        field = self._number(path, quantity, None, label, optional=False)
        return self._macros.cell(field if field.value else altered(field, error=None))

    def override(
        self, path: str, result: Step, help: Text | None = None, *, label: Text | str | None = None
    ) -> Markup:
        """A number field that shows the computed `result` until the user types another."""
        field = self._number(path, result.quantity, _cited(help, result), label, optional=True)
        field = self._overriding(field, result)
        computed = field.replaces if field.restore else result
        if computed and not computed.error:
            shown = computed.format(self._state.language)
            untouched = not field.restore and self._draft(path) is None
            field = altered(field, placeholder=shown, value=shown if untouched else field.value)
        return self._macros.number(field)

    def select(
        self,
        path: str,
        label: Text,
        options: Options,
        help: Text | None = None,
        *,
        empty_means: Text | None = None,
    ) -> Markup:
        field, groups, pick = self._choice(path, label, options, help, empty_means)
        if (quantity := DECLARED.get(path)) is None:
            return self.menu(field, groups, pick)
        field = altered(field, unconfirmed=unclaimed(self._state, path, quantity))

        def declare(text: str) -> None:
            pick(text)
            claim(self._state, path, quantity)

        return self.menu(field, groups, declare)

    def menu(self, field: Field, groups: Sequence[Group], pick: Callable[[str], object]) -> Markup:
        """A list that may do more than set a value. A value that has left it marks the field."""
        values = self._listen(field.path, groups, pick)
        if field.value not in values:
            groups = [Group(None, {field.value: _("Choose…")}), *groups]
            if field.value:
                field = altered(field, error=_("What was chosen no longer exists: choose again."))
        return self._macros.select(field, groups)

    def adder(
        self, name: str, label: Text, groups: Sequence[Group], add: Callable[[str], object]
    ) -> Markup:
        """A button that opens a list of what can be added."""
        self._listen(name, groups, add)
        return self._macros.adder(Field(name, label), groups)

    def combobox(
        self,
        field: Field,
        suggestions: Iterable[Suggestion],
        edit: Callable[[str], None],
        confirm: Callable[[], None],
        *,
        beside: Markup | None = None,
        below: Markup | None = None,
    ) -> Markup:
        """`confirm` answers Enter when no suggestion is highlighted."""
        self.edits[field.path] = edit
        options = [(self.action(f"{field.path}.{s.key}", s.pick), s) for s in suggestions]
        enter = self.action(f"{field.path}.confirm", confirm)
        return self._macros.combobox(field, options, enter, beside, below)

    def choice_override(
        self, path: str, result: Result, options: Options, help: Text | None = None
    ) -> Markup:
        """A list whose first line leaves the choice to the computed `result`."""
        overridden = self._state.value(path) is not None
        computed = result.computed if overridden else result
        automatic = _("Automatic")
        if computed and not computed.error:
            automatic = _("Automatic: {value}", value=computed.format(self._state.language))
        field, groups, pick = self._choice(
            path, result.quantity.label, options, _cited(help, result), automatic
        )
        return self.menu(self._overriding(field, result), groups, pick)

    def segments(
        self, path: str, label: Text, options: Options, help: Text | None = None
    ) -> Markup:
        """Two or three alternatives, all in view."""
        field, groups, pick = self._choice(path, label, options, help, None)
        return self.alternatives(field, groups[0], pick)

    def alternatives(self, field: Field, group: Group, pick: Callable[[str], object]) -> Markup:
        """The same, where a choice does more than set a value."""
        self._listen(field.path, [group], pick)
        return self._macros.segments(field, group.labels)

    def switch(self, path: str, label: Text, help: Text | None = None) -> Markup:
        field = Field(path, label, "on" if self._state.value(path) else "", help)
        return self.tick(field, partial(self._state.set, path))

    def tick(self, field: Field, change: Callable[[bool], None]) -> Markup:
        self.edits[field.path] = lambda text: change(bool(text))
        return self._macros.switch(field)

    def exclusions(self, path: str, label: Text, options: Mapping[str, Text]) -> Markup:
        """Boxes that start ticked. The project lists the keys of those that are not."""

        def change(key: str, ticked: bool) -> None:
            others = [each for each in self._state.value(path) if each != key]
            self._state.set(path, tuple(others if ticked else [*others, key]))

        left_out = self._state.value(path)
        boxes = [
            self.tick(
                Field(f"{path}.{key}", name, "" if key in left_out else "on"), partial(change, key)
            )
            for key, name in options.items()
        ]
        return self._macros.boxes(label, boxes)

    def scratch(self, field: Field, edit: Callable[[str], None]) -> Markup:
        """A number field whose text is no part of the project."""
        self.edits[field.path] = lambda text: edit(_kept(text))
        return self._macros.number(field)

    def text(
        self,
        path: str,
        label: Text,
        placeholder: Text | str = "",
        *,
        help: Text | None = None,
        error: Text | None = None,
    ) -> Markup:
        self.edits[path] = lambda text: self._state.set(path, _kept(text), typing=True)
        field = Field(path, label, self._state.value(path) or "", help, "", placeholder, error)
        return self._macros.text(field, MAX_TEXT)

    def _draft(self, path: str) -> Draft | None:
        draft = self._state.drafts.get(path)
        return draft if draft and draft.value == self._state.value(path) else None

    def _number(
        self,
        path: str,
        quantity: Quantity,
        help: Text | None,
        label: Text | str | None,
        optional: bool,
    ) -> Field:
        state, language = self._state, self._state.language

        def edit(text: str) -> None:
            entry: Entry | None = None
            if text.strip() or not optional:
                try:
                    entry = quantity.read(text, language)
                except InputError:
                    entry = _kept(text)
            before = self._draft(path)
            state.set(path, entry, typing=True)
            claimed = claim(state, path, quantity, before.claimed if before else None)
            state.drafts[path] = Draft(_kept(text), entry, claimed)

        self.edits[path] = edit
        entry, draft = state.value(path), self._draft(path)
        error = understood = None
        text = draft.text if draft else entry if isinstance(entry, str) else ""
        # A field that has not been touched yet is not marked as wrong.
        is_untouched = entry in ("", None) and (optional or not draft)
        if not is_untouched:
            try:
                number = quantity.read(entry)
            except InputError as refusal:
                error = refusal.message
            else:
                if len(quantity.readings(text, language)) > 1:
                    understood = _("Read as {value} {unit}", value=number, unit=quantity.unit)
        if not draft and isinstance(entry, int | float):
            text = format_number(entry, language)
        return Field(
            path,
            label or quantity.label,
            text,
            help,
            quantity.unit,
            error=error,
            understood=understood,
            unconfirmed=unclaimed(state, path, quantity),
            # A phone's decimal keypad has no minus key.
            signed=quantity.limits.low < 0,
        )

    def _choice(
        self, path: str, label: Text, options: Options, help: Text | None, empty: Text | None
    ) -> tuple[Field, list[Group], Callable[[str], None]]:
        values: dict[str, str | None] = {str(option): option for option in options}
        labels: dict[str, Text | str] = {}
        if empty:
            values[""], labels[""] = None, empty
        if isinstance(options, Mapping):
            labels |= options
        else:
            labels |= {str(option): option.label for option in options}
        field = Field(path, label, str(self._state.value(path) or ""), help)
        return field, [Group(None, labels)], lambda text: self._state.set(path, values[text])

    def _listen(
        self, name: str, groups: Sequence[Group], pick: Callable[[str], object]
    ) -> set[str]:
        values = {value for group in groups for value in group.labels}
        self.edits[name] = lambda text: pick(text) if text in values else None
        self.picked_from.add(name)
        return values

    def _overriding(self, field: Field, result: Result) -> Field:
        if self._state.value(field.path) is None:
            return altered(field, unconfirmed=self.doubt(result))

        def restore() -> None:
            self._state.drafts.pop(field.path, None)
            self._state.set(field.path, None)

        name = self.action(f"{field.path}.restore", restore)
        return altered(field, replaces=result.computed, restore=name)


def _cited(help: Text | None, result: Result) -> Text | None:
    """The help, with the clause that the open edition gives for the result."""
    if not result.clause:
        return help
    if help is None:
        return _("From {clause}; you may change it.", clause=reference(result.clause))
    return _("{help} ({clause})", help=help, clause=reference(result.clause))


def _kept(text: str) -> str:
    """What a project file can hold of a typed text."""
    return clean_text(text)[:MAX_TEXT]
