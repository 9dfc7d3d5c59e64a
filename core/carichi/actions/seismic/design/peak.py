"""The peak acceleration at the site, in g, for the calculations that start from it."""

from dataclasses import replace

from carichi.actions.seismic.action import Action
from carichi.i18n import _
from carichi.trace import Quantity, Step, evaluate

PEAK = Quantity("a_max", "a_max", _("Peak acceleration at the site"), "g", 3)


def on_site(action: Action) -> tuple[Step, Step]:
    """ag and S. They are asked for elsewhere, so the first brings the warnings of the site."""
    found, structural = action.calculation(), (action.behaviour, *action.limit[0])
    site = (each for each in found if not any(each is other for other in structural))
    doubts = tuple(dict.fromkeys(text for each in site for text in each.warnings))
    return replace(found.step("ag"), question=None, warnings=doubts), found.step("S")


def a_max(ag: Step, s: Step, clause: str) -> Step:
    return evaluate(PEAK, clause, lambda: ag * s)
