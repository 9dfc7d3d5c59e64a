"""NTC 2018, 7.2.1: the gap that keeps two buildings from pounding. Lengths are in m."""

from dataclasses import replace

from carichi.actions.common.rulebook import Rulebook
from carichi.actions.common.worksheet import Working, WorksheetRulebook
from carichi.actions.seismic.design.peak import on_site
from carichi.actions.seismic.limit_states import LimitState
from carichi.editions.ntc2018.seismic_design.inputs import HEIGHT, action_at, own_height
from carichi.i18n import _
from carichi.project.inputs import Inputs, Known
from carichi.project.model import Project
from carichi.project.sheets import Sheet
from carichi.trace import Finding, Limits, Quantity, Step, Term, maximum, minimum, rule

_CLAUSE = "7.2.1"
_SWAY = Limits(0, 10)

OWN = replace(HEIGHT, symbol="H_1")
OTHER = Quantity("other_height", "H_2", _("Height of the other building"), "m", 2, HEIGHT.limits)
SWAY = Quantity("d1", "d_1", _("Displacement of the building"), "m", 3, _SWAY)
OTHER_SWAY = Quantity("d2", "d_2", _("Displacement of the other building"), "m", 3, _SWAY)
DRIFT = Quantity("d0", "d_0", _("Relative displacement of the foundations"), "m", 3, _SWAY)
LEAST = Quantity("least_gap", "s_min", _("Least gap in any case"), "m", 3)
GAP = Quantity("gap", "s", _("Gap that is needed"), "m", 3)


@rule(SWAY, _CLAUSE)
def sway(height: Step, ag: Step, s: Step) -> Finding[Term]:
    return Finding(
        height / 100 * ag * s, _("With no analysis, for a building that is not isolated.")
    )


@rule(LEAST, _CLAUSE)
def least_gap(first: Step, second: Step, ag: Step, s: Step) -> Finding[Term]:
    least = minimum(first, second) / 100 * minimum(2 * ag * s, 1)
    return Finding(least, _("At the top of the lower building."))


@rule(GAP, _CLAUSE)
def gap(d_1: Step, d_2: Step, d_0: Step, least: Step) -> Term:
    return maximum(d_1 + d_2 + d_0 if d_0.value else d_1 + d_2, least)


def start(_edition: WorksheetRulebook, project: Project, _sheet: Sheet) -> Known:
    return own_height(project)


def work(edition: Rulebook, project: Project, inputs: Inputs) -> Working:
    ag, s = on_site(action_at(edition, project, LimitState.SLV))
    heights = inputs.number(OWN), inputs.number(OTHER, help=_("Above its own foundation."))
    analysed = _("Or the greatest at SLV from an analysis (§ 7.3.3.3).")
    d_1, d_2 = (
        inputs.override(sway(height, ag, s).named(quantity), analysed)
        for height, quantity in zip(heights, (SWAY, OTHER_SWAY), strict=True)
    )
    d_0 = inputs.number(DRIFT, 0, _("Where they are not tied together (§ 3.2.4.2)."), harmless=True)
    least = least_gap(*heights, ag, s)
    needed = gap(d_1, d_2, d_0, least)
    return Working([ag, s, *heights, d_1, d_2, d_0, least, needed], [needed, least])
