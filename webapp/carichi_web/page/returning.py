"""A section as a return visit will find it, for the browser to show before Python is back."""

from dataclasses import replace

from carichi.structure.size import is_large
from carichi_web.page import chrome
from carichi_web.shell.history import History
from carichi_web.shell.state import Event, State
from carichi_web.widgets.view import View

KEEPING = "page-keep"


def keep_page(state: State, event: Event) -> None:
    """Tabs, undo and half-typed text do not outlive a visit, so it is drawn without them.

    A tap on the stored page then means to Python what it meant to the user.
    """
    is_stored = state.project == state.stored and state.firm.own is state.firm.stored
    if event["project"] != state.project_id or not is_stored or state.grid.is_expected:
        return
    if is_large(state.project):
        return
    afresh = State(
        state.language,
        event["section"],
        History(state.project),
        state.project_id,
        open_traces=frozenset(),
        grid=replace(state.grid, importing=None),
        review=state.review,
        firm=replace(state.firm, importing=None),
    )
    regions = chrome.regions(View(afresh))
    del regions["notices"]
    state.command("page-kept", section=afresh.section, stamp=event["stamp"], regions=regions)
