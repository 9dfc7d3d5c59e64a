"""Tables, drawings and charts of the earthquake, and the chapter that they make."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial

from carichi.errors import InputError
from carichi.i18n import Text, _
from carichi.mechanics.edition import Edition
from carichi.mechanics.seismic import source as grid
from carichi.mechanics.seismic.action import Action, Earthquake, earthquake
from carichi.mechanics.seismic.before_2003 import TORQUE
from carichi.mechanics.seismic.forces import storey_forces
from carichi.mechanics.seismic.hazard import PARAMETERS
from carichi.mechanics.seismic.limit_states import LimitState
from carichi.mechanics.seismic.rules import SpectralRules
from carichi.mechanics.seismic.spectrum import ORDINATES, PERIOD, Kind
from carichi.mechanics.seismic.storeys import ELEVATION, FORCE, SHEAR, StoreyForces
from carichi.mechanics.takedown.whole import SEISMIC_WEIGHT
from carichi.mechanics.worksheet import Worked
from carichi.project.model import Project
from carichi.report.delimited import Cell
from carichi.report.sketches.seismic import cell_sketch, forces_sketch
from carichi.trace import Result, Status, Step
from carichi.trace.exhibits import Chart, Drawing, Exhibit, Mark, Series, Table, possible

_ON_ROCK = ("TR", "ag", "F0", "Tc_star")
_ON_SITE = ("Ss", "Cc", "S", "TB", "TC", "TD", "Fv", "q")


def seismic_chapter(edition: Edition, project: Project) -> tuple[Worked, ...]:
    """All that a report says of the earthquake. It needs no grid, and bad input only blanks it.

    With spectra: a part for each limit state, SLV first, which has the exhibits of them all.
    Then the static forces, for a building with storeys or an edition that has nothing else.
    """
    parts = []
    if isinstance(edition.seismic, SpectralRules):
        common = earthquake(edition, project)
        for state in dict.fromkeys((LimitState.SLV, *common.actions)):
            action = common.actions[state]
            calculation = action.calculation(read_out=PERIOD.key in project.seismic.values)
            title = _("Seismic action, {state}", state=state.label)
            exhibits = _overview(action) if state is LimitState.SLV else ()
            parts.append(Worked(title, calculation, [calculation[k] for k in _ON_ROCK], exhibits))
    if project.building.storeys or not parts:
        forces = storey_forces(edition, project)
        answers = [forces.calculation[key] for key in ("base_shear", "W")]
        parts.append(
            Worked(_("Storey forces"), forces.calculation, answers, force_exhibits(forces))
        )
    return tuple(parts)


def _overview(action: Action) -> tuple[Exhibit, ...]:
    charts = possible(*(partial(spectra_chart, action.common, kind) for kind in Kind))
    return (*cell_exhibits(action), *parameter_tables(action.common), *charts)


def parameter_tables(common: Earthquake) -> tuple[Table, Table]:
    """A row for each limit state. Its cells have keys like `ag_SLV`."""

    def table(title: Text, keys: Sequence[str]) -> Table:
        rows: list[list[Result | Text | str]] = [
            [state.label, *(_of_state(each[key], state) if key in each else "" for key in keys)]
            for state, each in calculations.items()
        ]
        return Table(title, ["", *(calculations[LimitState.SLV][k].quantity for k in keys)], rows)

    calculations = {state: action.calculation() for state, action in common.actions.items()}
    return table(_("Hazard on rock"), _ON_ROCK), table(_("Parameters of the spectra"), _ON_SITE)


def _of_state(result: Result, state: LimitState) -> Result:
    return result.named(replace(result.quantity, key=f"{result.key}_{state}"))


def cell_exhibits(action: Action) -> tuple[Exhibit, ...]:
    """Nothing, unless the hazard comes from a cell of the grid."""
    source, at_nodes = action.common.source, action.hazard.at_nodes
    if not at_nodes:
        return ()
    rows: list[list[Result | Text | str]] = []
    for number, (node, distance) in enumerate(zip(source.nodes, source.distances, strict=True), 1):
        angles = ((grid.LATITUDE, node.point.latitude), (grid.LONGITUDE, node.point.longitude))
        where = [
            Step(grid.of_node(quantity, number, node), angle, grid.ANNEX_B, Status.DERIVED)
            for quantity, angle in angles
        ]
        rows.append([str(node.id), *where, distance, *at_nodes[number - 1]])
    heads = (grid.LATITUDE, grid.LONGITUDE, grid.DISTANCE, *PARAMETERS)
    title = _("Nodes of the grid (ED50), {state}", state=action.state.label)
    sketch = partial(cell_sketch, source, [row[0] for row in at_nodes])
    return Table(title, [_("Node"), *heads], rows), Drawing(
        _("The site in its cell of the grid"), sketch
    )


def spectra_chart(common: Earthquake, kind: Kind, marked: Action | None = None) -> Chart:
    """A line for each limit state; a blank one has no points. Raises InputError if all are."""
    series, faults = [], []
    for state, action in common.actions.items():
        try:
            series.append(Series(state.label, action.spectra[kind].points()))
        except InputError as error:
            series.append(Series(state.label, ()))
            faults.append(error)
    if len(faults) == len(series):
        raise faults[0]
    mark = None
    with suppress(InputError):
        if marked:
            reading = marked.ordinate(kind, common.period)
            mark = Mark((common.period.value, reading.value), reading)
    title = _("Response spectra – {kind}", kind=kind.label)
    return Chart(title, PERIOD, ORDINATES[kind], tuple(series), mark)


def spectrum_cells(action: Action, kind: Kind) -> list[Sequence[Cell]]:
    """A heading, then period and ordinate. Periods rise strictly, as other programs demand."""
    quantity = ORDINATES[kind]
    points = {round(t, 5): round(value, 7) for t, value in action.spectra[kind].points()}
    return [("T [s]", f"{quantity.key} [{quantity.unit}]"), *points.items()]


def force_exhibits(forces: StoreyForces) -> tuple[Exhibit, ...]:
    levels = forces.levels
    if not levels:
        return ()
    rows: list[list[Result | Text | str]] = [
        [
            each.name,
            each.elevation,
            each.weight,
            each.force,
            each.shear,
            *filter(None, [each.torque]),
        ]
        for each in levels
    ]
    heads = (ELEVATION, SEISMIC_WEIGHT, FORCE, SHEAR, *([TORQUE] if levels[0].torque else []))
    return (
        Table(_("Forces by level"), ["", *heads], rows),
        Drawing(_("Forces on the storeys"), partial(forces_sketch, levels)),
    )
