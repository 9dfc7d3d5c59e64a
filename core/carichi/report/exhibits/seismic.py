"""Every calculation of the earthquake, with its exhibits."""

from dataclasses import replace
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
from carichi.structure.seismic.equivalent import equivalent_forces
from carichi.structure.seismic.exhibits import force_exhibits
from carichi.structure.seismic.forces import storey_forces
from carichi.structure.seismic.storeys import FORCE_LEVEL
from carichi.trace import Calculation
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
        calculation = forces.calculation
        if isinstance(edition.seismic, SpectralRules):
            calculation = _with_other_states(edition, project, calculation)
            others = ("base_shear_Y", "base_shear_SLD", "base_shear_Y_SLD")
            answers += [calculation[key] for key in others if key in calculation]
        parts.append(Worked(_("Storey forces"), calculation, answers, force_exhibits(forces)))
    return tuple(parts)


def _with_other_states(edition: Edition, project: Project, at_slv: Calculation) -> Calculation:
    """The page gives the forces at every limit state, so what it says of them is due here too."""
    said = {
        text: None
        for action in earthquake(edition, project).actions.values()
        if action.state is not LimitState.SLV
        for text in equivalent_forces(edition, action).calculation.warnings
        if text not in (*at_slv.warnings, *action.calculation().warnings)
    }
    results = (
        replace(each, warnings=tuple(said)) if each.key == FORCE_LEVEL.key else each
        for each in at_slv
    )
    return replace(at_slv, results=tuple(results))


def _overview(action: Action) -> tuple[Exhibit, ...]:
    charts = possible(*(partial(spectra_chart, action.common, kind) for kind in Kind))
    return (*cell_exhibits(action), *parameter_tables(action.common), *charts)
