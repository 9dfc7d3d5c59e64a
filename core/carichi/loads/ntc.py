"""NTC 2.5 and 2.6: combinations of actions and their coefficients."""

from functools import partial

from carichi.i18n import Text, _
from carichi.loads.combination import PERMANENT, WEIGHTS, Combination, Factor, Psi, Scheme, Share
from carichi.loads.psi import PsiRow, typed_psi
from carichi.loads.rules import TypedPsi
from carichi.project.load_cases import ActionKind
from carichi.trace import Expression, Number, Quantity

PSI_TABLE = "Tab. 2.5.I"

# fmt: off
PSI: dict[ActionKind, PsiRow] = {  # Categories I and K are case by case.
    #                        ψ0   ψ1   ψ2
    ActionKind.A:           (0.7, 0.5, 0.3),
    ActionKind.B:           (0.7, 0.5, 0.3),
    ActionKind.C:           (0.7, 0.7, 0.6),
    ActionKind.D:           (0.7, 0.7, 0.6),
    ActionKind.E:           (1.0, 0.9, 0.8),
    ActionKind.F:           (0.7, 0.7, 0.6),
    ActionKind.G:           (0.7, 0.5, 0.3),
    ActionKind.H:           (0.0, 0.0, 0.0),
    ActionKind.WIND:        (0.6, 0.2, 0.0),
    ActionKind.SNOW:        (0.5, 0.2, 0.0),
    ActionKind.SNOW_HIGH:   (0.7, 0.5, 0.2),
    ActionKind.TEMPERATURE: (0.6, 0.5, 0.0),
}

_GAMMA = {  # Tab. 2.6.I. A favourable variable load is left out; a favourable G2 is the edition's.
    #        γG1 fav. unfav.  γG2  γQ
    "EQU": ((0.9,     1.1),   1.5, 1.5),
    "A1":  ((1.0,     1.3),   1.5, 1.5),
    "A2":  ((1.0,     1.0),   1.3, 1.3),
}
# fmt: on


def snow_kind(altitude: float) -> ActionKind:
    return ActionKind.SNOW if altitude <= 1000 else ActionKind.SNOW_HIGH


def designers_psi(kind: ActionKind, case: Quantity, typed: TypedPsi) -> Psi:
    needed = _(
        "Category {kind}: Tab. 2.5.I leaves ψ0, ψ1 and ψ2 to the designer.[[ Enter them.]]",
        kind=kind,
    )
    return typed_psi(typed, case, PSI_TABLE, needed)


def _fundamental(key: str, column: str, name: Text, favourable_g2: Expression) -> Combination:
    (light, heavy), other, variable = _GAMMA[column]
    structural: tuple[Factor, Factor] = (Number(light, "γ_G1"),), (Number(heavy, "γ_G1"),)
    permanent: dict[ActionKind, tuple[Factor, Factor]] = {
        ActionKind.G1: structural,
        ActionKind.G2: ((favourable_g2,), (Number(other, "γ_G2"),)),
        ActionKind.G2_DEFINED: structural,
        ActionKind.PRESTRESS: ((Number(1.0, "γ_P"),), (Number(1.0, "γ_P"),)),
    }
    scheme = Scheme("2.5.3 [2.5.1]", (Share.WHOLE,), Share.PSI0)
    gamma_q = (Number(variable, "γ_Q"),)
    return Combination(key, f"SLU_{column}", name, f"F_{column}", (scheme,), permanent, gamma_q)


def _lasting(equation: str) -> tuple[Scheme]:
    return (Scheme(f"2.5.3 [{equation}]", (), Share.PSI2),)


_unfactored = partial(Combination, permanent=dict.fromkeys(PERMANENT, ((), ())))

CHARACTERISTIC = _unfactored(
    "characteristic",
    "SLE_R",
    _("SLS, characteristic"),
    "F_r",
    (Scheme("2.5.3 [2.5.2]", (Share.WHOLE,), Share.PSI0),),
)
MASSES = Combination(
    "seismic_mass",
    "MASSE",
    _("Seismic masses"),
    "W",
    _lasting("2.5.7"),
    dict.fromkeys(WEIGHTS, ((), ())),
    has_minimum=False,
)


def combinations(favourable_g2: Expression) -> tuple[Combination, ...]:
    """The first is the fundamental one for structures, and the last gives the masses."""
    frequent = Scheme("2.5.3 [2.5.3]", (Share.PSI1,), Share.PSI2)
    return (
        _fundamental("uls", "A1", _("ULS, fundamental (A1)"), favourable_g2),
        _fundamental("a2", "A2", _("ULS, geotechnical (A2)"), favourable_g2),
        _fundamental("equ", "EQU", _("ULS, equilibrium (EQU)"), favourable_g2),
        CHARACTERISTIC,
        _unfactored("frequent", "SLE_F", _("SLS, frequent"), "F_f", (frequent,)),
        _unfactored(
            "quasi_permanent", "SLE_QP", _("SLS, quasi-permanent"), "F_qp", _lasting("2.5.4")
        ),
        _unfactored(
            "seismic",
            "SISMA",
            _("Seismic"),
            "F_E",
            _lasting("2.5.5"),
            exceptional=ActionKind.SEISMIC,
            cross_share=(Number(0.3),),  # 7.3.5
        ),
        _unfactored(
            "accidental",
            "ECC",
            _("Accidental"),
            "F_A",
            _lasting("2.5.6"),
            exceptional=ActionKind.ACCIDENTAL,
        ),
        MASSES,
    )
