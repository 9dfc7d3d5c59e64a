"""Every calculation of the earthquake, with its exhibits."""

from functools import partial

from carichi.actions.common.worksheet import Worked
from carichi.actions.seismic.action import Action, earthquake
from carichi.actions.seismic.exhibits import ON_ROCK, cell_exhibits, parameter_tables, spectra_chart
from carichi.actions.seismic.limit_states import LimitState
from carichi.actions.seismic.rules import SpectralRules
from carichi.actions.seismic.spectrum import PERIOD, Kind
from carichi.editions.edition import Edition
from carichi.i18n import _
from carichi.project.model import Project
from carichi.structure.seismic.exhibits import force_exhibits
from carichi.structure.seismic.forces import storey_forces
from carichi.trace.exhibits import Exhibit, possible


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
            parts.append(Worked(title, calculation, [calculation[k] for k in ON_ROCK], exhibits))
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
