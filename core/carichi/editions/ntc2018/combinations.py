"""NTC 2018, 2.5 and 2.6: combinations of actions and their coefficients."""

from functools import partial

from carichi.errors import MissingInputError
from carichi.i18n import Text, _
from carichi.mechanics.combinations.model import Combination, Factor, Psi, Share
from carichi.mechanics.load_rules import TypedPsi
from carichi.project.load_cases import PSI0, PSI1, PSI2, ActionKind
from carichi.trace import Number, Quantity, Step, fixed

# fmt: off
_PSI = {  # Tab. 2.5.I; categories I and K are case by case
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

_GAMMA = {  # Tab. 2.6.I: favourable, unfavourable. A favourable variable load is left out.
    #        γG1         γG2         γQ
    "EQU": ((0.9, 1.1), (0.8, 1.5), 1.5),
    "A1":  ((1.0, 1.3), (0.8, 1.5), 1.5),
    "A2":  ((1.0, 1.0), (0.8, 1.3), 1.3),
}
# fmt: on


def snow_kind(altitude: float) -> ActionKind:
    return ActionKind.SNOW if altitude <= 1000 else ActionKind.SNOW_HIGH


def psi(kind: ActionKind, case: Quantity, typed: TypedPsi) -> Psi:
    """Only where the table has no row are the `typed` values read."""

    def coefficient(column: int, base: Quantity) -> Step:
        label = _("{first}, {second}", first=base.label, second=case.label)
        quantity = base.indexed(f"{base.key}_{case.key}", case.symbol.partition("_")[2], label)
        if kind in _PSI:
            return fixed(quantity, _PSI[kind][column], "Tab. 2.5.I")
        needed = _(
            "Category {kind}: Tab. 2.5.I leaves ψ0, ψ1 and ψ2 to the designer. Enter them.",
            kind=kind,
        )
        blank = Step(quantity, clause="Tab. 2.5.I", error=MissingInputError(base.key, needed))
        return blank.overridden(typed[column])

    psi0, psi1, psi2 = coefficient(0, PSI0), coefficient(1, PSI1), coefficient(2, PSI2)
    if not (psi0.error or psi1.error or psi2.error) and not psi0.value >= psi1.value >= psi2.value:
        psi2 = psi2.warning(_("{name}: ψ0 ≥ ψ1 ≥ ψ2 is expected. Check them.", name=case.label))
    return psi0, psi1, psi2


def _fundamental(key: str, column: str, name: Text) -> Combination:
    structural, other, variable = _GAMMA[column]

    def pair(values: tuple[float, float], symbol: str) -> tuple[Factor, Factor]:
        return (Number(values[0], symbol),), (Number(values[1], symbol),)

    permanent = {
        ActionKind.G1: pair(structural, "γ_G1"),
        ActionKind.G2: pair(other, "γ_G2"),
        ActionKind.G2_DEFINED: pair(structural, "γ_G1"),
        ActionKind.PRESTRESS: pair((1.0, 1.0), "γ_P"),
    }
    return Combination(
        key,
        f"SLU_{column}",
        name,
        f"F_{column}",
        "2.5.3 [2.5.1]",
        permanent,
        Share.WHOLE,
        Share.PSI0,
        (Number(variable, "γ_Q"),),
    )


_WEIGHTS = (ActionKind.G1, ActionKind.G2, ActionKind.G2_DEFINED)
_unfactored = partial(
    Combination, permanent=dict.fromkeys((*_WEIGHTS, ActionKind.PRESTRESS), ((), ()))
)
_lasting = partial(_unfactored, leading=None, accompanying=Share.PSI2)

ULTIMATE = _fundamental("uls", "A1", _("ULS, fundamental (A1)"))
CHARACTERISTIC = _unfactored(
    "characteristic",
    "SLE_R",
    _("SLS, characteristic"),
    "F_r",
    "2.5.3 [2.5.2]",
    leading=Share.WHOLE,
    accompanying=Share.PSI0,
)
MASSES = _lasting(
    "seismic_mass",
    "MASSE",
    _("Seismic masses"),
    "W",
    "2.5.3 [2.5.7]",
    permanent=dict.fromkeys(_WEIGHTS, ((), ())),
    has_minimum=False,
)
COMBINATIONS = (
    ULTIMATE,
    _fundamental("a2", "A2", _("ULS, geotechnical (A2)")),
    _fundamental("equ", "EQU", _("ULS, equilibrium (EQU)")),
    CHARACTERISTIC,
    _unfactored(
        "frequent",
        "SLE_F",
        _("SLS, frequent"),
        "F_f",
        "2.5.3 [2.5.3]",
        leading=Share.PSI1,
        accompanying=Share.PSI2,
    ),
    _lasting("quasi_permanent", "SLE_QP", _("SLS, quasi-permanent"), "F_qp", "2.5.3 [2.5.4]"),
    _lasting(
        "seismic", "SISMA", _("Seismic"), "F_E", "2.5.3 [2.5.5]", exceptional=ActionKind.SEISMIC
    ),
    _lasting(
        "accidental",
        "ECC",
        _("Accidental"),
        "F_A",
        "2.5.3 [2.5.6]",
        exceptional=ActionKind.ACCIDENTAL,
    ),
    MASSES,
)
