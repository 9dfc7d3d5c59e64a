"""Tables, drawings and charts of the hazard and the spectra."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial

from carichi.actions.seismic import origin as grid
from carichi.actions.seismic.action import Action, Earthquake
from carichi.actions.seismic.hazard import PARAMETERS
from carichi.actions.seismic.limit_states import LimitState
from carichi.actions.seismic.sketch import cell_sketch
from carichi.actions.seismic.spectrum import ORDINATES, PERIOD, Kind
from carichi.errors import InputError
from carichi.i18n import Text, _
from carichi.project.load_cases import Axis
from carichi.tabular.writing import Cell
from carichi.trace import Result, Status, Step
from carichi.trace.exhibits import Chart, Drawing, Exhibit, Mark, Series, Table

ON_ROCK = ("TR", "ag", "F0", "Tc_star")
_ON_SITE = ("Ss", "Cc", "S", "TB", "TC", "TD", "Fv", "q")


def parameter_tables(common: Earthquake, axis: Axis = Axis.X) -> tuple[Table, Table]:
    """A row for each limit state. Its cells have keys like `ag_SLV`."""

    def table(title: Text, keys: Sequence[str]) -> Table:
        rows: list[list[Result | Text | str]] = [
            [state.label, *(_of_state(each[key], state) if key in each else "" for key in keys)]
            for state, each in calculations.items()
        ]
        return Table(title, ["", *(calculations[LimitState.SLV][k].quantity for k in keys)], rows)

    calculations = {state: action.calculation() for state, action in common.along(axis).items()}
    return table(_("Hazard on rock"), ON_ROCK), table(_("Parameters of the spectra"), _ON_SITE)


def _of_state(result: Result, state: LimitState) -> Result:
    return result.named(replace(result.quantity, key=f"{result.key}_{state}"))


def cell_exhibits(action: Action) -> tuple[Exhibit, ...]:
    """Nothing, unless the hazard comes from a cell of the grid."""
    origin, at_nodes = action.common.origin, action.hazard.at_nodes
    if not at_nodes:
        return ()
    rows: list[list[Result | Text | str]] = []
    for number, (node, distance) in enumerate(zip(origin.nodes, origin.distances, strict=True), 1):
        angles = ((grid.LATITUDE, node.point.latitude), (grid.LONGITUDE, node.point.longitude))
        where = [
            Step(grid.of_node(quantity, number, node), angle, grid.ANNEX_B, Status.DERIVED)
            for quantity, angle in angles
        ]
        rows.append([str(node.id), *where, distance, *at_nodes[number - 1]])
    heads = (grid.LATITUDE, grid.LONGITUDE, grid.DISTANCE, *PARAMETERS)
    title = _("Nodes of the grid (ED50), {state}", state=action.state.label)
    sketch = partial(cell_sketch, origin, [row[0] for row in at_nodes])
    return Table(title, [_("Node"), *heads], rows), Drawing(
        _("The site in its cell of the grid"), sketch
    )


def spectra_chart(common: Earthquake, kind: Kind, marked: Action | None = None) -> Chart:
    """A line for each limit state; a blank one has no points. Raises InputError if all are."""
    series, faults = [], []
    for state, action in common.along(marked.axis if marked else Axis.X).items():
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
