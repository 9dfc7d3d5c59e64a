"""The static forces on a building, under any edition."""

from functools import lru_cache

from carichi.actions.seismic.action import earthquake
from carichi.actions.seismic.limit_states import LimitState
from carichi.actions.seismic.rules import StaticRules
from carichi.editions.edition import Edition
from carichi.project.model import Project
from carichi.structure.seismic.before_2003 import static_forces
from carichi.structure.seismic.equivalent import equivalent_forces
from carichi.structure.seismic.storeys import StoreyForces


@lru_cache(maxsize=8)
def storey_forces(edition: Edition, project: Project) -> StoreyForces:
    """At SLV where there are limit states. Bad input blanks results, and raises nothing."""
    if isinstance(edition.seismic, StaticRules):
        return static_forces(edition, edition.seismic, project)
    return equivalent_forces(edition, earthquake(edition, project).actions[LimitState.SLV])
