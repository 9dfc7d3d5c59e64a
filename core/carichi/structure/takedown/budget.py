"""How many members a report or a comparison works out. Alone, any member is worked out."""

from bisect import bisect_right
from collections import Counter
from itertools import accumulate

from carichi.errors import InputError
from carichi.i18n import _
from carichi.project.model import Project

MAX_CARRIED = 3000
"""The floors and beams that members carry, counted at each storey of a column or a wall."""
MAX_BAYS_IN_ALL = 1500
TOO_MANY_BAYS = _(
    "The members of the plan are not worked out here: its bays, times its storeys, are more than "
    "{limit}.[[ Tap each one on the plan to read its loads.]]",
    limit=MAX_BAYS_IN_ALL,
)


def bays_in_all(project: Project) -> int:
    """Those of the grid, times the storeys. Zero without a plan and its spans."""
    plan, storeys = project.building.plan, len(project.building.storeys)
    try:
        return (len(plan.axes(0)) - 1) * (len(plan.axes(1)) - 1) * storeys if plan else 0
    except InputError:
        return 0


def has_too_many_bays(project: Project) -> bool:
    return bays_in_all(project) > MAX_BAYS_IN_ALL


def carried_by_members(project: Project) -> list[int]:
    storeys = len(project.building.storeys)
    resting = Counter(id for each in project.members for id in (each.start_on, each.end_on) if id)
    return [
        max(len(each.shares) + resting[each.id], 1) * (1 if each.kind.is_beam else storeys)
        for each in project.members
    ]


def members_at_once(project: Project) -> int:
    """So many, from the first."""
    return bisect_right([*accumulate(carried_by_members(project))], MAX_CARRIED)


def beyond_the_limit() -> InputError:
    cause = _(
        "This member is not worked out here: with those before it, it carries more than {limit} "
        "floors and beams, counted at each storey.[[ Read it among the members, or move it up "
        "their list.]]",
        limit=MAX_CARRIED,
    )
    return InputError("members", cause)
