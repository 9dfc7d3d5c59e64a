"""The page as a function of its events. It knows nothing of Panel, so it runs in any Python."""

from collections.abc import Iterable
from dataclasses import dataclass

from carichi_web import chrome, documents, firm, hazard
from carichi_web.events import HANDLERS
from carichi_web.plots.specs import PlotSpec
from carichi_web.state import Command, Event, Notice, State
from carichi_web.view import View
from carichi_web.widgets.form import Form

# What the user does on purpose, which puts the last notice away.
_DELIBERATE = ("action", "navigate", "file", "position")


@dataclass(frozen=True)
class Rendering:
    regions: dict[str, str]
    plots: dict[str, PlotSpec]


class Page:
    def __init__(self) -> None:
        self.state = State()
        self._view: View | None = None
        self._typing_in: str | None = None
        self._notice_seen: Notice | None = None

    def handle(self, events: Iterable[Event]) -> None:
        for event in events:
            kind = event["type"]
            if kind in _DELIBERATE and self.state.notice is self._notice_seen:
                self.state.notice = None
            if kind == "edit":
                self._edit(event["field"], event["value"])
                continue
            if kind != "action":
                HANDLERS[kind](self.state, event)
            elif action := self._form().actions.get(event["name"]):
                action()
            self._view = None
        firm.follow_defaults(self.state)
        hazard.follow_site(self.state)

    def render(self) -> Rendering:
        self._notice_seen = self.state.notice
        return self._draw()

    def take_commands(self) -> list[Command]:
        """What the page's script must now do, saving the project included."""
        documents.autosave(self.state)
        firm.autosave(self.state)
        commands, self.state.commands = self.state.commands, []
        return commands

    def _draw(self) -> Rendering:
        view = View(self.state)
        rendering = Rendering(chrome.regions(view), view.plots)
        self._view, self._typing_in = view, None
        return rendering

    def _edit(self, field: str, value: str) -> None:
        # A field that has left the page since it was typed in has nothing to change.
        form = self._form(field)
        if edit := form.edits.get(field):
            edit(value)
            self._typing_in = field
            if field in form.picked_from:
                self._view = None

    def _form(self, field: str | None = None) -> Form:
        """The fields and buttons as they are now, even halfway through a batch.

        Further keystrokes in one field need no new rendering.
        """
        if self._view is None or self._typing_in not in (None, field):
            self._draw()
        assert self._view
        return self._view.form
