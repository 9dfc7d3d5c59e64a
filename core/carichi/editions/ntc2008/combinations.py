"""NTC 2008, 2.5 and 2.6: what is its own in the combinations."""

from functools import partial

from carichi.actions.imposed.ntc import partitions
from carichi.editions.ntc2008 import imposed
from carichi.editions.ntc2008.reference_period import reference_period
from carichi.i18n import _
from carichi.loads import ntc
from carichi.loads.combination import Psi
from carichi.loads.psi import typed_psi, unconfirmed_psi
from carichi.loads.rules import LoadRules, TypedPsi
from carichi.project.inputs import Inputs
from carichi.project.load_cases import ActionKind
from carichi.trace import Limits, Quantity, SafeSide, Status, fixed

FAVOURABLE_G2 = Quantity(
    "gamma_g2_favourable",
    "γ_G2",
    _("Factor of G2, if favourable"),
    "",
    1,
    Limits(0, 1),
    SafeSide.SMALLER,
)


def load_rules(inputs: Inputs) -> LoadRules:
    def psi(kind: ActionKind, case: Quantity, typed: TypedPsi) -> Psi:
        if kind not in ntc.PSI:
            needed = _(
                "{name}: the ψ of zero that Tab. 2.5.I gives to roofs does not suit one that "
                "carries people or plant.[[ Enter ψ0, ψ1 and ψ2.]]",
                name=case.label,
            )
            return typed_psi(typed, case, ntc.PSI_TABLE, needed)
        return unconfirmed_psi(ntc.PSI[kind], kind, case, ntc.PSI_TABLE, inputs)

    favourable = inputs.override(fixed(FAVOURABLE_G2, 0, "Tab. 2.6.I", Status.UNCONFIRMED))
    combinations = ntc.combinations(favourable)
    return LoadRules(
        edition="ntc2008",
        weight_clauses=("3.1.2", "3.1.3"),
        imposed=imposed.imposed,
        imposed_in=imposed.imposed_in,
        kinds=imposed.KINDS,
        partitions=partitions,
        psi=psi,
        combinations=combinations,
        ultimate=combinations[0],
        characteristic=ntc.CHARACTERISTIC,
        masses=ntc.MASSES,
        defines_g2=True,
        snow_kind=ntc.snow_kind,
        reference_period=partial(reference_period, inputs),
    )
