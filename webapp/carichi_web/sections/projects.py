"""Progetti: this project's file and link, and the others kept in the browser."""

from functools import partial

from markupsafe import Markup

from carichi.firm.model import new_project
from carichi_web.i18n import _
from carichi_web.shell import documents
from carichi_web.shell.examples import EXAMPLES
from carichi_web.shell.state import StoredProject
from carichi_web.widgets.markup import join
from carichi_web.widgets.view import View


def render(view: View) -> Markup:
    state, form, parts = view.state, view.form, view.macros("projects")
    buttons = join(
        form.button("file.save", _("Save as a file"), partial(documents.save, state), icon="save"),
        form.button("file.link", _("Copy a link"), partial(documents.share, state), icon="link"),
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
        inputs=[view.card(_("Examples"), parts.examples(examples))],
        answers=[view.card(_("In this browser"), parts.library(new, rows))],
        kind="even",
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
