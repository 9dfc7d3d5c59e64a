"""Circ. 18591/1978, Parte I, 2.4: combinations (7) to (12); Parte II, 7: load conditions."""

from dataclasses import replace
from functools import partial

from carichi.actions.imposed.pre_ntc_masses import MASSES, snow_share
from carichi.editions.dm1978 import imposed
from carichi.i18n import Text, _
from carichi.loads.combination import PERMANENT, Combination, Factor, Scheme, Share
from carichi.loads.pre_ntc import WIND_OR_EARTHQUAKE, allowable_conditions
from carichi.loads.rules import LoadRules
from carichi.options import Option
from carichi.project.inputs import Inputs
from carichi.project.load_cases import ActionKind
from carichi.trace import Choice, Limits, Number, Quantity, SafeSide, Status, Step, fixed


class Risk(Option):
    HIGHER = "10L", _("10 L – lower safety")
    USUAL = "L", _("L – usual")
    LOWER = "L/10", _("L/10 – higher safety")


def _factor(key: str, symbol: str, label: Text, low: float = 0, high: float = 3) -> Quantity:
    return Quantity(key, symbol, label, "", 2, Limits(low, high))


RISK = Quantity("risk", "", _("Level of risk"))
GAMMA_SELF = _factor("gamma_g1", "γ_G", _("Factor of the structure's weight"))
GAMMA_CARRIED = _factor("gamma_g2", "γ_g", _("Factor of the permanent load carried"))
GAMMA_Q = replace(
    _factor("gamma_q", "γ_q", _("Factor of the variable loads")), safe_side=SafeSide.GREATER
)
GAMMA_P = _factor("gamma_p", "γ_p", _("Factor of the prestress, if unfavourable"))
GAMMA_DEFORMATION = _factor(
    "gamma_deformation", "γ_ε", _("Factor of imposed deformations, with several loads")
)
GAMMA_EX = _factor("gamma_ex", "γ_ex", _("Factor of the accidental action"), 1.0, 1.5)

_RISK_TABLE = "Prospetto 2.4.1"
_GAMMA_Q = {Risk.HIGHER: 1.38, Risk.USUAL: 1.50, Risk.LOWER: 1.63}
_DEFORMATIONS = (ActionKind.TEMPERATURE, ActionKind.DEFORMATION)
_IMPOSED = [kind for kind in ActionKind if kind.is_imposed]
# Loads count as several only if their origins differ: service, snow, wind.
_FAMILIES = {**dict.fromkeys(_IMPOSED, ActionKind.A), **WIND_OR_EARTHQUAKE}


def _by_risk(risk: Choice[Risk], inputs: Inputs) -> tuple[Step, Step]:
    """γG and γq."""
    level = risk.value
    if level is Risk.USUAL:
        own = fixed(GAMMA_SELF, 1.35, "2.4.2.1")
    else:
        own = inputs.asked(
            GAMMA_SELF,
            _RISK_TABLE,
            _(
                "[[It is illegible for this level of risk: enter it|The value is not "
                "established for this level of risk]]."
            ),
        )
    repairs = {
        Risk.USUAL: _("[[Illegible in the clause: it is read in|From]] Prospetto 2.4.1."),
        Risk.LOWER: _(
            "[[The copy prints 1,6:13; the row's own ratio gives 1.63|From the ratio of the "
            "values in its row]]."
        ),
    }
    status = Status.DERIVED if level in repairs else Status.CODE
    variable = fixed(GAMMA_Q, _GAMMA_Q[level], _RISK_TABLE, status, repairs.get(level))
    return own, inputs.override(variable)


def _lasting_shares(inputs: Inputs) -> dict[ActionKind, Factor | None]:
    """(9): of each variable load, the part that is there for more than 30 days a year."""

    def share(kind: ActionKind) -> Factor:
        label = _("Lasting share: {name}", name=kind.label)
        quantity = _factor(f"lasting_{kind}", "k_l", label, 0, 1)
        why = _(
            "[[Enter the part of the load that is present for more than 30 days a year|It is the "
            "part of the load present for more than 30 days a year]]."
        )
        return (inputs.asked(quantity, "2.4.2.1.1", why),)

    loads = (*_IMPOSED, ActionKind.SNOW, ActionKind.SNOW_HIGH, ActionKind.WIND)
    return {kind: share(kind) for kind in loads}


def load_rules(inputs: Inputs) -> LoadRules:
    risk = inputs.choice(
        Choice(RISK, Risk.USUAL, _RISK_TABLE),
        Risk,
        _("The circular gives the three as an example."),
    )
    own, variable = _by_risk(risk, inputs)
    carried = inputs.asked(
        GAMMA_CARRIED,
        "2.4.2.1",
        _("[[It is illegible in the copy; 1.5 is likely. Enter it|The value is not established]]."),
    )
    prestress = inputs.asked(
        GAMMA_P,
        "2.4.3.1",
        _(
            "[[The copy prints “1.” and may have lost a decimal. Enter it|The value is not "
            "established]]."
        ),
    )
    deformation = inputs.asked(
        GAMMA_DEFORMATION,
        "2.4.2.1",
        _("[[It is illegible in the copy; 1 is likely. Enter it|The value is not established]]."),
    )
    accident = inputs.asked(
        GAMMA_EX, "2.4.2.1.1", _("From 1.0 to 1.5, by the damage that could follow.[[ Enter it.]]")
    )
    unfactored: dict[ActionKind, tuple[Factor, Factor]] = dict.fromkeys(PERMANENT, ((), ()))
    prestressed: dict[ActionKind, tuple[Factor, Factor]] = {
        ActionKind.PRESTRESS: ((Number(0.9, "γ_p"),), (prestress,))
    }
    factored: dict[ActionKind, tuple[Factor, Factor]] = {
        ActionKind.G1: ((Number(0.9, "γ_G"),), (own,)),
        **dict.fromkeys(
            (ActionKind.G2, ActionKind.G2_DEFINED), ((Number(0.9, "γ_g"),), (carried,))
        ),
    }

    def schemes(single: str, several: str, first: Factor, second: Factor) -> tuple[Scheme, ...]:
        """`first` and `second` are the factors of imposed deformations."""
        return (
            Scheme(single, (Share.WHOLE,), None, dict.fromkeys(_DEFORMATIONS, first)),
            Scheme(several, (0.9, 0.8), 0.7, dict.fromkeys(_DEFORMATIONS, second)),
        )

    ranked = partial(Combination, families=_FAMILIES)
    ultimate = ranked(
        "uls",
        "SLU",
        _("ULS, (7) and (8)"),
        "F_d",
        schemes("2.4.2.1 (7)", "2.4.2.1 (8)", (Number(1.2),), (deformation,)),
        factored | prestressed,
        (variable,),
        settings=(risk,),
    )
    service = ranked(
        "characteristic",
        "SLE",
        _("SLS, (10)"),
        "F_s",
        schemes("2.4.2.2 (10)", "2.4.2.2 (10)", (), (deformation,)),
        unfactored,
    )
    accidental = Combination(
        "accidental",
        "ECC",
        _("Accidental"),
        "F_A",
        (Scheme("2.4.2.1.1 (9)", (), None, _lasting_shares(inputs)),),
        unfactored | prestressed,
        exceptional=ActionKind.ACCIDENTAL,
        exceptional_factor=(accident,),
    )
    allowable = allowable_conditions("Parte II, 7.2")
    return LoadRules(
        edition="dm1978",
        weight_clauses=("2.1", "2.1"),
        imposed=imposed.imposed,
        imposed_in=imposed.imposed_in,
        kinds=imposed.KINDS,
        partitions=imposed.partitions,
        psi=lambda _kind, _case, _typed: None,
        combinations=(*allowable, ultimate, service, accidental, MASSES),
        ultimate=ultimate,
        characteristic=service,
        masses=MASSES,
        allowable=allowable[0],
        lacking=(),
        not_under_snow=(ActionKind.H,),
        snow_mass=snow_share(inputs),
        storey_reduction=imposed.STOREY_REDUCTION,
    )
