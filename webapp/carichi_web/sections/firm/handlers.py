"""The firm in the page: that of the site, the user's own, and their way to and from files."""

from collections.abc import Callable

from carichi.firm import file, library, table_layout
from carichi.firm.model import Firm, new_project
from carichi.firm.table import Line
from carichi.project.file import file_stem
from carichi_web.i18n import _
from carichi_web.shell.documents import uploaded
from carichi_web.shell.state import Event, Notice, State, TableImport, refusing


def follow_defaults(state: State) -> None:
    """A project that nobody has touched is still a new one."""
    firm = state.firm
    if state.project is firm.untouched and not state.history.can_redo:
        fresh = new_project(*firm.both)
        if fresh != state.project:
            state.history.amend(fresh)
            state.stored = firm.untouched = fresh


def autosave(state: State) -> None:
    """The page's script stores what changed since `base`, and leaves other tabs' changes."""
    firm = state.firm
    if firm.own is not firm.stored and firm.unreadable is None:
        base, text = file.dump_firm(firm.stored), file.dump_firm(firm.own)
        firm.stored = firm.own
        state.command("firm-store", base=base, text=text)


def export(state: State) -> None:
    _download(state, state.firm.own.letterhead.name, file.dump_firm(state.firm.own))


def save_unreadable(state: State) -> None:
    _download(state, "", state.firm.unreadable or "")


def discard_unreadable(state: State) -> None:
    state.firm.unreadable, state.firm.stored = None, Firm()
    state.command("firm-forget")


def add_lines(state: State, lines: tuple[Line, ...]) -> None:
    materials = [material for line in lines if (material := line.material)]
    with refusing(state, _("Nothing was added.")):
        state.firm.own = library.with_weights(state.firm.own, materials)
        state.firm.importing = None
        state.notice = Notice(
            _("Rows imported: {count} of {rows}.", count=len(materials), rows=len(lines))
        )


def _download(state: State, name: str, text: str) -> None:
    name = file_stem(name or "studio") + file.SUFFIX
    state.command("download", name=name, type="application/json", text=text)


def _bundled(state: State, event: Event) -> None:
    """No text if the site has a firm file that did not arrive."""
    if event["text"] is None:
        lost = _("The firm's settings of this site could not be downloaded. Reload when online.")
        state.notice = Notice(lost, is_error=True)
    else:
        state.firm.bundled = file.load_firm(event["text"])


def _stored(state: State, event: Event) -> None:
    """At the start, or after another tab has written."""
    firm = state.firm
    if firm.own is not firm.stored:
        # These changes are stored after this turn, and the script then sends the two joined.
        return
    firm.unreadable = event["text"]
    with refusing(state, _("Your library in this browser was not opened.")):
        theirs = file.load_firm(event["text"])
        for key in ("materials", "stacks"):
            # The open row is known by its place, which may now be another item's.
            if [e.id for e in getattr(theirs, key)] != [e.id for e in getattr(firm.own, key)]:
                state.picks.pop(f"firm.{key}", None)
        firm.own = firm.stored = theirs
        firm.unreadable = None


def _file(state: State, event: Event) -> None:
    logos: list[str] = []
    with refusing(state, _("“{name}” was not imported.", name=event["name"][:80])):
        other = file.load_firm(uploaded(event["content"], file.SIZE_LIMIT), logos.append)
        state.firm.own = library.joined(state.firm.own, other)
        state.forget_typing()
        state.notice = Notice(
            _("The file is imported, except the logo, which is a file apart: choose it below.")
            if logos
            else _("The file is imported.")
        )
        state.command("go", section="firm")


def _table(state: State, event: Event) -> None:
    name = event["name"][:80]
    state.firm.importing = None
    with refusing(state, _("“{name}” was not imported.", name=name)):
        listings = table_layout.read_listings(uploaded(event["content"], table_layout.SIZE_LIMIT))
        state.firm.importing, state.notice = TableImport(name, listings), None
        state.command("go", section="firm")


HANDLERS: dict[str, Callable[[State, Event], None]] = {
    "firm-bundled": _bundled,
    "firm-stored": _stored,
    "firm-kept": lambda state, event: setattr(state.firm, "store_failed", event["failed"]),
    "firm-file": _file,
    "firm-table": _table,
}
