"""What a section draws with: the project, its results, and the shared parts of the page."""

from collections.abc import Callable, Iterable, Sequence

from markupsafe import Markup

from carichi.actions.common.rulebook import Topic
from carichi.editions import edition_named
from carichi.i18n import Text, render
from carichi.trace import Calculation
from carichi_web.i18n import _
from carichi_web.plots.specs import PlotSpec
from carichi_web.shell.state import State
from carichi_web.widgets.form import Form
from carichi_web.widgets.markup import Macros, join, macros
from carichi_web.widgets.results import Results

Part = Markup | None


class View:
    """Made anew for each rendering. It collects the handlers of what it has drawn."""

    def __init__(self, state: State, calculations: dict[Topic, Calculation] | None = None) -> None:
        """Views of one project may share their `calculations`."""
        self.state = state
        self.language = state.language
        self.project = state.calculated
        self.edition = edition_named(self.project.edition)
        self.rules = self.edition.loads(self.project)
        self.form = Form(state)
        self.results = Results(
            state.language, self.edition.force_unit, self.form.confirmed, state.open_traces
        )
        self.plots: dict[str, PlotSpec] = {}
        self._calculations = {} if calculations is None else calculations
        self._layout = self.macros("layout")

    def calculation(self, topic: Topic) -> Calculation:
        if topic not in self._calculations:
            self._calculations[topic] = self.edition.calculate(topic, self.project)
        return self._calculations[topic]

    def macros(self, template: str) -> Macros:
        return macros(template, self.language)

    def say(self, text: Text | str | float) -> str:
        return render(text, self.language)

    def card(self, title: Text | str | None, *parts: Part, kind: str = "") -> Markup:
        return self._layout.card(title, join(*parts), kind)

    def fold(
        self, name: str, title: Text, *parts: Part, is_open: bool = False, kind: str = ""
    ) -> Markup:
        """A card that stays closed until it is wanted."""
        return self._layout.fold(name, title, join(*parts), is_open, kind)

    def row(self, *parts: Part) -> Markup:
        """Parts side by side, as far as they fit."""
        return self._layout.row(join(*parts))

    def buttons(self, *parts: Part) -> Markup:
        return self._layout.buttons(join(*parts))

    def part(self, remove: Markup, *fields: Part) -> Markup:
        """The fields of one of a few items that are all in view, and the button that removes it."""
        return self._layout.part(join(*fields), remove)

    def welcome(self, title: Text, text: Text) -> Markup:
        """What a section shows until there is something to calculate."""
        return self._layout.welcome(title, text)

    def hint(self, text: Text) -> Markup:
        return self._layout.hint(text)

    def plot(self, name: str, description: Text, spec: PlotSpec) -> Markup:
        self.plots[name] = spec
        return self._layout.plot(name, description)

    def columns(
        self,
        *,
        lead: Iterable[Part] = (),
        answers: Iterable[Part] = (),
        inputs: Iterable[Part] = (),
        figures: Iterable[Part] = (),
        traces: Iterable[Part] = (),
        kind: str = "",
    ) -> Markup:
        """Inputs beside results. A phone stacks them in the order of these arguments."""
        groups = [join(*group) for group in (lead, answers, inputs, figures, traces)]
        return self._layout.columns(*groups, kind)

    def tabs(
        self, name: str, label: Text, tabs: Sequence[tuple[str, Text | str]], default: str = ""
    ) -> tuple[str, Markup]:
        """Which of `tabs` is picked, and the buttons that pick one."""
        picked, buttons = self._picker(name, tabs, default)
        return picked, self._layout.tabs(label, buttons)

    def pages(self, name: str, pages: Sequence[tuple[str, Text]]) -> tuple[str, Markup]:
        """Like `tabs`, for the pages of a whole section."""
        picked, buttons = self._picker(name, pages, "")
        return picked, self.macros("items").chips(_("Calculations"), buttons, None)

    def _picker(
        self, name: str, tabs: Sequence[tuple[str, Text | str]], default: str
    ) -> tuple[str, list[tuple[str, Text | str, bool]]]:
        keys = [key for key, _label in tabs]
        picked = self.state.picks.get(name, default)
        picked = picked if picked in keys else keys[0]
        buttons = [
            (self.form.action(f"{name}.{key}", self.picking(name, key)), text, key == picked)
            for key, text in tabs
        ]
        return picked, buttons

    def picking(self, name: str, key: str) -> Callable[[], None]:
        return lambda: self.state.picks.update({name: key})
