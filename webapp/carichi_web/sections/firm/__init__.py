"""Studio: the letterhead and the defaults of new projects, and the library."""

from collections.abc import Mapping
from dataclasses import fields, replace
from functools import partial

from markupsafe import Markup

from carichi.editions import EDITIONS
from carichi.firm.model import Defaults, new_project, overlaid
from carichi.i18n import Text, verbatim
from carichi.options import Option
from carichi.project.building import NOMINAL_LIFE, Structure, UseClass
from carichi.project.report import Depth, ReportLanguage, ReportUnit
from carichi.report.chapters import CHAPTERS
from carichi_web.i18n import _
from carichi_web.sections.building import NOMINAL_LIFE_HELP, USE_CLASS_HELP
from carichi_web.sections.firm import handlers as firm
from carichi_web.sections.firm.library import materials_card, stacks_card
from carichi_web.sections.firm.material_import import import_preview
from carichi_web.sections.shared.letterhead import letterhead_fields
from carichi_web.shell.state import State
from carichi_web.widgets.markup import join
from carichi_web.widgets.view import Part, View


def render(view: View) -> Markup:
    if job := view.state.firm.importing:
        return import_preview(view, job)
    letterhead = view.card(
        _("Letterhead"),
        view.hint(_("It heads the report of every new project.")),
        *letterhead_fields(view, "firm.letterhead", view.state.firm.bundled.letterhead),
    )
    return join(
        _unreadable(view),
        view.columns(
            lead=[letterhead, _defaults(view)],
            answers=[materials_card(view), stacks_card(view), _file(view)],
            kind="even firm",
        ),
    )


def _defaults(view: View) -> Markup:
    form, usual = view.form, new_project(view.state.firm.bundled)

    def select(
        key: str,
        label: Text,
        options: type[Option] | Mapping[str, Text | str],
        value: Text | str,
        help: Text | None = None,
    ) -> Markup:
        standard = _("Standard: {value}", value=value)
        return form.select(f"firm.defaults.{key}", label, options, help, empty_means=standard)

    editions = {key: each.title for key, each in EDITIONS.items()}
    building, report = usual.building, usual.report
    language = report.language.label if report.language else _("As page")
    return view.card(
        _("New projects"),
        view.hint(_("They start from these. Those that exist do not change.")),
        form.text("firm.defaults.author", _("Designer"), report.author),
        select("edition", _("Code"), editions, editions[usual.edition]),
        select("structure", _("Structure"), Structure, building.structure.label),
        select("use_class", _("Use class"), UseClass, building.use_class.label, USE_CLASS_HELP),
        form.number(
            "firm.defaults.nominal_life",
            NOMINAL_LIFE,
            NOMINAL_LIFE_HELP,
            empty_means=verbatim(view.say(building.nominal_life)),
        ),
        select("depth", _("Depth of the report"), Depth, report.depth.label),
        select("language", _("Language of the report"), ReportLanguage, language),
        select("unit", _("Forces in the report"), ReportUnit, report.unit.label),
        *_chapters(view),
    )


def _chapters(view: View) -> list[Part]:
    state, report = view.state, new_project(*view.state.firm.both).report

    def named(keys: list[str]) -> str:
        return ", ".join(view.say(CHAPTERS[key].name) for key in keys if key in CHAPTERS) or "—"

    summary = _(
        "Chapters left out: {omitted}. Chapters with a note: {noted}.",
        omitted=named(list(report.omitted)),
        noted=named([note.chapter for note in report.notes]),
    )
    label = _("Copy from the open report")
    copy = view.form.button("firm.adopt", label, partial(_adopt_report, state), icon="copy")
    hints = [view.hint(summary)] if report.omitted or report.notes else []
    return [*hints, view.buttons(copy)]


def _adopt_report(state: State) -> None:
    """A letterhead or an author that the project lacks is not erased."""
    own, report = state.firm.own, state.project.report
    keys = [each.name for each in fields(Defaults) if hasattr(report, each.name)]
    choices = {key: getattr(report, key) for key in keys}
    choices["author"] = report.author or own.defaults.author
    state.firm.own = replace(
        own,
        letterhead=overlaid(own.letterhead, report.letterhead),
        defaults=replace(own.defaults, **choices),
    )


def _file(view: View) -> Markup:
    export = partial(firm.export, view.state)
    return view.card(
        _("Firm file"),
        view.hint(
            _(
                "What you set here is kept in this browser. Export it as a backup, or for a "
                "colleague. An import adds to the library and sets the fields that the file gives."
            )
        ),
        view.buttons(
            view.form.button("firm.export", _("Export"), export, icon="save"),
            view.macros("firm").picker("firm-file", _("Import a firm file"), ""),
        ),
    )


def _unreadable(view: View) -> Markup | None:
    state, button = view.state, view.form.button
    if state.firm.unreadable is None:
        return None
    save, discard = partial(firm.save_unreadable, state), partial(firm.discard_unreadable, state)
    return view.card(
        _("The library in this browser cannot be read"),
        view.hint(_("It is left as it is, so what you change here lasts only for this visit.")),
        view.buttons(
            button("firm.rescue", _("Save as a file"), save, icon="save"),
            button("firm.discard", _("Delete for good"), discard, kind="danger"),
        ),
        kind="unreadable",
    )
