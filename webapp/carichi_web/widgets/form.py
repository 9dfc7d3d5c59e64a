"""Fields and buttons. Declaring one gives its HTML and registers what it does."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace

from markupsafe import Markup

from carichi.errors import InputError
from carichi.i18n import Text, format_number
from carichi.options import Option
from carichi.project.schema import MAX_TEXT, clean_text
from carichi.trace import Entry, Quantity, Result, Status, Step
from carichi_web.i18n import _
from carichi_web.markup import macros
from carichi_web.paths import value_at
from carichi_web.state import Draft, State

Options = Iterable[Option] | Mapping[str, Text | str]


@dataclass(frozen=True)
class Field:
    """What the templates need to know of a control.

    `replaces` is the computed result that the user's value overrides; `restore` brings it back.
    """

    path: str
    label: Text | str
    value: str = ""
    help: Text | None = None
    unit: Text | str = ""
    placeholder: Text | str = ""
    error: Text | None = None
    understood: Text | None = None
    unconfirmed: bool = False
    replaces: Result | None = None
    restore: str = ""
    signed: bool = False

    @property
    def id(self) -> str:
        return "field-" + self.path.replace(".", "-")


class Form:
    def __init__(self, state: State) -> None:
        self._state = state
        self._macros = macros("fields", state.language)
        self.edits: dict[str, Callable[[str], None]] = {}
        self.actions: dict[str, Callable[[], None]] = {}

    def action(self, name: str, handler: Callable[[], None]) -> str:
        self.actions[name] = handler
        return name

    def button(
        self,
        name: str,
        label: Text,
        handler: Callable[[], None] | None,
        *,
        icon: str = "",
        kind: str = "",
    ) -> Markup:
        """With no `handler` it is disabled. Of `kind` "icon", it shows its icon alone."""
        if handler:
            self.action(name, handler)
        return Markup(self._macros.button(name, label, icon, kind, handler is None))

    def number(
        self,
        path: str,
        quantity: Quantity,
        help: Text | None = None,
        *,
        label: Text | None = None,
        empty_means: Text | None = None,
    ) -> Markup:
        """The one number field. With `empty_means` it may be left empty."""
        field = self._number(path, quantity, help, label, optional=empty_means is not None)
        return Markup(self._macros.number(replace(field, placeholder=empty_means or "")))

    def override(
        self, path: str, result: Step, help: Text | None = None, *, label: Text | None = None
    ) -> Markup:
        """A number field that shows the computed `result` until the user types another."""
        field = self._number(path, result.quantity, help, label, optional=True)
        field = self._overriding(field, result)
        computed = field.replaces if field.restore else result
        if computed and not computed.error:
            shown = computed.format(self._state.language)
            untouched = not field.restore and self._draft(path) is None
            field = replace(field, placeholder=shown, value=shown if untouched else field.value)
        return Markup(self._macros.number(field))

    def select(
        self,
        path: str,
        label: Text,
        options: Options,
        help: Text | None = None,
        *,
        empty_means: Text | None = None,
    ) -> Markup:
        field, labels = self._choice(path, label, options, help, empty_means)
        return Markup(self._macros.select(field, labels))

    def choice_override(
        self, path: str, result: Result, options: Options, help: Text | None = None
    ) -> Markup:
        """A list whose first line leaves the choice to the computed `result`."""
        overridden = value_at(self._state.project, path) is not None
        computed = result.computed if overridden else result
        automatic = _("Automatic")
        if computed and not computed.error:
            automatic = _("Automatic: {value}", value=computed.format(self._state.language))
        field, labels = self._choice(path, result.quantity.label, options, help, automatic)
        return Markup(self._macros.select(self._overriding(field, result), labels))

    def segments(
        self, path: str, label: Text, options: Options, help: Text | None = None
    ) -> Markup:
        """Two or three alternatives, all in view."""
        return Markup(self._macros.segments(*self._choice(path, label, options, help, None)))

    def switch(self, path: str, label: Text, help: Text | None = None) -> Markup:
        self.edits[path] = lambda text: self._state.set(path, bool(text))
        checked = value_at(self._state.project, path)
        return Markup(self._macros.switch(Field(path, label, "on" if checked else "", help)))

    def text(self, path: str, label: Text, placeholder: Text | str = "") -> Markup:
        self.edits[path] = lambda text: self._state.set(path, _kept(text), typing=True)
        field = Field(path, label, value_at(self._state.project, path), placeholder=placeholder)
        return Markup(self._macros.text(field, MAX_TEXT))

    def _draft(self, path: str) -> Draft | None:
        draft = self._state.drafts.get(path)
        return draft if draft and draft.value == value_at(self._state.project, path) else None

    def _number(
        self, path: str, quantity: Quantity, help: Text | None, label: Text | None, optional: bool
    ) -> Field:
        state, language = self._state, self._state.language

        def edit(text: str) -> None:
            entry: Entry | None = None
            if text.strip() or not optional:
                try:
                    entry = quantity.read(text, language)
                except InputError:
                    entry = _kept(text)
            state.drafts[path] = Draft(_kept(text), entry)
            state.set(path, entry, typing=True)

        self.edits[path] = edit
        entry, draft = value_at(state.project, path), self._draft(path)
        error = understood = None
        text = draft.text if draft else entry if isinstance(entry, str) else ""
        if entry is not None or not optional:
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
            # A phone's decimal keypad has no minus key.
            signed=-2 * quantity.limits.low >= quantity.limits.high,
        )

    def _choice(
        self, path: str, label: Text, options: Options, help: Text | None, empty: Text | None
    ) -> tuple[Field, dict[str, Text | str]]:
        values: dict[str, str | None] = {str(option): option for option in options}
        labels: dict[str, Text | str] = {}
        if empty:
            values[""], labels[""] = None, empty
        if isinstance(options, Mapping):
            labels |= options
        else:
            labels |= {str(option): option.label for option in options}

        def edit(text: str) -> None:
            if text in values:
                self._state.set(path, values[text])

        self.edits[path] = edit
        current, error = str(value_at(self._state.project, path) or ""), None
        if current not in labels:
            labels = {current: "—", **labels}
            error = _("{label}: choose one.", label=label)
        return Field(path, label, current, help, error=error), labels

    def _overriding(self, field: Field, result: Result) -> Field:
        if value_at(self._state.project, field.path) is None:
            doubtful = result.status is Status.UNCONFIRMED and not result.error
            return replace(field, unconfirmed=doubtful)

        def restore() -> None:
            self._state.drafts.pop(field.path, None)
            self._state.set(field.path, None)

        name = self.action(f"{field.path}.restore", restore)
        return replace(field, replaces=result.computed, restore=name)


def _kept(text: str) -> str:
    """What a project file can hold of a typed text."""
    return clean_text(text)[:MAX_TEXT]
