"""NTC 2018, 7.0: where the hazard is very low, a tenth of the weight may stand for the spectrum."""

from dataclasses import dataclass

from carichi.actions.seismic.action import Earthquake
from carichi.actions.seismic.design.peak import a_max
from carichi.actions.seismic.limit_states import LimitState
from carichi.i18n import _
from carichi.project.inputs import Answer
from carichi.trace import Choice, Finding, Quantity, Result, Step, Term, rule

CLAUSE = "7.0"
_GREATEST = 0.075

SIMPLIFIED = Quantity("simplified", "", _("Design for the simplified force of § 7.0"))
SHEAR = Quantity("base_shear_simplified", "F_h,0", _("Simplified base shear"), "kN", 1)


@dataclass(frozen=True)
class Simplified:
    peak: Step
    wanted: Choice[Answer]

    @property
    def is_allowed(self) -> bool:
        return not self.peak.error and round(self.peak.value, 9) <= _GREATEST

    @property
    def is_used(self) -> bool:
        return self.is_allowed and bool(self.wanted.value)

    @property
    def results(self) -> tuple[Result, ...]:
        """None where it is neither allowed nor wanted."""
        if self.is_allowed or (self.wanted.value and self.peak.error):
            return self.peak, self.wanted
        if not self.wanted.value:
            return ()
        refused = _(
            "The simplified force of § 7.0 needs ag·S of at most 0.075 g, and here it is {peak} g. "
            "The forces are those of the spectrum.",
            peak=round(self.peak.value, 4),
        )
        return self.peak, self.wanted.warning(refused)


@rule(SHEAR, CLAUSE)
def simplified_shear(w: Step, share: Step) -> Finding[Term]:
    terms = _(
        "For any structure, along both axes, at SLV alone. Above two storeys the floors must be "
        "rigid and strong in their plane (§ 7.2.2)."
    )
    return Finding(0.10 * w * share, terms)


def simplified(common: Earthquake) -> Simplified | None:
    """None under an edition that does not have it."""
    if not common.rules.covers_design:
        return None
    action = common.actions[LimitState.SLV]
    help = _("It may be greater or less than that of the spectrum.")
    return Simplified(
        a_max(action.hazard.ag, action.parameters.step("S"), CLAUSE),
        common.inputs.switch(SIMPLIFIED, help),
    )
