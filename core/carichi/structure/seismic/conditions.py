"""7.3.3.2 and Tab. 7.3.III: when static forces may stand for the spectrum, and which govern."""

from collections.abc import Iterator, Sequence

from carichi.actions.seismic.action import Action
from carichi.actions.seismic.limit_states import LimitState
from carichi.i18n import Text, _
from carichi.project.building import UseClass
from carichi.trace import Choice, Quantity, Status, Step

GOVERNING = Quantity("governing", "", _("Greater forces"))

_STRONG_AT_SLD = (UseClass.III, UseClass.IV)


def barred(action: Action, t_1: Step) -> Iterator[Text]:
    """A period that is too long at SLV is told once, for every limit state."""
    if not action.declared.regular.value:
        yield _("Static forces hold only for a building that is regular in height (§ 7.3.3.2).")
    for each in (action.common.actions[LimitState.SLV], action):
        t_c, t_d = each.parameters.step("TC"), each.parameters.step("TD")
        if t_c.error or t_d.error or t_1.value <= (longest := min(2.5 * t_c.value, t_d.value)):
            continue
        long = _(
            "T1 exceeds {limit} s, the lesser of 2.5 TC and TD. Static forces are not allowed: "
            "a modal analysis is needed (§ 7.3.3.2).",
            limit=round(longest, 2),
        )
        is_slv = each.state is LimitState.SLV
        yield long if is_slv else _("{label}: {cause}", label=each.state.label, cause=long)
        return


def governing(use_class: UseClass, shears: Sequence[tuple[Step, Step]]) -> Choice[Text]:
    """From the base shears at SLV and at SLD: along X, and along Y if they differ there."""
    is_due = use_class in _STRONG_AT_SLD
    duty = _("In use classes III and IV strength is checked at SLD too (NTC 2018, Tab. 7.3.III).")
    note = duty if is_due else _("In use classes I and II only stiffness is checked at SLD.")
    if any(sld.error for _slv, sld in shears):
        outcome = _("The forces at SLD cannot be worked out yet, and may be the greater.")
        named, doubts = _("not known"), [outcome]
    else:
        greater = [sld.value > slv.value for slv, sld in shears]
        x, y = ("SLD" if each else "SLV" for each in (greater[0], greater[-1]))
        named = (
            _("at {state}", state=x) if x == y else _("at {x} along X, at {y} along Y", x=x, y=y)
        )
        doubts = [
            _(
                "SLD governs: its base shear is {sld} kN, against {slv} kN at SLV.",
                sld=round(sld.value),
                slv=round(slv.value),
            )
            for slv, sld in shears
            if sld.value > slv.value
        ]
    warnings = tuple(_("{first} {second}", first=x, second=duty) for x in doubts if is_due)
    return Choice(GOVERNING, named, "Tab. 7.3.III", Status.DERIVED, note, warnings)
