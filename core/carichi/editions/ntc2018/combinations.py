"""NTC 2018, 2.5 and 2.6: what is its own in the combinations."""

from carichi.loads.combination import Psi
from carichi.loads.ntc import PSI, PSI_TABLE, combinations, designers_psi
from carichi.loads.psi import tabulated_psi
from carichi.loads.rules import TypedPsi
from carichi.project.load_cases import ActionKind
from carichi.trace import Number, Quantity

# Tab. 2.6.I
COMBINATIONS = combinations(favourable_g2=Number(0.8, "γ_G2"))


def psi(kind: ActionKind, case: Quantity, typed: TypedPsi) -> Psi:
    """Only where the table has no row are the `typed` values read."""
    if kind in PSI:
        return tabulated_psi(PSI[kind], case, PSI_TABLE)
    return designers_psi(kind, case, typed)
