"""Which hazard grid a report rests on."""

from carichi.actions.seismic.action import earthquake
from carichi.actions.seismic.origin import GRID, METHOD
from carichi.actions.seismic.rules import SpectralRules
from carichi.editions.edition import Edition
from carichi.i18n import Text, _
from carichi.project.model import Project


def grid_statement(edition: Edition, project: Project) -> tuple[Text, ...]:
    """One sentence, or none if no limit state takes its hazard from a grid."""
    if not isinstance(edition.seismic, SpectralRules):
        return ()
    for action in earthquake(edition, project).actions.values():
        on_rock = action.on_rock
        if GRID.key in on_rock:
            statement = _(
                "Source of the hazard: Allegato B of D.M. 14/01/2008. {cell}. {grid}.",
                cell=on_rock[METHOD.key].value,
                grid=on_rock[GRID.key].value,
            )
            return (statement,)
    return ()
