"""Sisma: hazard, spectra and storey forces; before 2003, the forces alone."""

from collections.abc import Callable
from functools import partial

from markupsafe import Markup

from carichi.actions.seismic.action import Action, Earthquake, earthquake
from carichi.actions.seismic.exhibits import (
    cell_exhibits,
    parameter_tables,
    spectra_chart,
    spectrum_cells,
)
from carichi.actions.seismic.limit_states import TR, LimitState
from carichi.actions.seismic.origin import datum_of
from carichi.actions.seismic.rules import StaticRules
from carichi.actions.seismic.spectrum import Kind
from carichi.actions.seismic.systems import AXES
from carichi.errors import InputError
from carichi.i18n import Text
from carichi.project.building import NOMINAL_LIFE, UseClass
from carichi.project.load_cases import Axis
from carichi.project.seismic import THICKNESS, VELOCITY, SoilLayer
from carichi.project.sheets import Subject
from carichi.structure.seismic.equivalent import equivalent_forces as equivalent_forces
from carichi.structure.seismic.exhibits import force_exhibits as force_exhibits
from carichi.structure.seismic.forces import storey_forces
from carichi.structure.seismic.storeys import StoreyForces as StoreyForces
from carichi.tabular.writing import tabbed
from carichi.trace import Calculation, Status
from carichi.trace import Result as Result
from carichi.trace import Step as Step
from carichi.trace.exhibits import possible
from carichi.trace.question import Asking
from carichi_web.i18n import _
from carichi_web.sections.seismic.forces import forces_page, spectral_forces, walls_page
from carichi_web.sections.seismic.hazard import VALUES, hazard_cards, import_progress
from carichi_web.sections.seismic.structure import structure_page
from carichi_web.sections.shared.sheets import with_sheets
from carichi_web.shell.documents import file_name
from carichi_web.widgets.exhibits import exhibit_cards
from carichi_web.widgets.exports import decimal_sign, export_buttons
from carichi_web.widgets.form import Field, Group
from carichi_web.widgets.items import Items
from carichi_web.widgets.markup import join
from carichi_web.widgets.questions import asked, question_fields
from carichi_web.widgets.questions import overrides_fold as overrides_fold
from carichi_web.widgets.view import Part, View

_KIND = "seismic.kind"
_OVERRIDDEN = ("CU", "PVR", "Ss", "Cc", "ST", "q_vertical", "vertical_start")


def render(view: View) -> Markup:
    pages: dict[str, tuple[Text, Callable[[View], Markup]]] = {}
    if isinstance(view.edition.seismic, StaticRules):
        pages["forces"] = _("Storey forces"), _static_forces
    else:
        common = earthquake(view.edition, view.project)
        pages["spectra"] = _("Hazard and spectra"), partial(_at_state, _spectra, common)
        if common.rules.covers_design:
            pages["structure"] = _("System and q"), partial(structure_page, common=common)
        pages["forces"] = _("Storey forces"), partial(_at_state, spectral_forces, common)
        if common.rules.covers_design:
            pages["walls"] = _("Infills"), partial(walls_page, common=common)
    body = with_sheets(view, Subject.SEISMIC, [*pages.values()], names=[*pages])
    return join(import_progress(view), body)


def _static_forces(view: View) -> Markup:
    return forces_page(view, storey_forces(view.edition, view.project))


def _at_state(
    page: Callable[[View, Action, Markup], Markup], common: Earthquake, view: View
) -> Markup:
    states = [(str(state), state.label) for state in common.actions]
    state, tabs = view.tabs("seismic.state", _("Limit state"), states, LimitState.SLV)
    return page(view, common.actions[LimitState.read(state, "state")], tabs)


def _spectra(view: View, action: Action, tabs: Markup) -> Markup:
    common, results = action.common, view.results
    if common.is_two_way:
        axis, axes = view.tabs("seismic.axis", _("Direction"), [(x, x.label) for x in AXES])
        action, tabs = common.along(Axis(axis))[action.state], join(tabs, axes)
    calculation = action.calculation(read_out=True)
    answers = view.card(
        _("Seismic action, {state}", state=action.state.label),
        tabs,
        results.answers("seismic", [calculation[key] for key in ("ag", "F0", "Tc_star")]),
        results.facts("seismic", [calculation[key] for key in ("TR", "S", "dg", "vg")]),
    )
    # The tables and the chart show every limit state, so the doubts of each are due.
    others = [
        Calculation(
            calculation.edition, tuple(each for each in other.calculation() if each.warnings)
        )
        for other in common.along(action.axis).values()
    ]
    figures: list[Part] = []
    wide: list[Markup] = []
    if any(not each.hazard.ag.error for each in common.actions.values()):
        on_rock, on_site = parameter_tables(common, action.axis)
        figures = [*_chart(view, action, calculation), *exhibit_cards(view, "seismic", [on_rock])]
        wide = exhibit_cards(view, "seismic", [on_site, *cell_exhibits(action)])
    hazard_inputs = hazard_cards(view, common)
    # A phone shows these first while they are the way to a result.
    lead, later = (hazard_inputs, []) if common.origin.error else ([], hazard_inputs)
    return view.columns(
        lead=lead,
        answers=[answers, results.notices(calculation, *others)],
        inputs=[
            *later,
            _ground(view, common),
            _structure(view, action),
            _reference(view, common),
            _overrides(view, action, calculation),
        ],
        figures=figures,
        traces=[
            *wide,
            results.trace("seismic", calculation, _("Calculation: {of}", of=action.state.label)),
        ],
        kind="stacked",
    )


def _chart(view: View, action: Action, calculation: Calculation) -> list[Part]:
    picks = view.state.picks
    kind = Kind.read(picks.get(_KIND, Kind.ELASTIC), "kind")
    menu = view.form.menu(
        Field(_KIND, _("Spectrum"), kind),
        [Group(None, {str(each): each.label for each in Kind})],
        lambda value: picks.update({_KIND: value}),
    )
    period = question_fields(view, VALUES, [action.common.period])
    controls = view.card(
        _("Read and download, {state}", state=action.state.label),
        view.row(menu, *period),
        view.results.answers("seismic", [calculation[key] for key in _read_with(kind)]),
        _downloads(view, action, kind),
    )
    charts = possible(partial(spectra_chart, action.common, kind, action))
    return [*exhibit_cards(view, "seismic", charts), controls]


def _read_with(kind: Kind) -> tuple[Kind, ...]:
    if kind in (Kind.VERTICAL, Kind.VERTICAL_DESIGN):
        return Kind.VERTICAL, Kind.VERTICAL_DESIGN
    return Kind.ELASTIC, Kind.DESIGN, Kind.DISPLACEMENT


def _downloads(view: View, action: Action, kind: Kind) -> Markup | None:
    try:
        cells = spectrum_cells(action, kind)
    except InputError:
        return None
    subject = _("spectrum-{state}-{kind}", state=action.state, kind=kind)
    if action.common.is_two_way:
        subject = _("{first}-{second}", first=subject, second=str(action.axis))

    def as_text() -> None:
        name, text = f"-{view.say(subject)}.txt", tabbed(cells[1:], decimal_sign(view))
        view.state.command(
            "download", name=file_name(view.state, name), type="text/plain", text=text
        )

    text = view.form.button("spectrum.txt", _("Download TXT"), as_text, icon="save")
    return export_buttons(view, "spectrum", subject, lambda: cells, text)


def _ground(view: View, common: Earthquake) -> Markup:
    layers = Items(view, "seismic.layers", view.project.seismic.layers)

    def layer(index: int) -> Markup:
        path, number = f"{layers.path}.{index}", index + 1
        return view.part(
            layers.remove_button(index, _("Delete layer {number}", number=number)),
            view.row(
                view.form.number(
                    f"{path}.thickness", THICKNESS, label=_("Thickness {number}", number=number)
                ),
                view.form.number(f"{path}.vs", VELOCITY, label=_("Vs {number}", number=number)),
            ),
        )

    velocity = [each for each in common.profile.working if each.key in ("Vs_eq", "Vs_30")]
    strata = view.fold(
        "seismic-layers",
        _("Category from the layers"),
        view.hint(_("From the base of the foundation down, to 30 m or to the bedrock.")),
        *map(layer, range(len(layers.values))),
        view.buttons(layers.add_button(_("Add a layer"), SoilLayer)),
        view.results.facts("seismic", velocity),
        is_open=bool(layers.values),
        kind="inner",
    )
    return view.card(
        _("Ground"),
        *question_fields(view, VALUES, [common.profile.soil]),
        strata,
        *question_fields(view, VALUES, asked(common.relief, Asking.GIVEN)),
    )


def _structure(view: View, action: Action) -> Markup:
    common, derive = action.common, None
    factors = [each.behaviour for each in common.along(action.axis).values() if each.behaviour]
    if common.rules.covers_design and not action.system:
        turn = view.picking(Subject.SEISMIC, "structure")
        derive = view.buttons(view.form.button("seismic.derive", _("Find q from the system"), turn))
    return view.card(
        _("Structure"),
        derive,
        *question_fields(view, VALUES, [common.damping, *factors]),
        view.hint(
            _("Design spectra take 1/q in place of the damping factor (§ 3.2.3.5). SLO has no q.")
        ),
    )


def _reference(view: View, common: Earthquake) -> Markup:
    form, floor = view.form, None
    if common.rules.optional_floor:
        floor = form.switch(
            "building.at_least_35_years",
            _("Reference period of at least 35 years"),
            _("The decree has no minimum; Tab. C2.4.I of the Circolare keeps it."),
        )
    return view.card(
        _("Reference period"),
        form.number(
            "building.nominal_life",
            NOMINAL_LIFE,
            _("At least 10 if temporary, 50 if ordinary, 100 for high performance (Tab. 2.4.I)."),
        ),
        form.select(
            "building.use_class",
            _("Use class"),
            UseClass,
            _("It sets the reference period of the earthquake (§ 2.4.2)."),
        ),
        floor,
        form.number(
            "seismic.return_period",
            TR,
            _("For one more spectrum, from 30 to 2475 years."),
            label=_("Another return period"),
            empty_means=_("none"),
        ),
    )


def _overrides(view: View, action: Action, calculation: Calculation) -> Markup:
    results = [calculation[key] for key in _OVERRIDDEN if key in calculation]
    return view.fold(
        "seismic-overrides",
        _("Coefficients and overrides"),
        view.hint(_("PVR, Ss and Cc are those of {state}.", state=action.state.label)),
        *question_fields(view, VALUES, [*results, datum_of(view.project)]),
        is_open=any(result.status is Status.USER for result in results),
    )
