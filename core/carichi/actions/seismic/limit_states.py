"""3.2.1: the limit states and their return periods, in years."""

from carichi.i18n import _
from carichi.options import Option
from carichi.site.hazard.nodes import RETURN_PERIODS
from carichi.trace import (
    Finding,
    Limits,
    Quantity,
    SafeSide,
    Step,
    Term,
    ln,
    maximum,
    minimum,
    rule,
)

SHORTEST, LONGEST = RETURN_PERIODS[0], RETURN_PERIODS[-1]

PVR = Quantity(
    "PVR", "P_VR", _("Probability of exceedance"), "%", 0, Limits(0.1, 99), SafeSide.SMALLER
)
TR = Quantity(
    "TR",
    "T_R",
    _("Return period"),
    _("years"),
    1,
    Limits(SHORTEST, LONGEST, _("The hazard is published for no other period.")),
)


class LimitState(Option):
    SLO = "SLO"
    SLD = "SLD"
    SLV = "SLV"
    SLC = "SLC"
    CHOSEN = "TR", _("Chosen period")
    """No limit state: a return period that the user gives."""


# Tab. 3.2.I, in %
EXCEEDANCE = {LimitState.SLO: 81, LimitState.SLD: 63, LimitState.SLV: 10, LimitState.SLC: 5}


@rule(TR, "3.2.1")
def t_r(state: LimitState, v_r: Step, p_vr: Step) -> Term | Finding[Term]:
    years = -v_r / ln(1 - p_vr / 100)
    if SHORTEST <= years.value <= LONGEST:
        return years
    bounded = maximum(years, SHORTEST) if years.value < SHORTEST else minimum(years, LONGEST)
    beyond = _(
        "{state}: the return period would be {years} years. The hazard is published from 30 to "
        "2475 years, so {taken} are taken.",
        state=state.label,
        years=round(years.value, 1),
        taken=bounded.value,
    )
    return Finding(bounded, warnings=(beyond,), clause="Tab. C3.2.I")
