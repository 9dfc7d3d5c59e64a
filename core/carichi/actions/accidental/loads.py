"""The accidental actions in the load model: a case for each force or pressure of each sheet."""

from carichi.actions.accidental.load_case import design_actions
from carichi.actions.common.worksheet import WorksheetRulebook, worked_sheets
from carichi.i18n import _
from carichi.loads.model import Contribution, ModelCase
from carichi.project.load_cases import ActionKind
from carichi.project.model import Project
from carichi.project.sheets import Subject


def accidental_cases(edition: WorksheetRulebook, project: Project) -> Contribution:
    """A fire has no force, and one case for the effects of its heat."""
    cases = []
    for number, worked in enumerate(worked_sheets(edition, project, Subject.ACCIDENTAL), 1):
        names = [
            _("{first}, {second}", first=worked.title, second=each.quantity.symbol.replace("_", ""))
            for each in design_actions(worked.answers)
        ]
        cases += [
            ModelCase(f"A{number}{letter * (len(names) > 1)}", ActionKind.ACCIDENTAL, name)
            for letter, name in zip("ABCDEFGH", names or [worked.title], strict=False)
        ]
    return Contribution(others=tuple(cases))
