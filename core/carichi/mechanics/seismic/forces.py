"""The static forces on a building, under any edition."""

from carichi.mechanics.edition import Edition
from carichi.mechanics.seismic.action import earthquake
from carichi.mechanics.seismic.before_2003 import static_forces
from carichi.mechanics.seismic.equivalent import equivalent_forces
from carichi.mechanics.seismic.limit_states import LimitState
from carichi.mechanics.seismic.rules import StaticRules
from carichi.mechanics.seismic.storeys import StoreyForces
from carichi.project.model import Project


def storey_forces(edition: Edition, project: Project) -> StoreyForces:
    """At SLV where there are limit states. Bad input blanks results, and raises nothing."""
    if isinstance(edition.seismic, StaticRules):
        return static_forces(edition, edition.seismic, project)
    return equivalent_forces(earthquake(edition, project).actions[LimitState.SLV])
