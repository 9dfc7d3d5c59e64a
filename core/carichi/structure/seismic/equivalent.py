"""7.3.3.2: the static forces that stand for the design spectrum. Forces are in kN."""

from dataclasses import replace
from functools import partial

from carichi.actions.seismic.action import Action
from carichi.actions.seismic.limit_states import LimitState
from carichi.actions.seismic.spectrum import Kind
from carichi.editions.edition import Edition
from carichi.errors import InputError
from carichi.i18n import Text, _
from carichi.project.building import UseClass
from carichi.project.inputs import Answer
from carichi.structure.seismic.basement import on_foundation
from carichi.structure.seismic.conditions import irregularities, too_long
from carichi.structure.seismic.period import period
from carichi.structure.seismic.storeys import (
    BASE_SHEAR,
    FORCE_LEVEL,
    Level,
    Stick,
    StoreyForces,
    shared_out,
    unweighed,
)
from carichi.trace import (
    Calculation,
    Choice,
    Finding,
    Limits,
    Quantity,
    SafeSide,
    Status,
    Step,
    Term,
    evaluate,
    rule,
)

_CLAUSE = "7.3.3.2"

REGULAR = Quantity("regular", "", _("The building is regular in height"))
LAMBDA = Quantity(
    "lambda",
    "λ",
    _("Coefficient of the participating mass"),
    "",
    2,
    Limits(0.5, 1),
    SafeSide.GREATER,
)

_STRONG_AT_SLD = (UseClass.III, UseClass.IV)
_LEVELS = {
    LimitState.SLO: _("Serviceability limit state (SLO)"),
    LimitState.SLD: _("Serviceability limit state (SLD)"),
    LimitState.SLV: _("Ultimate limit state (SLV)"),
    LimitState.SLC: _("Ultimate limit state (SLC)"),
    LimitState.CHOSEN: _("The chosen return period"),
}


@rule(LAMBDA, _CLAUSE, Status.UNCONFIRMED)
def participation(floors: int, t_1: Step, t_c: Step) -> Finding[Term]:
    if floors >= 3 and t_1.value < 2 * t_c.value:
        return Finding(0.85, _("At least three floors, and T1 below 2 TC."))
    return Finding(1, _("Fewer than three floors, or T1 from 2 TC up."))


@rule(BASE_SHEAR, _CLAUSE, Status.UNCONFIRMED)
def f_h(
    s_d: Step, share: Step, t_1: Step, action: Action, stick: Stick, regular: Choice[Answer]
) -> Finding[Term]:
    shear = s_d * stick.whole * share
    return Finding(shear, warnings=(*irregularities(regular, stick), *too_long(action, t_1)))


def equivalent_forces(edition: Edition, action: Action) -> StoreyForces:
    """Those at SLV bring the forces at SLD with them, where these are the greater."""
    level = Choice[Text](FORCE_LEVEL, _LEVELS[action.state], "3.2.1")
    try:
        return on_foundation(edition, action.common.project, partial(_forces, action, level))
    except InputError as error:
        return unweighed(edition, [level], _CLAUSE, error)


def _forces(action: Action, level: Choice[Text], stick: Stick) -> StoreyForces:
    regular = action.common.inputs.switch(REGULAR, _("As § 7.2 defines it."))
    working, t_1 = period(action, stick.heights[-1])
    s_d, share, shear = _base_shear(action, stick, t_1, regular)
    # Warnings do not travel by themselves, and this calculation is also shown alone.
    for warning in (*action.calculation().warnings, *_unreduced(action)):
        s_d = s_d.warning(warning)
    sharing, levels = shared_out(shear, stick)
    if action.state is LimitState.SLV and not shear.error:
        damage = _base_shear(action.common.actions[LimitState.SLD], stick, t_1, regular)
        shear = _against_sld(action, shear, damage[-1])
        if not damage[-1].error and damage[-1].value > shear.value:
            at_sld, levels = _at_sld(*damage[:2], stick.whole, shear, levels)
            sharing += at_sld
    results = (
        *(regular, *stick.heights, *working, t_1, s_d, share),
        *(*stick.weights, stick.whole, shear, level, *sharing),
    )
    return StoreyForces(Calculation(action.common.edition.key, results), levels)


def _base_shear(
    action: Action, stick: Stick, t_1: Step, regular: Choice[Answer]
) -> tuple[Step, Step, Step]:
    """Sd, λ and Fh."""
    s_d = action.ordinate(Kind.DESIGN, t_1)
    share = participation(len(stick.floors), t_1, action.parameters.step("TC"))
    share = action.common.inputs.override(share)
    return s_d, share, f_h(s_d, share, t_1, action, stick, regular)


def _against_sld(action: Action, shear: Step, at_sld: Step) -> Step:
    if action.common.project.building.use_class not in _STRONG_AT_SLD:
        return shear
    duty = _("In use classes III and IV strength is checked at SLD too (NTC 2018, Tab. 7.3.III).")
    if at_sld.error:
        outcome = _("The forces at SLD cannot be worked out yet, and may be the greater.")
    elif at_sld.value > shear.value:
        outcome = _(
            "SLD governs: its base shear is {sld} kN, against {slv} kN at SLV.",
            sld=round(at_sld.value),
            slv=round(shear.value),
        )
    else:
        return shear
    return shear.warning(_("{first} {second}", first=outcome, second=duty))


def _at_sld(
    s_d: Step, share: Step, whole: Step, at_slv: Step, levels: tuple[Level, ...]
) -> tuple[list[Step], tuple[Level, ...]]:
    def named(quantity: Quantity) -> Quantity:
        label = _("{first}, {second}", first=quantity.label, second="SLD")
        return quantity.indexed(f"{quantity.key}_SLD", "SLD", label)

    s_d, share = (
        replace(each.named(named(each.quantity)), question=None, warnings=())
        for each in (s_d, share)
    )
    greater = _("It exceeds that at SLV, which the behaviour factor reduces.")
    found = Finding(s_d * whole * share, greater, status=at_slv.status)
    shear = evaluate(named(BASE_SHEAR), _CLAUSE, lambda: found)

    def scaled(force: Step) -> Step:
        step = evaluate(named(force.quantity), _CLAUSE, lambda: force * (shear / at_slv))
        return replace(step, status=shear.status)

    forces = [scaled(level.force) for level in levels]
    both = (replace(level, at_sld=force) for level, force in zip(levels, forces, strict=True))
    return [s_d, share, shear, *forces], tuple(both)


def _unreduced(action: Action) -> list[Text]:
    """Until the factor at SLV is entered. Once it is, q = 1 at SLC is a choice on the safe side."""
    values = action.common.project.seismic.values
    if action.state not in (LimitState.SLV, LimitState.SLC):
        return []
    factors = (each.behaviour for each in (action, action.common.actions[LimitState.SLV]))
    if any(q and q.question and q.question.key in values for q in factors):
        return []
    return [_("The forces are elastic (q = 1) until you enter the behaviour factor.")]
