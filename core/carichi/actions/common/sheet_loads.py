"""What the project's sheets add to the load model."""

from carichi.actions.common.worksheet import WorksheetRulebook, sheet_titles
from carichi.i18n import _
from carichi.loads.model import FLOORS, ROOFS, Caveat, Contribution
from carichi.project.model import Project
from carichi.project.sheets import Subject


def sheet_loads(edition: WorksheetRulebook, project: Project, subject: Subject) -> Contribution:
    """A sheet that is not applied is named beside every result that leaves it out."""
    surface = FLOORS if subject is Subject.FLOORS else ROOFS
    return Contribution(
        caveats=tuple(
            Caveat(
                _(
                    "“{name}” is not applied to the building, so it is not in these loads.",
                    name=title,
                ),
                surface,
            )
            for title in sheet_titles(edition, project, subject).values()
        )
    )
