"""The seismic decree of 16/01/1996, which is another text than that on loads of the same day."""

from carichi.actions.seismic.rules import BETA, CLAUSE, IMPORTANCE, StaticRules, unconfirmed
from carichi.i18n import _
from carichi.options import Option
from carichi.project.inputs import Inputs
from carichi.trace import Choice, Quantity, Result, Status, Step, fixed

PROTECTION = Quantity("protection", "", _("Importance of the building"))
MASONRY = Quantity("masonry", "", _("Masonry building"))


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


class Masonry(Option):
    NEW = "new", _("New, checked with γm = 3")
    EXISTING = "existing", _("Existing, checked with γm = 1")


_BETA = {Masonry.NEW: 2, Masonry.EXISTING: 4}


def masonry(inputs: Inputs) -> tuple[Result, Step]:
    """β = β1 · β2, with β1 = 2."""
    undecided = _(
        "Under the seismic rules of 1996, [[say whether|it is not stated whether]] the masonry was "
        "new (β = 2) or existing (β = 4). [[Until then the|The]] greater is taken."
    )
    assumed = Choice[Masonry](MASONRY, Masonry.EXISTING, "", Status.UNCONFIRMED)
    if BETA.key not in inputs.entries:
        assumed = assumed.doubted(undecided)
    state = inputs.choice(assumed, Masonry, _("At the time of that design."))
    pairing = _("Masonry: {state}. The force holds only with that check.", state=state.value.label)
    return state, fixed(BETA, _BETA[state.value], CLAUSE, Status.UNCONFIRMED, pairing)


SEISMIC = StaticRules(
    decree="D.M. 16/01/1996 (sismica)",
    importance=importance,
    third_category=None,
    masonry=masonry,
)
