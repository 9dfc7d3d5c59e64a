"""Esporta: the loads as files for a finite-element program or for CAD."""

import base64
from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

from markupsafe import Markup

from carichi.exchange.targets import SPECTRA, DecimalSign, ExportChoices, QuakeForm, Target
from carichi.i18n import Text
from carichi_web.i18n import _
from carichi_web.shell.documents import file_name
from carichi_web.shell.state import ReportJob, State, refusing
from carichi_web.widgets.exports import decimal_sign, decimal_tabs
from carichi_web.widgets.view import Part, View

if TYPE_CHECKING:
    from carichi.exchange.export import Export

_HOLDS = {
    Target.SAP2000: _("Cases, masses, spectra, combinations and envelopes, to add to your model."),
    Target.MIDAS: _("Cases, masses, spectra, combinations and envelopes, to add to your model."),
    Target.SAF: _("Groups, cases and combinations, for SCIA, Dlubal, AxisVM and others."),
    Target.WORKBOOK: _(
        "Tables to paste into any program: cases, combinations, spectra, the loads on floors and "
        "beams, and the storey forces."
    ),
    Target.DXF: _("The load plans and the plan of the loads on the foundations, for CAD."),
}
_ENDS = {Target.SAF: _("saf"), Target.DXF: _("plans")}
"""Of the file's name."""


def render(view: View) -> Markup:
    if not view.project.building.storeys:
        invitation = _(
            "Describe the building to hand its loads to SAP2000, midas Gen, other programs and CAD."
        )
        return view.welcome(_("Export the loads"), invitation)
    # On first use, so that the start and its snapshot do without them.
    from carichi.exchange.earthquake import forms
    from carichi.exchange.export import UNTRIED, IncompleteError, prepare

    parts = view.macros("export")
    picked, targets = view.tabs("export.to", _("Format"), [(x, x.label) for x in Target])
    target, form = Target(picked), None
    options: list[Part] = [parts.choice(_("Format"), targets), view.hint(_HOLDS[target])]
    if offered := forms(view.edition, view.project, target):
        labels = [(each, _label(each, target)) for each in offered]
        picked, tabs = view.tabs("export.earthquake", _("Earthquake"), labels)
        form = QuakeForm(picked)
        options.append(parts.choice(_("Earthquake"), tabs))
    if target is Target.SAP2000:
        options.append(parts.choice(_("Decimal sign of Windows"), decimal_tabs(view)))
    sign = DecimalSign.COMMA if decimal_sign(view) == "," else DecimalSign.POINT
    try:
        export = prepare(view.project, ExportChoices(target, form, sign), view.language)
    except IncompleteError as error:
        options += [view.results.needs(*error.needs), _buttons(view, None, target, form)]
        return view.columns(lead=[view.card(None, *options, kind="export")], kind="even")
    options += [_buttons(view, export, target, form), parts.steps(export.steps), view.hint(UNTRIED)]
    notes = view.card(_("In the model"), parts.points(export.notes)) if export.notes else None
    return view.columns(
        lead=[view.card(None, *options, kind="export")],
        answers=[
            notes,
            view.card(_("Not in the file"), parts.points(export.left_out)),
            view.results.warnings(*export.warnings),
        ],
        kind="even",
    )


def _label(form: QuakeForm, target: Target) -> Text | str:
    return _("Included") if form is QuakeForm.STATIC and not target.holds_spectra else form.label


def _buttons(view: View, export: "Export | None", target: Target, form: QuakeForm | None) -> Markup:
    """A button for each file: a browser may block a second download from one tap."""
    state, job = view.state, view.state.report_file

    def button(name: str, label: Text, suffix: str) -> Markup:
        start = partial(_download, state, export, target, suffix) if export and not job else None
        return view.form.button(name, label, start, icon="save", kind="primary" if start else "")

    buttons = [button("export.download", _("Download .{ending}", ending=target.ending), "")]
    if target is Target.MIDAS and form is QuakeForm.SPECTRUM:
        buttons.insert(0, button("export.spectra", _("Download the spectra"), SPECTRA))
    return view.macros("export").files(buttons, job)


def _download(state: State, export: "Export", target: Target, suffix: str) -> None:
    """Made a little each turn, as the report's files are."""
    word = _("spectra") if suffix else _ENDS.get(target, _("loads"))
    name = file_name(state, f"-{word.render(state.language)}.{target.ending}")

    def steps() -> Iterator[float]:
        with refusing(state, _("Nothing was exported.")):
            files = yield from export.write()
            content = next(each.content for each in files if each.suffix == suffix)
            encoded = base64.b64encode(content).decode()
            state.command("report-file", name=name, type=target.media_type, content=encoded)

    state.report_file = ReportJob(steps())
    state.command("report-continue")
