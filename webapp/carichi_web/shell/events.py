"""What the page's script reports, other than fields and buttons."""

from collections.abc import Callable

from carichi.i18n import Language
from carichi_web.i18n import _
from carichi_web.shell import backups, documents, photos
from carichi_web.shell.state import Event, Keeping, Notice, State, StoredProject

_REPORTS = {
    "gps-denied": Notice(
        _("The browser may not use the position. Allow it in its settings, or name the place."),
        is_error=True,
    ),
    "gps-failed": Notice(
        _("The position could not be found. Try again outdoors, or name the place."), is_error=True
    ),
    "gps-insecure": Notice(
        _("The browser gives the position only to sites served over HTTPS."), is_error=True
    ),
    "copied": Notice(_("Copied.")),
    "copy-failed": Notice(_("The browser did not allow copying."), is_error=True),
    "unreadable": Notice(_("The file could not be read."), is_error=True),
    "share-failed": Notice(_("This browser cannot share that file, so it was downloaded.")),
    "store-unreadable": Notice(
        _("The projects kept in this browser cannot be read now. Reload the page."), is_error=True
    ),
    "conflict": Notice(
        _("Another tab changed this project at the same time. Both versions are under Projects.")
    ),
}


def _start(state: State, event: Event) -> None:
    state.language = Language(event["language"])
    documents.start_project(state)


def _stored(state: State, event: Event) -> None:
    """Only the open project `follows` another tab, and it is not opened a second time."""
    if (event["id"] == state.project_id) == event.get("follows", False):
        documents.load_stored(state, event["id"], event["revision"], event["text"])


def _library(state: State, event: Event) -> None:
    state.library = tuple(StoredProject(**entry) for entry in event["projects"])
    state.store_failed = event["failed"]
    state.keeping = Keeping(event["keeping"])


def _link_made(state: State, event: Event) -> None:
    done = _("The link is copied.") if event["copied"] else _("Copy this link.")
    holds = (
        _("It leaves out the photos and the logo: for those, send the file. No server sees it.")
        if event["omits"]
        else _("It holds the whole project, and no server sees it.")
    )
    state.notice = Notice(_("{first} {second}", first=done, second=holds), link=event["address"])


def _file(state: State, event: Event) -> None:
    documents.load_file(state, event["name"], event["content"], event.get("is_archive", False))


def _file_held(state: State, event: Event) -> None:
    state.notice = Notice(_("“{name}” is ready.", name=event["name"]), offers_sharing=True)


def _report(state: State, event: Event) -> None:
    state.notice = _REPORTS[event["what"]]


HANDLERS: dict[str, Callable[[State, Event], None]] = {
    "start": _start,
    "stored": _stored,
    "file": _file,
    "file-held": _file_held,
    "link": lambda state, event: documents.load_link(state, event["packed"]),
    "link-made": _link_made,
    "library": _library,
    "report": _report,
    **photos.HANDLERS,
    **backups.HANDLERS,
}
