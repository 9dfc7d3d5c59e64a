"""The part of a project that snow and wind depend on."""

from dataclasses import replace

from carichi.project.building import Level, Storey
from carichi.project.model import Project
from carichi.project.sheets import Sheets


def exposed(project: Project) -> Project:
    """Without floors, members and the rest, so that their edits find snow and wind cached."""
    building = project.building
    storeys = tuple(Storey(name=each.name, height=each.height) for each in building.storeys)
    return Project(
        site=project.site,
        building=replace(building, storeys=storeys, top=Level(), frame_weight=None, plan=None),
        snow=project.snow,
        wind=project.wind,
        wind_shape=project.wind_shape,
        sheets=Sheets(snow=project.sheets.snow, wind=project.sheets.wind),
        assumptions=project.assumptions,
    )
