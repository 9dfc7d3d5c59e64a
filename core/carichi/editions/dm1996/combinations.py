"""D.M. 09/01/1996, Parte generale, 7: combinations. Its text has not been checked."""

from functools import partial

from carichi.actions.imposed.pre_ntc_masses import MASSES, snow_share
from carichi.editions.dm1996 import imposed
from carichi.i18n import Text, _
from carichi.loads.combination import PERMANENT, WEIGHTS, Combination, Factor, Psi, Scheme, Share
from carichi.loads.pre_ntc import allowable_conditions
from carichi.loads.psi import PsiRow, typed_psi, unconfirmed_psi
from carichi.loads.rules import LoadRules, TypedPsi
from carichi.project.inputs import Inputs
from carichi.project.load_cases import ActionKind
from carichi.trace import Choice, Limits, Quantity, SafeSide, Status, fixed

_CLAUSE = "D.M. 9/1/1996, 7"

# fmt: off
_PSI: dict[str, PsiRow] = {
    #             ψ0   ψ1   ψ2
    "dwellings": (0.7, 0.5, 0.2),
    "offices":   (0.7, 0.6, 0.3),  # with shops and schools
    "garages":   (0.7, 0.7, 0.6),
    "climate":   (0.7, 0.2, 0.0),  # wind and snow
}
# fmt: on
_ROW_OF = {
    **dict.fromkeys((ActionKind.A, ActionKind.H, ActionKind.I), "dwellings"),
    **dict.fromkeys((ActionKind.B, ActionKind.C, ActionKind.D), "offices"),
    ActionKind.F: "garages",
    **dict.fromkeys((ActionKind.WIND, ActionKind.SNOW, ActionKind.SNOW_HIGH), "climate"),
}
_NEAREST_ROW = (ActionKind.C, ActionKind.H, ActionKind.I)

_CONDITIONS: Choice[str] = Choice(
    Quantity("load_conditions", "", _("Load conditions for allowable stresses")),
    "Circ. 18591/1978, 7.2",
    "3",
    Status.UNCONFIRMED,
    _("The decree leaves them to the rules for each material: those of 1978 are taken."),
)


def _psi(inputs: Inputs, kind: ActionKind, case: Quantity, typed: TypedPsi) -> Psi:
    if kind not in _ROW_OF:
        needed = _(
            "{name}: the table of 1996 has no ψ0, ψ1 and ψ2 for it.[[ Enter them.]]",
            name=case.label,
        )
        return typed_psi(typed, case, _CLAUSE, needed)
    note = (
        _("The table does not name this use: the nearest row is taken.")
        if kind in _NEAREST_ROW
        else None
    )
    return unconfirmed_psi(_PSI[_ROW_OF[kind]], _ROW_OF[kind], case, _CLAUSE, inputs, note)


def load_rules(inputs: Inputs) -> LoadRules:
    def gamma(key: str, symbol: str, label: Text, value: float, clause: str = _CLAUSE) -> Factor:
        side = SafeSide.SMALLER if key.endswith("favourable") else SafeSide.GREATER
        quantity = Quantity(key, symbol, label, "", 1, Limits(0, 3), side)
        return (inputs.override(fixed(quantity, value, clause, Status.UNCONFIRMED)),)

    weights = (
        gamma("gamma_g_favourable", "γ_g", _("Factor of the permanent loads, if favourable"), 1.0),
        gamma("gamma_g", "γ_g", _("Factor of the permanent loads"), 1.4),
    )
    prestress = (
        gamma("gamma_p_favourable", "γ_p", _("Factor of the prestress, if favourable"), 0.9),
        gamma("gamma_p", "γ_p", _("Factor of the prestress, if unfavourable"), 1.2),
    )
    factored = partial(
        Combination,
        permanent={**dict.fromkeys(WEIGHTS, weights), ActionKind.PRESTRESS: prestress},
        variable=gamma("gamma_q", "γ_q", _("Factor of the variable loads"), 1.5),
    )
    unfactored = partial(Combination, permanent=dict.fromkeys(PERMANENT, ((), ())))
    rare = (Scheme(_CLAUSE, (Share.WHOLE,), Share.PSI0),)
    frequent = (Scheme(_CLAUSE, (Share.PSI1,), Share.PSI2),)
    lasting = (Scheme(_CLAUSE, (), Share.PSI2),)
    seismic_decree = "D.M. 16/1/1996 (sismica)"
    ultimate = factored("uls", "SLU", _("ULS, fundamental"), "F_d", rare)
    characteristic = unfactored("characteristic", "SLE_R", _("SLS, rare"), "F_r", rare)
    allowable = allowable_conditions("3", _CONDITIONS)
    return LoadRules(
        edition="dm1996",
        weight_clauses=("4", "5.1"),
        imposed=imposed.imposed,
        imposed_in=imposed.imposed_in,
        kinds=imposed.KINDS,
        partitions=imposed.partitions,
        psi=partial(_psi, inputs),
        combinations=(
            *allowable,
            ultimate,
            characteristic,
            unfactored("frequent", "SLE_F", _("SLS, frequent"), "F_f", frequent),
            unfactored("quasi_permanent", "SLE_QP", _("SLS, quasi-permanent"), "F_qp", lasting),
            factored(
                "seismic",
                "SISMA",
                _("ULS, with the earthquake"),
                "F_E",
                (Scheme(seismic_decree, (Share.WHOLE,), Share.PSI0, {ActionKind.WIND: None}),),
                exceptional=ActionKind.SEISMIC,
                exceptional_factor=gamma(
                    "gamma_e", "γ_E", _("Factor of the earthquake"), 1.5, seismic_decree
                ),
            ),
            MASSES,
        ),
        ultimate=ultimate,
        characteristic=characteristic,
        masses=MASSES,
        allowable=allowable[0],
        lacking=(ActionKind.DEFORMATION, ActionKind.ACCIDENTAL),
        not_under_snow=(ActionKind.H, ActionKind.I, ActionKind.K),
        snow_mass=snow_share(inputs),
    )
