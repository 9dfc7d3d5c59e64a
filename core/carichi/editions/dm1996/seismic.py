"""The seismic decree of 16/01/1996, which is another text than that on loads of the same day."""

from carichi.actions.seismic.rules import CLAUSE, IMPORTANCE, StaticRules, unconfirmed
from carichi.i18n import _
from carichi.options import Option
from carichi.project.inputs import Inputs
from carichi.trace import Quantity, Result, Step

PROTECTION = Quantity("protection", "", _("Importance of the building"))


class Protection(Option):
    ORDINARY = "ordinary", _("Ordinary")
    RISKY = "risky", _("Special risk from its use")
    CIVIL_PROTECTION = "civil-protection", _("Needed for civil protection")


_IMPORTANCE = {Protection.ORDINARY: 1.0, Protection.RISKY: 1.2, Protection.CIVIL_PROTECTION: 1.4}


def importance(inputs: Inputs) -> tuple[tuple[Result, ...], Step]:
    use = inputs.option(PROTECTION, Protection, Protection.ORDINARY, _("It sets the factor I."))
    factor = Step(IMPORTANCE, error=use.error)
    if not use.error:
        factor = unconfirmed(IMPORTANCE, CLAUSE, _IMPORTANCE[use.value])
    return (use,), inputs.override(factor)


SEISMIC = StaticRules(
    decree="D.M. 16/01/1996 (sismica)",
    importance=importance,
    third_category=None,
)
