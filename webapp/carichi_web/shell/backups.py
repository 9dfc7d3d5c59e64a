"""All the browser's projects as one file. The page's script packs and unpacks it."""

import base64
from collections import defaultdict
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

from carichi.errors import InputError
from carichi.firm import library
from carichi.firm.file import load_firm
from carichi.firm.model import Firm, overlaid
from carichi.i18n import series
from carichi.project.file.job import load_job
from carichi.project.notes import digests_in
from carichi_web.i18n import _
from carichi_web.shell import documents, photos
from carichi_web.shell.state import Event, Notice, State

_MOST_NAMED = 5
_REFUSALS = {
    "large": _(
        "A backup holds at most {projects} projects and {size} GB, even unpacked.",
        projects="2000",
        size=2,
    ),
    "damaged": _("The backup is incomplete or damaged. Nothing was restored."),
    "newer": _("The backup was made by a newer Carichi. Update the app to restore it."),
    "failed": _("The backup could not be made. Reload the page, or save each project as a file."),
}


def back_up(state: State) -> None:
    documents.autosave(state)
    state.command("back-up")
    state.notice = Notice(_("Making the file…"))


def _backed_up(state: State, event: Event) -> None:
    said = [_("Projects in the backup: {count}. Keep it off this device.", count=event["count"])]
    if missing := event["missing"]:
        said.append(photos.left_out(missing))
    state.notice = Notice(series(said, " "), is_error=bool(missing))


def _restoring(state: State, event: Event) -> None:
    """Reads one job of a backup. The script stores it, and tells of them all at the end."""
    read = None
    try:
        with suppress(InputError):
            job = load_job(base64.b64decode(event["content"]))
            missing = len(digests_in(job.project.site_notes)) - len(job.album)
            record = documents.record_of(job.project)
            read = {**record, "photos": photos.encoded(job.album), "missing": missing}
    finally:
        state.command("job-read", ticket=event["ticket"], job=read)
    state.notice = Notice(_("Restoring the backup…"))


def _restored(state: State, event: Event) -> None:
    files = defaultdict(list)
    for name, outcome in event["outcomes"]:
        files[outcome].append(name[:80])

    def named(outcome: str) -> str:
        return ", ".join(files[outcome][:_MOST_NAMED]) + ", …" * bool(files[outcome][_MOST_NAMED:])

    faults = {
        "incomplete": _("Restored with photos missing: {names}.", names=named("incomplete")),
        "damaged": _("Damaged, or from a newer Carichi: {names}.", names=named("damaged")),
        "no-room": _("No room in this browser for: {names}.", names=named("no-room")),
    }
    said = [text for outcome, text in faults.items() if files[outcome]]
    try:
        _restore_firm(state, load_firm(event["firm"]) if event["firm"] else Firm())
    except InputError as error:
        said += [_("The firm's settings were not restored."), error.message]
    counts = _(
        "Projects restored: {added}. Already here: {present}. Nothing was replaced.",
        added=len(files["added"]) + len(files["incomplete"]),
        present=len(files["present"]),
    )
    state.notice = Notice(series([counts, *said], " "), is_error=bool(said))


def _restore_firm(state: State, saved: Firm) -> None:
    """What this browser has comes first."""
    own = state.firm.own
    filled = replace(
        library.joined(own, saved),
        letterhead=overlaid(saved.letterhead, own.letterhead),
        defaults=overlaid(saved.defaults, own.defaults),
    )
    if filled != own:
        state.firm.own = filled


def _refused(state: State, event: Event) -> None:
    state.notice = Notice(_REFUSALS[event["cause"]], is_error=True)


HANDLERS: dict[str, Callable[[State, Event], None]] = {
    "backed-up": _backed_up,
    "backup-refused": _refused,
    "restoring": _restoring,
    "restored": _restored,
}
