"""Which projects take long to work out as a whole."""

from carichi.project.model import Project
from carichi.project.sheets import Subject
from carichi.structure.takedown.budget import bays_in_all, carried_by_members

_LAYERS, _PARTS, _CARRIED, _SHEETS, _BAYS = 500, 300, 500, 40, 500


def is_large(project: Project) -> bool:
    """Beyond any of these counts, its report is many seconds of work in a browser."""
    building = project.building
    return (
        sum(len(each.layers) + 1 for each in project.stacks) > _LAYERS
        or sum(len(each.areas) + len(each.walls) for each in building.storeys) > _PARTS
        or sum(carried_by_members(project)) > _CARRIED
        or sum(len(project.sheets.of(each)) for each in Subject) > _SHEETS
        or bays_in_all(project) > _BAYS
    )
