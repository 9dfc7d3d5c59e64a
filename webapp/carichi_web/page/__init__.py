"""The page as a function of its events. It knows nothing of Panel, so it runs in any Python."""

import time
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from carichi.existing.migration import migrated
from carichi.structure.size import is_large
from carichi_web.page import chrome, returning
from carichi_web.plots.specs import PlotSpec
from carichi_web.sections import SECTIONS
from carichi_web.sections.firm import handlers as firm
from carichi_web.sections.report import handlers as reporting
from carichi_web.sections.review import counting
from carichi_web.sections.seismic import handlers as hazard
from carichi_web.sections.site import handlers as siting
from carichi_web.shell import documents, events
from carichi_web.shell.state import Command, Event, Notice, State
from carichi_web.widgets.form import Form
from carichi_web.widgets.view import View

# What the user does on purpose, which puts the last notice away.
_DELIBERATE = ("action", "navigate", "file", "position")

COUNTING = "review-count"
_TRACES, _STEPS = "traces", "trace-steps"

# Python has one thread, so the steps of closed traces give way this often to edits.
_TURN_SECONDS = 0.008


def _navigate(state: State, event: Event) -> None:
    state.section = event["section"] if event["section"] in SECTIONS else "site"
    state.drafts.clear()
    state.picks.pop("removing", None)
    state.history.end_typing()
    if state.site_draft and state.site_draft.names:
        state.site_draft = None


_HANDLERS = {"navigate": _navigate} | events.HANDLERS | firm.HANDLERS | hazard.HANDLERS
_HANDLERS |= siting.HANDLERS | reporting.HANDLERS


@dataclass(frozen=True)
class Rendering:
    regions: dict[str, str]
    plots: dict[str, PlotSpec]


class Page:
    def __init__(self) -> None:
        self.state = State()
        self._view: View | None = None
        self._is_current = False
        self._typing_in: str | None = None
        self._notice_seen: Notice | None = None
        self._closed_steps: Iterator[tuple[str, str]] = iter(())

    def handle(self, batch: Iterable[Event]) -> None:
        for event in batch:
            kind = event["type"]
            if kind == COUNTING:
                self._count()
                continue
            if kind == returning.KEEPING:
                returning.keep_page(self.state, event)
                continue
            if kind == _STEPS:
                self._write_steps()
                continue
            if kind == _TRACES:
                self.state.open_traces = frozenset(event["open"])
                continue
            if kind in _DELIBERATE and self.state.notice is self._notice_seen:
                self.state.notice = None
            if kind == "edit":
                self._edit(event["field"], event["value"])
                continue
            if kind != "action":
                _HANDLERS[kind](self.state, event)
            elif action := self._form().actions.get(event["name"]):
                action()
            self._is_current = False
        if self.state.project.existing.changes:
            self.state.history.amend(migrated(self.state.project))
        firm.follow_defaults(self.state)
        hazard.follow_site(self.state)

    def render(self) -> Rendering:
        self._notice_seen = self.state.notice
        return self._draw()

    def is_background(self, batch: Iterable[Event]) -> bool:
        """Whether it will leave the section as it is. Closing a trace does."""
        written = self.state.open_traces
        return all(
            event["type"] in (COUNTING, _STEPS, returning.KEEPING)
            or (event["type"] == _TRACES and written is not None and written >= set(event["open"]))
            for event in batch
        )

    def render_count(self) -> Rendering:
        """All that counting what is to be checked can change."""
        view = self._view if self._view and self._is_current else View(self.state)
        return Rendering({"rail": chrome.rail(view)}, {})

    def take_commands(self) -> list[Command]:
        """What the page's script must now do, saving the project included."""
        documents.autosave(self.state)
        firm.autosave(self.state)
        commands, self.state.commands = self.state.commands, []
        return commands

    def _count(self) -> None:
        if is_large(self.state.project):
            return
        counting.advance(self.state)
        if counting.count(self.state) is None:
            self.state.command("review-continue")

    def _write_steps(self) -> None:
        steps, pause, is_last = [], time.monotonic() + _TURN_SECONDS, True
        for step in self._closed_steps:
            steps.append(step)
            if time.monotonic() >= pause:
                is_last = False
                break
        self.state.command(_STEPS, steps=steps, is_last=is_last)

    def _draw(self) -> Rendering:
        view = View(self.state)
        rendering = Rendering(chrome.regions(view), view.plots)
        if self._view:
            self._view.form.close()
        self._view, self._is_current, self._typing_in = view, True, None
        self._closed_steps = view.results.closed_steps()
        return rendering

    def _edit(self, field: str, value: str) -> None:
        # A field that has left the page since it was typed in has nothing to change.
        form = self._form(field)
        if edit := form.edits.get(field):
            edit(value)
            self._typing_in = field
            if field in form.picked_from:
                self._is_current = False

    def _form(self, field: str | None = None) -> Form:
        """The fields and buttons as they are now, even halfway through a batch.

        Further keystrokes in one field need no new rendering.
        """
        if not self._is_current or self._typing_in not in (None, field):
            self._draw()
        assert self._view
        return self._view.form
