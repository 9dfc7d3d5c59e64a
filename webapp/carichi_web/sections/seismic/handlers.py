"""The hazard grid in the page: its import, its return from the browser's store, and its nodes."""

import base64
import time
from collections.abc import Callable

from carichi.actions.seismic.origin import origin_of, with_nodes
from carichi.i18n import Text
from carichi.site.hazard.grid import Grid, unpacked
from carichi.site.hazard.reading import reading
from carichi.tabular import SIZE_LIMIT
from carichi_web.i18n import _
from carichi_web.shell.documents import uploaded
from carichi_web.shell.state import Event, GridImport, Notice, State, refusing

# Python has one thread, so an import gives way this often to its progress bar and to edits.
_TURN_SECONDS = 0.25


def follow_site(state: State) -> None:
    """Gives the project the nodes around its site. Those that it came with are left alone, but
    for saying that they are the national grid's, if that proves so."""
    grid, project = state.grid.loaded, state.project
    if grid is None:
        return
    if origin_of(project).lacks_nodes:
        state.history.amend(with_nodes(project, grid))
    elif grid.is_national and project.seismic.nodes:
        known = project.seismic.grid
        if known is None or known.digest != grid.identity.digest:
            renewed = with_nodes(project, grid)
            if renewed is not project and renewed.seismic.nodes == project.seismic.nodes:
                state.history.amend(renewed)


def adopt_nodes(state: State) -> None:
    if state.grid.loaded:
        state.history.record(with_nodes(state.project, state.grid.loaded))


def forget_grid(state: State) -> None:
    state.grid.loaded = None
    state.command("grid-forget")


def cancel_import(state: State) -> None:
    state.grid.importing = None


def _expected(state: State, _event: Event) -> None:
    state.grid.is_expected = True


def _kept(state: State, event: Event) -> None:
    """From the browser's store, or from the site itself. No content if it could not be had."""
    state.grid.is_expected = False
    if event["content"] is None:
        lost = _("The hazard grid of this site could not be downloaded. Reload when online.")
        state.notice = Notice(lost, is_error=True)
    elif not state.grid.loaded:
        with refusing(state):
            state.grid.loaded = unpacked(base64.b64decode(event["content"]))
            # Worked out now, and not during the first edit that needs it.
            state.grid.loaded.identity  # noqa: B018
        state.grid.is_bundled = event["bundled"]


def _file(state: State, event: Event) -> None:
    name = event["name"][:80]
    with refusing(state, _not_loaded(name)):
        steps = reading(uploaded(event["content"], SIZE_LIMIT))
        state.grid.importing, state.notice = GridImport(name, steps), None
        state.command("go", section="seismic")
        state.command("grid-continue")


def _continue(state: State, _event: Event) -> None:
    job, state.grid.importing = state.grid.importing, None
    if job is None:
        return
    pause = time.monotonic() + _TURN_SECONDS
    with refusing(state, _not_loaded(job.name)):
        for step in job.steps:
            if isinstance(step, Grid):
                _imported(state, step)
            elif time.monotonic() >= pause:
                job.share, state.grid.importing = step, job
                state.command("grid-continue")
                return


def _imported(state: State, grid: Grid) -> None:
    state.grid.loaded, state.grid.is_bundled = grid, False
    adopt_nodes(state)
    state.notice = Notice(_("The file is loaded. {extent}", extent=grid.extent))
    state.command("grid-keep", content=base64.b64encode(grid.packed()).decode())


def _not_kept(state: State, _event: Event) -> None:
    state.notice = Notice(
        _("The browser could not keep the hazard grid. It works until this page is closed."),
        is_error=True,
    )


def _not_loaded(name: str) -> Text:
    return _("“{name}” was not loaded as the hazard grid.", name=name)


HANDLERS: dict[str, Callable[[State, Event], None]] = {
    "grid-expected": _expected,
    "grid-kept": _kept,
    "grid-file": _file,
    "grid-continue": _continue,
    "grid-not-kept": _not_kept,
}
