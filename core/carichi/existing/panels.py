"""Photovoltaic panels are new, until they are marked as existing."""

from dataclasses import replace

from carichi.actions.common.sheet_loads import is_carried
from carichi.existing.as_built import is_existing
from carichi.project.model import Project
from carichi.project.phase import Phase
from carichi.project.sheets import Sheet


def new_sheet(project: Project, kind: str) -> Sheet:
    """One of panels is applied at once."""
    if not is_carried(sheet := Sheet(kind)):
        return sheet
    return replace(sheet, applied=True, phase=Phase.NEW if is_existing(project) else sheet.phase)


def with_new_panels(before: Project, after: Project) -> Project:
    """A new building's sheets have no mark. When an edit makes it an existing one, its panels
    would otherwise enter its original design.
    """
    if not any(map(is_carried, before.sheets.wind)):
        return after
    if is_existing(before) or not is_existing(after):
        return after
    wind = (
        replace(each, phase=Phase.NEW) if is_carried(each) and each in before.sheets.wind else each
        for each in after.sheets.wind
    )
    return replace(after, sheets=replace(after.sheets, wind=tuple(wind)))
