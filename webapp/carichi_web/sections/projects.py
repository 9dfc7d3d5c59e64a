"""Progetti: this project's file and link, and the others kept in the browser."""

from functools import partial

from markupsafe import Markup

from carichi.firm.model import new_project
from carichi_web.i18n import _
from carichi_web.shell import backups, documents
from carichi_web.shell.examples import EXAMPLES
from carichi_web.shell.state import Keeping, StoredProject
from carichi_web.widgets.markup import join
from carichi_web.widgets.view import View

_TERMS = {
    Keeping.AT_WILL: _(
        "The browser may erase these projects when the device is short of space. Clearing its "
        "data, or closing a private window, always does."
    ),
    Keeping.GRANTED: _(
        "The browser has agreed to keep these projects. Clearing its data still erases them."
    ),
    Keeping.SAFARI: _(
        "Safari erases these projects after 7 days of use with no visit to Carichi. An app added "
        "to the Home Screen is spared, but starts empty: back up here, and restore there."
    ),
    Keeping.HOME_SCREEN: _(
        "Removing this app erases its projects. It does not see those made in Safari: back them "
        "up there, and restore them here."
    ),
    Keeping.UNREADABLE: _(
        "The browser's database cannot be read, so the list may lack projects, and photos are "
        "not kept. Reload the page."
    ),
}


def render(view: View) -> Markup:
    state, form, parts = view.state, view.form, view.macros("projects")
    share = partial(documents.save, state, to_share=True)
    buttons = join(
        form.button("file.save", _("Save as a file"), partial(documents.save, state), icon="save"),
        form.button("file.share", _("Share"), share, icon="share", kind="if-sharing"),
        form.button(
            "file.link", _("Copy a link"), partial(documents.copy_link, state), icon="link"
        ),
        form.button("file.copy", _("Duplicate"), partial(documents.duplicate, state), icon="copy"),
    )
    current = view.card(
        _("This project"),
        form.text("name", _("Name of the project"), _("Untitled")),
        parts.current(buttons),
    )
    new = form.button("file.new", _("New project"), partial(documents.new, state), icon="plus")
    rows = [(each, each.id == state.project_id, _removal(view, each)) for each in state.library]
    examples = [
        (form.action(f"example.{stem}", partial(documents.open_example, state, stem)), *texts)
        for stem, texts in EXAMPLES.items()
    ]
    return view.columns(
        lead=[current, _firm(view)],
        inputs=[_backup(view), view.card(_("Examples"), parts.examples(examples))],
        answers=[view.card(_("In this browser"), parts.library(new, rows))],
        kind="even",
    )


def _backup(view: View) -> Markup:
    state = view.state
    back_up = partial(backups.back_up, state) if state.library else None
    terms, unfiled = _TERMS[state.keeping], sum(each.has_changed for each in state.library)
    count = _("Projects with changes that are in no file: {count}.", count=unfiled)
    is_pressing = state.keeping is Keeping.UNREADABLE or (
        unfiled and state.keeping is Keeping.SAFARI
    )
    return view.card(
        _("Backup"),
        view.results.warnings(terms) if is_pressing else view.hint(terms),
        view.hint(count) if unfiled else None,
        view.buttons(
            view.form.button("file.backup", _("Back up all projects"), back_up, icon="save"),
            view.macros("projects").restore(),
        ),
    )


def _firm(view: View) -> Markup:
    name = new_project(*view.state.firm.both).report.letterhead.name
    return view.card(
        name or _("Your firm"),
        view.hint(_("The letterhead, defaults, materials and floors for all your projects.")),
        view.buttons(view.macros("firm").link("firm", _("Firm"))),
    )


def _removal(view: View, stored: StoredProject) -> Markup:
    """Deleting cannot be undone, so it takes a second tap."""
    form, name = view.form, f"remove.{stored.id}"
    if view.state.picks.get("removing") != stored.id:
        ask = view.picking("removing", stored.id)
        return form.button(name, _("Delete"), ask, icon="trash", kind="icon")
    remove = partial(documents.remove, view.state, stored.id)
    return join(
        form.button(f"{name}.yes", _("Delete for good"), remove, kind="danger"),
        form.button(name, _("Keep"), view.picking("removing", "")),
    )
