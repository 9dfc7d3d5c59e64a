"""NTC 2018, 2.5 and 2.6: what is its own in the combinations."""

from collections.abc import Iterator
from dataclasses import replace

from carichi.i18n import _
from carichi.loads.combination import Combination, Psi
from carichi.loads.ntc import PSI, PSI_TABLE, combinations, designers_psi
from carichi.loads.psi import tabulated_psi
from carichi.loads.rules import TypedPsi
from carichi.project.load_cases import ActionKind
from carichi.trace import Number, Quantity


def _at_both_states(kinds: tuple[Combination, ...]) -> Iterator[Combination]:
    """7.3.6: the seismic combination is made at SLD too, where the cases tell the two apart."""
    for kind in kinds:
        yield kind
        if kind.exceptional is ActionKind.SEISMIC:
            name = _("Seismic, at SLD")
            yield replace(kind, key="seismic_sld", code="SLD", name=name, at_sld=True)


# Tab. 2.6.I
COMBINATIONS = tuple(_at_both_states(combinations(favourable_g2=Number(0.8, "γ_G2"))))


def psi(kind: ActionKind, case: Quantity, typed: TypedPsi) -> Psi:
    """Only where the table has no row are the `typed` values read."""
    if kind in PSI:
        return tabulated_psi(PSI[kind], case, PSI_TABLE)
    return designers_psi(kind, case, typed)
