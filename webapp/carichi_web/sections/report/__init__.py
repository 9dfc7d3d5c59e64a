"""Relazione: what goes into the report, its preview, and its files."""

from collections.abc import Iterator
from functools import partial

from markupsafe import Markup

from carichi.firm.model import new_project
from carichi.i18n import Text, verbatim
from carichi.project.report import (
    MAX_PROSE,
    Depth,
    Letterhead,
    Note,
    Prose,
    ReportLanguage,
    ReportUnit,
)
from carichi.report.chapters import CHAPTERS
from carichi.report.formats import Format
from carichi.structure.size import is_large
from carichi_web.i18n import _
from carichi_web.sections.report import handlers as reporting
from carichi_web.sections.shared.letterhead import letterhead_fields
from carichi_web.widgets.exports import decimal_tabs
from carichi_web.widgets.form import Field, Group
from carichi_web.widgets.view import View

_NOTED, _PREVIEWED = "report.noted", "report.previewed"
_FORMATS = {
    Format.PDF: "PDF",
    Format.DOCX: "Word",
    Format.XLSX: "Excel",
    Format.HTML: "HTML",
    Format.JSON: "JSON",
}


def render(view: View) -> Markup:
    copying = view.fold(
        "report-copying",
        _("Copying tables"),
        view.hint(_("Every table in Carichi has a button that copies it for Excel or Word.")),
        decimal_tabs(view),
    )
    return view.columns(
        answers=[_files(view)],
        inputs=[_title_block(view), _contents(view), _notes(view), _letterhead(view), copying],
        figures=[_preview(view)],
        kind="report",
    )


def _preview(view: View) -> Markup:
    """That of a large project would hold up every edit, so it waits to be asked for."""
    stamp = reporting.stamp(view.state)
    if not is_large(view.project) or view.state.picks.get(_PREVIEWED) == stamp:
        return view.macros("report").preview(stamp)
    slow = _("This project is large: its preview and its files may take some minutes.")
    ask = view.form.button(_PREVIEWED, _("Show the preview"), view.picking(_PREVIEWED, stamp))
    return view.card(None, view.hint(slow), view.buttons(ask))


def _files(view: View) -> Markup:
    state, job = view.state, view.state.report_file
    buttons = [
        view.form.button(
            f"report.{format}",
            verbatim(name),
            None if job else partial(reporting.download, state, format),
            icon="save",
            kind="primary" if format is Format.PDF else "",
        )
        for format, name in _FORMATS.items()
    ]
    return view.macros("report").files(buttons, job)


def _title_block(view: View) -> Markup:
    text = view.form.text
    return view.card(
        _("Title block"),
        text("name", _("Name of the project")),
        text("report.client", _("Client")),
        text("report.address", _("Address of the site")),
        text("report.author", _("Designer")),
        text("report.job", _("Job number")),
        view.row(
            text("report.date", _("Date"), _("today")), text("report.revision", _("Revision"))
        ),
        view.buttons(view.macros("firm").link("firm", _("Firm's settings"))),
    )


def _contents(view: View) -> Markup:
    form = view.form
    usual = _("As page")
    return view.card(
        _("Contents"),
        form.segments("report.depth", _("Depth"), Depth, _("The appendix has the whole working.")),
        view.row(
            form.select("report.language", _("Language"), ReportLanguage, empty_means=usual),
            form.select("report.unit", _("Forces"), ReportUnit, _("Formulas stay in kN.")),
        ),
        form.exclusions("report.omitted", _("Chapters"), _chapters(view)),
        view.fold("report-sections", _("Parts of the chapters"), *_sections(view)),
        view.hint(_("The warnings and what is to be checked always close the report.")),
    )


def _chapters(view: View) -> dict[str, Text]:
    return {key: kind.name for key, kind in CHAPTERS.items() if kind.applies(view.project)}


def _sections(view: View) -> Iterator[Markup]:
    """Of the chapters that are printed."""
    for kind in CHAPTERS.values():
        names = {each.key: each.name for each in kind.sections if each.applies(view.project)}
        if names and kind.applies(view.project) and kind.key not in view.project.report.omitted:
            yield view.form.exclusions("report.omitted", kind.name, names)


def _notes(view: View) -> Markup:
    state, choices, chapters = view.state, view.project.report, _chapters(view)
    chapter = state.picks.get(_NOTED, "")
    chapter = chapter if chapter in chapters else next(iter(chapters))
    labels = {
        key: _("{name} (has a note)", name=name) if choices.note(key) else name
        for key, name in chapters.items()
    }
    menu = view.form.menu(
        Field(_NOTED, _("Chapter"), chapter),
        [Group(None, labels)],
        lambda key: view.picking(_NOTED, key)(),
    )

    def edit(text: str) -> None:
        # Notes of chapters that this version does not know would crowd out the others.
        others = [n for n in state.project.report.notes if n.chapter in CHAPTERS.keys() - {chapter}]
        own = [Note(chapter, Prose.of(text))] if text else []
        state.set("report.notes", (*others[: len(CHAPTERS)], *own), typing=True)

    help = _("Printed after the opening of the chapter. Each line is a paragraph.")
    if chapter in choices.omitted:
        help = _("This chapter is left out, and so is its note.")
    field = Field(f"report.note.{chapter}", _("Note"), choices.note(chapter), help)
    view.form.edits[field.path] = edit
    return view.card(_("Your notes"), menu, view.macros("report").note(field, chapter, MAX_PROSE))


def _letterhead(view: View) -> Markup:
    path, usual = "report.letterhead", new_project(*view.state.firm.both).report.letterhead
    adopt = None
    if usual not in (Letterhead(), view.project.report.letterhead):
        label, use = _("Use the firm's letterhead"), partial(view.state.set, path, usual)
        adopt = view.buttons(view.form.button("report.of-firm", label, use, icon="copy"))
    fields = letterhead_fields(view, path, Letterhead())
    return view.fold("report-letterhead", _("Letterhead"), adopt, *fields)
